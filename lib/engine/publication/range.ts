import { addMonths, DAY_MS, firstDayOf, lastDayOf, monthOf, type Day, type Month } from '../time/days';

/** Market days. Both count. */
export interface Range {
  first: Day;
  last: Day;
}

export const rangeOfMonth = (month: Month): Range => ({ first: firstDayOf(month), last: lastDayOf(month) });

export const daysIn = ({ first, last }: Range): number => (Date.parse(last) - Date.parse(first)) / DAY_MS + 1;

export function monthsIn({ first, last }: Range): Month[] {
  const months: Month[] = [];
  for (let month = monthOf(first); month <= monthOf(last); month = addMonths(month, 1)) months.push(month);
  return months;
}

/** The shortest way to say a range in an address. */
export function rangeQuery({ first, last }: Range): Partial<Record<'day' | 'month' | 'from' | 'to', string>> {
  if (first === last) return { day: first };
  const month = monthOf(first);
  return first === firstDayOf(month) && last === lastDayOf(month) ? { month } : { from: first, to: last };
}
