import { Decimal, type DecimalText } from '../quantities/decimal';
import { DAY_MS, type Day } from '../time/days';
import { total } from './ratios';

/** In rising order of concern. */
export const TIMINGS = ['noDeadline', 'onTime', 'open', 'late', 'overdue'] as const;
export type Timing = (typeof TIMINGS)[number];

/** The last day counts in full. What is not done yet is late by the days that have passed. */
export function timingOf(due: Day | null, doneOn: Day | null, today: Day): { timing: Timing; daysLate: number } {
  const daysLate = due === null ? 0 : Math.max(0, (Date.parse(doneOn ?? today) - Date.parse(due)) / DAY_MS);
  if (doneOn === null) return { timing: daysLate > 0 ? 'overdue' : 'open', daysLate };
  return { timing: due === null ? 'noDeadline' : daysLate > 0 ? 'late' : 'onTime', daysLate };
}

/** The day since which a document has stood cleared in full. Payments are entered in any order, and can be reversed. */
export function clearedOn(owed: DecimalText, clearings: readonly { day: Day; amount: DecimalText }[]): Day | null {
  let since: Day | null = null;
  for (const day of clearings.map((each) => each.day).sort()) {
    const cleared = total(clearings, (each) => (each.day <= day ? each.amount : 0));
    since = new Decimal(cleared).gte(owed) ? (since ?? day) : null;
  }
  return since;
}
