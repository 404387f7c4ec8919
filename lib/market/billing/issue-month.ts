import { z } from 'zod';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { ibr } from '@/lib/engine/rules/articles';
import { monthOf, type Month } from '@/lib/engine/time/days';
import type { InvoiceBatch } from '@/lib/platform/database/generated/client';
import { BOOKS } from '../ledger/post';
import { notify } from '../notices/notify';
import { applyAdvances } from '../payments/advances';
import { colleaguesOf, demandSecondPerson, needsSecondApproval } from '../settlement/second-approval';
import { field, optional } from '../use-case/fields';
import { conflict, found, Refusal, type Reason } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { announceDocuments } from './announce-documents';
import { dueDayOf } from './due-day';
import { issueDocument } from './issue-document';
import { loadMonthPlan, priceDocument, rateOn, type MonthPlan } from './plan-month';
import { sidesOf } from './sides';

/** All that keeps a month's documents from being issued today. */
export function obstaclesOf({ today }: Context, month: Month, plan: MonthPlan, rate: DecimalText | null): Reason[] {
  if (month >= monthOf(today)) return [{ code: 'billing.refusal.monthRunning', values: { month: { month } } }];
  if (plan.drafts.length === 0) return [{ code: 'billing.refusal.nothingToBill', values: { month: { month } } }];
  const reasons: Reason[] = [];
  if (!rate) reasons.push({ code: 'billing.refusal.noRate', values: { day: { day: today } }, article: ibr('11(4)') });
  if (!plan.operator) reasons.push({ code: 'billing.refusal.noSeller' });
  return reasons;
}

async function readyPlan(context: Context, month: Month) {
  const [plan, rate] = [await loadMonthPlan(context, month), await rateOn(context.db, context.today)];
  const obstacles = obstaclesOf(context, month, plan, rate);
  if (!rate || obstacles.length > 0) throw new Refusal('conflict', obstacles);
  return { ...plan, rate };
}

const close = ({ db, now, actorName }: Context, id: string, status: 'issued' | 'withdrawn') =>
  db.invoiceBatch.update({ where: { id }, data: { status, closedAt: now, closedByName: actorName } });

async function issueBatch(context: Context, batch: InvoiceBatch, plan: MonthPlan & { rate: DecimalText }) {
  const { month, id: batchId } = batch;
  const dueOn = await dueDayOf(context.db, month, context.today);
  const numbers: string[] = [];
  for (const draft of plan.drafts) {
    const { source, counterparty, seller, currency, account, vatPercent } = draft;
    const { kind, lines } = priceDocument(draft, plan.rate);
    const { number } = await issueDocument(context, {
      ...{ kind, seller, source, month, counterparty, account, currency, vatPercent, lines, dueOn, batchId },
      eurAll: plan.rate,
      sides: sidesOf(plan.operator, draft.side, currency),
      precedingId: draft.preceding?.id ?? null,
    });
    numbers.push(number);
  }
  await close(context, batchId, 'issued');
  await applyAdvances(context);
  await announceDocuments(context, month, dueOn, plan.drafts);
  return numbers;
}

/** Puts all that is still to bill for a month before a colleague or, where no second person is needed, issues it. */
export const proposeInvoices = command({
  action: 'proposeInvoices',
  permission: 'money.write',
  lock: BOOKS,
  /** `digest` is that of the figures on the sender's screen. */
  input: z.object({ month: field.month, digest: optional(field.text(64)) }),
  async run(context, { month, digest }) {
    const { db, now, actor, actorName } = context;
    const plan = await readyPlan(context, month);
    if (digest && digest !== plan.digest) throw conflict('billing.refusal.changedOnScreen');
    const needsApproval = await needsSecondApproval(context);
    const waiting = await db.invoiceBatch.findFirst({ where: { month, status: 'proposed' } });
    if (waiting?.digest === plan.digest && needsApproval) throw conflict('billing.refusal.proposed');
    if (waiting) await close(context, waiting.id, 'withdrawn');

    const proposedById = actor.kind === 'user' ? actor.id : null;
    const batch = await db.invoiceBatch.create({
      data: {
        month,
        status: 'proposed',
        digest: plan.digest,
        proposedAt: now,
        proposedById,
        proposedByName: actorName,
      },
    });
    if (!needsApproval) {
      const numbers = await issueBatch(context, batch, plan);
      const details = { id: batch.id, eurAll: plan.rate, numbers };
      return { result: { id: batch.id, issued: true }, audit: { subject: month, details, action: 'approveInvoices' } };
    }
    const colleagues = await colleaguesOf(context, proposedById, 'money.write');
    await notify(
      context,
      { userIds: colleagues.map(({ id }) => id) },
      {
        topic: 'money',
        title: 'billing.notice.proposed',
        values: { month: { month }, name: actorName ?? '' },
        href: `/operator/invoices/months/${month}`,
      },
    );
    const details = { id: batch.id, documents: plan.drafts.length, digest: plan.digest };
    return { result: { id: batch.id, issued: false }, audit: { subject: month, details } };
  },
});

async function waitingBatch({ db }: Context, id: string): Promise<InvoiceBatch> {
  const batch = found(await db.invoiceBatch.findUnique({ where: { id } }));
  if (batch.status !== 'proposed') throw conflict('billing.refusal.proposalClosed');
  return batch;
}

/** Issues the very figures that were proposed, at the rate of today. */
export const approveInvoices = command({
  action: 'approveInvoices',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const batch = await waitingBatch(context, id);
    await demandSecondPerson(context, batch.proposedById, 'money.write');
    const plan = await readyPlan(context, batch.month);
    if (plan.digest !== batch.digest) throw conflict('billing.refusal.stale');
    const numbers = await issueBatch(context, batch, plan);
    return { result: { numbers }, audit: { subject: batch.month, details: { id, eurAll: plan.rate, numbers } } };
  },
});

export const withdrawInvoices = command({
  action: 'withdrawInvoices',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { month } = await waitingBatch(context, id);
    await close(context, id, 'withdrawn');
    return { result: undefined, audit: { subject: month, details: { id } } };
  },
});
