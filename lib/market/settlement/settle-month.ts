import { settlerAt, type AccountTotals } from '@/lib/engine/imbalance/settle-accounts';
import type { AssembledMonth } from '@/lib/engine/month/open-month';
import type { MonthRegister } from '@/lib/engine/month/register';
import type { Context } from '../use-case/use-case';
import { reviewOf, type RunReview } from './run-review';
import { writeMembers, writePeriods, writeStatements } from './run-store';
import { loadTerms } from './run-terms';

export interface RunInputs {
  register: MonthRegister;
  dataVersion: number;
  month: AssembledMonth;
}

/** Settles an assembled month into a run, with all that it read. */
export async function settleInto(context: Context, runId: string, inputs: RunInputs): Promise<RunReview> {
  const { month } = inputs;
  const [, settle] = await Promise.all([writePeriods(context, runId, month), (async () => settlerAt(month.periods))()]);
  const accounts = await writeMembers(context, runId, month.accounts, settle);
  return closeRun(context, runId, inputs, accounts);
}

/** Writes the statements of a run that has its periods and energies. It is marked calculated last. */
export async function closeRun(
  context: Context,
  runId: string,
  { register, dataVersion, month }: RunInputs,
  accounts: readonly AccountTotals[],
): Promise<RunReview> {
  // Progress commits on another connection, which flushes the energies' log meanwhile. A run does not fail with it.
  const shown = context.progress(0.9).catch(() => {});
  await writeStatements(context, runId, accounts);
  const review = reviewOf(month, accounts);
  const documents = [register, await loadTerms(context.db, register), review].map((each) => JSON.stringify(each));
  await context.sql.query(
    `UPDATE "Run" SET "status" = 'calculated', "calculatedAt" = $2, "dataVersion" = $3,
       "register" = $4, "terms" = $5, "review" = $6
     WHERE "id" = $1`,
    [runId, context.now, dataVersion, ...documents],
  );
  await shown;
  return review;
}
