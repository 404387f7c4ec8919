import { expect, test } from 'vitest';
import { COMPANIES } from '@/lib/demo/world/companies';
import { hoursOf } from '@/lib/demo/world/hours';
import { simulateHour } from '@/lib/demo/world/simulate-hour';
import { SITES } from '@/lib/demo/world/sites';
import { daysBetween } from '@/lib/engine/time/days';

const year = daysBetween('2027-01-01', '2027-12-31').flatMap(hoursOf).map(simulateHour);

const sum = (values) => values.reduce((total, value) => total + value, 0);
const inMonth = (number) => year.filter(({ day }) => day.slice(5, 7) === number);
const meteredBy = (hour, chosen) => sum(SITES.filter(chosen).map(({ point }) => hour.meteredKwh.get(point)));
const outputOf = (kind, hours) => sum(hours.map((hour) => meteredBy(hour, ({ technology }) => technology === kind)));

function imbalanceOf(code, hour) {
  const traded = (side) => sum(hour.trades.filter((trade) => trade[side] === code).map(({ kwh }) => kwh));
  const planned = traded('seller') - traded('buyer') + (hour.orderedKwh.get(code) ?? 0);
  return meteredBy(hour, ({ party }) => party === code) - planned;
}

test('an hour is the same whenever it is made', () => {
  expect(hoursOf('2027-10-31').map(simulateHour)).toEqual(year.filter(({ day }) => day === '2027-10-31'));
});

test('the ACE is the sum of imbalances and orders, and the official state follows the imbalances', () => {
  for (const hour of inMonth('03')) {
    const imbalance = sum(COMPANIES.map(({ code }) => imbalanceOf(code, hour)));
    expect(hour.aceKw).toBe(imbalance + sum([...hour.orderedKwh.values()]));
    if (Math.abs(hour.state) === 1) expect(hour.state).toBe(Math.sign(imbalance));
    expect(hour.averageCents !== null).toBe(hour.state === 2);
  }
  expect(new Set(inMonth('03').map(({ state }) => state))).toEqual(new Set([-1, 0, 1, 2]));
});

test('solar follows daylight, and hydro the wet season', () => {
  const nights = year.filter(({ clockHour }) => clockHour < 4 || clockHour > 20);
  expect(outputOf('solar', nights)).toBe(0);
  expect(outputOf('solar', inMonth('07'))).toBeGreaterThan(2 * outputOf('solar', inMonth('12')));
  expect(outputOf('river', inMonth('03'))).toBeGreaterThan(2 * outputOf('river', inMonth('08')));
});

test('a supplier is out by a few percent of its load', () => {
  const missed = sum(year.map((hour) => Math.abs(imbalanceOf('VITORJA', hour))));
  const share = missed / -sum(year.map((hour) => meteredBy(hour, ({ party }) => party === 'VITORJA')));
  expect(share).toBeGreaterThan(0.005);
  expect(share).toBeLessThan(0.05);
});

test('a few day-ahead prices are negative', () => {
  const share = year.filter(({ dayAheadCents }) => dayAheadCents.HUPX < 0).length / year.length;
  expect(share).toBeGreaterThan(0.002);
  expect(share).toBeLessThan(0.06);
});
