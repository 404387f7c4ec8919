import { isDeepStrictEqual } from 'node:util';
import type { Connection } from '@/lib/platform/database/database';
import { refuseIfAny, type Reason } from '../../use-case/refusal';

/** An entry on its way into a register. A value that it leaves out stays as stored; `null` clears it. */
export interface Entry {
  /** Its row, if it came in a table. */
  row?: number;
}

export interface Change<Value extends object = object> {
  before: Value | null;
  after: Value;
}

/** What some entries would do to a register. Nothing is written until `apply`. */
export interface Plan {
  reasons: Reason[];
  added: number;
  changed: number;
  unchanged: number;
  /** In codes and days, as the audit trail shows them. */
  changes: Change[];
  apply(uploadId: string | null): Promise<void>;
}

export const differs = ({ before, after }: Change): boolean => !isDeepStrictEqual(before, after);

export function planOf(reasons: Reason[], outcomes: Change[], write: Plan['apply']): Plan {
  const changes = outcomes.filter(differs);
  const added = changes.filter(({ before }) => before === null).length;
  return {
    reasons,
    added,
    changed: changes.length - added,
    unchanged: outcomes.length - changes.length,
    changes,
    async apply(uploadId) {
      refuseIfAny(reasons);
      await write(uploadId);
    },
  };
}

/** The stored value, unless the entry gives one. */
export const given = <Value>(value: Value | undefined, stored: Value): Value => (value === undefined ? stored : value);

type Table = 'Party' | 'BalancingGroup' | 'Membership' | 'Profile' | 'MeteringPoint' | 'PointAssignment';

/** One statement for any number of rows, so the constraints on overlaps see only the final state. */
export async function upsert({ sql }: Connection, table: Table, rows: { id: string }[]): Promise<void> {
  if (!rows[0]) return;
  const columns = Object.keys(rows[0]).map((name) => `"${name}"`);
  await sql.query(
    `INSERT INTO "${table}" (${columns}) SELECT ${columns} FROM json_populate_recordset(NULL::"${table}", $1)
     ON CONFLICT ("id") DO UPDATE SET ${columns.map((column) => `${column} = EXCLUDED.${column}`)}`,
    [JSON.stringify(rows)],
  );
}
