import { input, lineSheet, text, writeWorkbook } from '../statement/xlsx-cells';
import { writeCsvBytes } from '../tables/write-csv';

export const TABLE_FORMATS = ['csv', 'xlsx'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

type Row = Record<string, string>;

/** Rows of text. In a workbook, the columns in MW or EUR/MWh hold numbers. */
export async function writeTable(
  format: TableFormat,
  sheet: string,
  columns: readonly { name: string; heading?: string }[],
  rows: readonly Row[],
): Promise<Uint8Array> {
  if (format === 'csv') {
    return writeCsvBytes([
      columns.map(({ name, heading = name }) => heading),
      ...rows.map((row) => columns.map(({ name }) => row[name])),
    ]);
  }
  const sheetColumns = columns.map(({ name, heading = name }) => {
    const numberFormat = name.endsWith('_mw') ? '0' : name.endsWith('_eur_mwh') ? '0.00' : null;
    const cell = ({ [name]: value }: Row) => (!value ? null : numberFormat ? input(value, numberFormat) : text(value));
    return { key: name, heading, width: numberFormat ? 16 : 22, cell };
  });
  return writeWorkbook([lineSheet(sheet, sheetColumns, rows).worksheet]);
}
