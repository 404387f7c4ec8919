import { FILE_KINDS } from '../file-kinds';
import { createFindings, Fault } from '../findings';
import type { InputFile, Mapping, RecordKind, RecordsRead } from '../read-result';
import { collectRecords } from '../tables/read-table';

/** The fields that tell one record of a kind from another. */
const KEYS: Record<RecordKind, string[]> = {
  rates: ['day'],
  parties: ['code'],
  memberships: ['group', 'party', 'valid_from'],
  profiles: ['profile', 'month', 'day_type', 'hour'],
  points: ['point', 'valid_from'],
};

/** Checks form, not the register. A row that repeats another counts once; one that contradicts it is refused. */
export async function readRecords(kind: RecordKind, file: InputFile, mapping: Mapping = {}): Promise<RecordsRead> {
  const findings = createFindings();
  const all = await collectRecords(file, FILE_KINDS[kind].fields, mapping, findings);
  const byKey = new Map<string, RecordsRead['records'][number]>();
  let duplicates = 0;
  await findings.attempt(() => {
    for (const record of all) {
      const { row, values } = record;
      const { valid_from: first, valid_to: last } = values;
      const parts = KEYS[kind].map((name) => values[name]);
      const key = JSON.stringify(parts);
      const other = byKey.get(key);
      if (first && last && last < first) {
        const column = findings.outcome.layout?.applied.columns?.valid_to ?? undefined;
        findings.add(new Fault('endsBeforeStart', { first, last }), { row, column });
      } else if (!other) byKey.set(key, record);
      else if (JSON.stringify(other.values) === JSON.stringify(values)) duplicates++;
      else
        findings.add(
          new Fault('conflictingRecord', { other: other.row, row, value: parts.filter(Boolean).join(', ') }),
          { row },
        );
    }
  });
  if (duplicates > 0) findings.note('duplicates', { count: duplicates });
  return { ...findings.outcome, records: [...byKey.values()] };
}
