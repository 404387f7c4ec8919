import { randomUUID } from 'node:crypto';
import type { MonthRegister } from '@/lib/engine/month/register';
import { scopeOf, type MonthPart } from '@/lib/engine/month/split-month';
import type { Connection } from '@/lib/platform/database/database';
import { enqueue } from '../jobs/enqueue';
import type { Context } from '../use-case/use-case';
import { assembleScope } from './assemble-month';
import { refuseGaps } from './gaps';
import { resultOfText, settlePart } from './run-parts';
import { writePeriods } from './run-store';
import { closeRun } from './settle-month';

/** About a second's work. A smaller part would be done before another worker had heard of it. */
const DEFAULT_PART_SIZE = 4_000;

export function partSize(stated = process.env.RUN_PART_SIZE): number {
  if (!stated) return DEFAULT_PART_SIZE;
  if (!/^[1-9]\d{0,8}$/.test(stated)) throw new Error('RUN_PART_SIZE must be a whole number from 1 to 999999999.');
  return Number(stated);
}

/** Removes the parts of a try that did not finish, and what they wrote. It waits for one that is being worked on. */
export async function discardParts({ portal }: Context, runId: string): Promise<void> {
  if (!(await portal.database.db.runPart.findFirst({ where: { runId }, select: { id: true } }))) return;
  await portal.database.transaction(async ({ db }) => {
    await db.runPart.deleteMany({ where: { runId } });
    await db.runMember.deleteMany({ where: { runId } });
  });
}

interface SharedRun {
  runId: string;
  register: MonthRegister;
  dataVersion: number;
  parts: MonthPart[];
  rest: MonthPart;
}

async function offerParts(context: Context, connection: Connection, { runId, dataVersion, parts }: SharedRun) {
  const ids: string[] = [];
  for (const part of parts) {
    const id = randomUUID();
    await connection.sql.query('INSERT INTO "RunPart" ("id", "runId", "dataVersion", "part") VALUES ($1, $2, $3, $4)', [
      id,
      runId,
      dataVersion,
      JSON.stringify(part),
    ]);
    await enqueue({ ...context, ...connection }, 'calculateRunPart', { id });
    ids.push(id);
  }
  return ids;
}

/**
 * Settles a run in parts that any worker may take. This worker takes each part that no other has, and waits only for
 * those that another is working on, so it needs nobody. The parts commit apart from the run, whose transaction goes
 * on holding the market's data still.
 */
export async function settleInParts(context: Context, run: SharedRun): Promise<void> {
  const { runId, register, dataVersion } = run;
  const { database } = context.portal;
  const ids = await database.transaction((connection) => offerParts(context, connection, run));
  try {
    const rest = await assembleScope(context, scopeOf(run.rest), dataVersion);
    for (const [index, id] of ids.entries()) {
      await database.transaction((connection) => settlePart(connection, id, 'giveWay'));
      await context.progress(0.2 + (0.7 * (index + 1)) / ids.length);
    }
    for (const id of ids) await database.transaction((connection) => settlePart(connection, id, 'wait'));

    const { rows } = await context.sql.query<{ result: string }>(
      'SELECT "result"::text FROM "RunPart" WHERE "id" = ANY($1)',
      [ids],
    );
    if (rows.length !== ids.length) throw new Error(`The run ${runId} has lost a part`);
    const results = rows.map(({ result }) => resultOfText(result));
    const month = { ...rest, findings: [rest, ...results].flatMap(({ findings }) => findings) };
    refuseGaps(register, month.findings);
    const accounts = results.flatMap((each) => each.accounts).sort((a, b) => (a.account < b.account ? -1 : 1));
    await writePeriods(context, runId, month);
    await closeRun(context, runId, { register, dataVersion, month }, accounts);
  } catch (error) {
    await discardParts(context, runId);
    throw error;
  }
  await context.db.runPart.deleteMany({ where: { runId } });
}
