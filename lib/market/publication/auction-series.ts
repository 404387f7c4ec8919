import { eurOf } from '@/lib/engine/auctions/bids';
import { spanOfDays } from '@/lib/engine/capacity/spans';
import { rangeOfMonth } from '@/lib/engine/publication/range';
import { HOUR_MS, monthOf } from '@/lib/engine/time/days';
import { utcText } from '@/lib/engine/time/market-time';
import type { RowOf } from '@/lib/formats/publication/series';
import { listedOf, type ListedAuction } from '../auctions/read-auctions';
import { endOfSecond } from './series-input';
import { YEAR_DAYS, type Source } from './source';

type ResultRow = RowOf<'auction-results'>;

const rowsOf = ({ id, code, from, to, horizon, hours, result }: ListedAuction): ResultRow[] =>
  result!.products.map((product) => ({
    ...{ from, to, horizon, start: utcText(product.start), end: utcText(product.start + hours * HOUR_MS) },
    auction: code,
    auction_id: id,
    offered_mw: `${product.offeredMw}`,
    requested_mw: `${product.requestedMw}`,
    allocated_mw: `${product.allocatedMw}`,
    marginal_eur_mwh: eurOf(product.marginalCents),
    bidders: `${product.bidders}`,
    winners: `${product.winners}`,
    cleared_at: utcText(result!.clearedAt.getTime()),
  }));

/** A result is final when its auction clears and never changes, so the series only grows. */
export const auctionSource: Source<ResultRow> = {
  maxDays: YEAR_DAYS,
  clips: false,
  usualRange: ({ today }) => rangeOfMonth(monthOf(today)),
  async editions({ db, now }, { first, last }, { direction, horizon, as_of }) {
    const { start, end } = spanOfDays(first, last);
    const auction = {
      ...{ horizon, startsAt: { lt: new Date(end) }, endsAt: { gt: new Date(start) } },
      code: direction ? { startsWith: `${direction}-` } : undefined,
    };
    const cleared = as_of ? { clearedAt: { lte: endOfSecond(as_of) } } : {};
    const { _max } = await db.auctionResult.aggregate({ where: { auction, ...cleared }, _max: { clearedAt: true } });
    const publishedAt = _max.clearedAt;
    if (!publishedAt) return [];
    const rows = async () => {
      const auctions = await db.auction.findMany({
        where: { ...auction, result: { clearedAt: { lte: publishedAt } } },
        include: { result: true },
        orderBy: [{ startsAt: 'asc' }, { code: 'asc' }],
      });
      return auctions.flatMap((row) => rowsOf(listedOf(row, now)));
    };
    return [{ month: null, version: '1', status: 'final', publishedAt, rows }];
  },
};
