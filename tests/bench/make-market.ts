import { drift, noise } from '@/lib/demo/world/noise';
import { daysOf } from '@/lib/engine/time/days';
import type { NamedDay } from '@/lib/market/series/series-store';

/** 31 days without a change of the clocks, under `market-incentive`. */
export const MONTH = '2026-01';
export const DAYS = daysOf(MONTH);
export const QUARTERS_A_DAY = 96;
export const ACCOUNTS = 200;

const [GROUPS, MEMBERS_A_GROUP, PROVIDERS] = [20, 2, 4];

/** The first parties lead the groups, and the last ones are their other members. */
export const PARTIES = Array.from({ length: ACCOUNTS + GROUPS * MEMBERS_A_GROUP }, (_, index) => ({
  code: `BRP-${String(index).padStart(3, '0')}`,
  group: index < GROUPS || index >= ACCOUNTS ? `GROUP-${index % GROUPS}` : null,
  leader: index < GROUPS,
  provider: index < PROVIDERS,
}));

/** From 50 kW to 20 MW. Three in ten generate; one in ten has solar panels behind its load, and flows both ways. */
export const POINTS = Array.from({ length: 2000 }, (_, index) => ({
  code: `POINT-${String(index).padStart(4, '0')}`,
  party: PARTIES[Math.floor((index * PARTIES.length) / 2000)]!.code,
  kind: index % 10 < 3 ? 'plant' : index % 10 === 3 ? 'twoWay' : 'load',
  whAQuarter: 250_000 * 20 ** noise('size', index),
}));

const QUARTERS = Array.from({ length: QUARTERS_A_DAY }, (_, quarter) => quarter);
const SUN = QUARTERS.map(
  (quarter) => Math.max(0, Math.sin(((quarter - 28) / 40) * Math.PI)) * Number(quarter < 68 && quarter > 28),
);
const DEMAND = QUARTERS.map((quarter) => 0.7 - 0.25 * Math.cos(((quarter - 14) / 96) * 2 * Math.PI));

function forecastWh({ code, kind, whAQuarter }: (typeof POINTS)[number], period: number): number {
  const quarter = period % QUARTERS_A_DAY;
  const share =
    kind === 'plant' ? 1.9 * DEMAND[quarter]! : (kind === 'twoWay' ? 1.6 * SUN[quarter]! : 0) - DEMAND[quarter]!;
  return whAQuarter * share * (1 + 0.2 * drift(code, period, 200));
}

const wholes = (values: number[]) => BigInt64Array.from(values, (value) => BigInt(Math.round(value)));
const bothWays = (values: number[]) => [1, -1].map((sign) => wholes(values.map((value) => Math.max(0, sign * value))));

/** One day of every series. Each party has a bilateral contract, and trades the rest of its forecast on an exchange. */
export function seriesOn(dayIndex: number): Record<'meter' | 'positions' | 'orders' | 'system', NamedDay[]> {
  const periods = QUARTERS.map((quarter) => dayIndex * QUARTERS_A_DAY + quarter);
  const named = (subject: string, channels: BigInt64Array[], counterparty = ''): NamedDay => {
    return { subject, counterparty, day: DAYS[dayIndex]!, minutes: 15, channels };
  };

  const forecasts = new Map(PARTIES.map(({ code }) => [code, periods.map(() => 0)]));
  const meter = POINTS.map((point) => {
    const metered = periods.map((period, quarter) => {
      const forecast = forecastWh(point, period);
      forecasts.get(point.party)![quarter]! += forecast;
      return forecast * (1 + 0.06 * noise(point.code, -period));
    });
    return named(point.code, bothWays(metered));
  });

  const positions = PARTIES.flatMap(({ code }, index) => {
    const contractWh = (index % 2 === 0 ? 1 : -1) * 250_000 * (1 + ((index >> 1) % 8));
    return [
      named(code, bothWays(periods.map(() => contractWh)), PARTIES[index ^ 1]!.code),
      named(code, bothWays(forecasts.get(code)!.map((forecast) => -forecast - contractWh)), 'EXCHANGE'),
    ];
  });

  const states = periods.map((period) => [-1, -1, 0, 2, 1, 1][Math.floor(3 + 2.99 * drift('state', period, 6))]!);
  const orders = PARTIES.filter(({ provider }) => provider).map(({ code }) =>
    named(
      code,
      bothWays(states.map((state, quarter) => (-state % 2) * 200_000 * (1 + noise(code, periods[quarter]!)))),
    ),
  );
  const cents = (name: string) =>
    wholes(periods.map((period) => 9000 + 9000 * drift('price', period, 30) + 1500 * noise(name, period)));
  return { meter, positions, orders, system: [named('', [wholes(states), cents('balancing'), cents('average')])] };
}
