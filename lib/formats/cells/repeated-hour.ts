import { HOUR_MS, type Day } from '@/lib/engine/time/days';
import { instantsAt, periodCount, type Instant } from '@/lib/engine/time/market-time';
import { remembered } from './read-text';

export type Turns = ReturnType<typeof createTurns>;

/**
 * Places the times that autumn repeats, row by row. In each series the first row with such a time is summer's and the
 * next winter's, or the reverse where the series runs backwards.
 */
export function createTurns() {
  const changeOn = remembered((day) => (periodCount(day as Day, 60) === 25 ? instantsAt(day as Day, 120)[0]! : null));
  const sides = new Map<string, { before: boolean; after: boolean }>();
  const awaiting = new Map<string, { day: Day; row: number }>();
  return {
    /** `first` is the earlier of the instants that a `repeated` time can mean. */
    place(day: Day, first: Instant, repeated: boolean, seriesOf: () => string, row: number): Instant {
      const change = changeOn(day);
      if (change === null) return first;
      const series = `${day} ${seriesOf()}`;
      const seen = sides.get(series) ?? { before: false, after: false };
      sides.set(series, seen);
      seen.before ||= first < change;
      seen.after ||= first >= change + 2 * HOUR_MS;
      if (!repeated) return first;
      const isSecond = awaiting.delete(`${first} ${series}`);
      if (!isSecond) awaiting.set(`${first} ${series}`, { day, row });
      return isSecond === (seen.after && !seen.before) ? first : first + HOUR_MS;
    },
    /** The rows whose time came only once, and so may mean either hour. */
    lone: () => [...awaiting.values()],
  };
}
