import fc from 'fast-check';
import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { LIMITS } from '@/lib/formats/limits';
import { readRecords } from '@/lib/formats/records/read-records';
import { readSeries } from '@/lib/formats/series/read-series';
import { described, file, period, priceDocument, problemsOf, timeSeries, workbook } from './files';

const ROWS = [
  ['start', 'price'],
  [{ serial: 46053 }, 1.5],
];
const XML = priceDocument(timeSeries(period('00:00', '01:00', 'PT15M', { 1: 50, 3: 60 })));

function declaringSize(size) {
  const bytes = Buffer.from(workbook({ A: ROWS }));
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each(
  Object.entries({
    yearOutOfRange: () => XML.replace('<end>2026', '<end>9999'),
    numberTooLarge: () => 'start,price\n2026-01-31,1e999',
  }),
)('%s says that it is a limit', async (code, content) =>
  expect(await problemsOf('prices', content())).toMatchObject([{ code, text: expect.stringContaining('limit') }]),
);

test.each([
  ['emptyFile', ''],
  ['emptyFile', '\ufeff \n\n'],
  ['noRows', 'start,price\n'],
  ['noValues', 'start,price\n2026-01-31 00:00,-'],
  ['unknownFormat', '%PDF-1.7'],
  ['oldWorkbook', Uint8Array.from([0xd0, 0xcf, 0x11, 0xe0, 0xa1])],
  ['damagedWorkbook', declaringSize(5)],
])('%s (%#)', async (code, content) => expect(await problemsOf('prices', content)).toMatchObject([{ code }]));

test('the list of problems is bounded, their count is true, and progress ends at 1', async () => {
  const fractions = [];
  const read = await readSeries(
    'ace',
    file(`start,ace_mw\n${'2026-01-31 00:00,x\n'.repeat(12_000)}`),
    {},
    (fraction) => void fractions.push(fraction),
  );
  expect([read.problems.length, read.problemCount]).toEqual([LIMITS.maxProblems, 12_000]);
  expect(fractions).toEqual([expect.closeTo(0.57, 1), 1]);
});

test('a damaged file gives values or problems, never an exception', () => {
  const samples = [
    ['prices', workbook({ A: ROWS })],
    ['prices', strToU8(XML)],
    ['prices', strToU8('2026-01-01\nHours;;Wed 31/12;Thu 01/01\nH1;EUR/MWh;1,5;2\nH2;EUR/MWh;3;4')],
    ['prices', strToU8('"MTU (CET/CEST)","Price"\n"25/10/2026 02:00 (CEST) - 25/10/2026 02:00 (CET)","1.5"')],
    [
      'meter',
      strToU8('point;date;hour;injection (kW)\nP;25.10.2026;3A;1.234,5\nP;46320;24;1e2\nQ;29.03.2026;01:00-03:00;2'),
    ],
    ['profiles', strToU8('profile,month,hour,factor\nA,1,1,0.5\nA,maj,24,1')],
  ] as const;
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...strToU8('0123456789.,;:-"\n<>/e')));
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(byte, { maxLength: 2 })), { maxLength: 4 }),
      fc.option(fc.nat(), { freq: 2 }),
      async ([kind, sample], edits, cut) => {
        const bytes = [...sample];
        for (const [at, removed, added] of edits) bytes.splice(at % bytes.length, removed, ...added);
        const damaged = file(Uint8Array.from(cut === null ? bytes : bytes.slice(0, cut % bytes.length)));
        const read = kind === 'profiles' ? await readRecords(kind, damaged) : await readSeries(kind, damaged);
        expect(described(read).length + ('days' in read ? read.days : read.records).length).toBeGreaterThan(0);
      },
    ),
    { seed: 7, numRuns: 1500 },
  );
});
