import { isUnitWord, plainWords, unitsIn, type Units } from '../cells/units';
import { columnLetters } from './check-workbook-part';
import { textOf, type Row } from './table';

const ZONE = /\b(?:(?:utc|gmt)(?: ?[+-] ?\d\d?(?::\d\d)?)?|[cew]es?t|[bep][sd]t|msk|local|lokale|market time)\b/gi;
const FILLER = /(?: (?:in|ne|per))+$/;

export interface Heading extends Units {
  /** As it is shown and mapped: never empty, and never the same as another's. */
  label: string;
  /** Its letters and digits alone. */
  key: string;
  /** The same without units and zone. */
  core: string;
  zone: string | null;
}

export const keyOf = (text: string): string => plainWords(text).join('');

export function zoneIn(text: string): string | null {
  const zone = text.replaceAll('_', ' ').match(ZONE)?.[0];
  return zone?.replaceAll(' ', '').toUpperCase() ?? null;
}

export function parseHeading(text: string, label = text): Heading {
  const words = plainWords(text.replaceAll('_', ' ').replace(ZONE, ' ')).filter((word) => !isUnitWord(word));
  const core = words.join(' ').replace(FILLER, '').replaceAll(' ', '');
  return { label, key: keyOf(text), core, zone: zoneIn(text), ...unitsIn(text) };
}

/** A row such as `, , MWh, MWh` or `UTC, EUR/MWh`, which belongs to the headings above it. */
export function isUnitsRow(row: Row): boolean {
  const filled = row.map(textOf).filter((text) => keyOf(text) !== '');
  const isUnit = (text: string) => parseHeading(text).core === '';
  return filled.some(isUnit) && filled.every((text) => isUnit(text) || !/\d/.test(text));
}

export function headingsOf(row: Row, unitsRow: Row = []): Heading[] {
  const taken = new Set<string>();
  return row.map((cell, index) => {
    const own = textOf(cell).replace(/\s+/g, ' ').normalize();
    const units = textOf(unitsRow[index]);
    const text = keyOf(units) !== '' && parseHeading(units).core === '' ? `${own} [${units}]`.trim() : own;
    const label = text === '' || taken.has(text) ? `${text} (${columnLetters(index + 1)})`.trim() : text;
    taken.add(label);
    return parseHeading(text, label);
  });
}
