import { createHash } from 'node:crypto';
import { checkDocumentSize, detectFormat } from '../bytes/detect-format';
import { Fault, listed, Refusal, refuse, type Findings } from '../findings';
import type { InputFile, Mapping } from '../read-result';
import type { Field } from './field';
import { compareMerit, findHeadings, type Candidate, type Needs } from './find-headings';
import { createMatcher, findColumn, labelsOf } from './match-columns';
import { openCsv } from './open-csv';
import { openWorkbook } from './open-workbook';
import type { Sheet, Source, Table } from './table';
import { adoptUnitColumns } from './unit-columns';

/** Titles and the empty rows that a spreadsheet writes below a small table do not count as its rows. */
const SPARE_LINES = 100_000;

export interface Bounds {
  maxRows: number;
  /** It keeps the lower limits of a small table. */
  small?: boolean;
}

export interface TableShape extends Bounds {
  fields: readonly Field[];
  needs: Needs;
  /** Turns a sheet of another layout into a plain table, or gives `null`. */
  unfold?: (sheet: Sheet) => Sheet | null;
}

async function openSource(
  file: InputFile,
  { maxRows, small }: Bounds,
  mapping: Mapping,
  findings: Findings,
): Promise<Source> {
  if (small) checkDocumentSize(file.bytes);
  const format = (findings.outcome.format = detectFormat(file.bytes));
  if (format === 'xml') refuse('tableExpected');
  return format === 'xlsx'
    ? openWorkbook(file.bytes, small)
    : openCsv(file.bytes, maxRows, mapping.encoding, small ? SPARE_LINES : 1);
}

/** The likeliest first. A text read with the wrong separator can break a limit that its table keeps. */
function candidatesOf(sheets: Sheet[], shape: TableShape, mapping: Mapping): [Candidate, ...Candidate[]] {
  const matchColumns = createMatcher(shape.fields, mapping);
  const refusals: Refusal[] = [];
  const candidates = sheets.flatMap((sheet) => {
    try {
      const plain = findHeadings(sheet, matchColumns, shape.needs);
      const unfolded = plain?.missing.length ? shape.unfold?.(sheet) : null;
      return (unfolded ? findHeadings(unfolded, matchColumns, shape.needs) : plain) ?? [];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusals.push(error);
      return [];
    }
  });
  const [best, ...others] = candidates.sort(compareMerit);
  const refusal = refusals.at(-1);
  if (refusal && (!best || (best.missing.length > 0 && (best.headings.length < 2 || !best.sheet.separator))))
    throw refusal;
  return best ? [best, ...others] : refuse('emptyFile');
}

function noteUnread({ headings, columns, mapping, findings }: Table): void {
  const wide = (mapping.seriesColumns ?? []).map(({ column }) => findColumn(headings, column));
  const read = new Set([...columns.values(), ...wide].map((column) => (column instanceof Fault ? -1 : column.index)));
  const unread = headings.filter(({ key }, index) => key !== '' && !read.has(index));
  if (unread.length > 0) findings.note('ignoredColumns', { headings: labelsOf(unread) });
}

/** Finds the table in a file and ties its columns to the fields. Gives `null` once it has said why it cannot. */
export async function openTable(
  file: InputFile,
  shape: TableShape,
  mapping: Mapping,
  findings: Findings,
): Promise<Table | null> {
  const source = await openSource(file, shape, mapping, findings);
  const names = findings.outcome.format === 'xlsx' ? source.sheets.map(({ name }) => name) : [];
  const chosen = source.sheets.filter(({ name }) => name === mapping.sheet);
  const candidates = candidatesOf(chosen.length > 0 ? chosen : source.sheets, shape, mapping);
  const { sheet, title, headingRow, lastHeadingRow, width, headings, match, missing, sample } = candidates[0];

  const read = [...match.columns].filter(([, { index }]) => index >= 0);
  const applied: Mapping = {
    ...mapping,
    ...(names.length > 0 && { sheet: sheet.name }),
    ...(source.encoding && { encoding: source.encoding.name }),
    columns: { ...mapping.columns, ...Object.fromEntries(read.map(([name, { heading }]) => [name, heading.label])) },
  };
  const signature = createHash('sha256')
    .update(
      headings
        .map(({ key }) => key)
        .sort()
        .join('|'),
    )
    .digest('hex');
  findings.outcome.layout = { signature, sheets: names, headings: headings.map(({ label }) => label), sample, applied };

  if (names.length > 0 && mapping.sheet !== undefined && chosen.length === 0)
    throw new Refusal(new Fault('unknownSheet', { value: mapping.sheet, sheets: listed(names) }, 'sheet'));
  const complete = candidates.filter((candidate) => candidate.missing.length === 0 && candidate.sample.length > 0);
  if (names.length > 1 && complete.length > 1)
    throw new Refusal(new Fault('ambiguousSheet', { sheets: listed(complete.map((one) => one.sheet.name)) }, 'sheet'));
  if (names.length > 1) findings.note('sheet', { sheet: sheet.name });
  if (source.encoding?.doubtful) findings.note('encoding', { encoding: source.encoding.name });

  for (const [fault, place] of match.faults) findings.add(fault, place);
  if (match.faults.length === 0) for (const fault of missing) findings.add(fault, { row: headingRow.number });
  if (findings.outcome.problemCount > 0) return null;

  const table: Table = {
    source,
    sheet,
    title,
    lastHeadingRow,
    width,
    headings,
    mapping,
    applied,
    findings,
    headingRow: headingRow.cells,
    columns: match.columns,
  };
  adoptUnitColumns(table, shape.fields, sample);
  noteUnread(table);
  return table;
}
