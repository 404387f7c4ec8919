import { createFindings, Fault, refuse, type Findings } from '../findings';
import { LIMITS } from '../limits';
import type { InputFile, Mapping, RecordsRead } from '../read-result';
import { createFieldReaders } from './field-readers';
import type { Field } from './field';
import { missingColumns } from './match-columns';
import { openTable, type TableShape } from './open-table';
import { walkRows } from './walk-rows';

export type { Field, FieldType } from './field';

type Records = RecordsRead['records'];

/** The rows without a fault. The faults go to `findings`. */
export async function collectRecords(
  file: InputFile,
  fields: readonly Field[],
  mapping: Mapping,
  findings: Findings,
): Promise<Records> {
  const shape: TableShape = {
    fields,
    maxRows: LIMITS.maxRecords,
    needs: (columns, headings) => missingColumns(fields, columns, headings),
  };
  const records: Records = [];
  await findings.attempt(async () => {
    const table = await openTable(file, shape, { ...mapping, seriesColumns: undefined }, findings);
    if (!table) return;
    const readers = createFieldReaders(table, fields);
    const anchors = readers.filter(({ field }) => field.required && field.type !== 'text' && field.type !== 'decimal');
    const read = readers.map(({ column }) => column);
    await walkRows(table, { anchors: anchors.map(({ column }) => column), read }, (cells, row) => {
      if (findings.outcome.rowCount > LIMITS.maxRecords) refuse('tooManyRows', { limit: LIMITS.maxRecords });
      const values: Record<string, string> = {};
      for (const { name } of fields) values[name] = '';
      let sound = true;
      for (const { field, column, read: readCell } of readers) {
        const value = readCell(cells);
        if (value instanceof Fault) {
          findings.add(value, { row, column: column.heading.label });
          sound = false;
        } else values[field.name] = value;
      }
      if (sound) records.push({ row, values });
    });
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
): Promise<RecordsRead> {
  const findings = createFindings();
  const records = await collectRecords(file, fields, mapping, findings);
  return { ...findings.outcome, records };
}
