import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { MISSING, SERIES_KINDS, type SeriesKind } from '@/lib/engine/series/series';
import { wholeUnits } from '../cells/read-number';
import { createQuantityReader, type Quantity } from '../cells/read-quantity';
import { Fault } from '../findings';
import { LIMITS } from '../limits';
import { cellOf, textOf, type Cell, type Column, type Row, type Table } from '../tables/table';
import { MARK, type Reading } from './series-store';

/** What a spreadsheet or ENTSO-E writes for nothing. */
const NOTHING = /^\s*[-–—]?\s*$/;
/** Says that a value is unknown, so beside another value it does not count as zero. */
const UNKNOWN = /^\s*(?:n\/?[ae]|n\.a\.|nan|null|none)\s*$/i;
const STATES = [-1, 0, 1, 2];
const BOTH_WAYS = 2n;

export const lacksValue = (cell: Cell): boolean =>
  typeof cell === 'string' && (NOTHING.test(cell) || UNKNOWN.test(cell));

/** Gives a function that turns a channel's quantity into its whole units, within the limits. */
export function createUnitsReader({ name, places }: { name: string; places: number }) {
  const isPrice = name.endsWith('eur_mwh');
  const isEnergy = !isPrice && name.endsWith('_mwh');
  const [limit, unit] = isPrice
    ? [LIMITS.maxPriceEurPerMwh, 'EUR/MWh']
    : isEnergy
      ? [LIMITS.maxEnergyMwh, 'MWh']
      : [LIMITS.maxPowerMw, 'MW'];
  const most = limit * 10 ** places;
  return ({ number, scale }: Quantity, cell: Cell): bigint | Fault => {
    const units = wholeUnits(number, places + scale.shift);
    if (name === 'state' && (units === null || !STATES.includes(units)))
      return new Fault('notAChoice', { value: textOf(cell), choices: STATES.join(', ') });
    if (units === null)
      return new Fault(isEnergy ? 'finerThanWh' : 'tooManyPlaces', {
        value: textOf(cell),
        places: places + scale.shift,
      });
    if (Math.abs(units) > most) return new Fault('numberTooLarge', { value: textOf(cell), limit: `${limit} ${unit}` });
    return isEnergy && units < 0 ? new Fault('negativeEnergy', { value: textOf(cell) }) : BigInt(units);
  };
}

/**
 * Reads one series' values from a row, given the column of each channel. It reports every faulty cell and then gives
 * `null`. The reading is overwritten by the next row.
 */
export function createValuesReader(
  table: Table,
  kind: SeriesKind,
  columns: readonly (Column | undefined)[],
  readNumber: (cell: Cell) => DecimalText | Fault,
): (row: Row, number: number) => Reading | null {
  const { measure, channels } = SERIES_KINDS[kind];
  const present = channels.flatMap((channel, index) => {
    const column = columns[index];
    if (!column) return [];
    const readQuantity = createQuantityReader(table, channel.name, column, readNumber);
    return [{ index, column, readQuantity, unitsOf: createUnitsReader(channel) }];
  });
  const inFile = present.filter(({ column }) => column.index >= 0);
  const deciding = inFile.length > 0 ? inFile : present;
  const reading: Reading = { values: channels.map(() => MISSING), power: 0 };

  function emptyValue(index: number, cell: Cell): bigint | Fault {
    if (measure === 'energy') return NOTHING.test(String(cell)) ? 0n : new Fault('notANumber', { value: textOf(cell) });
    return index < 2 ? new Fault('emptyCell') : MISSING;
  }

  return (row, number) => {
    reading.power = 0;
    const isEmpty = deciding.every(({ column }) => lacksValue(cellOf(row, column)));
    for (let index = 0; index < channels.length; index++)
      reading.values[index] = isEmpty || measure === 'level' ? MISSING : 0n;
    if (isEmpty) return reading;
    let sound = true;
    for (const { index, column, readQuantity, unitsOf } of present) {
      const cell = cellOf(row, column);
      const quantity = cell === '' ? null : readQuantity(row);
      const isValue = quantity !== null && !(quantity instanceof Fault);
      const value = isValue
        ? unitsOf(quantity, cell)
        : quantity && !lacksValue(cell)
          ? quantity
          : emptyValue(index, cell);
      if (isValue && quantity.scale.power) reading.power |= MARK.power << index;
      if (typeof value === 'bigint') reading.values[index] = value;
      else {
        table.findings.add(value, { row: number, column: column.heading.label });
        sound = false;
      }
    }
    // The prices of state 2 are the lower and the higher of the balancing price and its average.
    if (sound && kind === 'system' && reading.values[0] === BOTH_WAYS && reading.values[2] === MISSING) {
      table.findings.add(new Fault('averageNeeded'), { row: number, column: columns[2]?.heading.label });
      sound = false;
    }
    return sound ? reading : null;
  };
}
