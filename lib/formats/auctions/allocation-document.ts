import { eurOf, type Bid } from '@/lib/engine/auctions/bids';
import type { BidOutcome } from '@/lib/engine/auctions/outcomes';
import type { Horizon } from '@/lib/engine/capacity/terms';
import { HOUR_MS } from '@/lib/engine/time/days';
import type { Instant } from '@/lib/engine/time/market-time';
import type { Translate } from '@/lib/platform/i18n/translator';
import { REASON, type ReasonCode } from '../entsoe/codes';
import { writeAllocationDocument } from '../entsoe/write-capacity-documents';
import { groupBy } from '../group-by';

type Line = Bid & { wonMw: number; outcome: BidOutcome };

interface Allocated extends Record<
  'code' | 'bidSetId' | 'sender' | 'receiver' | 'domain' | 'inArea' | 'outArea',
  string
> {
  horizon: Horizon;
  start: Instant;
  end: Instant;
  hours: number;
  clearedAt: Date;
  products: { start: Instant; marginalCents: number }[];
  lines: Line[];
  bidDocument?: { id: string; revision: number };
}

function codeOf({ outcome, mw, wonMw }: Line): ReasonCode {
  if (outcome === 'uncovered') return REASON.creditExceeded;
  return wonMw === mw ? REASON.bidAccepted : wonMw > 0 ? REASON.bidDivided : REASON.bidNotAccepted;
}

/** A series for each of the bidder's own; where it named none, for each hour's first bid, second bid and so on. */
export function allocationDocument(allocated: Allocated, t: Translate): Uint8Array {
  const { code, horizon, hours, products, inArea, outArea, sender, receiver, domain, start, end } = allocated;
  const taken = new Map<string, number>();
  const ranked = allocated.lines.map((line) => {
    const place = `${line.bidId}:${line.product}`;
    taken.set(place, (taken.get(place) ?? 0) + 1);
    return { line, key: `${line.bidId}:${taken.get(place)}` };
  });
  const series = [...groupBy(ranked, ({ key }) => key).values()].map((own) => ({
    ...{ bidId: own[0].line.bidId, auctionId: code, contractId: code, horizon, inArea, outArea },
    points: own.map(({ line }) => {
      const product = products[line.product]!;
      return {
        ...{
          start: product.start,
          end: product.start + hours * HOUR_MS,
          mw: line.wonMw,
          eurMwh: eurOf(product.marginalCents),
        },
        ...{ bidMw: line.mw, bidEurMwh: eurOf(line.cents) },
        reasons: [{ code: codeOf(line), text: t(`auctions.outcome.${line.outcome}`) }],
      };
    }),
  }));
  const heading = {
    id: allocated.bidSetId,
    createdAt: allocated.clearedAt.getTime(),
    sender,
    receiver,
    domain,
    start,
    end,
  };
  return writeAllocationDocument({ ...heading, bidDocument: allocated.bidDocument, series });
}
