import { settleAccounts } from '@/lib/engine/imbalance/settle-accounts';
import type { AssembledMonth } from '@/lib/engine/month/open-month';
import type { MonthRegister } from '@/lib/engine/month/register';
import type { Context } from '../use-case/use-case';
import { reviewOf, type RunReview } from './run-review';
import { writeResults } from './run-store';
import { loadTerms } from './run-terms';

export interface RunInputs {
  register: MonthRegister;
  dataVersion: number;
  month: AssembledMonth;
}

/** Settles an assembled month into a run, with all that it read. The run is marked calculated last. */
export async function settleInto(context: Context, runId: string, inputs: RunInputs): Promise<RunReview> {
  const { register, dataVersion, month } = inputs;
  const accounts = settleAccounts(month.periods, month.accounts);
  await context.progress(0.8);
  await writeResults(context, runId, month, accounts);
  const review = reviewOf(month, accounts);
  const documents = [register, await loadTerms(context.db, register), review].map((each) => JSON.stringify(each));
  await context.sql.query(
    `UPDATE "Run" SET "status" = 'calculated', "calculatedAt" = $2, "dataVersion" = $3,
       "register" = $4, "terms" = $5, "review" = $6
     WHERE "id" = $1`,
    [runId, context.now, dataVersion, ...documents],
  );
  return review;
}
