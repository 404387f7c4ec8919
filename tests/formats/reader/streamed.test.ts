import fc from 'fast-check';
import { expect, it } from 'vitest';
import { marketText, periodStarts, utcText } from '@/lib/engine/time/market-time';
import { readSeries } from '@/lib/formats/series/read-series';
import { streamSeriesFile } from '@/lib/formats/series/stream-series-file';

/** Pieces in one buffer that is overwritten, as the stored file's are. */
function stream(kind, bytes, size, mapping = {}) {
  async function* pieces() {
    const room = Buffer.alloc(size);
    for (let at = 0; at < bytes.length; at += size) yield room.subarray(0, bytes.copy(room, 0, at, at + size));
  }
  return streamSeriesFile(kind, { name: 'sample', size: bytes.length, pieces: pieces() }, mapping);
}

const textOf = (read) => JSON.stringify(read, (_, each) => (ArrayBuffer.isView(each) ? each.join() : each), 1);

const TIMES = [
  utcText,
  marketText,
  (start) => marketText(start).slice(0, 16),
  (start) => marketText(start).replace(/(\d+)-(\d+)-(\d+)T(.{5}).*/, '$3.$2.$1 $4'),
];
const ODD_CELLS = [
  ...[
    '',
    ' ',
    '-',
    'n/a',
    '-1',
    '-0',
    '+2',
    ' 3',
    '4 ',
    '5.',
    '.5',
    '6,',
    '1,5',
    '1.5',
    '1,234',
    '1.234',
    '1e3',
    '007',
  ],
  ...[
    '0.0000001',
    '0.1000000',
    '0,0001',
    '4294.967297',
    '1000000',
    '1000001',
    '1000000000001',
    '1'.repeat(17),
    '2 kWh',
  ],
  ...['Total', '#', '# note', 'Çmimi', 'POINT-1 ', 'x'.repeat(70), '2026-10-25 02:15', '2026-03-29 02:00', '15', '60'],
];
/** After these the streamed reader may give up. */
const RARE_CELLS = ['"quoted"', 'a\rb', '\x1a', 'x'.repeat(2001)];

const anyEdit = fc.record({
  line: fc.nat(),
  cell: fc.nat(),
  text: fc.oneof(
    { arbitrary: fc.constantFrom(...ODD_CELLS), weight: 40 },
    { arbitrary: fc.constantFrom(...RARE_CELLS), weight: 1 },
  ),
  how: fc.constantFrom(
    'cell',
    'cell',
    'cell',
    'cell',
    'twice',
    'rival',
    'drop',
    'short',
    'long',
    'line',
    'headings',
    'first',
  ),
});

const anyFile = fc.record({
  kind: fc.constantFrom('meter', 'meter', 'positions'),
  day: fc.constantFrom('2026-01-15', '2026-03-29', '2026-10-25'),
  minutes: fc.constantFrom(15, 15, 60),
  time: fc.constantFrom(...TIMES),
  unit: fc.constantFrom('mwh', 'mwh', 'kwh', 'wh', 'mw'),
  marks: fc.constantFrom([',', '.'], [';', ','], [';', '.'], ['\t', '.'], [',', ',']),
  optional: fc.subarray(['minutes', 'second', 'remark']),
  shuffle: fc.option(fc.array(fc.nat(), { minLength: 7, maxLength: 7 }), { freq: 2 }),
  order: fc.constantFrom('subject', 'time', 'backwards'),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  above: fc.constantFrom('', '\ufeff', 'Readings\n\n'),
  ended: fc.boolean(),
  edits: fc.array(anyEdit, { maxLength: 12 }),
  size: fc.integer({ min: 5000, max: 7000 }),
});

