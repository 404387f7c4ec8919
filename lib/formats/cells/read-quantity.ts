import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { Fault, listed, Refusal } from '../findings';
import { cellOf, textOf, type Cell, type Column, type Row, type Table } from '../tables/table';
import { remembered } from './read-text';
import { isUnitWord, plainWords, scaleBetween, unitsIn, type Scale, type Units } from './units';

export interface Quantity {
  number: DecimalText;
  scale: Scale;
}

const UNIT_IN_CELL = /^([\p{L}€$£]*)\s?(\(?[-+−]?[\d.,][\d.,\s]*\)?)([\p{L}€$£/ ]*)$/u;

/** A title counts only where it names a unit in so many words: `in kWh`, `(HUF/MWh)`, `Unit: kW`. */
function unitsInTitle(title: string): Units[] {
  const phrases =
    title.match(
      /(?:\b(?:in|në|units?|njësia|currency|monedha):?\s+|[([])[\p{L}€$£/]+|(?<![\p{L}€$£])[\p{L}€$£]+\/[Mk]Wh|\b[kMG]Wh\b/giu,
    ) ?? [];
  return phrases.filter((phrase) => !/\ball$/.test(phrase)).map(unitsIn);
}

/** The column's own unit; where its heading has none, that of the mapping or the title. */
function statedUnits({ mapping, title }: Table, { heading }: Column, expected: Units): Units {
  if (!expected.unit) return heading;
  const above = unitsInTitle(title);
  if (expected.currencies.length > 0) {
    const prices = above.filter(({ currencies }) => currencies.length > 0);
    if (heading.currencies.length > 0) return heading;
    const unit = heading.unit ?? prices.find((price) => price.unit)?.unit ?? null;
    return { unit, currencies: prices.flatMap(({ currencies }) => currencies) };
  }
  const isEnergy = expected.unit === 'MWh';
  const own = heading.unit ?? (isEnergy ? mapping.energyUnit : null);
  const units = new Set(
    above.flatMap(({ unit, currencies }) =>
      unit && currencies.length === 0 && (isEnergy || !unit.endsWith('h')) ? unit : [],
    ),
  );
  if (!heading.unit && own && units.size > 0 && !units.has(own))
    throw new Refusal(new Fault('contradictedUnit', { chosen: own, units: listed(units) }, 'energyUnit'), {
      column: heading.label,
    });
  if (!own && units.size > 1)
    throw new Refusal(new Fault('ambiguousUnit', { units: listed(units) }, isEnergy ? 'energyUnit' : undefined), {
      column: heading.label,
    });
  return { unit: own ?? [...units][0] ?? null, currencies: heading.currencies };
}

/**
 * Reads a column's numbers with their unit. The field's name says what is expected, as in `eur_mwh`. A unit can
 * stand in the cell, in a column of units or currencies, or in the heading; the nearest one counts.
 */
export function createQuantityReader(
  table: Table,
  field: string,
  column: Column,
  readNumber: (cell: Cell) => DecimalText | Fault,
): (row: Row) => Quantity | Fault {
  const { findings, applied } = table;
  const expected = unitsIn(field);
  const hasUnit = expected.unit !== null || expected.currencies.length > 0;
  const isEnergy = expected.unit === 'MWh' && expected.currencies.length === 0;
  const stated = statedUnits(table, column, expected);

  function scaleOf(units: Units): Scale | Fault {
    const scale = scaleBetween(hasUnit ? units : expected, expected);
    if (scale instanceof Fault || !units.unit) return scale;
    if (scale.shift !== 0 || scale.power) findings.note('converted', { unit: units.unit });
    if (isEnergy && units.unit !== 'GWh' && units.unit !== 'GW') applied.energyUnit ??= units.unit;
    return scale;
  }

  const ownScale = scaleOf(stated);
  if (ownScale instanceof Fault)
    throw new Refusal(ownScale, { row: table.lastHeadingRow, column: column.heading.label });
  const beside = [
    expected.unit && table.columns.get('unit'),
    expected.currencies.length > 0
      ? table.columns.get('currency')
      : expected.unit && table.columns.get('quantity_unit'),
  ];
  const unitColumns = beside.filter((other) => !!other);
  if (isEnergy && !stated.unit && unitColumns.length === 0) findings.note('unitAssumed');
  // The option is for the columns that state no unit, whatever the others state.
  if (isEnergy && !stated.unit) applied.energyUnit = 'MWh';

  const scaleNamed = remembered((cell) => {
    const text = textOf(cell);
    const unknown = plainWords(text).find((word) => !isUnitWord(word));
    if (unknown?.length === 3 && expected.currencies.length > 0)
      return new Fault('otherCurrency', { currency: unknown.toUpperCase() });
    if (unknown) return new Fault('wrongUnit', { value: text });
    const { unit, currencies } = unitsIn(text);
    return scaleOf({ unit: unit ?? stated.unit, currencies });
  });

  return (row) => {
    const cell = cellOf(row, column);
    let number = readNumber(cell);
    let named = unitColumns.length === 0 ? '' : unitColumns.map((other) => cellOf(row, other)).join(' ');
    if (hasUnit && number instanceof Fault && number.code === 'notANumber') {
      const [, before, digits = '', after] = UNIT_IN_CELL.exec(textOf(cell)) ?? [];
      const words = plainWords(`${before} ${after}`);
      if (words.length > 0 && words.every(isUnitWord))
        [number, named] = [readNumber(digits.trim()), `${named} ${before} ${after}`];
    }
    if (number instanceof Fault) return number;
    const scale = named === '' ? ownScale : scaleNamed(named);
    return scale instanceof Fault ? scale : { number, scale };
  };
}
