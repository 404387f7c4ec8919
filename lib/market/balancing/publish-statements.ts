import { z } from 'zod';
import { sumTotals, type ReserveStatement } from '@/lib/engine/balancing/statements';
import { lastDayOf, type Month } from '@/lib/engine/time/days';
import { toJson } from '@/lib/platform/database/columns';
import { notify } from '../notices/notify';
import { demandSecondPerson } from '../settlement/second-approval';
import { field, optional } from '../use-case/fields';
import { conflict, Refusal } from '../use-case/refusal';
import { command, MARKET_DATA, type Context } from '../use-case/use-case';
import { publishedRuns, reasonOfGap, settleNow, storedStatements } from './runs';

/** A month is settled only when it is over and lacks nothing. */
async function settleWhole(context: Context, month: Month) {
  if (context.today <= lastDayOf(month)) throw conflict('settlement.refusal.notOver', { month: { month } });
  const settled = await settleNow(context, month);
  const gaps = settled.statements.flatMap((statement) => statement.gaps);
  if (gaps.length > 0) throw new Refusal('conflict', gaps.map(reasonOfGap));
  const [last] = await publishedRuns(context.db, month);
  if (!last && settled.statements.length === 0) throw conflict('balancing.refusal.nothingToSettle');
  if (last?.fingerprint === settled.fingerprint) throw conflict('balancing.refusal.unchanged');
  return { ...settled, last };
}

/** Puts the statements forward as they now stand. With `fingerprint`, only if they are still those that were read. */
export const proposeReserveStatements = command({
  action: 'proposeReserveStatements',
  permission: 'settlement.write',
  input: z.object({ month: field.month, fingerprint: optional(field.text(64)), reason: optional(field.text(500)) }),
  lock: MARKET_DATA,
  async run(context, { month, reason, fingerprint: read }) {
    const { db, now, actor, actorName } = context;
    const { fingerprint, statements, last } = await settleWhole(context, month);
    if (read && read !== fingerprint) throw conflict('balancing.refusal.stale');
    if (last && !reason) throw new Refusal('invalid', [{ code: 'common.refusal.required', field: 'reason' }]);
    const preparedById = actor.kind === 'user' ? actor.id : null;
    const data = { fingerprint, reason, preparedAt: now, preparedById, preparedByName: actorName };
    await db.reserveProposal.upsert({ where: { month }, create: { month, ...data }, update: data });
    const totals = sumTotals(statements.map((statement) => statement.totals));
    return { result: totals, audit: { subject: month, details: { reason, fingerprint, ...totals } } };
  },
});

async function announce(context: Context, month: Month, revision: number, statements: ReserveStatement[]) {
  const sides = statements.flatMap(({ requester, provider }) => [requester, provider]);
  const notice = {
    topic: 'reserves',
    title: revision === 1 ? 'balancing.notice.published' : 'balancing.notice.corrected',
    values: { month: { month } },
  } as const;
  const idsOf = (kind: string) => [...new Set(sides.filter((side) => side.kind === kind).map(({ id }) => id))];
  const path = `/reserve-statements?month=${month}`;
  await notify(context, { partyIds: idsOf('party') }, { ...notice, href: `/portal${path}` });
  for (const operatorId of idsOf('neighbour'))
    await notify(context, { operatorId }, { ...notice, href: `/neighbour${path}` });
}

/** RES 7.3, 9.2, 10.2: the month's statements go to the providers and the neighbours. From here on they never change. */
export const publishReserveStatements = command({
  action: 'publishReserveStatements',
  permission: 'settlement.write',
  input: z.object({ month: field.month }),
  lock: MARKET_DATA,
  async run(context, { month }) {
    const { db, now, actorName } = context;
    const proposal = await db.reserveProposal.findUnique({ where: { month } });
    if (!proposal) throw conflict('balancing.refusal.notProposed');
    await demandSecondPerson(context, proposal.preparedById, 'settlement.write');
    const { inputs, fingerprint, statements, last } = await settleWhole(context, month);
    if (fingerprint !== proposal.fingerprint) throw conflict('balancing.refusal.stale');

    const revision = (last?.revision ?? 0) + 1;
    const { reason, preparedByName } = proposal;
    const { id: runId } = await db.reserveRun.create({
      data: {
        ...{ month, revision, inputs: toJson(inputs), fingerprint, reason, preparedByName },
        ...{ publishedAt: now, publishedByName: actorName },
      },
      select: { id: true },
    });
    await db.reserveRunStatement.createMany({
      data: statements.map((statement) => ({ runId, key: statement.key, statement: toJson(statement) })),
    });
    await db.reserveProposal.delete({ where: { month } });
    await announce(context, month, revision, [...statements, ...(await storedStatements(db, last))]);
    const totals = sumTotals(statements.map((statement) => statement.totals));
    return { result: { revision }, audit: { subject: month, details: { revision, reason, fingerprint, ...totals } } };
  },
});
