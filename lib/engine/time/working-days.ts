import { addDays, lastDayOf, weekdayOf, type Day, type Month } from './days';
import { statutoryHolidays } from './holidays';

/** What staff have decided about one date: a decreed day off, a confirmed Eid, or an estimate struck out. */
export interface HolidayDecision {
  day: Day;
  holiday: boolean;
}

export interface DayOff {
  day: Day;
  /** The weekend holiday that this day stands in for. */
  movedFrom: Day | null;
}

const isWeekend = (day: Day): boolean => weekdayOf(day) > 5;

/** A year's holidays, with the working day that each weekend holiday moves to. Two on one date move once. */
export function daysOff(year: number, decisions: readonly HolidayDecision[] = []): DayOff[] {
  // A holiday in the last days of December can move into January.
  const dates = new Set([year - 1, year].flatMap((each) => statutoryHolidays(each).map(({ day }) => day)));
  for (const { day, holiday } of decisions) {
    if (holiday) dates.add(day);
    else dates.delete(day);
  }
  const off = new Map<Day, Day | null>([...dates].map((day) => [day, null]));
  for (const holiday of [...dates].filter(isWeekend).sort()) {
    let day = holiday;
    while (isWeekend(day) || off.has(day)) day = addDays(day, 1);
    off.set(day, holiday);
  }
  return [...off]
    .filter(([day]) => day.startsWith(`${year}-`))
    .map(([day, movedFrom]) => ({ day, movedFrom }))
    .sort((a, b) => a.day.localeCompare(b.day));
}

export const isHoliday = (day: Day, decisions: readonly HolidayDecision[] = []): boolean =>
  daysOff(Number(day.slice(0, 4)), decisions).some((off) => off.day === day);

export const isWorkingDay = (day: Day, decisions: readonly HolidayDecision[] = []): boolean =>
  !isWeekend(day) && !isHoliday(day, decisions);

export function addWorkingDays(from: Day, count: number, decisions: readonly HolidayDecision[] = []): Day {
  let day = from;
  for (let left = count; left > 0;) {
    day = addDays(day, 1);
    if (isWorkingDay(day, decisions)) left--;
  }
  return day;
}

/** In working days: of the next month, except `dispute`, which counts from the report. */
export interface CycleDays {
  report: number;
  dispute: number;
  invoice: number;
  netting: number;
  payment: number;
}

export interface SettlementCalendar {
  report: Day;
  disputesUntil: Day;
  invoice: Day;
  netting: Day;
  payment: Day;
}

/** The steps of the monthly cycle, in their order. */
export const DEADLINES = ['report', 'disputesUntil', 'invoice', 'netting', 'payment'] as const;

/** IBR 13(2)–(5): the deadlines that follow a delivery month. */
export function cycleDeadlines(
  month: Month,
  cycle: CycleDays,
  decisions: readonly HolidayDecision[] = [],
): SettlementCalendar {
  const workingDay = (count: number): Day => addWorkingDays(lastDayOf(month), count, decisions);
  return {
    report: workingDay(cycle.report),
    disputesUntil: workingDay(cycle.report + cycle.dispute),
    invoice: workingDay(cycle.invoice),
    netting: workingDay(cycle.netting),
    payment: workingDay(cycle.payment),
  };
}