function write({ kind, day, minutes, time, unit, marks: [separator, mark], optional, shuffle, order, edits, ...form }) {
  const subjects = ['POINT-1', 'POINT-2', 'P', 'Total', 'PIKË-1', 'POINT-10'].slice(0, minutes === 15 ? 4 : 6);
  const starts = [day, '2026-11-02'].slice(0, minutes === 15 ? 1 : 2).flatMap((each) => periodStarts(each, minutes));
  const [subject, first, second] =
    kind === 'meter' ? ['point', 'injection', 'withdrawal'] : ['party', 'bought', 'sold'];
  const number = (seed) =>
    `${(seed * 7919) % 9001}${unit === 'wh' || mark === separator ? '' : `${mark}${(seed % 4) * 25}`}`;
  const columns = [
    [subject, (code) => code],
    kind === 'positions' && ['counterparty', (_, index) => `OTHER-${index % 2}`],
    ['start', (_, index) => time(starts[index])],
    optional.includes('minutes') && ['minutes', () => `${minutes}`],
    [`${first}_${unit}`, (code, index) => number(code.length + index)],
    optional.includes('second') && [
      `${second}_${unit}`,
      (_, index) => (index % 3 ? '0' : index % 2 ? '' : number(index)),
    ],
    optional.includes('remark') && ['remark', (_, index) => `r${index}`],
  ]
    .filter(Boolean)
    .map((column, index) => ({ column, place: shuffle?.[index] ?? index }))
    .sort((a, b) => a.place - b.place)
    .map(({ column }) => column);
  const places = subjects.flatMap((code) => starts.map((_, index) => [code, index]));
  if (order === 'time') places.sort((a, b) => a[1] - b[1]);
  if (order === 'backwards') places.reverse();
  const headings = columns.map(([heading]) => heading);
  const rows = places.map((place) => columns.map(([, cell]) => cell(...place)));
  for (const { line, cell, text, how } of edits) {
    const at = (line * 37) % rows.length;
    const changed = rows[at].with(cell % rows[at].length, text);
    const instead = {
      ...{ cell: [changed], twice: [rows[at], rows[at]], rival: [changed, rows[at]], drop: [] },
      ...{ short: [['', ...rows[at].slice(2)]], long: [[...rows[at], text]], line: [[text], rows[at]] },
      ...{ headings: [headings, rows[at]], first: [rows[at].with(0, text)] },
    };
    rows.splice(at, 1, ...instead[how]);
  }
  const lines = [headings, ...rows].map((row) => row.join(separator));
  return Buffer.from(form.above + lines.join(form.lineEnd) + (form.ended ? form.lineEnd : ''));
}

it('streams a file to exactly what reading it whole gives, faults and notes included', async () => {
  const streamed = { sound: 0, faulty: 0 };
  await fc.assert(
    fc.asyncProperty(anyFile, async (form) => {
      const bytes = write(form);
      const read = await stream(form.kind, bytes, form.size);
      if (!read) return;
      expect(textOf(read)).toBe(textOf(await readSeries(form.kind, { name: 'sample', bytes })));
      streamed[read.problemCount > 0 ? 'faulty' : 'sound']++;
    }),
    { seed: 20_260_115, numRuns: 100 },
  );
  expect(Math.min(streamed.sound, streamed.faulty)).toBeGreaterThan(15);
});

const rowsOf = (points, value) =>
  points
    .flatMap((point) => periodStarts('2026-01-15', 15).map((start) => `${point};${utcText(start)};${value}\n`))
    .join('');
const HEAD = `point;start;injection_mwh\n${rowsOf(['A', 'B'], '1')}`;

it.each([
  ['quotation marks', Buffer.from(HEAD + rowsOf(['"C;D"'], '1'))],
  ['a code page', Buffer.from(HEAD + rowsOf(['Ç'], '1'), 'latin1')],
  ['a number whose mark only a later one shows', Buffer.from(HEAD + rowsOf(['C'], '1,234') + rowsOf(['D'], '1,5'))],
])('leaves a file to be read whole that has, after its first piece, %s', async (_, bytes) => {
  expect(await stream('meter', Buffer.from(HEAD), 3000)).toMatchObject({ rowCount: 192, problemCount: 0 });
  expect(await stream('meter', bytes, 3000)).toBeNull();
});
