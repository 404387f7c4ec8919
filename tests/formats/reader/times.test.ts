import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addDays } from '@/lib/engine/time/days';
import { marketText, periodStarts, timeAt, utcText } from '@/lib/engine/time/market-time';
import { prices, problemsOf, series } from './files';

const [SPRING, AUTUMN] = ['2026-03-29', '2026-10-25'];
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const wholeDay = (day, minutes: 15 | 60 = 60) =>
  periodStarts(day, minutes).map((start, index) => `${utcText(start)} ${minutes} ${index}`);
const byHour = (day, hours) => ['date,hour,price', ...hours.map((hour, index) => `${day},${hour},${index}`)];
const padded = (hour) => `H${String(hour).padStart(2, '0')}`;

test.each([
  '2026-01-31T14:00:00+01:00',
  '2026-01-31T13:00:00.000Z',
  '2026-01-31T18:30+0530',
  '2026-01-31T08:00-05:00',
  '31.01.2026 14:00',
  '31/01/2026 14:00:00',
  '1/31/2026 2:00 PM',
  '2026/01/31 14:00 CET',
  '31 janar 2026 14:00',
  'Jan 31, 2026 14:00',
  '31.01.2026 14:00-15:00',
  '2026-01-31T13:00Z/2026-01-31T14:00Z',
  '46053.58333',
  '1769864400',
])('%s', async (start) => expect(await prices(`start;price\n${start};1`)).toEqual(['2026-01-31T13:00:00Z 60 1']));

test.each([
  ['31.02.2026 14:00', 'notATime'],
  ['31.01.26 14:00', 'notATime'],
  ['2026-01-31 25:00', 'notATime'],
  ['2026-01-31 14:07', 'offBoundary'],
  ['2026-01-31 14:00 - 2026-01-31 14:30', 'otherLength'],
  ['2026-07-01 14:00 CET', 'wrongSeason'],
  ['1999-12-31 14:00', 'yearOutOfRange'],
  [`${SPRING} 02:00`, 'skippedTime'],
])('%s is refused', async (start, code) =>
  expect(await problemsOf('prices', `start;price\n${start};1`)).toMatchObject([{ code, row: 2 }]),
);

test('the order of a date is settled by another date, by the mapping, or asked about', async () => {
  const content = 'start,minutes,price\n01/02/2026 12:00,60,1';
  expect(await problemsOf('prices', content)).toMatchObject([{ code: 'ambiguousDate', ask: 'dateOrder' }]);
  expect((await prices(content, { dateOrder: 'mdy' }))[0]).toMatch(/^2026-01-02/);
  expect((await prices(`${content}\n13/02/2026 12:00,60,1`))[0]).toMatch(/^2026-02-01/);
  expect(await problemsOf('prices', `${content}\n13/02/2026 12:00,60,1\n02/14/2026 12:00,60,1`)).toMatchObject([
    { code: 'otherDateOrder', row: 4 },
  ]);
});

test('the zone comes from the heading, then from the mapping', async () => {
  const headed = (heading) => `${heading},price\n2026-07-01 12:00,1`;
  expect((await prices(headed('start_utc'), { zone: 'market' }))[0]).toMatch('T12:00');
  expect((await prices(headed('start'), { zone: 'utc' }))[0]).toMatch('T12:00');
  expect((await prices(headed('Start (UTC+1)')))[0]).toMatch('T11:00');
  expect(await problemsOf('prices', headed('MTU (EET/EEST)'))).toMatchObject([{ code: 'otherZone' }]);
});

describe('a whole day, however its hours are named', () => {
  test.each([
    ['2026-01-31', range(1, 24)],
    ['2026-01-31', range(0, 23).map(padded)],
    ['2026-01-31', range(0, 23).map((hour) => `${hour}-${hour + 1}`)],
    ['2026-01-31', range(0, 23).map((hour) => `${hour}:00 - ${(hour + 1) % 24}:00`)],
    ['2026-01-31', range(1, 24).map((hour) => `${hour}:00`)],
    [AUTUMN, range(1, 25)],
    [AUTUMN, range(0, 24).map(padded)],
    [AUTUMN, [0, 1, 2, ...range(2, 23)].map(padded)],
    [AUTUMN, [1, 2, 3, ...range(3, 24)]],
    [AUTUMN, [1, 2, '3A', '3B', ...range(4, 24)]],
    [AUTUMN, ['00:00-01:00', '01:00-02:00', '02:00-02:00', ...range(2, 23).map((hour) => `${hour}:00-${hour + 1}:00`)]],
    [SPRING, range(1, 23)],
    [SPRING, [1, 2, ...range(4, 24)]],
    [SPRING, [0, 1, ...range(3, 23)].map(padded)],
    [SPRING, ['00:00-01:00', '01:00-03:00', ...range(3, 23).map((hour) => `${hour}:00-${hour + 1}:00`)]],
  ])('%s: %j', async (day, hours) => expect(await prices(byHour(day, hours))).toEqual(wholeDay(day)));

  test('numbered quarter-hours', async () => {
    for (const [day, count] of [
      [AUTUMN, 100],
      [SPRING, 92],
      ['2026-01-31', 96],
    ] as const)
      expect(await prices(byHour(day, range(1, count)).with(0, 'date,interval,price'))).toEqual(wholeDay(day, 15));
  });

  test('an hour that the day lacks is refused, unless its row is empty', async () => {
    expect(await problemsOf('prices', byHour('2026-01-31', range(1, 25)))).toMatchObject([
      { code: 'noSuchPeriod', row: 26 },
    ]);
    expect(await problemsOf('prices', byHour(SPRING, range(1, 24)))).toMatchObject([{ code: 'noSuchPeriod', row: 25 }]);
    expect(await problemsOf('prices', byHour(SPRING, range(0, 23).map(padded)))).toMatchObject([
      { code: 'skippedTime', row: 4 },
    ]);
    expect(await prices([...byHour(SPRING, range(1, 23)), `${SPRING},24,`, `${SPRING},25,`])).toEqual(wholeDay(SPRING));
  });

  test('hours that show neither end of the day are asked about', async () => {
    for (const hours of [[5, 6], range(1, 23), ['H01', 'H02']])
      expect(await problemsOf('prices', byHour('2026-01-31', hours))).toMatchObject([
        { code: 'ambiguousHour', ask: 'firstHour' },
      ]);
    expect(await prices(byHour('2026-01-31', [5]), { firstHour: 0 })).toEqual(['2026-01-31T04:00:00Z 60 0']);
  });
});

