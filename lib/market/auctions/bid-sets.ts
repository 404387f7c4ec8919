import { randomUUID } from 'node:crypto';
import { inOrder, type Bid } from '@/lib/engine/auctions/bids';
import { worstCaseCents } from '@/lib/engine/auctions/collateral';
import { sha256 } from '@/lib/platform/access/secrets';
import type { Connection } from '@/lib/platform/database/database';
import type { BidSet } from '@/lib/platform/database/generated/client';
import { errorCode } from '@/lib/platform/runtime/error-code';
import type { Context } from '../use-case/use-case';
import type { Auction } from './auctions';

export { BidChannel } from '@/lib/platform/database/generated/enums';

type Columns = Pick<BidSet, 'products' | 'mw' | 'cents'>;

export const bidsOf = ({ products, mw, cents }: Columns): Bid[] =>
  products.map((product, index) => ({ product, mw: mw[index]!, cents: cents[index]! }));

export function columnsOf(bids: readonly Bid[]): Columns {
  const ordered = inOrder(bids);
  return {
    products: ordered.map(({ product }) => product),
    mw: ordered.map(({ mw }) => mw),
    cents: ordered.map(({ cents }) => cents),
  };
}

/** For a write of bids. A database's error can quote the row, and errors go to the log. */
export const discreetly = <Result>(write: Promise<Result>): Promise<Result> =>
  write.catch((error: unknown) => {
    throw new Error(`Bids could not be stored (${errorCode(error) ?? 'no code'})`);
  });

export const latestSet = ({ db }: Pick<Connection, 'db'>, auctionId: string, partyId: string) =>
  db.bidSet.findFirst({ where: { auctionId, partyId }, orderBy: { version: 'desc' } });

export type Origin = Pick<BidSet, 'channel' | 'createdByName' | 'delegate'> &
  Partial<Pick<BidSet, 'fileId' | 'documentMrid' | 'documentRevision'>>;

const textOf = ({ products, mw, cents }: Columns): string => JSON.stringify([products, mw, cents]);

/** Makes these the party's bids. The same bids sent again the same way keep their receipt. */
export async function appendSet(
  context: Pick<Context, 'db' | 'now'>,
  auction: Auction,
  partyId: string,
  bids: readonly Bid[],
  origin: Origin,
): Promise<BidSet> {
  const columns = columnsOf(bids);
  const latest = await latestSet(context, auction.id, partyId);
  const bare = !origin.fileId && !origin.documentMrid;
  if (bare && latest?.channel === origin.channel && textOf(latest) === textOf(columns)) return latest;
  const id = randomUUID();
  const write = context.db.bidSet.create({
    data: {
      ...{ id, auctionId: auction.id, partyId, ...columns, ...origin },
      bidIds: inOrder(bids).flatMap(({ bidId }) => bidId ?? []),
      version: (latest?.version ?? 0) + 1,
      worstCents: worstCaseCents([{ bids, hours: auction.hours }]),
      digest: sha256(id + textOf(columns)),
      receivedAt: context.now,
    },
  });
  return discreetly(write);
}

export type Receipt = ReturnType<typeof receiptOf>;

export const receiptOf = (set: BidSet) => ({
  id: set.id,
  version: set.version,
  receivedAt: set.receivedAt,
  channel: set.channel,
  byName: set.createdByName,
  delegate: set.delegate,
  hasFile: set.fileId !== null,
  count: set.mw.length,
  worstCents: set.worstCents,
  digest: set.digest,
});
