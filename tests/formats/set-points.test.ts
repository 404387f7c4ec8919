import fc from 'fast-check';
import Papa from 'papaparse';
import writeXlsxFile from 'write-excel-file/node';
import { describe, expect, it } from 'vitest';
import { NO_SAMPLE } from '@/lib/engine/balancing/set-points';
import { marketText, utcText } from '@/lib/engine/time/market-time';
import { readSetPoints, SET_POINT_LIMITS } from '@/lib/formats/balancing/read-set-points';
import { afrr } from '@/lib/formats/calc/afrr';
import { mfrr } from '@/lib/formats/calc/mfrr';
import { openCsv } from '@/lib/formats/tables/open-csv';
import { language } from '@/lib/platform/i18n/translator';

const read = (content, mapping = {}) => readSetPoints({ name: 'a.csv', bytes: Buffer.from(content) }, mapping);
const problemsOf = async (content) => (await read(content)).problems.map(({ code, row }) => [code, row]);
const samplesOf = ({ days, problems }) => {
  expect(problems).toEqual([]);
  return days.flatMap(({ day, watts }) =>
    [...watts].flatMap((value, index) => (value === NO_SAMPLE ? [] : [`${day} ${index} ${value}`])),
  );
};

/** From 01:58 summer time, through both of autumn's hours of 02:00. */
const START = Date.parse('2026-10-24T23:58:00Z');
const SAMPLES = Array.from({ length: 1900 }, (_, index) => ({ at: START + index * 4000, mw: ((index % 41) - 20) / 8 }));
const EXPECTED = SAMPLES.map(({ mw }, index) => `2026-10-25 ${1770 + index} ${mw * 1e6}`);
const wall = (at) => marketText(at).slice(0, 19);
const file = (head, row, samples = SAMPLES) => [head, ...samples.map(row)].join('\n');
const local = ({ at, mw }) => `${wall(at)},${mw}`;

describe('a file of set-points', () => {
  it.each(
    Object.entries({
      offsets: file('time,mw', ({ at, mw }) => `${marketText(at)},${mw}`),
      utc: file('mw,Timestamp', ({ at, mw }) => `${mw},${new Date(at).toISOString()}`),
      'local times': file('time,mw', local),
      'local times, newest first': file('time,mw', local, SAMPLES.toReversed()),
      'Albanian, with a title': file(
        'SCADA\n\nKoha;Fuqia e kërkuar [MW]',
        ({ at, mw }) => `25.10.2026 ${wall(at).slice(11)};${`${mw}`.replace('.', ',')}`,
      ),
      'date and time apart, in kW': file(
        'Date\tTime\tPower (kW)',
        ({ at, mw }) => `2026-10-25\t${wall(at).slice(11)}\t${mw * 1000}`,
      ),
      'Unix seconds': file('time,mw', ({ at, mw }) => `${at / 1000},${mw}`),
      'a spreadsheet’s count of days': file(
        'time (UTC),mw',
        ({ at, mw }) => `${(at / 864e5 + 25_569).toFixed(8)},${mw}`,
      ),
    }),
  )('reads the same with %s', async (_, content) => {
    expect(samplesOf(await read(content))).toEqual(EXPECTED);
  });

  it('reads the same from a workbook', async () => {
    const rows = SAMPLES.map(({ at, mw }) => [
      { type: Date, value: new Date(`${wall(at)}Z`), format: 'dd.mm.yyyy hh:mm:ss' },
      mw,
    ]);
    expect(samplesOf(await read(await writeXlsxFile([['time', 'mw'], ...rows]).toBuffer()))).toEqual(EXPECTED);
  });

  it('reads any rows with offsets, in any order', async () => {
    const some = fc.shuffledSubarray([...SAMPLES.keys()], { minLength: 1, maxLength: 60 });
    const property = fc.asyncProperty(some, async (indexes) => {
      const content = file('time,mw', (index) => `${marketText(SAMPLES[index].at)},${SAMPLES[index].mw}`, indexes);
      expect(samplesOf(await read(content))).toEqual(indexes.toSorted((a, b) => a - b).map((index) => EXPECTED[index]));
    });
    await fc.assert(property, { seed: 8, numRuns: 25 });
  });

  it('keeps zero, leaves an empty cell missing and counts a repeated row once', async () => {
    const content =
      'time,mw\n2026-01-01 00:00:00,0\n2026-01-01 00:00:04,\n2026-01-01 00:00:08,1\n2026-01-01 00:00:08,1.0';
    expect(samplesOf(await read(content))).toEqual(['2026-01-01 0 0', '2026-01-01 2 1000000']);
  });

  it.each([
    ['2026-01-01 00:00:00,2', 'conflictingPeriod'],
    ['2026-01-01 00:00:05,1', 'offSample'],
    ['2026-01-01 00:00:64,1', 'notATime'],
    ['2026-03-29 02:00:04,1', 'skippedTime'],
    ['2026-10-25 02:00:04,1', 'unorderedRepeatedHour'],
    ['2026-01-01 00:00:04,x', 'notANumber'],
    ['2026-01-01 00:00:04,0.0000001', 'tooManyPlaces'],
    ['2026-01-01 00:00:04,-2000.5', 'numberTooLarge'],
  ])('refuses %s', async (row, code) => {
    expect(await problemsOf(`time,mw\n2026-01-01 00:00:00,1\n${row}`)).toEqual([[code, 3]]);
  });

  it('keeps its limits', async () => {
    expect(await problemsOf(Buffer.alloc(SET_POINT_LIMITS.maxFileBytes + 1))).toEqual([['fileTooLarge', undefined]]);
    expect(await problemsOf(`time,mw${'\n'.repeat(SET_POINT_LIMITS.maxRows + 2)}`)).toEqual([
      ['tooManyRows', undefined],
    ]);
    const daily = Array.from({ length: 63 }, (_, index) => `${utcText(START + (index + 2) * 864e5)},1`);
    expect(await problemsOf(['time,mw', ...daily].join('\n'))).toEqual([['tooManyDays', undefined]]);
  });
});

