import type { Bid } from '@/lib/engine/auctions/bids';
import { HOUR_MS } from '@/lib/engine/time/days';
import { MAX_ID_LENGTH } from '@/lib/formats/entsoe/codes';
import type { BidSeriesRead } from '@/lib/formats/entsoe/read-bid-document';
import { excerpt } from '@/lib/formats/findings';
import { groupBy } from '@/lib/formats/group-by';
import { endsOf } from '../borders/borders';
import type { Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import { holdAuction, termsOn, type Auction } from './auctions';
import { admissionReasons, checkBids, type Entry } from './check-bids';
import { borderOf } from './directions';

const MAX_AUCTIONS = 50;

/** A point of 0 MW is how a document leaves an hour out, or withdraws. */
function entriesOf({ points, bidId }: BidSeriesRead, auction: Auction, reasons: Reason[]): Entry[] {
  return points.flatMap(({ start, end, mw, eurMwh, line }) => {
    if (Number(mw) === 0) return [];
    if (end - start !== auction.hours * HOUR_MS) {
      reasons.push({ code: 'auctions.bid.otherLength', row: line, values: { hours: String(auction.hours) } });
      return [];
    }
    return [{ row: line, start, mw, eurMwh, bidId: bidId.slice(0, MAX_ID_LENGTH), fieldOf: () => undefined }];
  });
}

/** The bids of each auction that a document names, and everything that is wrong with them. */
export async function checkBidSeries(
  context: Context,
  all: readonly BidSeriesRead[],
  party: { id: string; code: string },
) {
  const { db } = context;
  const reasons: Reason[] = [];
  const sets: { auction: Auction; bids: Bid[] }[] = [];
  const byCode = [...groupBy(all, ({ auctionId }) => auctionId.toUpperCase())];
  if (byCode.length === 0) reasons.push({ code: 'auctions.refusal.noBids' });
  if (byCode.length > MAX_AUCTIONS) {
    return {
      sets,
      reasons: [
        { code: 'auctions.refusal.tooManyAuctions', values: { limit: String(MAX_AUCTIONS) } },
      ] satisfies Reason[],
    };
  }

  for (const [code, own] of byCode) {
    const row = await db.auction.findUnique({ where: { code }, select: { id: true } });
    if (!row) {
      reasons.push({ code: 'auctions.bid.unknownAuction', row: own[0].line, values: { value: excerpt(code) } });
      continue;
    }
    const auction = await holdAuction(context, row.id, 'SHARE');
    const { from, to } = endsOf(await borderOf(db, auction), auction.flow);
    for (const { inArea, outArea, line } of own) {
      if (inArea === to.areaEic && outArea === from.areaEic) continue;
      reasons.push({ code: 'auctions.bid.otherAreas', row: line, values: { from: from.areaEic, to: to.areaEic } });
    }
    const entries = own.flatMap((series) => entriesOf(series, auction, reasons));
    const checked = checkBids(entries, auction, (await termsOn(db, auction.firstDay)).maxBids);
    reasons.push(...(await admissionReasons(context, auction, party)), ...checked.reasons);
    sets.push({ auction, bids: checked.bids });
  }
  return { sets, reasons };
}
