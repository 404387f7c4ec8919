import { isHourly, type Horizon } from '../capacity/terms';
import { addDays, firstDayOf, HOUR_MS, lastDayOf, monthOf, weekdayOf, type Day } from '../time/days';
import { endOfDay, instantsAt, type Instant } from '../time/market-time';

export interface Delivery {
  horizon: Horizon;
  start: Instant;
  end: Instant;
}

export interface Products {
  starts: Instant[];
  /** The length of each. */
  hours: number;
}

export function productsOf({ horizon, start, end }: Delivery): Products {
  const hours = (end - start) / HOUR_MS;
  if (!isHourly(horizon)) return { starts: [start], hours };
  return { starts: Array.from({ length: hours }, (_, index) => start + index * HOUR_MS), hours: 1 };
}

/** The year, month, week from Monday, or day that holds this day. */
export function periodAround(horizon: Horizon, day: Day): { first: Day; last: Day } {
  if (horizon === 'yearly') return { first: `${day.slice(0, 4)}-01-01`, last: `${day.slice(0, 4)}-12-31` };
  if (horizon === 'monthly') return { first: firstDayOf(monthOf(day)), last: lastDayOf(monthOf(day)) };
  if (horizon !== 'weekly') return { first: day, last: day };
  const first = addDays(day, 1 - weekdayOf(day));
  return { first, last: addDays(first, 6) };
}

/** `time` is `14:00`. One that spring skips is taken an hour later; one that autumn repeats, the first time. */
export function instantOn(day: Day, time: string): Instant {
  const minute = Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5));
  return instantsAt(day, minute)[0] ?? instantsAt(day, minute + 60)[0]!;
}

export const hourOn = (day: Day, hour: number): Instant => instantOn(day, `${String(hour).padStart(2, '0')}:00`);

/** Gates are counted in calendar days before the first day of delivery. */
export interface Recurrence {
  horizon: Horizon;
  opensDaysBefore: number;
  opensTime: string;
  closesDaysBefore: number;
  closesTime: string;
  /** The clock hour at which delivery starts: 0, except for an intraday session. */
  fromHour: number;
  validFrom: Day;
  validTo: Day | null;
}

export interface Occurrence extends Delivery {
  opens: Instant;
  closes: Instant;
}

/** How long before it opens an auction enters the public calendar. */
export const ANNOUNCED_DAYS: Record<Horizon, number> = { yearly: 366, monthly: 62, weekly: 14, daily: 2, intraday: 2 };

/** The auctions of a recurrence that are announced by `now` and whose gate has not closed. Only whole periods count. */
export function occurrencesAt(recurrence: Recurrence, now: Instant, today: Day): Occurrence[] {
  const { horizon, opensDaysBefore, closesDaysBefore, validFrom, validTo } = recurrence;
  const lastFirstDay = addDays(today, ANNOUNCED_DAYS[horizon] + opensDaysBefore);
  const occurrences: Occurrence[] = [];
  let { first, last } = periodAround(horizon, validFrom > today ? validFrom : today);
  while (first <= lastFirstDay && (validTo === null || last <= validTo)) {
    const opens = instantOn(addDays(first, -opensDaysBefore), recurrence.opensTime);
    const closes = instantOn(addDays(first, -closesDaysBefore), recurrence.closesTime);
    const start = hourOn(first, recurrence.fromHour);
    if (first >= validFrom && closes > now && opens < closes && closes < start) {
      occurrences.push({ horizon, start, end: endOfDay(last), opens, closes });
    }
    ({ first, last } = periodAround(horizon, addDays(last, 1)));
  }
  return occurrences;
}
