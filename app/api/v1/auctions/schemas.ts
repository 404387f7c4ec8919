import { z } from 'zod';
import { eurOf } from '@/lib/engine/auctions/bids';
import { BID_OUTCOMES } from '@/lib/engine/auctions/outcomes';
import { HORIZONS } from '@/lib/engine/capacity/terms';
import { utcText } from '@/lib/engine/time/market-time';
import { AuctionStatus } from '@/lib/market/auctions/auctions';
import { BidChannel, type Receipt } from '@/lib/market/auctions/bid-sets';
import { directionField } from '@/lib/market/auctions/directions';
import type { OwnBids } from '@/lib/market/auctions/own-bids';
import type { ListedAuction } from '@/lib/market/auctions/read-auctions';
import type { Accepted } from '@/lib/market/auctions/submit-bids';
import { rangeFields } from '@/lib/market/publication/series-input';

const decimal = z.string().meta({ description: 'An exact decimal number.', example: '12.50' });
const instant = z.iso.datetime();

export const auctionsQuery = z.object({
  status: z.enum(AuctionStatus).optional(),
  horizon: z.enum(HORIZONS).optional(),
  direction: directionField.optional().meta({ example: 'AL-ME' }),
  ...rangeFields,
  page: z.coerce.number().int().min(1).max(100_000).default(1),
});

export const forQuery = z.object({
  for: z.string().optional().meta({ description: 'The code of a party that has delegated its bidding.' }),
});

export const auctionItem = z.object({
  ...{
    id: z.uuid(),
    code: z.string(),
    horizon: z.enum(HORIZONS),
    status: z.enum(AuctionStatus),
    from: z.string(),
    to: z.string(),
  },
  ...{ start: instant, end: instant, opens: instant, closes: instant },
  products: z.array(
    z.object({
      ...{ start: instant, hours: decimal, offered_mw: decimal.nullable(), requested_mw: decimal.nullable() },
      ...{
        allocated_mw: decimal.nullable(),
        marginal_eur_mwh: decimal.nullable(),
        bidders: decimal.nullable(),
        winners: decimal.nullable(),
      },
    }),
  ),
});

export const auctionList = z.object({ items: z.array(auctionItem), next: z.string().nullable() });

const textOf = (value: number | undefined) => (value === undefined ? null : String(value));

export function auctionJson(auction: ListedAuction): z.output<typeof auctionItem> {
  const { id, code, horizon, status, from, to } = auction;
  return {
    ...{ id, code, horizon, status, from, to, start: utcText(auction.start), end: utcText(auction.end) },
    ...{ opens: utcText(auction.opens), closes: utcText(auction.closes) },
    products: auction.starts.map((start, at) => {
      const result = auction.result?.products[at];
      return {
        start: utcText(start),
        hours: String(auction.hours),
        offered_mw: textOf(result?.offeredMw ?? auction.offeredMw[at]),
        requested_mw: textOf(result?.requestedMw),
        allocated_mw: textOf(result?.allocatedMw),
        marginal_eur_mwh: result ? eurOf(result.marginalCents) : null,
        bidders: textOf(result?.bidders),
        winners: textOf(result?.winners),
      };
    }),
  };
}

const bid = z.object({
  start: instant.meta({ description: 'Of the hour. A single product needs none.' }),
  mw: decimal,
  eur_mwh: decimal,
});

export const bidsBody = z.object({
  bids: z.array(bid.partial({ start: true })),
  based_on: z
    .int()
    .optional()
    .meta({ description: 'The receipt’s version that these replace, 0 for none. Any other is a 409.' }),
});

const receipt = z.object({
  id: z.uuid(),
  version: z.int(),
  received: instant,
  channel: z.enum(BidChannel),
  worst_case_eur: decimal,
  sha256: z.string(),
});

const receiptJson = ({ id, version, receivedAt, channel, worstCents, digest }: Receipt): z.output<typeof receipt> => ({
  ...{
    id,
    version,
    channel,
    received: utcText(receivedAt.getTime()),
    worst_case_eur: eurOf(worstCents),
    sha256: digest,
  },
});

const exposure = {
  exposure_eur: decimal.meta({ description: 'The worst case of the party’s bids in all open auctions.' }),
  cover_eur: decimal.meta({ description: 'Its collateral limit, less the fees held against it.' }),
};

export const acceptedBids = z.object({ auction: z.string(), receipt, ...exposure, uncovered_bids: z.int() });

export const acceptedJson = (accepted: Accepted): z.output<typeof acceptedBids> => ({
  auction: accepted.auction,
  receipt: receiptJson(accepted.receipt),
  exposure_eur: accepted.exposureEur,
  cover_eur: accepted.freeEur,
  uncovered_bids: accepted.uncoveredCount,
});

export const ownBids = z.object({
  ...{ auction: z.string(), party: z.string(), receipt: receipt.nullable(), ...exposure, fee_eur: decimal.nullable() },
  bids: z.array(
    bid.extend({ covered: z.boolean(), allocated_mw: decimal.nullable(), outcome: z.enum(BID_OUTCOMES).nullable() }),
  ),
});

export const ownBidsJson = ({
  auction,
  party,
  receipts: [latest],
  collateral,
  bids,
  uncovered,
  outcome,
}: OwnBids): z.output<typeof ownBids> => ({
  auction: auction.code,
  party: party.code,
  receipt: latest ? receiptJson(latest) : null,
  exposure_eur: eurOf(collateral.worstCents),
  cover_eur: eurOf(collateral.freeCents),
  fee_eur: outcome?.feeEur ?? null,
  bids: bids.map(({ product, mw, cents }, at) => {
    const line = outcome?.lines[at];
    return {
      ...{ start: utcText(auction.starts[product]!), mw: String(mw), eur_mwh: eurOf(cents) },
      covered: !uncovered.includes(at) && line?.outcome !== 'uncovered',
      allocated_mw: textOf(line?.wonMw),
      outcome: line?.outcome ?? null,
    };
  }),
});
