import { productsOf, type Products } from '@/lib/engine/auctions/calendar';
import type { Horizon } from '@/lib/engine/capacity/terms';
import { parametersOn } from '@/lib/engine/rules/parameters';
import type { Day } from '@/lib/engine/time/days';
import { dayAt, type Instant } from '@/lib/engine/time/market-time';
import type { Connection, Db } from '@/lib/platform/database/database';
import type { Auction as AuctionRow, Prisma } from '@/lib/platform/database/generated/client';
import { AuctionStatus, type Flow } from '@/lib/platform/database/generated/enums';
import { loadParameters } from '../rules/load-rules';
import { found } from '../use-case/refusal';

export { AuctionStatus };

/** Taken by whatever changes an auction's state, so that two clearings never count on the same collateral. */
export const AUCTIONS = 'auctions';

/** Everything here is public. */
export interface Auction extends Products {
  id: string;
  code: string;
  borderId: string;
  flow: Flow;
  /** The areas' short names, such as AL and ME. */
  from: string;
  to: string;
  horizon: Horizon;
  start: Instant;
  end: Instant;
  firstDay: Day;
  lastDay: Day;
  opens: Instant;
  closes: Instant;
  status: AuctionStatus;
  maxMw: number | null;
  /** For each product. Empty until it opens. */
  offeredMw: number[];
  /** It is due to open, and waits for capacity. */
  blocked: boolean;
}

export function auctionOf(row: AuctionRow): Auction {
  const { id, code, borderId, flow, fromCode: from, toCode: to, horizon, status, maxMw, offeredMw, blocked } = row;
  const [start, end] = [row.startsAt.getTime(), row.endsAt.getTime()];
  return {
    ...{ id, code, borderId, flow, from, to, horizon, status, maxMw, offeredMw, blocked, start, end },
    ...productsOf({ horizon, start, end }),
    firstDay: dayAt(start),
    lastDay: dayAt(end - 1),
    opens: row.opensAt.getTime(),
    closes: row.closesAt.getTime(),
  };
}

/** For readers: the gate closes on the clock, not when a worker gets to it. */
export const asOf = (now: Date, auction: Auction): Auction =>
  auction.status === 'open' && now.getTime() > auction.closes ? { ...auction, status: 'closed' } : auction;

export const openAt = (now: Date) => ({ status: 'open', closesAt: { gte: now } }) satisfies Prisma.AuctionWhereInput;

export const loadAuction = async (db: Db, id: string): Promise<Auction> =>
  auctionOf(found(await db.auction.findUnique({ where: { id } })));

/** Bids share the row and a change of state takes it alone, so no bid can commit behind a clearing that missed it. */
export async function holdAuction({ db, sql }: Connection, id: string, mode: 'SHARE' | 'UPDATE'): Promise<Auction> {
  await sql.query(`SELECT FROM "Auction" WHERE "id" = $1 FOR ${mode}`, [id]);
  return loadAuction(db, id);
}

/** The parameters of a first day of delivery. */
export async function termsOn(db: Db, day: Day) {
  const parameters = parametersOn(await loadParameters(db), day);
  return {
    maxBids: Number(parameters.text('bids_per_product')),
    sharePercent: parameters.text('income_share_percent'),
    vatPercent: parameters.text('vat_percent'),
  };
}
