import { MISSING, SERIES_KINDS, type SeriesKind } from '@/lib/engine/series/series';
import { createNumberReader } from '../cells/read-number';
import { readText, remembered } from '../cells/read-text';
import { FILE_KINDS } from '../file-kinds';
import { Fault } from '../findings';
import { LIMITS } from '../limits';
import type { Mapping } from '../read-result';
import type { TableShape } from '../tables/open-table';
import { cellOf, type Column, type Row, type Table } from '../tables/table';
import { walkRows, type OnProgress } from '../tables/walk-rows';
import type { Period } from './period';
import { createPeriodReader } from './read-period';
import { createValuesReader, lacksValue } from './read-values';
import { needsOf, seriesColumnsOf } from './series-columns';
import type { SeriesStore } from './series-store';

export const seriesShape = (kind: SeriesKind, mapping: Mapping): TableShape => ({
  fields: FILE_KINDS[kind].fields,
  needs: needsOf(kind, mapping),
  maxRows: LIMITS.maxRows,
});

/** A table with a line for every hour of the clock has some that the day lacks. They are harmless while empty. */
export const isAbsentPeriod = ({ code }: Fault): boolean => code === 'skippedTime' || code === 'noSuchPeriod';

export type SeriesRows = ReturnType<typeof createSeriesRows>;

/** Reads a table's rows of data into the store, one by one. */
export function createSeriesRows(table: Table, store: SeriesStore) {
  const { findings } = table;
  const layout = seriesColumnsOf(table, store.kind);
  const valueColumns = layout.flatMap(({ channels }) => channels.filter((column) => column !== undefined));
  const readNumber = createNumberReader(table, valueColumns);
  const series = layout.map(({ subject, channels }) => ({
    subject,
    channels,
    readValues: createValuesReader(table, store.kind, channels, readNumber),
  }));
  for (const { subject, channels } of SERIES_KINDS[store.kind].measure === 'energy' ? layout : []) {
    const absent = [0, 1].find((channel) => !channels[channel]);
    if (absent !== undefined)
      store.untouchedChannels.set(table.mapping.seriesColumns?.length ? (subject?.constant ?? '') : '', absent);
  }
  const hasValue = (row: Row) => valueColumns.some(({ index }) => index >= 0 && !lacksValue(row[index] ?? ''));
  const periods = createPeriodReader(table, hasValue);
  const counterparties = table.columns.get('counterparty');
  const codeOf = remembered((cell) => readText(cell, LIMITS.maxCodeLength, table.source.encoding));

  function readCode(row: Row, number: number, column: Column | undefined, required: boolean): string | null {
    if (!column) return '';
    const code = codeOf(cellOf(row, column));
    if (typeof code === 'string' && (code !== '' || !required)) return code;
    findings.add(typeof code === 'string' ? new Fault('emptyCell') : code, {
      row: number,
      column: column.heading.label,
    });
    return null;
  }

  const read = [...table.columns.values(), ...valueColumns];
  /** Where the last row that had a place was put. */
  const placed = { number: 0, subject: '', counterparty: '', period: null as Period | null };

  function visit(row: Row, number: number): void {
    const period = periods.read(row);
    if (period instanceof Fault) {
      if (isAbsentPeriod(period) && !hasValue(row)) return;
      findings.add(period, { row: number, column: periods.blame(row, period).heading.label });
    }
    const counterparty = readCode(row, number, counterparties, false);
    for (const { subject, readValues } of series) {
      const code = readCode(row, number, subject, true);
      const reading = readValues(row, number);
      if (period instanceof Fault || code === null || counterparty === null) continue;
      // A faulty row still takes its period, so that it does not shift autumn's second hour or hide the length.
      store.put(code, counterparty, period, reading ?? { values: [MISSING], power: 0 }, number);
      placed.number = number;
      placed.subject = code;
      placed.counterparty = counterparty;
      placed.period = period;
    }
  }

  function finish(): void {
    // Two equal trades with different counterparties would look like one row given twice.
    const unread = table.headings.find(
      (heading) => heading.label && !read.some((column) => column.heading === heading),
    );
    const undecided = store.kind === 'positions' && !counterparties && table.mapping.columns?.counterparty !== null;
    if (undecided && unread && store.counts.duplicates > 0) {
      findings.add(new Fault('maybeCounterparty', undefined, 'columns'), { column: unread.label });
    }
  }

  return { anchors: periods.columns, read, series, placed, visit, finish };
}

/** Puts the rows that `accept` lets through into the store. */
export async function readSeriesTable(
  table: Table,
  store: SeriesStore,
  { onProgress, accept }: { onProgress?: OnProgress; accept?: (row: Row) => boolean },
): Promise<void> {
  const { anchors, read, visit, finish } = createSeriesRows(table, store);
  await walkRows(table, { anchors, read, onProgress }, (row, number) => {
    if (!accept || accept(row)) visit(row, number);
  });
  finish();
}
