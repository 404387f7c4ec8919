import { expect, it } from 'vitest';
import { moveClock } from '@/lib/market/installation/installation';
import { decideHoliday, settleEid } from '@/lib/market/rules/decide-holiday';
import { describeYear } from '@/lib/market/rules/describe-year';
import { loadHolidayDecisions } from '@/lib/market/rules/load-rules';
import { refusalOf, useTestMarket } from '../../support/market';

const market = useTestMarket('2026-11-10T09:00:00Z');

const year = (number) => describeYear(market.admin, { year: number });
const dayOff = async (day) => (await year(day.slice(0, 4))).daysOff.find((off) => off.day === day);
const decide = (day, holiday) => decideHoliday(market.admin, { day, holiday, name: 'Decree 7' });
const settle = (estimate, day) => settleEid(market.admin, { estimate, day, basis: 'Notice 3' });
const november = async () => (await year()).deadlines.find(({ month }) => month === '2026-11');

it('names each day off, and the holiday that a moved one stands in for', async () => {
  expect(await dayOff('2026-11-30')).toMatchObject({ movedFrom: '2026-11-28', statutory: ['independenceDay'] });
  expect(await dayOff('2026-03-20')).toMatchObject({ eid: { name: 'eidAlFitr', estimated: false } });
  expect(await dayOff('2027-03-09')).toMatchObject({ eid: { name: 'eidAlFitr', estimated: true } });
  expect((await year('the next')).year).toBe(2026);
});

it('moves the deadlines with a decreed day, and back when it is struck', async () => {
  expect(await november()).toMatchObject({ report: '2026-12-09', payment: '2026-12-18' });
  await decide('2026-12-07', true);
  expect(await november()).toMatchObject({ report: '2026-12-10', payment: '2026-12-21' });
  expect(await dayOff('2026-12-07')).toMatchObject({ decreed: 'Decree 7' });
  await decide('2026-12-07', false);
  expect(await november()).toMatchObject({ report: '2026-12-09', payment: '2026-12-18' });
  expect(await loadHolidayDecisions(market.db)).toEqual([
    { day: '2026-12-07', holiday: true },
    { day: '2026-12-07', holiday: false },
  ]);
});

it.each([
  ['adding a holiday', '2026-12-08', true, 'alreadyOff'],
  ['adding a stand-in', '2026-11-30', true, 'alreadyOff'],
  ['striking a working day', '2026-12-09', false, 'cannotStrike'],
  ['striking a stand-in', '2026-11-30', false, 'cannotStrike'],
  ['striking an Eid', '2026-03-20', false, 'cannotStrike'],
])('refuses %s', async (_, day, holiday, code) => {
  expect((await refusalOf(decide(day, holiday))).codes).toEqual([`rules.refusal.${code}`]);
});

it('confirms an Eid, and moves it as often as needed', async () => {
  const eids = async () =>
    (await year(2027)).daysOff.filter(({ day }) => day > '2027-03-01' && day < '2027-03-14').map(({ eid }) => eid);
  for (const day of ['2027-03-09', '2027-03-10', '2027-03-08']) {
    await settle('2027-03-09', day);
    expect(await eids()).toEqual([{ name: 'eidAlFitr', estimate: '2027-03-09', day, estimated: false }]);
  }
  expect((await refusalOf(settle('2027-03-09', '2027-04-09'))).codes).toEqual(['rules.refusal.eidTooFar']);
  expect((await refusalOf(settle('2027-03-10', '2027-03-10'))).kind).toBe('notFound');
});

it('keeps another holiday on the day that an Eid leaves', async () => {
  await settle('2026-03-20', '2026-03-22');
  expect(await dayOff('2026-03-20')).toBeUndefined();
  await settle('2026-03-20', '2026-03-20');
  expect(await dayOff('2026-03-22')).toMatchObject({ statutory: ['nowruz'], eid: null });
});

it('has no clock to move in a real market', async () => {
  expect((await refusalOf(moveClock(market.admin, { day: '2027-01-01', time: '09:00' }))).kind).toBe('notFound');
});
