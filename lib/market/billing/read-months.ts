import { z } from 'zod';
import { directionOfTotal } from '@/lib/engine/billing/documents';
import { unsigned } from '@/lib/engine/imbalance/totals';
import { addMonths, monthOf } from '@/lib/engine/time/days';
import { utcText } from '@/lib/engine/time/market-time';
import { latestPublishedRuns } from '../prices/published-runs';
import { loadCalendar } from '../settlement/run-terms';
import { needsSecondApproval } from '../settlement/second-approval';
import { field } from '../use-case/fields';
import { query, userOf } from '../use-case/use-case';
import { dueDayOf } from './due-day';
import { obstaclesOf } from './issue-month';
import { loadMonthPlan, priceDocument, rateOn } from './plan-month';
import { latestRunOf, loadServices } from './service-lines';
import { sourceLabel } from './source-label';

/** Planning a month reads all its sources, so of older months only those are planned that show a sign of change. */
const RECENT_MONTHS = 3;

/** The months that have something left to invoice, oldest first. */
export const listUnbilledMonths = query({
  permission: 'desk.read',
  input: z.object({}),
  async run(context) {
    const { db, today } = context;
    const batches = await db.invoiceBatch.findMany({ where: { status: { not: 'withdrawn' } } });
    const published = await latestPublishedRuns(db);
    const issuedSince = (month: string, at: Date | null) =>
      batches.some((batch) => batch.month === month && batch.closedAt && at && batch.closedAt > at);
    const candidates = new Set([
      ...Array.from({ length: RECENT_MONTHS }, (_, index) => addMonths(monthOf(today), -1 - index)),
      ...published.flatMap(({ month, publishedAt }) => (issuedSince(month, publishedAt) ? [] : month)),
      ...batches.flatMap(({ month, status }) => (status === 'proposed' ? month : [])),
    ]);
    const calendarOf = await loadCalendar(db);
    const months = [];
    for (const month of [...candidates].sort()) {
      const { drafts, digest } = await loadMonthPlan(context, month);
      if (drafts.length === 0) continue;
      const proposal = batches.find((each) => each.month === month && !each.closedAt && each.digest === digest);
      months.push({
        ...{ month, documents: drafts.length, invoiceOn: calendarOf(month).invoice },
        published: published.some((run) => run.month === month),
        proposedByName: proposal?.proposedByName ?? null,
        ownProposal: proposal?.proposedById === userOf(context).id,
      });
    }
    return { months, today, lastMonth: addMonths(monthOf(today), -1) };
  },
});

/** What issuing a month today would give, and all that staff should see before they do. */
export const getMonthBilling = query({
  permission: 'desk.read',
  input: z.object({ month: field.month }),
  async run(context, { month }) {
    const { db, today } = context;
    const [plan, rate] = [await loadMonthPlan(context, month), await rateOn(db, today)];
    const batches = await db.invoiceBatch.findMany({
      where: { month, status: { not: 'withdrawn' } },
      include: { _count: { select: { invoices: true } } },
      orderBy: { proposedAt: 'desc' },
    });
    const waiting = batches.find(({ status }) => status === 'proposed');
    const drafts = plan.drafts.map((draft) => {
      const { source, code, side, seller, currency, preceding } = draft;
      const { kind, eur, total } = priceDocument(draft, rate ?? '1');
      return {
        ...{ label: sourceLabel(source), code, name: side.name, seller, currency, preceding, kind, eur: unsigned(eur) },
        direction: directionOfTotal(seller, total),
        total: rate || currency === 'EUR' ? unsigned(total) : null,
        unidentified: !draft.internal && !side.foreign && !side.nipt,
      };
    });
    const againstOrder = (await loadServices(db, month)).flatMap(({ party, statementId, lines }) =>
      lines
        .filter(({ needsApproval }) => needsApproval)
        .map(({ start, minutes, index, orderedWh, paidWh, amountEur, decision }) => ({
          ...{ party, statementId, index, start, startText: utcText(start), minutes, orderedWh, paidWh, amountEur },
          decision: decision && { approved: decision.approved, reason: decision.reason, by: decision.createdByName },
        })),
    );
    return {
      ...{ month, today, rate, drafts, againstOrder, digest: plan.digest },
      revision: (await latestRunOf(db, month))?.revision ?? null,
      invoiceOn: (await loadCalendar(db))(month).invoice,
      dueOn: await dueDayOf(db, month, today),
      obstacles: obstaclesOf(context, month, plan, rate),
      openDisputes: await db.dispute.count({ where: { month, status: 'open' } }),
      needsApproval: await needsSecondApproval(context),
      proposal: waiting && {
        ...{ id: waiting.id, at: waiting.proposedAt, byName: waiting.proposedByName },
        ...{ stale: waiting.digest !== plan.digest, own: waiting.proposedById === userOf(context).id },
      },
      issued: batches.flatMap(({ id, closedAt, proposedByName, closedByName, _count }) =>
        closedAt ? { id, at: closedAt, proposedByName, closedByName, documents: _count.invoices } : [],
      ),
    };
  },
});

export type MonthBilling = Awaited<ReturnType<typeof getMonthBilling>>;
