import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { describeReason } from '@/lib/market/use-case/refusal';
import { language } from '@/lib/platform/i18n/translator';
import { SCANS, TEXTS } from './documents';
import { READERS } from './readers';
import { DAY, rowsOf, TABLES } from './tables';
import { clockOf, writeTable } from './write-table';

const RUNS = Number(process.env.DAMAGE_RUNS ?? 60);
const WORDS = [
  '',
  '0',
  '-1',
  '1e999',
  '9'.repeat(30),
  'NaN',
  '"',
  '__proto__',
  'constructor',
  '24:00',
  '2026-02-30',
  '0001-01-01',
  '99999',
  '\0',
  'ë',
  '&#0;',
  '#N/A',
];

/** What happens to files: bytes change, an end is lost, a stretch is lost or comes again, a value is mistyped. */
const harm = fc.oneof(
  fc
    .tuple(
      fc.nat(),
      fc.nat(3),
      fc.oneof(fc.nat(255).map(String.fromCharCode), fc.constantFrom(...'0123456789.,;:-"\n<>/e ')),
    )
    .map(
      ([at, length, put]) =>
        (text) =>
          text.slice(0, at % text.length) + put + text.slice((at % text.length) + length),
    ),
  fc.nat().map((at) => (text) => text.slice(0, at % text.length)),
  fc.tuple(fc.nat(), fc.nat(200), fc.constantFrom(0, 2, 40)).map(([at, length, times]) => (text) => {
    const from = at % text.length;
    return text.slice(0, from) + text.slice(from, from + length).repeat(times) + text.slice(from + length);
  }),
  fc.tuple(fc.nat(), fc.constantFrom(...WORDS)).map(([at, word]) => (text) => {
    const values = [...text.matchAll(/[\w.:+-]+/g)];
    const { 0: old = '', index = 0 } = values[at % values.length] ?? {};
    return text.slice(0, index) + word + text.slice(index + old.length);
  }),
);

const damage = (bytes, harms) =>
  Buffer.from(
    harms.reduce((text, each) => each(text), Buffer.from(bytes).toString('latin1')),
    'latin1',
  );

/** A workbook's checksums would stop nearly all damage at the door, so it is also done to a part before packing. */
function damagePart(bytes, harms, pick) {
  const parts = unzipSync(bytes);
  const name = [...Object.keys(parts), ...Array(4).fill('xl/worksheets/0.xml')][pick % 8];
  return zipSync({ ...parts, [name]: damage(parts[name], harms) }, { level: 0 });
}

const samples = [
  ...Object.entries(TABLES).flatMap(([reader, table]) => {
    const rows = rowsOf(table, '2026-10-25').slice(0, reader === 'schedule' ? 25 : 6);
    const hour = ({ instant }) => clockOf(instant);
    return [
      [reader, 'CSV', [writeTable(table, { rows }), writeTable(table, { rows, hour, separator: ';', quotes: true })]],
      [reader, 'XLSX', [writeTable(table, { rows, workbook: {}, number: Number })]],
    ];
  }),
  ...TEXTS.map(([reader, format, text]) => [reader, format, [Buffer.from(text)]]),
  ['attachment', 'a scan', Object.values(SCANS).map((text) => Buffer.from(text, 'latin1'))],
];

it.each(samples)('%s as %s, damaged, gives values or reasons in both languages', (reader, format, files) =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...files),
      fc.array(harm, { minLength: 1, maxLength: 3 }),
      fc.nat(9),
      async (file, harms, pick) => {
        const bytes = format === 'XLSX' && pick < 8 ? damagePart(file, harms, pick) : damage(file, harms);
        const { reasons, entries } = await READERS[reader]({ name: 'damaged', bytes }, DAY);
        for (const reason of reasons.slice(0, 3))
          for (const locale of ['en', 'sq'])
            expect(describeReason(reason, language(locale))).not.toContain(reason.code);
        if (reasons.length === 0) JSON.stringify(entries, (_, value) => (expect(value).not.toBeNaN(), value));
      },
    ),
    { seed: 11, numRuns: format === 'XLSX' ? RUNS / 3 : format === 'CSV' ? RUNS : RUNS * 3 },
  ),
);
