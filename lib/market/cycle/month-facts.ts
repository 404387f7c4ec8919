import { isZero } from '@/lib/engine/billing/documents';
import { lastDayOf, type Month } from '@/lib/engine/time/days';
import { addWorkingDays } from '@/lib/engine/time/working-days';
import { fromJson } from '@/lib/platform/database/columns';
import { loadDocuments } from '../billing/open-documents';
import { loadMonthPlan, rateOn } from '../billing/plan-month';
import { AWAITING_CORRECTION } from '../disputes/dispute';
import { loadHolidayDecisions } from '../rules/load-rules';
import { inputsChanged } from '../settlement/inputs-changed';
import { loadCalendar, type RunTerms } from '../settlement/run-terms';
import { found } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

async function billingOf(context: Context, month: Month, published: boolean) {
  const { db } = context;
  const documents = await loadDocuments(db, { month });
  const open = documents.filter((each) => !isZero(each.open));
  const due = open.filter(({ dueOn }) => dueOn !== null);
  const partyId = { in: open.flatMap((each) => each.partyId ?? []) };
  return {
    issued: documents.length,
    toIssue: published ? (await loadMonthPlan(context, month)).drafts.length : 0,
    proposed: (await db.invoiceBatch.count({ where: { month, status: 'proposed' } })) > 0,
    awaited: documents.filter(({ awaited }) => awaited).length,
    nettingAsked: await db.nettingRequest.count({ where: { closedAt: null, partyId } }),
    netted: await db.netting.count({ where: { lines: { some: { invoice: { month } } } } }),
    toPay: due.filter(({ direction }) => direction === 'payable').length,
    toReceive: due.filter(({ direction }) => direction === 'receivable').length,
    nextDueOn: due.map(({ dueOn }) => dueOn).sort()[0] ?? null,
  };
}

/** Where a delivery month stands. `gaps` is `null` where its data has not been looked through. */
export async function loadMonthFacts(context: Context, month: Month, gaps: number | null) {
  const { db, today } = context;
  const latest = await db.run.findFirst({
    where: { month, status: 'published' },
    orderBy: { revision: 'desc' },
    omit: { register: true },
  });
  const draft = await db.run.findFirst({ where: { month, preliminary: false, status: 'calculated' } });
  const calculation = (run: NonNullable<typeof latest>) => ({
    id: run.id,
    calculatedAt: found(run.calculatedAt).getTime(),
    calculatedBy: run.createdByName ?? '',
  });
  const calendar = (await loadCalendar(db))(month);
  if (latest) calendar.disputesUntil = fromJson<RunTerms>(latest.terms).calendar.disputesUntil;
  const afterReview = addWorkingDays(calendar.disputesUntil, 1, await loadHolidayDecisions(db));
  const rateDay = today > calendar.invoice ? today : calendar.invoice;
  return {
    ...{ month, today, calendar, gaps },
    over: today > lastDayOf(month),
    published: latest && {
      ...calculation(latest),
      revision: found(latest.revision),
      at: found(latest.publishedAt).getTime(),
      by: latest.publishedByName ?? '',
    },
    draft: draft && { ...calculation(draft), stale: await inputsChanged(context, draft) },
    disputes: {
      all: await db.dispute.count({ where: { month } }),
      open: await db.dispute.count({ where: { month, status: 'open' } }),
      toCorrect: await db.dispute.count({ where: { month, ...AWAITING_CORRECTION } }),
    },
    /** The rules set no day. What is decided by the invoice day needs no note. */
    decisionsDue: afterReview > calendar.invoice ? afterReview : calendar.invoice,
    rate: { day: rateDay, eurAll: await rateOn(db, rateDay) },
    billing: await billingOf(context, month, latest !== null),
  };
}

export type MonthFacts = Awaited<ReturnType<typeof loadMonthFacts>>;
