import { isUnitWord, plainWords, unitsIn } from '../cells/units';
import type { Field } from './field';
import type { Table } from './table';

const CURRENCY = /^(?:currency|ccy|monedha|valuta)$/;
const UNIT = /^(?:units?|uom|njesia?)$/;

/**
 * A column of units or currencies counts also in a table that has no such field: passed over, it would let kW be read
 * as MW, or forints as euros. One headed `Unit` may as well name generating units, so its first cells must show units.
 */
export function adoptUnitColumns({ headings, columns }: Table, fields: readonly Field[], sample: string[][]) {
  const taken = new Set([...columns.values()].map(({ index }) => index));
  const has = (name: string) => fields.some((field) => field.name === name);
  for (const [index, heading] of headings.entries()) {
    if (taken.has(index) || !(CURRENCY.test(heading.key) || (UNIT.test(heading.key) && !has('unit')))) continue;
    const cells = sample.map((row) => row[index] ?? '').filter(Boolean);
    if (CURRENCY.test(heading.key) || cells.some((cell) => unitsIn(cell).currencies.length > 0)) {
      if (!has('currency') && !columns.has('currency')) columns.set('currency', { index, heading });
    } else if (cells.some((cell) => unitsIn(cell).unit && plainWords(cell).every(isUnitWord)))
      columns.set('quantity_unit', { index, heading });
  }
}
