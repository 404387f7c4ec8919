import { addDays, MINUTE_MS, type Day } from '@/lib/engine/time/days';
import { periodCount, startOfDay, type PeriodMinutes } from '@/lib/engine/time/market-time';
import { readDay, type DateReader } from '../cells/read-date';
import { firstNumberOf, isNumbered, readHour, type ClockedHour, type NumberedHour } from '../cells/read-hour';
import { momentAt, readClock, type Moment, type Zone } from '../cells/read-moment';
import { remembered } from '../cells/read-text';
import { Fault } from '../findings';
import { cellOf, scanRows, textOf, type Cell, type Column, type Row, type Table } from '../tables/table';
import { periodAt, periodBetween, type Period } from './period';

export interface DayAndHour {
  date: Column;
  hour: Column;
  /** A column with the time at which the period ends. */
  end?: Column;
  zone: Zone;
  readDate: DateReader;
  hasValue(row: Row): boolean;
  /** The length that the first row states, if it does. */
  statedMinutes: PeriodMinutes | undefined;
}

/** The end of a period when it is written as a time alone, which after 23:00 is the next day's. */
export function readEndClock(start: Moment, clock: string, zone: Zone, value: string): Moment | Fault {
  return readClock(/^0?0:00/.test(clock) ? addDays(start.day, 1) : start.day, clock, zone, value);
}

/** Every hour that the file names and, for each day of a clock change, how often each number has a value. */
function survey(table: Table, { date, hour, hasValue }: DayAndHour, dayOf: (cell: Cell) => Day | Fault) {
  const cells = new Set<Cell>();
  const changeDays = new Map<Day, Map<number, number>>();
  const changeDayOf = remembered((cell) => {
    const day = dayOf(cell);
    return typeof day === 'string' && periodCount(day, 60) !== 24 ? day : null;
  });
  for (const row of scanRows(table)) {
    // A row of totals has no date, and may have the sum of the hours.
    if (cells.size < 1000 && typeof dayOf(cellOf(row, date)) === 'string') cells.add(cellOf(row, hour));
    const day = changeDayOf(cellOf(row, date));
    const label = day && hasValue(row) ? readHour(cellOf(row, hour)) : null;
    if (!day || !label || !isNumbered(label)) continue;
    const counts = changeDays.get(day) ?? new Map<number, number>();
    // A letter shows as plainly as a repetition that the number stands for two hours.
    changeDays.set(day, counts.set(label.number, (counts.get(label.number) ?? 0) + (label.turn === undefined ? 1 : 2)));
  }
  return { hours: [...cells].map(readHour), changeDays };
}

function lengthOfNumbered({ hour, statedMinutes }: DayAndHour, numbered: NumberedHour[]): PeriodMinutes | null {
  if (/^(hours?|ora|ore|oret)$/.test(hour.heading.core)) return 60;
  if (/quarter|cerek/.test(hour.heading.core)) return 15;
  // One mistyped number does not make quarters of a day of hours.
  const countAbove = (most: number) => numbered.filter(({ number }) => number > most).length;
  const isHourly = countAbove(22) > countAbove(25) || numbered.some(({ padded }) => padded);
  return statedMinutes ?? (countAbove(25) > 2 ? 15 : isHourly ? 60 : null);
}

/**
 * On a day of 23 or 25 hours, numbers either count the periods (1 to 25) or name the clock's hours (H02 twice, or not
 * at all). The day's own numbers tell which; where they do not, those from 0 name and those from 1 count.
 */
function namesClockHours(day: Day, first: number, perHour: number, counts?: Map<number, number>): boolean {
  const count = (hour: number) => counts?.get(hour * perHour + first) ?? 0;
  if (periodCount(day, 60) === 25)
    return count(24) === 0 && (first === 0 || (count(2) >= 2 * count(1) && count(1) > 0));
  if (count(23) > 0) return first === 0 || count(2) === 0;
  return first === 0 && !(count(2) > 0 && count(22) > 0);
}

