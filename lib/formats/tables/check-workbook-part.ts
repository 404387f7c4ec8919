import { SaxesParser } from 'saxes';
import { UNCALCULATED } from '../cells/read-text';
import { refuse } from '../findings';
import { LIMITS } from '../limits';
import { localName } from '../xml/parse-xml';

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

export const columnLetters = (number: number): string =>
  number === 0 ? '' : columnLetters(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26));

/**
 * Makes one XML part fit for read-excel-file. That library fills every gap up to the last address without a bound,
 * needs an address on every cell, and gives an error or an uncalculated formula as an empty cell, which would count
 * as zero. So the span is measured here, addresses are added, and such cells become text that names the fault.
 */
export function checkWorkbookPart(xml: string): { xml: string; cells: number } {
  const parser = new SaxesParser();
  const pieces: string[] = [];
  const references = new Set<string>();
  let [copiedTo, depth, row, column, lastRow, lastColumn] = [0, 0, 0, 0, 0, 0];
  let inData = false;
  let inValue = false;
  let cell = { start: 0, type: '', formula: false, value: '' };

  function replace(start: number, end: number, text: string): void {
    pieces.push(xml.slice(copiedTo, start), text);
    copiedTo = end;
  }

  function openCell(tagName: string, attributes: Map<string, string>): void {
    const start = xml.lastIndexOf('<', parser.position - 1);
    const address = attributes.get('r');
    const [, letters = '', digits] = /^([A-Z]{1,3})(\d{1,7})$/.exec(address ?? '') ?? [];
    if (address !== undefined && !letters) refuse('damagedWorkbook');
    column = letters ? columnNumber(letters) : column + 1;
    lastRow = Math.max(lastRow, Number(digits ?? row));
    cell = { start, type: attributes.get('t') ?? 'n', formula: false, value: '' };
    const nameEnd = start + 1 + tagName.length;
    if (!letters) replace(start, nameEnd, `<${tagName} r="${columnLetters(column)}${row}"`);
  }

  function closeCell(): void {
    const uncalculated = cell.formula && cell.value === '' && cell.type !== 'str';
    if (uncalculated || cell.value !== '' || cell.type === 'inlineStr') lastColumn = Math.max(lastColumn, column);
    if (!uncalculated && cell.type !== 'e') return;
    const fault = uncalculated ? UNCALCULATED : cell.value.replace(/[^#A-Z0-9/!?]/g, '') || '#N/A';
    const text = `<c r="${columnLetters(column)}${row}" t="str"><v>${fault}</v></c>`;
    if (copiedTo > cell.start) pieces.pop();
    replace(Math.max(cell.start, copiedTo), parser.position, text);
  }

  parser.on('doctype', () => refuse('doctype'));
  parser.on('opentag', (tag) => {
    if (++depth > LIMITS.maxXmlDepth) refuse('nestedTooDeep', { limit: LIMITS.maxXmlDepth });
    const name = localName(tag.name);
    inData ||= name === 'sheetData';
    inValue = name === 'v';
    if (name === 'f') cell.formula = true;
    if (name !== 'c' && name !== 'row' && name !== 'sheet' && name !== 'Relationship') return;
    const attributes = new Map(Object.entries(tag.attributes).map(([key, value]) => [localName(key), value]));
    if (inData && name === 'c') openCell(tag.name, attributes);
    if (inData && name === 'row') {
      [row, column] = [Number(attributes.get('r') ?? row + 1), 0];
      if (!Number.isInteger(row)) refuse('damagedWorkbook');
      lastRow = Math.max(lastRow, row);
    }
    // A sheet that is listed twice would be read twice and measured once.
    const isSheetLink = name === 'Relationship' && attributes.get('Type')?.endsWith('/worksheet');
    const reference = name === 'sheet' ? attributes.get('id') : isSheetLink ? attributes.get('Target') : undefined;
    if (reference !== undefined && references.size === references.add(reference).size) refuse('damagedWorkbook');
  });
  parser.on('text', (text) => {
    if (inValue) cell.value += text;
  });
  parser.on('closetag', (tag) => {
    depth--;
    inValue = false;
    if (inData && localName(tag.name) === 'c') closeCell();
  });
  parser.write(xml).close();

  if (lastColumn > LIMITS.maxColumns) refuse('tooManyColumns', { limit: LIMITS.maxColumns });
  return { xml: pieces.join('') + xml.slice(copiedTo), cells: lastRow * Math.max(lastColumn, 1) };
}
