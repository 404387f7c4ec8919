import { worthEur } from '@/lib/engine/capacity/worth';
import { monthOf } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import type { Product } from '../capacity/offers';
import { spanColumns } from '../capacity/columns';
import { notify } from '../notices/notify';
import type { Context } from '../use-case/use-case';
import { appendCredits, loadEntries } from './ledger';

type Writer = Pick<Context, 'db' | 'sql' | 'now'>;

/** Yearly rights that were returned for a monthly auction earn its price. */
export async function resellReturns(context: Writer, auction: Product, priceEur: string): Promise<void> {
  const { db } = context;
  const { borderId, flow } = auction;
  const returns = await db.rightReturn.findMany({
    where: { borderId, flow, ...spanColumns(auction), status: 'waiting' },
  });
  const month = monthOf(dayAt(auction.start));
  for (const { id, partyId, reference, mw } of returns) {
    const entries = await loadEntries(db, { partyId, causeId: id });
    const credits = entries.map((entry) => ({ ...entry, mw: -entry.mw, priceEur, imported: false }));
    await appendCredits(context, 'resale', id, credits);
    await db.rightReturn.update({ where: { id }, data: { status: 'resold', priceEur } });
    const values = {
      mw,
      reference,
      month: { month },
      price: { number: priceEur },
      amount: { number: worthEur(credits) },
    };
    await notify(
      context,
      { partyIds: [partyId], who: 'rights.trade' },
      { topic: 'capacity', title: 'rights.notice.resold', values, href: '/portal/rights/transfers' },
    );
  }
}
