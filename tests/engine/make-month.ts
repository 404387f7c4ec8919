import { imbalanceLines } from '@/lib/engine/imbalance/lines';
import { openMonth } from '@/lib/engine/month/open-month';
import { toScaled } from '@/lib/engine/quantities/decimal';
import { mwhText } from '@/lib/engine/quantities/energy';
import { DEFAULT_PARAMETERS } from '@/lib/engine/rules/catalogue';
import { MISSING, SERIES_KINDS } from '@/lib/engine/series/series';
import { dayAt, periodCount } from '@/lib/engine/time/market-time';
import { always } from './arbitraries';

/** A Friday, a Saturday, and the Sunday that has 25 hours. */
export const DAYS = ['2026-10-23', '2026-10-24', '2026-10-25'];
export const [FRIDAY, SATURDAY, SUNDAY] = DAYS;
export const OPEN = { validFrom: null, validTo: null };

export const party = (code, more) => ({ code, providerFrom: null, ...OPEN, ...more });
export const member = (code, more) => ({ group: 'G', party: code, leader: false, ...OPEN, ...more });
export const point = (code, owner, more) => ({
  point: code,
  party: owner,
  direction: 'generation',
  profile: null,
  profileMw: null,
  ...OPEN,
  ...more,
});

/** One day of a series. A channel is one value for all periods, or a function of the period; `null` is missing. */
export function series(kind, subject, day, channels, minutes = SERIES_KINDS[kind].measure === 'level' ? 15 : 60) {
  const values = channels.map((channel, index) =>
    BigInt64Array.from({ length: periodCount(day, minutes) }, (_, period) => {
      const value = typeof channel === 'function' ? channel(period) : channel;
      return value === null ? MISSING : toScaled(String(value), SERIES_KINDS[kind].channels[index].places);
    }),
  );
  return { kind, subject, values: { day, minutes, channels: values } };
}

/** Each hour A injects 10 MWh and sells 8, and B withdraws 5 and buys 2. */
export const completeSeries = () =>
  DAYS.flatMap((day) => [
    series('prices', 'HUPX', day, [100]),
    series('ace', '', day, [-10]),
    series('system', '', day, [-1, 80, null]),
    series('meter', 'a', day, [10, 0]),
    series('meter', 'b', day, [0, 5]),
    series('positions', 'A', day, [0, 8]),
    series('positions', 'B', day, [2, 0]),
  ]);

const keyOf = ({ kind, subject, values }) => `${kind} ${subject} ${values.day}`;

export const registerWith = ({ settings = {}, ...changes } = {}) => ({
  month: '2026-10',
  days: DAYS,
  parameters: [
    ...DEFAULT_PARAMETERS,
    ...Object.entries({ rules: 'interim', ...settings }).map(([name, value]) => always(name, value)),
  ],
  parties: [party('A'), party('B')],
  memberships: [],
  points: [point('a', 'A'), point('b', 'B', { direction: 'consumption' })],
  profiles: [],
  holidays: [],
  ...changes,
});

/** The complete month, but `without` some series (`meter a 2026-10-23`), and with others in place of their like. */
export function assemble({ without = [], replaced = [], ...register } = {}) {
  const dropped = [...without, ...replaced.map(keyOf)];
  const book = openMonth(registerWith(register));
  for (const each of [...completeSeries().filter((each) => !dropped.includes(keyOf(each))), ...replaced]) {
    book.add(each.kind, each.subject, each.values);
  }
  return book.close();
}

export function linesOf({ periods, accounts }, account, day) {
  const members = accounts.find((each) => each.account === account)?.members ?? [];
  const positions = members.map(({ position }) => position);
  return imbalanceLines(periods, positions).filter(({ period }) => !day || dayAt(period.start) === day);
}

/** An account's imbalance in the first period of each day, `null` where it has none. */
export const firstImbalances = (month, account) =>
  DAYS.map((day) => linesOf(month, account, day)[0]).map((line) => (line ? mwhText(line.imbalanceWh) : null));