describe('calc', () => {
  const run = (kind, files) =>
    kind.run(new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])), language('en'));
  const settings =
    'name,value\nup_mw,25\ndown_mw,25\ncapacity_up_eur_mw_h,1\ncapacity_down_eur_mw_h,1\nenergy_up_eur_mwh,30\nenergy_down_eur_mwh,12';
  const quarter = Array.from(
    { length: 225 },
    (_, index) => `${utcText(Date.parse('2026-01-05T10:00:00Z') + index * 4000)},${index < 100 ? 9 : -3}`,
  );
  const table = (rows) => ['time,mw', ...rows].join('\n');

  it('nets a quarter-hour of aFRR, or prices each direction apart', async () => {
    const files = { 'setpoints.csv': table(quarter), 'settings.csv': settings };
    expect((await run(afrr, files)).json).toMatchObject({ up_eur: '17.50', down_eur: '0.00', net_eur: '30.00' });
    const apart = await run(afrr, { ...files, 'settings.csv': `${settings}\nnetted,no` });
    expect(apart.json).toMatchObject({ up_eur: '30.00', down_eur: '5.00', net_eur: '37.50' });
  });

  it('reports a missing sample instead of taking it as zero', async () => {
    await expect(
      run(afrr, { 'setpoints.csv': table(quarter.toSpliced(3, 1)), 'settings.csv': settings }),
    ).rejects.toThrow('setpoints.csv: The sample at 2026-01-05T11:00:12+01:00 is missing.');
  });

  it.each([
    ['10:00Z,2026-01-05T11:01Z,A,up,6,1,', 'Row 2: prices.csv has no price for 2026-01-05T12:00:00+01:00'],
    ['10:00Z,2026-01-05T10:00Z,A,up,6,1,', 'Row 2: The end must come after the start'],
    ['10:00Z,2026-01-05T10:30Z,A,up,6,1,50', 'Row 2: Give either'],
    ['10:00Z,2026-01-05T10:30Z,A,up,6,1,\n2026-01-05T10:30Z,2026-01-05T10:45Z,a.,up,6,1,', 'look like one provider'],
    ['10:00Z,2046-01-05T10:30Z,A,up,6,,50', 'limit of 5000 days'],
  ])('refuses the activation %s', async (row, message) => {
    const activations = `start,end,provider,direction,mw,price_factor,eur_mwh\n2026-01-05T${row}`;
    const prices = 'start,minutes,eur_mwh\n2026-01-05T10:00Z,60,50';
    await expect(run(mfrr, { 'activations.csv': activations, 'prices.csv': prices })).rejects.toThrow(message);
  });
});

it('splits a text without quotation marks as Papa Parse does', () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom('a', '1', ',', '\n', ' '), minLength: 1 }), (text) => {
    const sheet = openCsv(Buffer.from(text), 100).sheets.find(({ separator }) => separator === ',');
    const expected = new Papa.Parser({ delimiter: ',', newline: '\n' }).parse(text, 0, false).data;
    expect([...sheet.batches()].flatMap(({ rows }) => rows)).toEqual(expected);
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});
