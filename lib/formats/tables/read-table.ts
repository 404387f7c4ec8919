import { createFindings, Fault, refuse, type Findings } from '../findings';
import { LIMITS } from '../limits';
import type { InputFile, Mapping, RecordsRead } from '../read-result';
import { isAbsentPeriod } from '../series/read-series-table';
import { createFieldReaders } from './field-readers';
import type { Field } from './field';
import { missingColumns } from './match-columns';
import { openTable, type Bounds, type TableShape } from './open-table';
import { createRecordPeriods, DAY_AND_HOUR, givesPeriods } from './record-periods';
import { cellOf, isBlank, type Row, type Table } from './table';
import { walkRows } from './walk-rows';

export type { Field, FieldType } from './field';

type Records = RecordsRead['records'];

const ANY_SIZE: Bounds = { maxRows: LIMITS.maxRecords };
export const SMALL_TABLE: Bounds = { maxRows: LIMITS.maxSmallRows, small: true };

const periodOf = (field: Field) => (field.type === 'instant' ? field.period : undefined);

function shapeOf(fields: readonly Field[], bounds: Bounds): TableShape {
  if (!fields.some(periodOf))
    return { ...bounds, fields, needs: (columns, headings) => missingColumns(fields, columns, headings) };
  const others = fields.filter((field) => !periodOf(field));
  return {
    ...{ ...bounds, fields: [...fields, ...DAY_AND_HOUR] },
    needs: (columns, headings) => missingColumns(givesPeriods(columns) ? others : fields, columns, headings),
  };
}

async function walkRecords(table: Table, fields: readonly Field[], maxRows: number, records: Records): Promise<void> {
  const { findings } = table;
  const readers = createFieldReaders(
    table,
    fields.filter((field) => !periodOf(field)),
  );
  const columnsOf = (type: Field['type']) =>
    readers.flatMap(({ field, column }) => (field.type === type ? column : []));
  const figures = columnsOf('decimal').filter((column) => column !== table.columns.get('minutes'));
  const hasValue = (cells: Row) => figures.some((column) => !isBlank(cellOf(cells, column)));
  const period = fields.map(periodOf).find(Boolean);
  const periods = period && createRecordPeriods(table, columnsOf('text'), hasValue, period === 'sparse');
  const anchors = readers
    .filter(({ field }) => field.required && field.type !== 'text' && field.type !== 'decimal')
    .map(({ column }) => column)
    .concat(periods?.columns ?? []);
  const read = [...readers.map(({ column }) => column), ...anchors];

  await walkRows(table, { anchors, read }, (cells, row) => {
    if (findings.outcome.rowCount > maxRows) refuse('tooManyRows', { limit: maxRows });
    const values: Record<string, string> = {};
    for (const { name } of fields) values[name] = '';
    const start = periods?.read(cells, row);
    let sound = !(start instanceof Fault);
    if (!(start instanceof Fault)) Object.assign(values, start);
    else if (isAbsentPeriod(start) && !hasValue(cells)) return;
    else findings.add(start, { row, column: periods?.blame(cells, start).heading.label });
    for (const { field, column, read: readCell } of readers) {
      const value = readCell(cells, row);
      if (value instanceof Fault) {
        findings.add(value, { row, column: column.heading.label });
        sound = false;
      } else values[field.name] = value;
    }
    if (sound) records.push({ row, values });
  });
  if (findings.outcome.rowCount > maxRows) refuse('tooManyRows', { limit: maxRows });
  periods?.close();
}

/** The rows without a fault. The faults go to `findings`. */
export async function collectRecords(
  file: InputFile,
  fields: readonly Field[],
  mapping: Mapping,
  findings: Findings,
  bounds = ANY_SIZE,
): Promise<Records> {
  const records: Records = [];
  await findings.attempt(async () => {
    const table = await openTable(file, shapeOf(fields, bounds), { ...mapping, seriesColumns: undefined }, findings);
    if (table) await walkRecords(table, fields, bounds.maxRows, records);
  });
  return records;
}

/**
 * Reads a CSV table or a workbook into one record a row. Every record has every field, as '' where the cell is empty
 * or the column absent. Bad input never throws: it gives problems.
 */
export async function readTable(
  file: InputFile,
  fields: readonly Field[],
  mapping: Mapping = {},
  bounds = ANY_SIZE,
): Promise<RecordsRead> {
  const findings = createFindings();
  const records = await collectRecords(file, fields, mapping, findings, bounds);
  return { ...findings.outcome, records };
}
