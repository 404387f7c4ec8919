import { rangeQuery } from '@/lib/engine/publication/range';
import { utcText } from '@/lib/engine/time/market-time';
import { input, lineSheet, STYLE, text, writeWorkbook } from '../statement/xlsx-cells';
import { writeCsvBytes } from '../tables/write-csv';
import { SERIES_ROWS, type Published } from './series';
import { writeSeriesDocument } from './write-documents';

export const SERIES_FILE_FORMATS = ['csv', 'xlsx', 'xml'] as const;

type Line = Record<string, string | number | null>;

function numberFormatOf(column: string): string | null {
  if (/_mwh$|^eur_all$/.test(column)) return STYLE.price;
  if (/_factor$|^knx/.test(column)) return STYLE.factor;
  return /_mw$|^(minutes|bidders|winners)$/.test(column) ? '0' : null;
}

/** In a workbook, a column whose name is that of a quantity holds numbers. */
export async function writeLines(format: 'csv' | 'xlsx', sheet: string, columns: string[], lines: readonly Line[]) {
  if (format === 'csv') return writeCsvBytes([columns, ...lines.map((line) => columns.map((name) => line[name]))]);
  const sheetColumns = columns.map((name) => {
    const numberFormat = numberFormatOf(name);
    const cell = ({ [name]: value = null }: Line) =>
      value === null ? null : numberFormat ? input(String(value), numberFormat) : text(String(value));
    return { key: name, heading: name, width: numberFormat ? 18 : 24, cell };
  });
  return writeWorkbook([lineSheet(sheet, sheetColumns, lines).worksheet]);
}

/** Each line says which version it is of. XML with no values is `null`, since the schemas forbid it. */
export async function writeSeries(format: (typeof SERIES_FILE_FORMATS)[number], published: Published) {
  const { series, range, parts } = published;
  const name = `${series}-${Object.values(rangeQuery(range)).join('_')}.${format}`;
  if (format === 'xml') {
    const bytes = writeSeriesDocument(published);
    return bytes && { name, format, bytes };
  }
  const lines = parts.flatMap(({ rows, status, version, publishedAt }) => {
    const edition = { status, version, published_at: utcText(publishedAt.getTime()) };
    return rows.map((row) => ({ ...row, ...edition }));
  });
  const columns = [...Object.keys(SERIES_ROWS[series].shape), 'status', 'version', 'published_at'];
  return {
    name,
    format,
    bytes: await writeLines(format, series === 'imbalance-prices' ? 'prices' : series, columns, lines),
  };
}