export function createDayAndHourReader(table: Table, columns: DayAndHour): (row: Row) => Period | Fault {
  const { zone, readDate } = columns;
  const dayOf = remembered((cell) => readDay(readDate, cell));
  const { hours, changeDays } = survey(table, columns, dayOf);
  const numbered = hours.filter(isNumbered);
  const highest = Math.max(0, ...numbered.map(({ number }) => number));
  const clocks = hours.flatMap((hour) => ('start' in hour && hour.end === undefined ? hour.start.slice(0, 5) : []));
  const minutes = lengthOfNumbered(columns, numbered);
  const perHour = 60 / (minutes ?? 60);
  // Hours 1 to 23 are a whole day when spring takes one away.
  const isShortDay = [...changeDays].some(
    ([day, counts]) =>
      periodCount(day, 60) === 23 &&
      counts.size === 23 * perHour &&
      highest === counts.size &&
      counts.has(1) &&
      counts.has(2 * perHour),
  );
  const first = firstNumberOf(
    table,
    isShortDay ? [...numbered, { number: 24 * perHour, padded: false }] : numbered,
    24 * perHour,
  );
  const endsPeriod = clocks.includes('24:00') && !clocks.includes('00:00');
  const endedMinutes = columns.statedMinutes ?? (clocks.every((clock) => clock.endsWith(':00')) ? 60 : 15);
  if (endsPeriod) table.findings.note('timesAreEnds');

  function numberedPeriod(day: Day, { number, turn }: NumberedHour, value: string): Period | Fault {
    // Among times of day, a bare 0 is a spreadsheet's midnight.
    if (number === 0 && numbered.length === 1 && clocks.length > 0)
      return periodAt(momentAt(day, 0, zone).instants, null, value);
    if (minutes === null) return new Fault('ambiguousLength', undefined, 'minutes');
    if (first === null) return new Fault('ambiguousHour', { value }, 'firstHour');
    const index = number - first;
    const byClock =
      zone !== null || periodCount(day, 60) === 24 || namesClockHours(day, first, perHour, changeDays.get(day));
    const count = byClock ? 24 * perHour : periodCount(day, minutes);
    if (index < 0 || index >= count) return new Fault('noSuchPeriod', { day, count, value });
    const starts = byClock
      ? momentAt(day, index * minutes, zone).instants
      : [startOfDay(day) + index * minutes * MINUTE_MS];
    if (turn !== undefined && starts.length < 2) return new Fault('notAnHour', { value });
    return periodAt(turn === undefined ? starts : starts.slice(turn, turn + 1), minutes, value);
  }

  function clockedPeriod(day: Day, hour: ClockedHour, value: string): Period | Fault {
    const start = readClock(day, hour.start, zone, value);
    if (start instanceof Fault) return start;
    if (hour.end !== undefined) {
      const end = readEndClock(start, hour.end, zone, value);
      return end instanceof Fault ? end : periodBetween(start, end, value);
    }
    if (endsPeriod)
      return periodAt(
        start.instants.map((end) => end - endedMinutes * MINUTE_MS),
        endedMinutes,
        value,
      );
    return hour.start.startsWith('24') ? new Fault('notAnHour', { value }) : periodAt(start.instants, null, value);
  }

  const readerOfDay = remembered(
    (dateCell) =>
      remembered((hourCell): Period | Fault => {
        const [day, hour] = [dayOf(dateCell), readHour(hourCell)];
        if (day instanceof Fault) return day;
        if (hour instanceof Fault) return hour;
        return isNumbered(hour)
          ? numberedPeriod(day, hour, textOf(hourCell))
          : clockedPeriod(day, hour, textOf(hourCell));
      }, 200),
    10_000,
  );
  const clockOf = remembered((cell) => {
    const hour = readHour(cell);
    return 'start' in hour && hour.end === undefined ? hour.start : null;
  });
  return (row) => {
    const hour = cellOf(row, columns.hour);
    const [from, until] = columns.end ? [clockOf(hour), clockOf(cellOf(row, columns.end))] : [];
    return readerOfDay(cellOf(row, columns.date))(from && until ? `${from}-${until}` : hour);
  };
}
