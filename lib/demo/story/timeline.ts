import { settlementCalendar } from '@/lib/engine/rules/settlement-calendar';
import {
  addDays,
  addMonths,
  daysOf,
  firstDayOf,
  lastDayOf,
  monthOf,
  type Day,
  type Month,
} from '@/lib/engine/time/days';
import { dayAt, instantsAt, type Instant } from '@/lib/engine/time/market-time';
import { addWorkingDays } from '@/lib/engine/time/working-days';

export interface DemoMonth {
  month: Month;
  /** The days that are over. On the first of a month, the current one has none. */
  days: Day[];
  /** When staff uploaded its data, and when they report on it. */
  deliveredOn: Day;
  reportOn: Day;
}

export interface Timeline {
  now: Instant;
  today: Day;
  /** When staff began to set the market up, and its first day of delivery. */
  opening: Instant;
  firstDay: Day;
  published: [DemoMonth, DemoMonth];
  ready: DemoMonth;
  current: DemoMonth;
  /** All four, oldest first. */
  months: DemoMonth[];
}

/** `time` is in office hours, which no change of the clocks touches. */
export const momentOn = (day: Day, time: string): Instant =>
  instantsAt(day, Number(time.slice(0, 2)) * 60 + Number(time.slice(3)))[0]!;

export function timelineAt(now: Instant): Timeline {
  const today = dayAt(now);
  function monthsAgo(count: number): DemoMonth {
    const month = addMonths(monthOf(today), -count);
    const due = addWorkingDays(lastDayOf(month), 2);
    return {
      month,
      days: daysOf(month).filter((day) => day < today),
      deliveredOn: due < today ? due : today,
      reportOn: settlementCalendar(month).report,
    };
  }
  const published: Timeline['published'] = [monthsAgo(3), monthsAgo(2)];
  const [ready, current] = [monthsAgo(1), monthsAgo(0)];
  const firstDay = firstDayOf(published[0].month);
  const opening = momentOn(addWorkingDays(addDays(firstDay, -14), 1), '09:00');
  return { now, today, opening, firstDay, published, ready, current, months: [...published, ready, current] };
}
