import { z } from 'zod';
import { fitToOffer, MAX_BID_MW, type Bid } from '@/lib/engine/auctions/bids';
import { hourAt } from '@/lib/engine/time/market-time';
import type { DefaultBidSet } from '@/lib/platform/database/generated/client';
import { actingParty, delegatedOn } from '../access/acting-party';
import { standingReasons } from '../company/standing';
import { found, refuseIfAny } from '../use-case/refusal';
import { command, query, type Context } from '../use-case/use-case';
import { auctionOf, AUCTIONS, holdAuction, openAt, termsOn, type Auction } from './auctions';
import { appendSet, bidsOf, columnsOf, discreetly, latestSet } from './bid-sets';
import { checkEntries, rulesReasons, type Entry } from './check-bids';
import { directionField, directionsFrom } from './directions';
import { biddingParty, forField, MAX_BIDS, numberField } from './submit-bids';

const CLOCK_HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const LATEST = { orderBy: { id: 'desc' } } as const;

const byClockHour = (set: DefaultBidSet): Bid[] => bidsOf({ ...set, products: set.hours });

/** A delegate's default bids must not go on binding a party once the delegation has no effect. */
async function stillEntitled({ db, today }: Context, sets: DefaultBidSet[]): Promise<DefaultBidSet[]> {
  const held = await db.delegation.findMany({
    where: { grantorId: { in: sets.map(({ partyId }) => partyId) }, ...delegatedOn(today, 'bid') },
    select: { grantorId: true, grantee: { select: { code: true } } },
  });
  return sets.filter(
    ({ partyId, delegate }) =>
      !delegate || held.some(({ grantorId, grantee }) => grantorId === partyId && grantee.code === delegate),
  );
}

/** Default bids never replace what a party has itself entered or withdrawn in the auction. */
async function enter(context: Context, auction: Auction, set: DefaultBidSet, maxBids: number): Promise<void> {
  const { partyId, createdByName, delegate } = set;
  const latest = await latestSet(context, auction.id, partyId);
  if (latest && latest.channel !== 'defaults') return;
  const defaults = byClockHour(set);
  const wanted = auction.starts.flatMap((start, product) =>
    defaults.filter((bid) => bid.product === hourAt(start)).map((bid) => ({ ...bid, product })),
  );
  const barred = (await standingReasons(context, partyId, auction.firstDay)).length > 0;
  const bids = barred ? [] : fitToOffer(wanted, auction.offeredMw, maxBids);
  if (latest || bids.length > 0)
    await appendSet(context, auction, partyId, bids, { channel: 'defaults', createdByName, delegate });
}

/** For a daily auction that has just opened. */
export async function enterDefaultBids(context: Context, auction: Auction): Promise<void> {
  const { borderId, flow, firstDay } = auction;
  const { maxBids } = await termsOn(context.db, firstDay);
  const sets = await context.db.defaultBidSet.findMany({ where: { borderId, flow }, distinct: 'partyId', ...LATEST });
  for (const set of await stillEntitled(context, sets)) await enter(context, auction, set, maxBids);
}

/** An empty list ends them. They also go into the daily auctions that are open now. */
export const saveDefaultBids = command({
  action: 'submitBids',
  permission: 'bids.submit',
  lock: AUCTIONS,
  input: z.object({
    direction: directionField,
    for: forField,
    bids: z.array(z.object({ hour: z.int().min(0).max(23), mw: numberField, eur_mwh: numberField })).max(MAX_BIDS),
  }),
  async run(context, input) {
    const { db, now, today } = context;
    const { party, author } = await biddingParty(context, input.for);
    const { borderId, flow } = found(
      (await directionsFrom(db, today, 'daily')).find(({ key }) => key === input.direction),
    );
    const { maxBids } = await termsOn(db, today);
    const entries = input.bids.map(({ hour, mw, eur_mwh }, index): Entry => ({
      row: index + 1,
      start: hour,
      mw,
      eurMwh: eur_mwh,
      fieldOf: (part) => `bids.${index}.${part}`,
    }));
    const anyOffer = CLOCK_HOURS.map(() => MAX_BID_MW * maxBids);
    const { bids, reasons } = checkEntries(
      entries,
      { starts: CLOCK_HOURS, offeredMw: anyOffer, hourly: true },
      maxBids,
    );
    refuseIfAny([...(await rulesReasons(context, party)), ...reasons]);

    const { products: hours, ...columns } = columnsOf(bids);
    const set = await discreetly(
      db.defaultBidSet.create({
        data: { partyId: party.id, borderId, flow, hours, ...columns, ...author, createdAt: now },
      }),
    );
    const open = await db.auction.findMany({ where: { borderId, flow, horizon: 'daily', ...openAt(now) } });
    for (const { id, firstDay } of open.map(auctionOf)) {
      await enter(context, await holdAuction(context, id, 'SHARE'), set, (await termsOn(db, firstDay)).maxBids);
    }
    return { result: { count: bids.length }, audit: null };
  },
});

export const listDefaultBids = query({
  permission: 'party.read',
  input: z.object({ for: forField }),
  async run(context, input) {
    const { db, today } = context;
    const { party } = await actingParty(context, 'bid', input.for);
    const latest = await db.defaultBidSet.findMany({
      where: { partyId: party.id },
      distinct: ['borderId', 'flow'],
      ...LATEST,
    });
    const sets = await stillEntitled(context, latest);
    const directions = (await directionsFrom(db, today, 'daily')).map((direction) => {
      const set = sets.find(({ borderId, flow }) => borderId === direction.borderId && flow === direction.flow);
      const saved = set ? { at: set.createdAt, byName: set.createdByName } : null;
      return { ...direction, bids: set ? byClockHour(set) : [], saved };
    });
    return { party, directions, maxBids: (await termsOn(db, today)).maxBids };
  },
});
