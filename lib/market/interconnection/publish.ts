import { z } from 'zod';
import { isZero, negated } from '@/lib/engine/billing/documents';
import { homeFigures } from '@/lib/engine/interconnection/month';
import { lastDayOf, type Month } from '@/lib/engine/time/days';
import { toDate, toJson } from '@/lib/platform/database/columns';
import { post } from '../ledger/post';
import { notify } from '../notices/notify';
import { demandSecondPerson } from '../settlement/second-approval';
import { field, optional } from '../use-case/fields';
import { conflict, Refusal } from '../use-case/refusal';
import { command, MARKET_DATA, type Context } from '../use-case/use-case';
import { changeOf, publishedRuns, referenceOf, settleNow } from './runs';

async function settleWhole(context: Context, month: Month) {
  if (context.today <= lastDayOf(month)) throw conflict('settlement.refusal.notOver', { month: { month } });
  const settled = await settleNow(context, month);
  if (!settled) throw conflict('interconnection.noHome');
  if (settled.gaps.length > 0) throw new Refusal('conflict', settled.gaps);
  const last = (await publishedRuns(context.db, { month })).at(-1);
  if (last?.fingerprint === settled.fingerprint) throw conflict('interconnection.refusal.unchanged');
  return { ...settled, last, amountEur: homeFigures(settled.summary)!.amount };
}

/** Puts the month forward as it now stands. With `fingerprint`, only if it is still what was read. */
export const proposeExchanges = command({
  action: 'proposeExchanges',
  permission: 'settlement.write',
  input: z.object({ month: field.month, fingerprint: optional(field.text(64)), reason: optional(field.text(500)) }),
  lock: MARKET_DATA,
  async run(context, { month, reason, fingerprint: read }) {
    const { db, now, actor, actorName } = context;
    const { fingerprint, last, amountEur } = await settleWhole(context, month);
    if (read && read !== fingerprint) throw conflict('interconnection.refusal.stale');
    if (last && !reason) throw new Refusal('invalid', [{ code: 'common.refusal.required', field: 'reason' }]);
    const data = {
      fingerprint,
      reason: last ? reason : null,
      preparedAt: now,
      preparedById: actor.kind === 'user' ? actor.id : null,
      preparedByName: actorName,
    };
    await db.exchangeProposal.upsert({ where: { month }, create: { month, ...data }, update: data });
    return { result: { amountEur }, audit: { subject: month, details: { reason, fingerprint, amountEur } } };
  },
});

/** CCFR 3(12): a revision never changes. A later one posts only its difference. `fingerprint` is what was approved. */
export const publishExchanges = command({
  action: 'publishExchanges',
  permission: 'settlement.write',
  input: z.object({ month: field.month, fingerprint: optional(field.text(64)) }),
  lock: MARKET_DATA,
  async run(context, { month, fingerprint: read }) {
    const { db, now, today, actorName } = context;
    const proposal = await db.exchangeProposal.findUnique({ where: { month } });
    if (!proposal) throw conflict('interconnection.refusal.notProposed');
    await demandSecondPerson(context, proposal.preparedById, 'settlement.write');
    const { inputs, fingerprint, summary, digest, last, amountEur } = await settleWhole(context, month);
    if (fingerprint !== proposal.fingerprint || (read && read !== fingerprint))
      throw conflict('interconnection.refusal.stale');

    const [revision, { reason, preparedByName }] = [(last?.revision ?? 0) + 1, proposal];
    await db.exchangeRun.create({
      data: {
        month,
        revision,
        inputs: toJson(inputs),
        summary: toJson(summary),
        fingerprint,
        digest,
        reason,
        preparedByName,
        publishedAt: now,
        publishedByName: actorName,
      },
      select: { id: true },
    });
    await db.exchangeProposal.delete({ where: { month } });
    const amount = changeOf(summary, last?.summary);
    if (!isZero(amount)) {
      if (!(await db.exchangeRate.findFirst({ where: { day: { lte: toDate(today) } } })))
        throw conflict('interconnection.refusal.noRate');
      await post(context, {
        ...{ kind: 'exchanges', day: today, reference: referenceOf(month, revision) },
        legs: [
          { account: 'exchanges', currency: 'EUR', amount },
          { account: 'balancing', currency: 'EUR', amount: negated(amount) },
        ],
      });
    }
    const concerned = summary.accounts.flatMap(({ key, operatorIds }) => (key === summary.home ? [] : operatorIds));
    for (const { id: operatorId } of await db.operator.findMany({ where: { id: { in: concerned }, home: false } })) {
      await notify(
        context,
        { operatorId },
        {
          topic: 'settlement',
          title: 'interconnection.notice.published',
          values: { month: { month }, revision },
          href: `/neighbour/exchanges?month=${month}`,
        },
      );
    }
    return { result: { revision }, audit: { subject: month, details: { revision, reason, fingerprint, amountEur } } };
  },
});
