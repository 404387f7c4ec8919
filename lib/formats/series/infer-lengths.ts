import type { PeriodMinutes } from '@/lib/engine/time/market-time';
import { Fault, Refusal, type Findings } from '../findings';
import { MARK, type OpenDay } from './series-store';

const askLength = () => new Refusal(new Fault('ambiguousLength', undefined, 'minutes'));
const lacksLength = (mark: number): boolean => (mark & (MARK.seen | MARK.hour | MARK.quarter)) === MARK.seen;

/** What a day's own rows show: quarter-hours if one starts off the hour, hours if two follow each other. */
function lengthShownBy({ marks }: OpenDay): PeriodMinutes | null {
  let [half, halfHourly, hourly, stated] = [false, false, false, 0];
  const isSeen = (quarter: number) => ((marks[quarter] ?? 0) & MARK.seen) !== 0;
  for (let quarter = 0; quarter < marks.length; quarter++) {
    stated |= marks[quarter] ?? 0;
    if (!lacksLength(marks[quarter] ?? 0)) continue;
    if (quarter % 2 === 1) return 15;
    half ||= quarter % 4 === 2;
    halfHourly ||= isSeen(quarter + 2) && isSeen(quarter + 4);
    hourly ||= isSeen(quarter + 4);
  }
  if (halfHourly) throw askLength();
  if (half || stated & MARK.quarter) return 15;
  return hourly || stated & MARK.hour ? 60 : null;
}

function fillLengths({ marks }: OpenDay, minutes: PeriodMinutes): void {
  const bit = minutes === 60 ? MARK.hour : MARK.quarter;
  for (let quarter = 0; quarter < marks.length; quarter++)
    if (lacksLength(marks[quarter] ?? 0)) marks[quarter] = (marks[quarter] ?? 0) | bit;
}

/** A mapping may be remembered from another file, so a day that plainly contradicts it is refused. */
function applyMapped(open: OpenDay, minutes: PeriodMinutes): void {
  const { day, marks, rows } = open;
  const offHour = marks.findIndex((mark, quarter) => quarter % 4 !== 0 && lacksLength(mark));
  const isDayOfHours = offHour < 0 && marks.filter(lacksLength).length === marks.length / 4;
  if (minutes === 60 ? offHour >= 0 : isDayOfHours)
    throw new Refusal(new Fault('notChosenLength', { day, minutes }, 'minutes'), {
      row: rows[Math.max(offHour, 0)] || undefined,
    });
  fillLengths(open, minutes);
}

/**
 * Gives a length to every row that stated none. A day too sparse to show it follows the day before it, then its
 * series, then the file. Each of `series` is in the order of its days.
 */
export function inferLengths(series: readonly OpenDay[][], findings: Findings, mapped?: PeriodMinutes): void {
  if (mapped) return series.flat().forEach((open) => applyMapped(open, mapped));
  const shown = series.map((days) => days.map(lengthShownBy));
  const inFile = new Set(shown.flat().filter((minutes) => minutes !== null));
  series.forEach((days, seriesIndex) => {
    const own = shown[seriesIndex] ?? [];
    let minutes = own.find((length) => length !== null);
    if (!minutes) {
      const daily = days.length > 1 && days.every(({ marks }) => marks.findLastIndex(Boolean) === 0);
      if (inFile.size > 1 || (inFile.size === 0 && daily)) throw askLength();
      if (inFile.size === 0) findings.note('hoursAssumed');
      minutes = [...inFile][0] ?? 60;
    }
    for (const [dayIndex, open] of days.entries()) fillLengths(open, (minutes = own[dayIndex] ?? minutes));
  });
}
