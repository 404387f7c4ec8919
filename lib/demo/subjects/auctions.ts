import { instantOn, periodAround } from '@/lib/engine/auctions/calendar';
import type { Horizon } from '@/lib/engine/capacity/terms';
import { addDays, firstDayOf, HOUR_MS, MINUTE_MS, type Day } from '@/lib/engine/time/days';
import { utcText } from '@/lib/engine/time/market-time';
import { addAuctionSeries } from '@/lib/market/auctions/auction-series';
import { auctionOf, loadAuction, type Auction } from '@/lib/market/auctions/auctions';
import { announceAuctionResult } from '@/lib/market/auctions/announce-result';
import { acceptAuctionRules, setCollateralLimit } from '@/lib/market/auctions/bidders';
import { cancelAuction } from '@/lib/market/auctions/change-auction';
import { clearAuction } from '@/lib/market/auctions/clear-auction';
import { createAuction } from '@/lib/market/auctions/create-auction';
import { saveDefaultBids } from '@/lib/market/auctions/default-bids';
import { closeAuction } from '@/lib/market/auctions/gates';
import { submitBids } from '@/lib/market/auctions/submit-bids';
import { SYSTEM } from '@/lib/market/use-case/caller';
import { callerOf, type Stage, type Step } from '../story/steps';
import type { Timeline } from '../story/timeline';
import { callerOfParty, STAFF } from './people';

/** Each bid is a percentage of the offer, and a price in cents that the hour and the horizon then scale. */
const BIDDERS: Record<string, { limitEur: string; bids: [percent: number, cents: number][] }> = {
  ZANA: {
    limitEur: '3000000',
    bids: [
      [25, 410],
      [10, 262],
      [10, 120],
    ],
  },
  KANDILI: {
    limitEur: '2500000',
    bids: [
      [20, 385],
      [15, 240],
      [10, 95],
    ],
  },
  DHELPRA: {
    limitEur: '2000000',
    bids: [
      [15, 455],
      [20, 240],
      [20, 150],
    ],
  },
  GRIFFIN: {
    limitEur: '4000000',
    bids: [
      [10, 320],
      [25, 185],
      [15, 40],
    ],
  },
};

/** Capacity is worth most in the morning and evening peaks, and at night there is more than anybody wants. */
const HOURLY_PERCENT = [
  30, 25, 20, 20, 25, 45, 80, 130, 160, 140, 110, 90, 80, 80, 90, 110, 150, 210, 260, 240, 180, 120, 80, 50,
];

/** The daily and the weekly windows overlap those of the next delivery, so some auction is always open. */
const GATES: Record<Horizon, { opens: [number, string]; closes: [number, string]; maxMw?: string }> = {
  yearly: { opens: [25, '09:00'], closes: [18, '12:00'], maxMw: '80' },
  monthly: { opens: [12, '09:00'], closes: [8, '12:00'], maxMw: '60' },
  weekly: { opens: [11, '09:00'], closes: [4, '12:00'], maxMw: '40' },
  daily: { opens: [2, '09:00'], closes: [1, '09:30'] },
  intraday: { opens: [1, '16:00'], closes: [1, '22:00'] },
};

const CALENDAR: [direction: string, horizons: Horizon[]][] = [
  ['AL-ME', ['yearly', 'monthly', 'weekly', 'daily', 'intraday']],
  ['ME-AL', ['yearly', 'monthly', 'daily']],
  ['AL-XK', ['monthly']],
  ['XK-AL', ['monthly']],
];

function bidsIn({ starts, offeredMw, hours, flow, horizon }: Auction, party: string) {
  const level = (flow === 'export' ? 1 : 1.35) * (horizon === 'intraday' ? 0.4 : 1);
  return starts.flatMap((start, at) => {
    const percent = hours === 1 ? HOURLY_PERCENT[at % 24]! : 60 + (hours % 47);
    return BIDDERS[party]!.bids.slice(0, percent < 30 ? 1 : 3).flatMap(([share, cents]) => {
      const mw = Math.floor((offeredMw[at]! * share) / 100);
      return mw > 0 ? [{ start: utcText(start), mw, eur_mwh: Math.round((cents * percent * level) / 100) / 100 }] : [];
    });
  });
}

async function bid(stage: Stage, auction: Auction, party: string): Promise<void> {
  await submitBids(await callerOfParty(stage, party), { id: auction.id, bids: bidsIn(auction, party) });
}

