import { startOfDay, utcText } from '@/lib/engine/time/market-time';
import { createDateReader } from '../cells/read-date';
import { readMoment, splitInterval, zoneOf } from '../cells/read-moment';
import { remembered } from '../cells/read-text';
import { createTurns } from '../cells/repeated-hour';
import { FILE_KINDS } from '../file-kinds';
import { Fault } from '../findings';
import { QUARTER_MS } from '../series/period';
import { createPeriodReader, firstFilled, holdsDate } from '../series/read-period';
import type { Field } from './field';
import { cellOf, textOf, type Column, type Row, type Table } from './table';

/** What may stand in for a column of starts. */
export const DAY_AND_HOUR: Field[] = FILE_KINDS.meter.fields.filter(({ name }) => name === 'date' || name === 'hour');

/** A column of starts, or a date and an hour. A date alone names no period. */
export const givesPeriods = (columns: Table['columns']): boolean => columns.has('start') || columns.has('hour');

type Start = { day: string; first: number; repeated: boolean; minutes: number | null };

/** A plain time may be any instant: whether it starts a period is for the kind of table to say. */
function createStampReader(table: Table, column: Column) {
  const [readDate, zone] = [createDateReader(table, [column]), zoneOf(table, [column])];
  const read = remembered((cell): Start | Fault => {
    const moment = readMoment(readDate, cell, zone);
    if (moment instanceof Fault) return moment;
    const [first, second] = moment.instants;
    if (first === undefined) return new Fault('skippedTime', { value: textOf(cell) });
    return { day: moment.day, first, repeated: second !== undefined, minutes: null };
  });
  return { columns: [column], blame: () => column, read: (row: Row) => read(cellOf(row, column)) };
}

function createStartReader(table: Table, hasValue: (row: Row) => boolean) {
  const start = table.columns.get('start');
  const sample = firstFilled(table, start);
  const isStamp = !table.columns.has('date') || holdsDate(sample) || (typeof sample === 'number' && sample > 1000);
  if (start && isStamp && splitInterval(textOf(sample)).length === 1) return createStampReader(table, start);
  const columns = new Map([...table.columns].filter(([name]) => ['start', 'date', 'hour'].includes(name)));
  const periods = createPeriodReader({ ...table, columns }, hasValue);
  const midnightOf = remembered((day) => startOfDay(String(day)));
  function read(row: Row): Start | Fault {
    const period = periods.read(row);
    return period instanceof Fault
      ? period
      : { ...period, first: midnightOf(period.day) + period.quarter * QUARTER_MS };
  }
  return { ...periods, read };
}

/** Reads the period of each record. Rows whose `texts` are the same, such as those of one bid, are one series. */
export function createRecordPeriods(table: Table, texts: Column[], hasValue: (row: Row) => boolean, sparse: boolean) {
  // How often a number comes shows how a day of 25 hours is numbered, but only where no period is left out.
  const starts = createStartReader(table, sparse ? () => false : hasValue);
  const textAt = remembered((instant) => utcText(Number(instant)));
  const turns = createTurns();
  return {
    ...starts,
    read(row: Row, number: number): { start: string; period_minutes: string } | Fault {
      const start = starts.read(row);
      if (start instanceof Fault) return start;
      const { day, first, repeated, minutes } = start;
      if (minutes === 60 && !sparse) return new Fault('quartersExpected');
      if (repeated) table.findings.note('repeatedHour', { day });
      const seriesOf = () => JSON.stringify(texts.map((text) => textOf(cellOf(row, text))));
      return { start: textAt(turns.place(day, first, repeated, seriesOf, number)), period_minutes: `${minutes ?? ''}` };
    },
    close(): void {
      for (const { day, row } of turns.lone()) table.findings.add(new Fault('unorderedRepeatedHour', { day }), { row });
    },
  };
}
