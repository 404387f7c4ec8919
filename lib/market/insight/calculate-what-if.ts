import { z } from 'zod';
import { settleAccounts } from '@/lib/engine/imbalance/settle-accounts';
import { withChanges, type Changes } from '@/lib/engine/insight/what-if';
import { isGap, summariseFindings } from '@/lib/engine/month/findings';
import type { MonthRegister } from '@/lib/engine/month/register';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { fromJson, toJson } from '@/lib/platform/database/columns';
import { assembleMonth } from '../settlement/assemble-month';
import { reasonOfFinding } from '../settlement/gaps';
import { field } from '../use-case/fields';
import type { Reason } from '../use-case/refusal';
import { command, userOf, type Context } from '../use-case/use-case';
import { queueNextMonth } from './request-what-if';

/** Net amounts: positive is paid to the party. */
export interface Comparison {
  account: string;
  /** A group's member, or `null` for the whole account. */
  member: string | null;
  publishedEur: DecimalText;
  otherEur: DecimalText;
}

export interface MonthOutcome {
  /** Why the data does not allow these rules. With any, there are no lines. */
  gaps: Reason[];
  /** How many hourly meters were spread evenly over quarter-hours. */
  spreadPoints: number;
  /** Set where the portal's own orders, which the run kept by the hour, were spread likewise. */
  spreadOrders?: boolean;
  lines: Comparison[];
}

const NAMED_GAPS = 5;

async function settleAgain(context: Context, runId: string, changes: Changes): Promise<MonthOutcome> {
  const { db, sql } = context;
  const run = await db.run.findUniqueOrThrow({ where: { id: runId }, include: { statements: true } });
  const register = withChanges(fromJson<MonthRegister>(run.register), changes);
  const month = await assembleMonth(context, register, run.dataVersion ?? 0);
  const gaps = summariseFindings(month.findings.filter(isGap)).slice(0, NAMED_GAPS).map(reasonOfFinding);
  if (gaps.length > 0) return { gaps, spreadPoints: 0, lines: [] };

  // A leader's own share is in no statement.
  const { rows: shares } = await sql.query<{ key: string; net: string }>(
    `SELECT "account" || ' ' || "party" AS key, "totals" -> 'share' ->> 'net' AS net FROM "RunMember" WHERE "runId" = $1`,
    [runId],
  );
  const published = new Map([
    ...shares.map(({ key, net }) => [key, net] as const),
    ...run.statements.flatMap(({ kind, account, netEur }) =>
      kind === 'account' ? [[account, netEur.toFixed(2)] as const] : [],
    ),
  ]);
  const lines = settleAccounts(month.periods, month.accounts).flatMap(({ account, totals, members }): Comparison[] => [
    { account, member: null, publishedEur: published.get(account)!, otherEur: totals.net },
    ...(members.length > 1 ? members : []).map(({ party, share }) => ({
      account,
      member: party,
      publishedEur: published.get(`${account} ${party}`)!,
      otherEur: share.net,
    })),
  ]);
  const spread = new Set(month.findings.filter(({ kind }) => kind === 'spread').map(({ subject }) => subject));
  const { ordered } = register;
  const spreadOrders =
    ordered && ordered.minutes > month.grid.minutes && ordered.sources.some(({ periods }) => periods.length > 0);
  return { gaps, spreadPoints: spread.size, spreadOrders, lines };
}

/** A job: one month, from the very inputs of its published run. Those never change, so it takes no lock. */
export const calculateWhatIf = command({
  action: 'requestWhatIf',
  permission: 'market.read',
  input: z.object({ id: field.id, month: field.month }),
  async run(context, { id, month }) {
    const { db } = context;
    const where = { whatIfId: id, month, whatIf: { userId: userOf(context).id } };
    const row = await db.whatIfMonth.findFirst({ where, include: { whatIf: true } });
    if (row && row.outcome === null) {
      const outcome = await settleAgain(context, row.runId, fromJson<Changes>(row.whatIf.changes));
      await db.whatIfMonth.updateMany({ where, data: { outcome: toJson(outcome) } });
      await queueNextMonth(context, id);
    }
    return { result: undefined, audit: null };
  },
});