test('each point has its own turn at autumn’s repeated hour, and an empty row takes one', async () => {
  const rows = ['A,1', 'B,', 'A,3', 'B,4'].map((row) => `${AUTUMN} 02:00,${row}`);
  expect(await series('meter', ['start,point,injection_mwh', ...rows])).toEqual([
    'A 2026-10-25T00:00:00Z 60 1 0',
    'A 2026-10-25T01:00:00Z 60 3 0',
    'B 2026-10-25T01:00:00Z 60 4 0',
  ]);
});

test('a start and an end, or an end alone, give the period', async () => {
  expect(await prices('from,to,price\n2026-01-31 12:00,2026-01-31 12:15,1')).toEqual(['2026-01-31T11:00:00Z 15 1']);
  expect(await prices('date,from,to,price\n2026-01-31,12:00,12:15,1')).toEqual(['2026-01-31T11:00:00Z 15 1']);
  expect(await prices('period end,price\n2026-01-31 12:15,1')).toEqual(['2026-01-31T11:00:00Z 15 1']);
});

describe('a length that is not stated', () => {
  const lengths = async (...starts) =>
    (await prices(['start,price', ...starts.map((start) => `2025-${start},1`)])).map((text) => text.split(' ')[1]);

  test('is found for each day', async () => {
    expect(await lengths('09-30 22:00', '09-30 23:00', '10-01 00:00', '10-01 00:15', '10-02 00:00')).toEqual([
      '60',
      '60',
      '15',
      '15',
      '15',
    ]);
  });

  test.each([[['01 00:00', '01 00:30', '01 01:00']], [['01', '02', '03']]])('is asked about for %j', async (starts) =>
    expect(await problemsOf('prices', ['start,price', ...starts.map((start) => `2026-01-${start},1`)])).toMatchObject([
      { ask: 'minutes' },
    ]),
  );
});

test('hours and quarter-hours cannot share a day of energy, nor contradict each other as prices', async () => {
  const rows = ['2026-01-31 00:00,60,P,1', '2026-01-31 00:15,15,P,2'];
  expect(await problemsOf('meter', ['start,minutes,point,injection_mwh', ...rows])).toMatchObject([
    { code: 'mixedLengths', row: 3 },
  ]);
  expect(await problemsOf('prices', ['start,minutes,remark,price', ...rows])).toMatchObject([
    { code: 'conflictingPeriod', row: 3 },
  ]);
});

test('any day reads back, in any notation and in either direction', () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(
        fc.constantFrom(SPRING, AUTUMN),
        fc.nat(3000).map((days) => addDays('2020-01-01', days)),
      ),
      fc.constantFrom(15, 60),
      fc.constantFrom(
        utcText,
        marketText,
        (start) => `${marketText(start).slice(0, 10).split('-').reverse().join('.')} ${timeAt(start)}`,
      ),
      fc.boolean(),
      async (day, minutes, write, backwards) => {
        const rows = periodStarts(day, minutes).map((start, index) => `${write(start)};${index}`);
        expect(await prices(['start;price', ...(backwards ? rows.reverse() : rows)])).toEqual(wholeDay(day, minutes));
      },
    ),
    { seed: 2, numRuns: 80 },
  ));

test('a chosen length fills in for sparse rows, and is refused where the rows contradict it', async () => {
  const day = (minutes) => [
    'start,price',
    ...periodStarts('2026-01-31', minutes).map((start) => `${utcText(start)},1`),
  ];
  expect(await prices(day(60).slice(0, 2), { minutes: 15 })).toEqual(['2026-01-30T23:00:00Z 15 1']);
  expect(await problemsOf('prices', day(60), { minutes: 15 })).toMatchObject([
    { code: 'notChosenLength', ask: 'minutes' },
  ]);
  expect(await problemsOf('prices', day(15), { minutes: 60 })).toMatchObject([{ code: 'notChosenLength', row: 3 }]);
});

test('neither a total nor a mistyped number turns hours into quarters', async () => {
  const table = byHour('2026-01-31', range(1, 24)).with(0, 'date,period,price');
  expect(await prices([...table, 'Total,300,276'])).toEqual(wholeDay('2026-01-31'));
  expect(await problemsOf('prices', table.with(1, '2026-01-31,91,0'))).toMatchObject([
    { code: 'noSuchPeriod', row: 2 },
  ]);
  expect(await problemsOf('prices', table.with(1, '2026-01-31,x1,0'))).toMatchObject([{ code: 'notAnHour', row: 2 }]);
});
