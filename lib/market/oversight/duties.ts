import { spanOfDays } from '@/lib/engine/capacity/spans';
import { clearedOn } from '@/lib/engine/insight/deadlines';
import { ibr } from '@/lib/engine/rules/articles';
import { addMonths, firstDayOf, lastDayOf, monthOf, type Day, type Month } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import type { SettlementCalendar } from '@/lib/engine/time/working-days';
import { toDay } from '@/lib/platform/database/columns';
import { loadDocuments } from '../billing/open-documents';
import { monthsIn, within, type MonthRange } from '../insight/range';
import { loadCalendar } from '../settlement/run-terms';
import type { Context } from '../use-case/use-case';
import { listPublications } from './list-publications';

/** What the acts have OST do by a day. */
export const DUTIES = {
  report: ibr('13(2)'),
  dispute: ibr('13(3)'),
  invoices: ibr('13(4)'),
  netting: ibr('13(5)'),
  payment: ibr('13(4)(b)'),
  offer: ibr('6'),
};

export interface Duty {
  kind: keyof typeof DUTIES;
  /** Of delivery; for an offer, the month in which it came. */
  month: Month;
  /** The record behind it, where it has one of its own. */
  id?: string;
  party?: string;
  reference?: string;
  due: Day | null;
  doneOn: Day | null;
  /** OST's reason for a delay. */
  excuse?: string | null;
}

type CalendarOf = (month: Month) => SettlementCalendar;

const dayOf = (at: Date | null): Day | null => at && dayAt(at.getTime());

export function during({ from, to }: MonthRange) {
  const { start, end } = spanOfDays(firstDayOf(from), lastDayOf(to));
  return { gte: new Date(start), lt: new Date(end) };
}

/** Every month that is over since the first one that was calculated at all, so that one never published shows. */
async function monthlyDuties(context: Context, range: MonthRange, calendarOf: CalendarOf): Promise<Duty[]> {
  const { db, today } = context;
  const first = (await db.run.aggregate({ _min: { month: true } }))._min.month;
  const publications = await listPublications(context, {});
  const invoiced = await db.invoice.groupBy({
    by: ['month'],
    where: { month: within(range), source: 'imbalance' },
    _min: { issuedOn: true },
  });
  return monthsIn(range)
    .filter((month) => first !== null && first <= month && month < monthOf(today))
    .flatMap((month): Duty[] => {
      const calendar = calendarOf(month);
      const published = publications.find((each) => each.month === month);
      const issuedOn = invoiced.find((each) => each.month === month)?._min.issuedOn;
      const report: Duty = {
        kind: 'report',
        month,
        due: published?.due ?? calendar.report,
        doneOn: published?.publishedOn ?? null,
      };
      if (published?.totals.debit === '0.00' && !issuedOn) return [report];
      return [report, { kind: 'invoices', month, due: calendar.invoice, doneOn: issuedOn ? toDay(issuedOn) : null }];
    });
}

/** A day of the monthly cycle binds OST only for what reached it by then. */
const unlessPassed = (due: Day, askedAt: Date): Day | null => (dayAt(askedAt.getTime()) <= due ? due : null);

async function answerDuties({ db }: Context, range: MonthRange, calendarOf: CalendarOf): Promise<Duty[]> {
  const party = { select: { code: true } };
  const disputes = await db.dispute.findMany({
    where: { month: within(range), OR: [{ status: { not: 'withdrawn' } }, { answeredAt: { not: null } }] },
    omit: { claims: true },
    include: { statement: { select: { party } } },
  });
  const nettings = await db.nettingRequest.findMany({
    where: {
      requestedAt: during({ from: addMonths(range.from, 1), to: addMonths(range.to, 1) }),
      OR: [{ closedAt: null }, { netting: { isNot: null } }],
    },
    include: { party, netting: { select: { id: true, number: true, issuedOn: true } } },
  });
  const offers = await db.reserveOffer.findMany({
    where: { createdAt: during(range), status: { not: 'withdrawn' } },
    include: { party },
  });
  return [
    ...disputes.map(({ id, month, number, statement, openedAt, answeredAt }): Duty => ({
      ...{ kind: 'dispute', id, month, party: statement.party.code, reference: String(number) },
      ...{ due: unlessPassed(calendarOf(month).invoice, openedAt), doneOn: dayOf(answeredAt) },
    })),
    ...nettings.map(({ party: { code }, requestedAt, netting }): Duty => {
      const month = addMonths(monthOf(dayAt(requestedAt.getTime())), -1);
      return {
        ...{ kind: 'netting', id: netting?.id, month, party: code, reference: netting?.number },
        ...{ due: unlessPassed(calendarOf(month).netting, requestedAt), doneOn: netting && toDay(netting.issuedOn) },
      };
    }),
    ...offers.map(({ id, party: { code }, createdAt, answerBy, decidedAt, delayReason }): Duty => ({
      ...{ kind: 'offer', id, month: monthOf(dayAt(createdAt.getTime())), party: code },
      ...{ due: toDay(answerBy), doneOn: dayOf(decidedAt), excuse: delayReason },
    })),
  ];
}

/** What OST owes falls due once it has the party's invoice, and is paid with the last amount that clears it. */
async function paymentDuties({ db }: Context, range: MonthRange): Promise<Duty[]> {
  const documents = await loadDocuments(db, { month: within(range), direction: 'payable', partyId: { not: null } });
  return documents.flatMap(({ id, month, code, number, dueOn, total, clearings }): Duty[] => {
    const doneOn = clearedOn(total, clearings);
    return dueOn ? [{ kind: 'payment', id, month, party: code, reference: number, due: dueOn, doneOn }] : [];
  });
}

export async function loadDuties(context: Context, range: MonthRange): Promise<Duty[]> {
  const calendarOf = await loadCalendar(context.db);
  return [
    ...(await monthlyDuties(context, range, calendarOf)),
    ...(await answerDuties(context, range, calendarOf)),
    ...(await paymentDuties(context, range)),
  ];
}
