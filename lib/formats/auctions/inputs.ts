import { zipSync, type Zippable } from 'fflate';
import { eurOf, type PartyBid } from '@/lib/engine/auctions/bids';
import { clearProduct } from '@/lib/engine/auctions/clear';
import type { IncomeTerms } from '@/lib/engine/auctions/income';
import { isHourly, type Horizon } from '@/lib/engine/capacity/terms';
import { HOUR_MS, type Day } from '@/lib/engine/time/days';
import { marketText, startOfDay, type Instant } from '@/lib/engine/time/market-time';
import { AUCTION_BID_FIELDS, auctionReport } from '../calc/auction';
import { writeCsvBytes } from '../tables/write-csv';

interface Published extends IncomeTerms {
  horizon: Horizon;
  firstDay: Day;
  hours: number;
  clearedAt: Date;
  products: { start: Instant; offeredMw: number; requestedMw: number; allocatedMw: number; marginalCents: number }[];
  /** Masked, for each product. */
  bids: PartyBid[][];
}

/** A zip of the folder that `ost-portal calc auction` takes; for an hourly auction, of a folder for each hour. */
export function auctionInputs(auction: Published): Uint8Array {
  const { hours, sharePercent, vatPercent } = auction;
  const files: Zippable = {};
  for (const [at, { start, offeredMw, ...published }] of auction.products.entries()) {
    const bids = auction.bids[at]!;
    const hour = String((start - startOfDay(auction.firstDay)) / HOUR_MS + 1).padStart(2, '0');
    const folder = isHourly(auction.horizon) ? `hour-${hour}/` : '';
    // The price and the totals are the stored ones. Only the masked names' shares of them are worked out here.
    const clearing = { ...published, awardedMw: clearProduct(offeredMw, bids).awardedMw };
    const result = auctionReport(clearing, { offeredMw, hours, sharePercent, vatPercent });
    const settings = { offered_mw: offeredMw, hours, vat_percent: vatPercent, income_share_percent: sharePercent };
    files[`${folder}bids.csv`] = writeCsvBytes([
      AUCTION_BID_FIELDS.map(({ name }) => name),
      ...bids.map(({ party, mw, cents }) => [party, mw, eurOf(cents)]),
    ]);
    files[`${folder}settings.csv`] = writeCsvBytes([['name', 'value'], ...Object.entries(settings)]);
    files[`${folder}result.json`] = new TextEncoder().encode(`${JSON.stringify(result, null, 2)}\n`);
  }
  return zipSync(files, { mtime: marketText(auction.clearedAt.getTime()).slice(0, 19) });
}
