import type { Language } from '@/lib/platform/i18n/translator';

/** How many decimals a figure is shown with. A download has every digit. */
export const PLACES = { count: 0, tenths: 1, money: 2, energy: 3 } as const;

export type CellKind = keyof typeof PLACES | 'text' | 'month' | 'day' | 'instant';

type Value = string | number | null;

export interface ReportCell {
  value: string | null;
  /** Where its records are. */
  href?: string;
  /** A second line on a screen, and a column of its own in a download. */
  note?: string;
  tone?: 'good' | 'warn' | 'bad' | 'neutral';
}

export interface ReportColumn {
  heading: string;
  kind: CellKind;
  /** Says in words what a figure's sign means. */
  signs?: { plus: string; minus: string };
  noteHeading?: string;
  total?: string | null;
}

/** One table of a dashboard. The screen and the downloads are both drawn from it, so they cannot disagree. */
export interface ReportTable {
  /** In addresses and file names. */
  name: string;
  title: string;
  lead?: string;
  empty: string;
  columns: ReportColumn[];
  rows: ReportCell[][];
}

export interface ColumnOf<Row> extends Omit<ReportColumn, 'total'> {
  value(row: Row): Value;
  href?(row: Row): string | null | undefined;
  note?(row: Row): string | false | null | undefined;
  tone?(row: Row): ReportCell['tone'];
  total?: Value;
}

const textOf = (value: Value): string | null => (value === null ? null : String(value));

export function reportTable<Row>(
  about: Omit<ReportTable, 'columns' | 'rows'>,
  rows: readonly Row[],
  columns: ColumnOf<NoInfer<Row>>[],
): ReportTable {
  return {
    ...about,
    columns: columns.map(({ heading, kind, signs, noteHeading, total }) => ({
      ...{ heading, kind, signs, noteHeading },
      total: total === undefined ? undefined : textOf(total),
    })),
    rows: rows.map((row) =>
      columns.map(({ value, href, note, tone }) => ({
        value: textOf(value(row)),
        href: href?.(row) ?? undefined,
        note: note?.(row) || undefined,
        tone: tone?.(row),
      })),
    ),
  };
}

export const isFigure = (kind: CellKind): kind is keyof typeof PLACES => kind in PLACES;

export function showValue(value: string, kind: CellKind, { format }: Language): string {
  if (isFigure(kind)) return format.number(value, PLACES[kind]);
  if (kind === 'instant') return format.instant(new Date(value));
  return kind === 'text' ? value : format[kind](value);
}
