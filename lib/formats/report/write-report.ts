import { Decimal } from '@/lib/engine/quantities/decimal';
import { marketText } from '@/lib/engine/time/market-time';
import type { Language } from '@/lib/platform/i18n/translator';
import { date, header, input, STYLE, text, writeWorkbook, type Cell } from '../statement/xlsx-cells';
import { writeCsvBytes } from '../tables/write-csv';
import { isFigure, PLACES, type CellKind, type ReportTable } from './report';

const NUMBER_FORMATS = { count: '#,##0', tenths: '0.0', money: STYLE.cents, energy: STYLE.mwh };
const SHEET_NAME_LENGTH = 31;

function exactText(value: string | null, kind: CellKind): string | null {
  if (value === null) return null;
  if (kind === 'instant') return marketText(Date.parse(value));
  if (!isFigure(kind)) return value;
  const number = new Decimal(value);
  return number.toFixed(Math.max(PLACES[kind], number.decimalPlaces()));
}

/** A table as plain columns. A figure keeps its sign, and its heading says what that means. */
function flatten({ columns, rows }: ReportTable, { t }: Language) {
  return columns.flatMap(({ heading, kind, signs, noteHeading }, at) => {
    const values = rows.map((row) => exactText(row[at]!.value, kind));
    const own = { heading: signs ? `${heading} (+ ${signs.plus}, − ${signs.minus})` : heading, kind, values };
    if (!rows.some((row) => row[at]!.note)) return [own];
    const notes = rows.map((row) => row[at]!.note ?? null);
    return [own, { heading: noteHeading ?? t('insight.noteOn', { heading }), kind: 'text' as const, values: notes }];
  });
}

export function reportCsv(table: ReportTable, language: Language): Uint8Array {
  const columns = flatten(table, language);
  const rows = table.rows.map((_, index) => columns.map(({ values }) => values[index]));
  return writeCsvBytes([columns.map(({ heading }) => heading), ...rows]);
}

function cellOf(value: string | null | undefined, kind: CellKind): Cell {
  if (value === null || value === undefined) return null;
  return isFigure(kind) ? input(value, NUMBER_FORMATS[kind]) : kind === 'day' ? date(value) : text(value);
}

/** A sheet for each table. */
export function reportWorkbook(tables: readonly ReportTable[], language: Language): Promise<Uint8Array> {
  return writeWorkbook(
    tables.map((table, index) => {
      const columns = flatten(table, language);
      const rows = table.rows.map((_, row) => columns.map(({ values, kind }) => cellOf(values[row], kind)));
      return {
        sheet: `${index + 1} ${table.title.replace(/[[\]/\\:*?']/g, '')}`.slice(0, SHEET_NAME_LENGTH).trim(),
        data: [columns.map(({ heading }) => header(heading, { height: 46, alignVertical: 'top' })), ...rows],
        columns: columns.map(({ kind }) => ({ width: isFigure(kind) ? 18 : 26 })),
        stickyRowsCount: 1,
        orientation: 'landscape',
      };
    }),
  );
}
