import { z } from 'zod';
import { settlerAt, type AccountTotals, type ImbalanceTotals } from '@/lib/engine/imbalance/settle-accounts';
import { isGap, type Finding } from '@/lib/engine/month/findings';
import { scopeOf, type MonthPart } from '@/lib/engine/month/split-month';
import type { Connection } from '@/lib/platform/database/database';
import { field } from '../use-case/fields';
import { command } from '../use-case/use-case';
import { assembleScope } from './assemble-month';
import { writeMembers } from './run-store';

/** A part takes about a second. A worker that has fallen silent over one loses it after this long. */
const MAX_PART_TIME = '120s';

export interface PartResult {
  findings: Finding[];
  /** Empty where a finding blocks the run. */
  accounts: AccountTotals[];
}

const WATT_HOURS: string[] = ['longWh', 'shortWh'] satisfies (keyof ImbalanceTotals)[];

const textOfResult = (result: PartResult): string =>
  JSON.stringify(result, (_, value: unknown) => (typeof value === 'bigint' ? `${value}` : value));

export const resultOfText = (text: string): PartResult =>
  JSON.parse(text, (key, value: string) => (WATT_HOURS.includes(key) ? BigInt(value) : value));

/**
 * Settles a part that has no result yet, in the caller's transaction. The lock on its row says that it is being
 * worked on, and ends with the worker's connection, which also undoes what that had written.
 */
export async function settlePart(connection: Connection, id: string, ifTaken: 'wait' | 'giveWay'): Promise<void> {
  const { sql } = connection;
  // The run before its part, as deleting the run takes them.
  await sql.query('SELECT FROM "Run" WHERE "id" = (SELECT "runId" FROM "RunPart" WHERE "id" = $1) FOR KEY SHARE', [id]);
  const { rows } = await sql.query<{ runId: string; dataVersion: number; part: MonthPart }>(
    `SELECT "runId", "dataVersion", "part" FROM "RunPart" WHERE "id" = $1 AND "result" IS NULL
     FOR UPDATE ${ifTaken === 'giveWay' ? 'SKIP LOCKED' : ''}`,
    [id],
  );
  if (!rows[0]) return;
  const { runId, dataVersion, part } = rows[0];
  const month = await assembleScope(connection, scopeOf(part), dataVersion);
  const accounts = month.findings.some(isGap)
    ? []
    : await writeMembers(connection, runId, month.accounts, settlerAt(month.periods));
  const result = textOfResult({ findings: month.findings, accounts });
  await sql.query('UPDATE "RunPart" SET "result" = $2 WHERE "id" = $1', [id, result]);
}

/** A job: helps the worker that has a run. What it writes counts only once that one finishes, and enters the audit trail. */
export const calculateRunPart = command({
  action: 'calculateRun',
  permission: 'settlement.write',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    // PostgreSQL has this setting from version 17.
    await context.sql.query(`SELECT set_config(name, $1, true) FROM pg_settings WHERE name = 'transaction_timeout'`, [
      MAX_PART_TIME,
    ]);
    await settlePart(context, id, 'giveWay');
    return { result: undefined, audit: null };
  },
});
