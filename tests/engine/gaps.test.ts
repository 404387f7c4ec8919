import { expect, test } from 'vitest';
import { settleAccounts } from '@/lib/engine/imbalance/settle-accounts';
import { GAP_KINDS, isGap, summariseFindings } from '@/lib/engine/month/findings';
import { startOfDay } from '@/lib/engine/time/market-time';
import { assemble, FRIDAY, linesOf, member, party, point, registerWith, SATURDAY, series, SUNDAY } from './make-month';

const market = { settings: { rules: 'market' } };
const lacksSecond = (value) => (period) => (period === 1 ? null : value);
const readingGap = series('meter', 'b', FRIDAY, [lacksSecond(0), lacksSecond(5)]);
const lateFactor = registerWith().parameters.map((entry) =>
  entry.name === 'shortage_long_factor' ? { ...entry, validFrom: SATURDAY } : entry,
);
const unrecordedHour = {
  ...{ name: 'aFRR', automatic: true, party: 'A', exported: false, forArea: true, periods: [] },
  unrecorded: [[startOfDay(FRIDAY), startOfDay(FRIDAY) + 3_600_000]],
};

/** Each leaves one gap on the Friday: its party, subject and periods, and the hours that A and B keep of their 73. */
const GAPS = {
  parameter: [{ parameters: lateFactor }, [null, 'shortage_long_factor', 24], [49, 49]],
  reference: [{ replaced: [series('prices', 'HUPX', FRIDAY, [lacksSecond(100)])] }, [null, null, 1], [72, 72]],
  ace: [{ without: [`ace  ${FRIDAY}`] }, [null, null, 24], [49, 49]],
  system: [{ ...market, replaced: [series('system', '', FRIDAY, [2, 80, null])] }, [null, null, 24], [49, 49]],
  systemVaries: [
    { ...market, replaced: [series('system', '', FRIDAY, [1, (quarter) => (quarter === 2 ? 81 : 80), null])] },
    [null, null, 1],
    [72, 72],
  ],
  reading: [{ replaced: [readingGap] }, ['B', 'b', 1], [73, 72]],
  position: [
    { replaced: [series('positions', 'A', FRIDAY, [lacksSecond(0), lacksSecond(2)], 15)] },
    ['A', null, 1],
    [72, 73],
  ],
  orders: [
    {
      parties: [party('A', { providerFrom: '2000-01-01' }), party('B')],
      replaced: [SATURDAY, SUNDAY].map((day) => series('orders', 'A', day, [0, 0])),
    },
    ['A', null, 24],
    [49, 73],
  ],
  setPoints: [
    { ordered: { minutes: 60, sources: [unrecordedHour], dispatched: [], thresholdMwh: {} } },
    ['A', null, 1],
    [72, 73],
  ],
  leader: [{ memberships: [member('B', { validTo: FRIDAY })] }, ['B', 'G', 24], [73, 49]],
  strayReading: [{ replaced: [series('meter', 'x', FRIDAY, [1, 0])] }, [null, 'x', 24], [73, 73]],
  unregistered: [{ replaced: [series('positions', 'X', FRIDAY, [1, 0])] }, ['X', null, 24], [73, 73]],
};

test.each(GAP_KINDS)('a gap of the kind %s is named, and only its periods are left out', (kind) => {
  const [changes, [party, subject, periods], kept] = GAPS[kind];
  const month = assemble(changes);
  expect(month.findings).toEqual([{ kind, day: FRIDAY, party, subject, periods }]);
  expect(isGap(month.findings[0])).toBe(true);
  expect(['A', 'B'].map((account) => linesOf(month, account).length)).toEqual(kept);
  const [a, b] = settleAccounts(month.periods, month.accounts).map(({ totals }) => totals);
  expect([a.longWh, b.shortWh]).toEqual([BigInt(kept[0] * 2e6), BigInt(kept[1] * 3e6)]);
});

test('one member’s gap leaves the period out for its whole group, but only while it is a member', () => {
  const hoursOfA = (validFrom) => {
    const memberships = [member('A', { leader: true }), member('B', { validFrom })];
    return linesOf(assemble({ replaced: [readingGap], memberships }), 'A').length;
  };
  expect([hoursOfA(FRIDAY), hoursOfA(SATURDAY)]).toEqual([72, 73]);
});

test('a series that the day’s rules do not use is not missed', () => {
  expect(assemble({ without: [`system  ${FRIDAY}`] }).findings).toEqual([]);
  expect(assemble({ ...market, without: [`prices HUPX ${FRIDAY}`, `ace  ${FRIDAY}`] }).findings).toEqual([]);
});

test('zeros from an unknown point or party, and days outside the month, are no gap', () => {
  const replaced = [
    series('meter', 'x', FRIDAY, [0, 0]),
    series('positions', 'X', FRIDAY, [0, 0]),
    series('meter', 'a', '2026-11-01', [9, 0]),
  ];
  expect(assemble({ replaced }).findings).toEqual([]);
});

test('a point whose party is not registered is a gap', () => {
  const points = [point('a', 'A'), point('b', 'B'), point('c', 'X', { validTo: FRIDAY })];
  expect(assemble({ points }).findings).toMatchObject([{ kind: 'unregistered', party: 'X', subject: 'c' }]);
});

test('a summary joins the days of each finding, and puts gaps first', () => {
  const { findings } = assemble({
    without: [`prices HUPX ${FRIDAY}`, `meter a ${SUNDAY}`, `meter a ${FRIDAY}`],
    replaced: [series('prices', 'SEEPEX', FRIDAY, [70])],
  });
  expect(summariseFindings(findings)).toEqual([
    { kind: 'reading', party: 'A', subject: 'a', periods: 49, days: [FRIDAY, SUNDAY] },
    { kind: 'fallbackPrice', party: null, subject: 'SEEPEX', periods: 24, days: [FRIDAY] },
  ]);
});
