import { bidFaults, centsOf, MAX_BID_EUR_MWH, MAX_BID_MW, type Bid } from '@/lib/engine/auctions/bids';
import { isHourly } from '@/lib/engine/capacity/terms';
import { cap } from '@/lib/engine/rules/articles';
import { Decimal } from '@/lib/engine/quantities/decimal';
import type { Instant } from '@/lib/engine/time/market-time';
import { excerpt } from '@/lib/formats/findings';
import { standingReasons } from '../company/standing';
import type { Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import type { Auction } from './auctions';

/** A bid as it was sent, by whichever way. */
export interface Entry {
  row: number;
  /** Of the hour or period that it is for. A single product needs none. */
  start: Instant | null;
  mw: string;
  eurMwh: string;
  bidId?: string;
  /** What its sender calls each of its parts. */
  fieldOf(part: 'start' | 'mw' | 'eur_mwh'): string | undefined;
}

type Placed = Bid & { entry: Entry };

function isWithin(text: string, places: number, min: number, max: number): boolean {
  if (!/^\d{1,15}(\.\d{1,15})?$/.test(text)) return false;
  const number = new Decimal(text);
  return number.decimalPlaces() <= places && number.gte(min) && number.lte(max);
}

/** Every fault of every bid. `starts` and `offeredMw` have an entry for each product. */
export function checkEntries(
  entries: readonly Entry[],
  { starts, offeredMw, hourly }: { starts: readonly Instant[]; offeredMw: readonly number[]; hourly: boolean },
  maxBids: number,
): { bids: Bid[]; reasons: Reason[] } {
  const reasons: Reason[] = [];
  const fault = (entry: Entry, part: Parameters<Entry['fieldOf']>[0], reason: Reason) =>
    reasons.push({ ...reason, row: entry.row, field: entry.fieldOf(part) });

  const bids = entries.flatMap((entry): Placed[] => {
    const { start, mw, eurMwh } = entry;
    const before = reasons.length;
    const product = start === null ? (hourly ? -1 : 0) : starts.indexOf(start);
    if (product < 0) {
      const values = { start: { instant: start ?? 0 } };
      fault(
        entry,
        'start',
        start === null ? { code: 'auctions.bid.noHour' } : { code: 'auctions.bid.noProduct', values },
      );
    }
    if (!isWithin(mw, 0, 1, MAX_BID_MW)) {
      const values = { value: excerpt(mw), limit: { number: String(MAX_BID_MW) } };
      fault(entry, 'mw', { code: mw ? 'auctions.bid.mw' : 'auctions.bid.noMw', values });
    }
    if (!isWithin(eurMwh, 2, 0, MAX_BID_EUR_MWH)) {
      const values = { value: excerpt(eurMwh), limit: { number: String(MAX_BID_EUR_MWH) } };
      fault(entry, 'eur_mwh', { code: eurMwh ? 'auctions.bid.price' : 'auctions.bid.noPrice', values });
    }
    return reasons.length > before ? [] : [{ product, mw: Number(mw), cents: centsOf(eurMwh), entry }];
  });

  for (const each of bidFaults(bids, offeredMw, maxBids)) {
    const values: Reason['values'] =
      each.kind === 'tooMany'
        ? { count: String(each.count), limit: String(maxBids) }
        : { requested: { number: String(each.requestedMw) }, offered: { number: String(each.offeredMw) } };
    fault(each.bid.entry, 'mw', { code: `auctions.bid.${each.kind}`, values, article: cap('11') });
  }
  return {
    bids: bids.map(({ entry, ...bid }) => ({ ...bid, bidId: entry.bidId })),
    reasons: reasons.sort((a, b) => a.row! - b.row!),
  };
}

export const checkBids = (entries: readonly Entry[], auction: Auction, maxBids: number) =>
  checkEntries(entries, { ...auction, hourly: isHourly(auction.horizon) }, maxBids);

/** The instant of receipt decides, and the gate's own instant is inside. */
export function gateReasons({ code, status, opens, closes }: Auction, now: Date): Reason[] {
  const because = (name: 'cancelled' | 'notOpen' | 'gateClosed', at: Instant): Reason[] => [
    { code: `auctions.refusal.${name}`, values: { auction: code, time: { instant: at } } },
  ];
  if (status === 'cancelled') return because('cancelled', closes);
  if (status === 'planned') return because('notOpen', opens);
  return status === 'cleared' || now.getTime() > closes ? because('gateClosed', closes) : [];
}

export async function rulesReasons(
  { db }: Pick<Context, 'db'>,
  party: { id: string; code: string },
): Promise<Reason[]> {
  const bidder = await db.bidder.findUnique({ where: { partyId: party.id } });
  return bidder?.acceptedAt
    ? []
    : [{ code: 'auctions.refusal.rulesNotAccepted', values: { party: party.code }, article: cap('11') }];
}

/** Why this party cannot bid in this auction now, whatever it bids. */
export async function admissionReasons(context: Context, auction: Auction, party: { id: string; code: string }) {
  return [
    ...gateReasons(auction, context.now),
    ...(await rulesReasons(context, party)),
    ...(await standingReasons(context, party.id, auction.firstDay, auction.lastDay)),
  ];
}
