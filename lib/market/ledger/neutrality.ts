import { z } from 'zod';
import { sumOf } from '@/lib/engine/billing/documents';
import { isYearPublished, outcomeOf, sumOutcomes, type Outcomes } from '@/lib/engine/billing/neutrality';
import { centsText, Decimal, type DecimalText } from '@/lib/engine/quantities/decimal';
import { groupBy } from '@/lib/formats/group-by';
import { fromJson } from '@/lib/platform/database/columns';
import type { Connection } from '@/lib/platform/database/database';
import type { MessageKey } from '@/lib/platform/i18n/translator';
import type { InvoiceLine } from '../billing/billable';
import { loadOpenDocuments } from '../billing/open-documents';
import { loadMonthPlan } from '../billing/plan-month';
import { sourceLabel } from '../billing/source-label';
import { latestPublishedRuns } from '../prices/published-runs';
import { exchangeOutcomes } from '../interconnection/shares';
import { query } from '../use-case/use-case';

const labelOf = (source: string): MessageKey => (source === 'losses' ? 'billing.account.losses' : sourceLabel(source));

/**
 * IBR 9(5), 15: what was posted to the common balancing account for a year of delivery. A note counts with the
 * invoice that it corrects, and a document in EUR at the rate of its day. The operator's losses are a source apart.
 */
export async function neutralityOf({ db }: Connection, year: number) {
  const invoices = await db.invoice.findMany({
    where: { month: { startsWith: `${year}-` } },
    select: { month: true, source: true, kind: true, seller: true, currency: true, eurAll: true, lines: true },
    orderBy: [{ month: 'asc' }, { transactionId: 'asc' }],
  });
  const amounts = invoices.flatMap(({ month, source, kind, seller, currency, eurAll, lines }) => {
    const own = fromJson<InvoiceLine[]>(lines).filter(({ account }) => account === 'balancing');
    if (own.length === 0) return [];
    const outcome = (amount: DecimalText) =>
      seller === 'operator' ? outcomeOf(amount, '0.00') : outcomeOf('0.00', amount);
    const net = new Decimal(sumOf(own.map((line) => line.net)));
    const all = outcome(centsText(currency === 'ALL' ? net : net.times(eurAll?.toFixed() ?? 0)));
    const eur = outcome(sumOf(own.flatMap((line) => line.eur ?? [])));
    return { month, source: kind === 'internal' ? 'losses' : source, all, eur };
  });
  amounts.push(...(await exchangeOutcomes(db, year)));
  amounts.sort((a, b) => a.month.localeCompare(b.month));
  type Amount = (typeof amounts)[number];
  const summed = <Name>(keyOf: (amount: Amount) => string, nameOf: (amount: Amount) => Name): (Name & Outcomes)[] =>
    [...groupBy(amounts, keyOf).values()].map((group) => ({ ...nameOf(group[0]), ...sumOutcomes(group) }));
  const named = ({ source }: Amount) => ({ source, label: labelOf(source) });
  return {
    year,
    rows: summed(
      ({ month, source }) => `${month} ${source}`,
      (amount) => ({ month: amount.month, ...named(amount) }),
    ),
    months: summed(
      ({ month }) => month,
      ({ month }) => ({ month }),
    ),
    sources: summed(({ source }) => source, named),
    totals: sumOutcomes(amounts),
  };
}

/** The year's result for ERE, with what a reader must know beside it: what is not invoiced, and what is not paid. */
export const getNeutrality = query({
  permission: 'market.read',
  input: z.object({ year: z.coerce.number().int().min(2000).max(2099).optional().catch(undefined) }),
  async run(context, input) {
    const { db, today } = context;
    const billed = await db.invoice.groupBy({ by: ['month'], orderBy: { month: 'asc' } });
    const known = [...new Set(billed.map(({ month }) => Number(month.slice(0, 4))))];
    const year = input.year ?? known.at(-1) ?? Number(today.slice(0, 4));
    const month = { startsWith: `${year}-` };
    const report = await neutralityOf(context, year);

    const published = (await latestPublishedRuns(db)).map((run) => run.month);
    const uninvoiced = [];
    for (const each of published.filter((each) => each.startsWith(month.startsWith))) {
      const { drafts } = await loadMonthPlan(context, each);
      if (drafts.some(({ lines }) => lines.some(({ account }) => account === 'balancing'))) uninvoiced.push(each);
    }
    const documents = await loadOpenDocuments(context, {
      month,
      source: { notIn: ['capacity', 'neighbourShare', 'interest'] },
    });
    const unpaid = [...groupBy(documents, ({ currency }) => currency)].map(([currency, own]) => {
      const side = (wanted: string) => sumOf(own.flatMap(({ direction, open }) => (direction === wanted ? open : [])));
      return { currency, receivable: side('receivable'), payable: side('payable') };
    });
    const complete = uninvoiced.length === 0 && isYearPublished(year, published);
    return { ...report, years: [...new Set([...known, year])].sort(), uninvoiced: uninvoiced.sort(), unpaid, complete };
  },
});
