import { MINUTE_MS } from '@/lib/engine/time/days';
import type { PeriodMinutes } from '@/lib/engine/time/market-time';
import { createDateReader, readDay } from '../cells/read-date';
import { readHour } from '../cells/read-hour';
import { readMoment, splitInterval, zoneOf, type Moment } from '../cells/read-moment';
import { remembered } from '../cells/read-text';
import { Fault } from '../findings';
import { cellOf, isBlank, scanRows, textOf, type Cell, type Column, type Row, type Table } from '../tables/table';
import { periodAt, periodBetween, withLength, type Period } from './period';
import { createDayAndHourReader, readEndClock } from './read-day-and-hour';

export interface PeriodReader {
  /** The columns that give the period. */
  columns: Column[];
  read(row: Row): Period | Fault;
  /** The one of them that a fault is about. */
  blame(row: Row, fault: Fault): Column;
}

const TIME_FIELDS = ['start', 'date', 'hour', 'end'];
/** A row's period follows from these cells alone. */
export const PERIOD_FIELDS = [...TIME_FIELDS, 'minutes'];

/** Any one of these may hold the date and the time together. */
export const hasTimeColumn = (columns: Map<string, Column>): boolean => TIME_FIELDS.some((name) => columns.has(name));

function readLength(cell: Cell): PeriodMinutes | Fault {
  const value = textOf(cell);
  if (/^(?:15(?:[.,]0+)? ?(?:min\w*)?|PT15M|0?0:15)$/i.test(value)) return 15;
  if (/^(?:60(?:[.,]0+)? ?(?:min\w*)?|PT60M|PT1H|1 ?h|0?1:00)$/i.test(value)) return 60;
  return new Fault('otherLength', { value });
}

export function firstFilled(table: Table, column: Column | undefined): Cell {
  if (column) for (const row of scanRows(table)) if (/\d/.test(textOf(cellOf(row, column)))) return cellOf(row, column);
  return '';
}

/** A column headed `Time` or `From` may hold a time of day, or the date as well. */
export const holdsDate = (cell: Cell): boolean => /\d{4}/.test(textOf(cell)) && readHour(cell) instanceof Fault;

export function createPeriodReader(table: Table, hasValue: (row: Row) => boolean): PeriodReader {
  const [start, date, hour, end, length] = PERIOD_FIELDS.map((name) => table.columns.get(name));
  const stamps = [start, hour].find((column) => holdsDate(firstFilled(table, column)));
  const hours = date && !stamps ? [start, hour].find((column) => firstFilled(table, column) !== '') : undefined;
  const main = hours ?? stamps ?? date ?? start ?? hour ?? end;
  if (!main) throw new Error('The table was opened without a column of times');
  const columns = [...(hours && date ? [date] : []), main];
  const readDate = createDateReader(table, [...columns, ...(end ? [end] : [])]);
  const zone = zoneOf(table, columns);
  const firstLength = readLength(firstFilled(table, length));
  const statedMinutes = firstLength instanceof Fault ? table.mapping.minutes : firstLength;
  const momentOf = remembered((cell) => readMoment(readDate, cell, zone));

  function periodUntil(from: Moment, until: Cell, value: string): Period | Fault {
    const isClock = /^\d\d?:\d\d/.test(textOf(until));
    const to = isClock ? readEndClock(from, textOf(until), zone, value) : momentOf(until);
    return to instanceof Fault ? to : periodBetween(from, to, value);
  }

  const stampedPeriod = remembered((cell): Period | Fault => {
    const value = textOf(cell);
    const [from, until] = splitInterval(value);
    const moment = momentOf(from);
    if (moment instanceof Fault) return moment;
    return until === undefined ? periodAt(moment.instants, null, value) : periodUntil(moment, until, value);
  });

  function createEndReader(column: Column): (row: Row) => Period | Fault {
    table.findings.note('timesAreEnds');
    let minutes = statedMinutes;
    for (const row of minutes ? [] : scanRows(table)) {
      const period = stampedPeriod(cellOf(row, column));
      if (!(period instanceof Fault) && period.quarter % 4 !== 0) minutes = 15;
      if (minutes) break;
    }
    return (row) => {
      const moment = momentOf(cellOf(row, column));
      const own = length ? lengthOf(cellOf(row, length)) : null;
      const span = typeof own === 'number' ? own : (minutes ?? 60);
      if (moment instanceof Fault) return moment;
      return periodAt(
        moment.instants.map((instant) => instant - span * MINUTE_MS),
        span,
        textOf(cellOf(row, column)),
      );
    };
  }

  function createStampReader(column: Column): (row: Row) => Period | Fault {
    if (!end) return (row) => stampedPeriod(cellOf(row, column));
    const between = remembered((from) =>
      remembered((until) => {
        const moment = momentOf(from);
        if (moment instanceof Fault || isBlank(until)) return stampedPeriod(from);
        return periodUntil(moment, until, `${textOf(from)} – ${textOf(until)}`);
      }, 4),
    );
    return (row) => between(cellOf(row, column))(cellOf(row, end));
  }

  const lengthOf = remembered((cell) => (isBlank(cell) ? null : readLength(cell)));
  const readOwn =
    hours && date
      ? createDayAndHourReader(table, { date, hour: hours, end, zone, readDate, hasValue, statedMinutes })
      : main === end
        ? createEndReader(main)
        : createStampReader(main);

  return {
    columns,
    read(row) {
      const period = readOwn(row);
      if (period instanceof Fault) return period;
      const minutes = (length && lengthOf(cellOf(row, length))) ?? period.minutes;
      if (minutes instanceof Fault) return minutes;
      return minutes ? withLength(period, minutes, textOf(cellOf(row, main))) : period;
    },
    blame(row, fault) {
      if (length && lengthOf(cellOf(row, length)) === fault) return length;
      return hours && date && readDay(readDate, cellOf(row, date)) instanceof Fault ? date : main;
    },
  };
}