async function admitBidders(stage: Stage, { today }: Timeline): Promise<void> {
  const staff = await callerOf(stage, STAFF.marketOperator);
  for (const [index, [party, { limitEur }]] of Object.entries(BIDDERS).entries()) {
    await acceptAuctionRules(await callerOfParty(stage, party), { accepted: true });
    const validTo = `${Number(today.slice(0, 4)) + 1}-12-31`;
    await setCollateralLimit(staff, {
      party,
      limitEur,
      validTo,
      reference: `Garanci bankare nr. ${101 + index} (demo)`,
    });
  }
}

/** One auction from its opening to its end, if its gate has passed. */
function held(now: number, direction: string, horizon: Horizon, firstDay: Day, cancelledFor?: string): Step[] {
  const { opens, closes, maxMw } = GATES[horizon];
  const closingDay = addDays(firstDay, -closes[0]);
  const end = instantOn(closingDay, closes[1]) + MINUTE_MS;
  let id = '';
  async function open(stage: Stage) {
    const staff = await callerOf(stage, STAFF.marketOperator);
    ({ id } = await createAuction(staff, {
      direction,
      horizon,
      firstDay,
      maxMw,
      closesAt: `${closingDay}T${closes[1]}`,
    }));
    if (cancelledFor) return void (await cancelAuction(staff, { id, reason: cancelledFor }));
    const auction = await loadAuction(stage.portal.database.db, id);
    for (const party of Object.keys(BIDDERS)) await bid(stage, auction, party);
  }
  async function finish({ portal }: Stage) {
    for (const job of [closeAuction, clearAuction, announceAuctionResult]) await job({ portal, actor: SYSTEM }, { id });
  }
  const opening = { at: instantOn(addDays(firstDay, -opens[0]), opens[1]), run: open };
  return end + 5 * MINUTE_MS < now ? [opening, { at: end, run: finish }] : [];
}

async function startCalendar(stage: Stage, { today }: Timeline): Promise<void> {
  const staff = await callerOf(stage, STAFF.marketOperator);
  const hours = HOURLY_PERCENT.flatMap((percent, hour) => [
    { hour, mw: 90, eur_mwh: (2 * percent) / 100 },
    { hour, mw: 60, eur_mwh: percent / 100 },
  ]);
  for (const party of ['DHELPRA', 'GRIFFIN']) {
    await saveDefaultBids(await callerOfParty(stage, party), { direction: 'AL-ME', bids: hours });
  }
  for (const [direction, horizons] of CALENDAR) {
    for (const horizon of horizons) {
      const { opens, closes, maxMw } = GATES[horizon];
      await addAuctionSeries(staff, {
        ...{ direction, horizon, maxMw, validFrom: today, opensDaysBefore: String(opens[0]), opensTime: opens[1] },
        ...{ closesDaysBefore: String(closes[0]), closesTime: closes[1] },
      });
    }
  }
  const weekly = await stage.portal.database.db.auction.findFirstOrThrow({
    where: { horizon: 'weekly', status: 'open' },
    orderBy: { closesAt: 'desc' },
  });
  for (const party of ['KANDILI', 'DHELPRA']) await bid(stage, auctionOf(weekly), party);
}

export function auctionSteps(timeline: Timeline): Step[] {
  const { now, today, opening, published, ready, current } = timeline;
  // The market began during a year, so its first yearly auction sells the rest of it.
  const firstYearly = firstDayOf(published[1].month);
  const started = (horizon: Horizon, day: Day) => periodAround(horizon, day).first;
  const nextYearly = addDays(periodAround('yearly', firstYearly).last, 1);
  return [
    { at: opening + 7 * HOUR_MS, run: (stage) => admitBidders(stage, timeline) },
    ...held(now, 'AL-ME', 'yearly', firstYearly),
    ...held(now, 'AL-ME', 'yearly', nextYearly),
    ...held(now, 'XK-AL', 'monthly', firstDayOf(ready.month)),
    ...held(now, 'ME-AL', 'monthly', firstDayOf(current.month)),
    ...held(now, 'AL-ME', 'weekly', started('weekly', today)),
    ...held(now, 'AL-XK', 'daily', addDays(today, -3), 'Ndërprerje e sistemit të ankandeve te operatori fqinj (demo)'),
    ...held(now, 'AL-ME', 'daily', today),
    ...held(now, 'ME-AL', 'intraday', addDays(today, -1)),
    { at: now, run: (stage) => startCalendar(stage, timeline) },
  ];
}
