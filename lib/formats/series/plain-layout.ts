import { textOf, type Column, type Table } from '../tables/table';
import { PERIOD_FIELDS } from './read-period';
import type { SeriesRows } from './read-series-table';

export const ROLE = { unread: 0, series: 1, period: 2, value: 3 } as const;

/** Neighbouring cells of a line that mean one thing together. */
export interface Stretch {
  role: (typeof ROLE)[keyof typeof ROLE];
  cells: number;
  /** Of a value: its channel, the decimal places of a watt-hour, and its `MARK.power` bit. */
  channel: number;
  places: number;
  power: number;
}

/**
 * A line from left to right, where it has one series, one period and their values, each named by cells of its own,
 * and ends in a value or an unread cell. Otherwise `null`.
 */
export function plainLayoutOf(table: Table, { series: [only, ...others] }: SeriesRows): Stretch[] | null {
  const { columns, headings, headingRow } = table;
  if (!only || others.length > 0 || columns.has('unit')) return null;
  const line = headings.map((): Stretch => ({ role: ROLE.unread, cells: 1, channel: 0, places: 0, power: 0 }));
  const claim = (index: number, stretch: Partial<Stretch>): boolean =>
    line[index]?.role === ROLE.unread && Boolean(Object.assign(line[index], stretch));

  for (const [channel, column] of only.channels.entries()) {
    if (!column) continue;
    // A line of plain numbers could be such headings again.
    if (/^[\d.,]*$/.test(textOf(headingRow[column.index]))) return null;
    const one =
      column.index >= 0 &&
      only.readValues(
        headings.map((_, index) => (index === column.index ? '1' : '')),
        0,
      );
    if (
      !one ||
      !claim(column.index, { role: ROLE.value, channel, places: `${one.values[channel]}`.length - 1, power: one.power })
    )
      return null;
  }

  const named: [Stretch['role'], (Column | undefined)[]][] = [
    [ROLE.series, [only.subject, columns.get('counterparty')]],
    [ROLE.period, PERIOD_FIELDS.map((name) => columns.get(name))],
  ];
  for (const [role, own] of named) {
    const indexes = own.flatMap((column) => (column && column.index >= 0 ? column.index : []));
    const [first, last] = [Math.min(...indexes), Math.max(...indexes)];
    if (indexes.length === 0 || last === line.length - 1) return null;
    for (let index = first; index <= last; index++)
      if (!claim(index, { role, cells: index === first ? last - first + 1 : 0 })) return null;
  }
  return line.filter(({ cells }) => cells > 0);
}
