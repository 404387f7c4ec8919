import type { ReserveInputs } from '@/lib/engine/balancing/inputs';
import { settleReserves, type ReserveGap, type ReserveStatement } from '@/lib/engine/balancing/statements';
import { res } from '@/lib/engine/rules/articles';
import { addDays, type Month } from '@/lib/engine/time/days';
import { sha256 } from '@/lib/platform/access/secrets';
import { fromJson } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import { loadReserveInputs } from './load-inputs';

export const fingerprintOf = (inputs: ReserveInputs): string => sha256(JSON.stringify(inputs));

/** The month as things now stand, up to and with today. */
export async function settleNow(context: Context, month: Month) {
  const inputs = await loadReserveInputs(context, month, addDays(context.today, 1));
  return { inputs, fingerprint: fingerprintOf(inputs), statements: settleReserves(inputs) };
}

/** Newest first, without their inputs. */
export const publishedRuns = (db: Db, month: Month) =>
  db.reserveRun.findMany({ where: { month }, omit: { inputs: true }, orderBy: { revision: 'desc' } });

export async function storedStatements(db: Db, run: { id: string } | undefined): Promise<ReserveStatement[]> {
  if (!run) return [];
  const rows = await db.reserveRunStatement.findMany({ where: { runId: run.id }, orderBy: { key: 'asc' } });
  return rows.map(({ statement }) => fromJson<ReserveStatement>(statement));
}

export async function storedInputs(db: Db, { id }: { id: string }): Promise<ReserveInputs> {
  return fromJson<ReserveInputs>(
    (await db.reserveRun.findUniqueOrThrow({ where: { id }, select: { inputs: true } })).inputs,
  );
}

export const reasonOfGap = ({ kind, reference, days }: ReserveGap): Reason => ({
  code: `balancing.gap.${kind}`,
  values: { contract: reference, days: { days } },
  article: res(kind === 'price' ? '9.5' : 'A1'),
});
