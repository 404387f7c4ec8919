import { z } from 'zod';
import { negated, sumOf } from '@/lib/engine/billing/documents';
import { interestOf } from '@/lib/engine/payments/interest';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { ibr } from '@/lib/engine/rules/articles';
import type { Day } from '@/lib/engine/time/days';
import { toDate } from '@/lib/platform/database/columns';
import type { InterestOutcome } from '@/lib/platform/database/generated/enums';
import { issueInterest } from '../billing/issue-interest';
import { loadDocuments } from '../billing/open-documents';
import { BOOKS } from '../ledger/post';
import { notify } from '../notices/notify';
import { demandSecondPerson, needsSecondApproval } from '../settlement/second-approval';
import type { AuditRecord } from '../use-case/audit-trail';
import { field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command, userOf, type Context } from '../use-case/use-case';
import { applyAdvances } from './advances';
import { audienceOf, idOf, ownOnly, paymentsPathOf } from './holders';
import { loadLateDocuments, type LateDocument } from './late-documents';

type Chargeable = LateDocument & { through: Day; outstanding: string };

async function loadChargeable(context: Context, id: string, through = context.today): Promise<Chargeable> {
  const where = { id, ...ownOnly(context) };
  found((await loadDocuments(context.db, where))[0]);
  const [late] = await loadLateDocuments(context, through, where);
  if (late?.missingRateOn) throw conflict('payments.refusal.noRepo', { day: { day: late.missingRateOn } });
  if (!late?.outstanding || late.outstanding === '0.00') throw conflict('payments.refusal.noInterest');
  return { ...late, through, outstanding: late.outstanding };
}

/** A line for each stretch. Each is the step between two rounded running totals, so that the whole is rounded once. */
function linesOf({ id, number, ownNumber, currency, stretches, accrued, outstanding }: Chargeable) {
  const common = { number: ownNumber ?? number, currency };
  const path = `/payments/interest/${id}`;
  const runningTotal = (count: number) => centsText(interestOf(stretches.slice(0, count)));
  const lines: Parameters<typeof issueInterest>[2][number][] = stretches.map((stretch, index) => ({
    text: {
      code: 'payments.interest.line',
      values: {
        ...{ ...common, first: { day: stretch.first }, last: { day: stretch.last }, days: stretch.days },
        principal: { number: stretch.principal },
        percent: { number: new Decimal(stretch.repoPercent).plus(stretch.points).toFixed() },
      },
      article: ibr('13(8)'),
    },
    path,
    amount: sumOf([runningTotal(index + 1), negated(runningTotal(index))]),
  }));
  const before = sumOf([outstanding, negated(accrued!)]);
  if (before !== '0.00')
    lines.push({ text: { code: 'payments.interest.lineBefore', values: common }, path, amount: before });
  return lines;
}

async function enter(context: Context, late: Chargeable, outcome: InterestOutcome, more = {}) {
  const { db, now, actorName } = context;
  await db.interestEntry.create({
    data: {
      ...{ lateId: late.id, outcome, through: toDate(late.through), amount: late.outstanding, ...more },
      ...{ createdAt: now, createdById: userOf(context).id, createdByName: actorName },
    },
  });
  return { subject: late.number, details: { amount: late.outstanding, currency: late.currency, ...more } };
}

const wordsOf = ({ number, outstanding, currency, name }: Chargeable) => ({
  ...{ number, party: name, currency },
  amount: { number: outstanding },
});

async function charge(context: Context, late: Chargeable) {
  const invoice = await issueInterest(context, late.id, linesOf(late));
  const { subject, details } = await enter(context, late, 'charged', { invoiceId: invoice.id });
  await applyAdvances(context, idOf(late));
  await notify(context, audienceOf(late), {
    topic: 'money',
    title: `payments.notice.${late.outstanding.startsWith('-') ? 'interestBack' : late.direction}`,
    values: { ...wordsOf(late), amount: { number: late.outstanding.replace('-', '') } },
    href: `${paymentsPathOf(late)}/interest/${late.id}`,
  });
  const { amount, currency } = details;
  return { result: { invoice }, audit: { subject, details: { amount, currency, invoice: invoice.number } } };
}

/**
 * IBR 13(8). An invoice for interest needs a second member of staff like any other: the first call proposes it, and
 * a colleague's call issues those very figures. `invoice` is `null` until then.
 */
export const chargeInterest = command({
  action: 'chargeInterest',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({ id: field.id }),
  async run(
    context,
    { id },
  ): Promise<{ result: { invoice: { id: string; number: string } | null }; audit: AuditRecord }> {
    const late = await loadChargeable(context, id);
    if (!(await needsSecondApproval(context))) return charge(context, late);
    const { proposal } = late;
    const [then] = proposal ? await loadLateDocuments(context, proposal.through, { id }) : [];
    if (proposal && then?.outstanding === proposal.amount) {
      await demandSecondPerson(context, proposal.createdById, 'money.write');
      return charge(context, { ...then, through: proposal.through, outstanding: proposal.amount });
    }
    const audit = await enter(context, late, 'proposed');
    await notify(
      context,
      { staff: 'money.write' },
      {
        topic: 'money',
        title: 'payments.notice.proposed',
        values: wordsOf(late),
        href: `/operator/payments/interest/${id}`,
      },
    );
    return { result: { invoice: null }, audit: { ...audit, action: 'proposeInterest' } };
  },
});

/** IBR 13(8) the other way: a party that OST has paid late has the figures prepared for its own invoice. */
export const claimInterest = command({
  action: 'claimInterest',
  permission: 'money.claim',
  lock: BOOKS,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const late = await loadChargeable(context, id);
    if (late.direction !== 'payable') throw conflict('payments.refusal.notCreditor');
    if (late.open !== '0.00') throw conflict('payments.refusal.stillRunning');
    await notify(
      context,
      { staff: 'money.write' },
      {
        topic: 'money',
        title: 'payments.notice.claimed',
        values: wordsOf(late),
        href: `/operator/payments/interest/${id}`,
      },
    );
    return charge(context, late);
  },
});

/** The article says "may", so OST can let its own claim go. Interest that runs afterwards is a new matter. */
export const waiveInterest = command({
  action: 'waiveInterest',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({ id: field.id, reason: field.text(300) }),
  async run(context, { id, reason }) {
    const late = await loadChargeable(context, id);
    if (late.direction !== 'receivable' || late.outstanding.startsWith('-'))
      throw conflict('payments.refusal.notCreditor');
    return { result: undefined, audit: await enter(context, late, 'waived', { reason }) };
  },
});
