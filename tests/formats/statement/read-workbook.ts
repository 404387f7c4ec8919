import { strFromU8, unzipSync } from 'fflate';
import { HyperFormula } from 'hyperformula';
import { SaxesParser } from 'saxes';

/** Calls `visit` as each element closes, with its attributes, its own text and the attributes of its parent. */
function walk(bytes, visit) {
  const parser = new SaxesParser();
  const open = [];
  parser.on('opentag', ({ attributes }) => open.push({ attributes, text: '' }));
  parser.on('text', (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on('closetag', ({ name }) => visit(name, open.pop(), open.at(-1)?.attributes));
  parser.write(strFromU8(bytes)).close();
}

/** Each sheet's rows of `{ value, formula }`, as the file stores them. */
export function readWorkbook(bytes) {
  const files = unzipSync(bytes);
  const [names, strings] = [[], []];
  walk(files['xl/workbook.xml'], (tag, { attributes }) => tag === 'sheet' && names.push(attributes.name));
  walk(files['xl/sharedStrings.xml'], (tag, { text }) => tag === 't' && strings.push(text));
  const sheets = names.map((name, index) => {
    const rows = [];
    walk(files[`xl/worksheets/sheet${index + 1}.xml`], (tag, { text }, parent) => {
      if (tag !== 'f' && tag !== 'v') return;
      const cell = ((rows[parent.r.slice(1) - 1] ??= [])[parent.r.charCodeAt(0) - 65] ??= {});
      if (tag === 'f') cell.formula = text;
      else cell.value = parent.t === 's' ? strings[text] : Number(text);
    });
    return [name, Array.from(rows, (row) => Array.from(row ?? [], (cell) => cell ?? { value: null }))];
  });
  return Object.fromEntries(sheets);
}

/** Each sheet's values as a spreadsheet engine calculates them. It is given no stored result. */
export function recalculate(sheets) {
  const contentOf = ({ formula, value }) => (formula ? `=${formula}` : typeof value === 'string' ? `'${value}` : value);
  const contents = Object.entries(sheets).map(([name, rows]) => [name, rows.map((row) => row.map(contentOf))]);
  const options = { licenseKey: 'gpl-v3', smartRounding: false };
  return HyperFormula.buildFromSheets(Object.fromEntries(contents), options).getAllSheetsValues();
}
