import { Decimal } from '@/lib/engine/quantities/decimal';
import { utcText } from '@/lib/engine/time/market-time';
import { createDateReader, readDay, type DateReader } from '../cells/read-date';
import { firstNumberOf, isNumbered, readHour } from '../cells/read-hour';
import { readMoment, zoneOf } from '../cells/read-moment';
import { createNumberReader, withinPlaces } from '../cells/read-number';
import { createQuantityReader, type Quantity } from '../cells/read-quantity';
import { createChoiceReader, readFlag, readText, remembered } from '../cells/read-text';
import { createTurns } from '../cells/repeated-hour';
import { Fault } from '../findings';
import { LIMITS } from '../limits';
import type { Field } from './field';
import { cellOf, isBlank, scanRows, textOf, type Cell, type Column, type Row, type Table } from './table';

type ReadRow = (row: Row, number: number) => string | Fault;

function decimalOf(quantity: Quantity | Fault, field: Field & { type: 'decimal' }, value: string): string | Fault {
  if (quantity instanceof Fault) return quantity;
  const { places, min, max, positive } = field;
  if (quantity.scale.power) return new Fault('wrongUnit', { value: 'MW' });
  const number = withinPlaces(new Decimal(`${quantity.number}e${quantity.scale.shift}`), places);
  if (!number) return places === 0 ? new Fault('notWhole', { value }) : new Fault('tooManyPlaces', { value, places });
  if (positive && number.lte(0)) return new Fault('notPositive', { value });
  if (min !== undefined && number.lt(min)) return new Fault('belowMinimum', { value, minimum: min });
  if (max !== undefined && number.gt(max)) return new Fault('numberTooLarge', { value, limit: max });
  return number.toFixed();
}

function createClockHourReader(table: Table, column: Column): (cell: Cell) => string | Fault {
  const cells = new Set<Cell>();
  for (const row of scanRows(table)) if (cells.size < 1000) cells.add(cellOf(row, column));
  const first = firstNumberOf(table, [...cells].map(readHour).filter(isNumbered), 24);
  return (cell) => {
    const [hour, value] = [readHour(cell), textOf(cell)];
    if (hour instanceof Fault) return hour;
    const wholeHour = (clock: string) => Number(/^(\d\d):00(?::00)?$/.exec(clock)?.[1]);
    if (isNumbered(hour) && first === null) return new Fault('ambiguousHour', { value }, 'firstHour');
    const start = isNumbered(hour) ? hour.number - (first ?? 0) : wholeHour(hour.start);
    const oneHour = isNumbered(hour) || hour.end === undefined || wholeHour(hour.end) % 24 === (start + 1) % 24;
    return start >= 0 && start < 24 && oneHour ? String(start) : new Fault('notAnHour', { value });
  };
}

/** Autumn's repeated hour goes by turns among the rows whose `texts` are the same, such as those of one party. */
function createInstantReader(table: Table, column: Column, readDate: DateReader, texts: Column[]): ReadRow {
  const zone = zoneOf(table, [column]);
  const read = remembered((cell) => readMoment(readDate, cell, zone));
  const textAt = remembered((instant) => utcText(Number(instant)));
  const turns = createTurns();
  return (row, number) => {
    const moment = read(cellOf(row, column));
    if (moment instanceof Fault) return moment;
    const [first, second] = moment.instants;
    if (first === undefined) return new Fault('skippedTime', { value: textOf(cellOf(row, column)) });
    if (second !== undefined) table.findings.note('repeatedHour', { day: moment.day });
    const seriesOf = () => JSON.stringify(texts.map((text) => textOf(cellOf(row, text))));
    return textAt(turns.place(moment.day, first, second !== undefined, seriesOf, number));
  };
}

/** A reader for each field that the table has. */
export function createFieldReaders(
  table: Table,
  fields: readonly Field[],
): { field: Field; column: Column; read: ReadRow }[] {
  const present = fields.flatMap((field) => {
    const column = table.columns.get(field.name);
    return column ? [{ field, column }] : [];
  });
  const columnsOf = (...types: Field['type'][]) =>
    present.filter(({ field }) => types.includes(field.type)).map(({ column }) => column);
  const readNumber = createNumberReader(table, columnsOf('decimal'));
  const readDate = createDateReader(table, columnsOf('day', 'instant'));

  function readerOf(field: Field, column: Column): ReadRow {
    const byCell = (read: (cell: Cell) => string | Fault): ReadRow => {
      const readOnce = remembered(read);
      return (row) => readOnce(cellOf(row, column));
    };
    switch (field.type) {
      case 'text':
        return byCell((cell) => readText(cell, field.maxLength ?? LIMITS.maxCellLength, table.source.encoding));
      case 'flag':
        return byCell(readFlag);
      case 'choice':
        return byCell(createChoiceReader(field));
      case 'day':
        return byCell((cell) => readDay(readDate, cell));
      case 'hour':
        return byCell(createClockHourReader(table, column));
      case 'instant':
        return createInstantReader(table, column, readDate, columnsOf('text'));
      case 'decimal': {
        const readQuantity = createQuantityReader(table, field.name, column, readNumber);
        return (row) => decimalOf(readQuantity(row), field, textOf(cellOf(row, column)));
      }
    }
  }

  return present.map(({ field, column }) => {
    const readFilled = readerOf(field, column);
    const read: ReadRow = (row, number) => {
      const value = isBlank(cellOf(row, column)) ? '' : readFilled(row, number);
      return value === '' && field.required ? new Fault('emptyCell') : value;
    };
    return { field, column, read };
  });
}
