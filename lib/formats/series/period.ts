import { MINUTE_MS, type Day } from '@/lib/engine/time/days';
import { dayAt, startOfDay, type Instant, type PeriodMinutes } from '@/lib/engine/time/market-time';
import { isInYears, yearFault } from '../cells/read-date';
import type { Moment } from '../cells/read-moment';
import { Fault } from '../findings';

export const QUARTER_MS = 15 * MINUTE_MS;

/** A row's place in its market day. */
export interface Period {
  day: Day;
  /** Quarter-hours since midnight. */
  quarter: number;
  /** `null` where the row does not say. */
  minutes: PeriodMinutes | null;
  /** The row may as well mean the hour after: its time is one that autumn repeats. */
  repeated: boolean;
}

export const isPeriodLength = (minutes: number): minutes is PeriodMinutes => minutes === 15 || minutes === 60;

/** `starts` has what the time can mean, as a `Moment` gives it. `value` is the cell, for a message. */
export function periodAt(starts: readonly Instant[], minutes: PeriodMinutes | null, value: string): Period | Fault {
  const [start] = starts;
  if (start === undefined) return new Fault('skippedTime', { value });
  if (start % ((minutes ?? 15) * MINUTE_MS) !== 0) return new Fault('offBoundary', { value, minutes: minutes ?? 15 });
  const day = dayAt(start);
  if (!isInYears(day)) return yearFault(value);
  return { day, quarter: (start - startOfDay(day)) / QUARTER_MS, minutes, repeated: starts.length > 1 };
}

/** Across a change of the clocks, files write an end either as the clock shows it or as it would have shown it. */
export function periodBetween(start: Moment, end: Moment, value: string): Period | Fault {
  if (start.instants.length === 0) return new Fault('skippedTime', { value });
  const lengthsFrom = (from: Instant) => end.instants.map((to) => (to - from) / MINUTE_MS).filter(isPeriodLength);
  const onClock = (end.wall - start.wall) / MINUTE_MS;
  if (isPeriodLength(onClock)) return periodAt(start.instants, onClock, value);
  const [minutes] = start.instants.flatMap(lengthsFrom);
  return minutes ? periodAt(start.instants, minutes, value) : new Fault('otherLength', { value });
}

export function withLength(period: Period, minutes: PeriodMinutes, value: string): Period | Fault {
  if (period.minutes !== null && period.minutes !== minutes)
    return new Fault('lengthsDisagree', { first: period.minutes, second: minutes });
  if (minutes === 60 && period.quarter % 4 !== 0) return new Fault('offBoundary', { value, minutes });
  return period.minutes ? period : { day: period.day, quarter: period.quarter, minutes, repeated: period.repeated };
}
