import { z } from 'zod';
import { eurOf, type PartyBid } from '@/lib/engine/auctions/bids';
import { feeCents } from '@/lib/engine/auctions/clear';
import { bidCurve, maskBids } from '@/lib/engine/auctions/outcomes';
import { HORIZONS } from '@/lib/engine/capacity/terms';
import { endOfDay, startOfDay } from '@/lib/engine/time/market-time';
import { auctionInputs } from '@/lib/formats/auctions/inputs';
import type { Db } from '@/lib/platform/database/database';
import type { AuctionResult, Prisma } from '@/lib/platform/database/generated/client';
import { AuctionStatus } from '@/lib/platform/database/generated/enums';
import { endsOf } from '../borders/borders';
import { offerableMw } from '../capacity/offers';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { asOf, auctionOf, openAt, termsOn, type Auction } from './auctions';
import { admittedBids } from './clear-auction';
import { borderOf, directionField, directionsFrom } from './directions';

export type Result = ReturnType<typeof resultOf>;

export function resultOf(auction: Auction, row: AuctionResult) {
  const products = auction.starts.map((start, at) => ({
    start,
    offeredMw: row.offeredMw[at]!,
    requestedMw: row.requestedMw[at]!,
    allocatedMw: row.allocatedMw[at]!,
    marginalCents: row.marginalCents[at]!,
    bidders: row.bidders[at]!,
    winners: row.winners[at]!,
  }));
  const income = products.reduce(
    (sum, each) => sum + feeCents(each.marginalCents, each.allocatedMw, auction.hours),
    0n,
  );
  const { bidderCount, winnerCount, sharePercent, vatPercent, clearedAt } = row;
  return { products, bidderCount, winnerCount, sharePercent, vatPercent, clearedAt, incomeEur: eurOf(income) };
}

export type ListedAuction = Auction & { result: Result | null };

export function listedOf(row: Prisma.AuctionGetPayload<{ include: { result: true } }>, now: Date): ListedAuction {
  const auction = asOf(now, auctionOf(row));
  return { ...auction, result: row.result && resultOf(auction, row.result) };
}

export async function loadListed(db: Db, id: string, now: Date): Promise<ListedAuction> {
  return listedOf(found(await db.auction.findUnique({ where: { id }, include: { result: true } })), now);
}

function withStatus(status: AuctionStatus, now: Date): Prisma.AuctionWhereInput {
  if (status === 'open') return openAt(now);
  return status === 'closed' ? { OR: [{ status }, { status: 'open', closesAt: { lt: now } }] } : { status };
}

const lenient = <Schema extends z.ZodType>(schema: Schema) => schema.optional().catch(undefined);

export const auctionFilters = listInput('gate').extend({
  /** `coming` has no result yet, and lists the next gate first; `over` the latest first. */
  view: lenient(z.enum(['coming', 'over'])),
  status: lenient(z.enum(AuctionStatus)),
  horizon: lenient(z.enum(HORIZONS)),
  direction: lenient(directionField.regex(/^\P{Cc}*$/u)),
  /** A day of delivery. */
  day: lenient(field.day),
  /** With it, `day` is the first of several. */
  lastDay: lenient(field.day),
});

export function auctionsWhere(input: z.output<typeof auctionFilters>, now: Date): Prisma.AuctionWhereInput {
  const { view, status, horizon, direction, day, lastDay, q } = input;
  const all: (Prisma.AuctionWhereInput | undefined | '')[] = [
    view && { status: { in: view === 'coming' ? ['planned', 'open', 'closed'] : ['cleared', 'cancelled'] } },
    status && withStatus(status, now),
    horizon && { horizon },
    direction && { code: { startsWith: `${direction}-` } },
    day && { startsAt: { lt: new Date(endOfDay(lastDay ?? day)) }, endsAt: { gt: new Date(startOfDay(day)) } },
    q && { code: containing(q) },
  ];
  return { AND: all.filter((each) => !!each) };
}

export const listAuctions = query({
  permission: 'public',
  input: auctionFilters,
  async run({ db, now, today }, input) {
    const where = auctionsWhere(input, now);
    const rows = await db.auction.findMany({
      where,
      include: { result: true },
      orderBy: [{ closesAt: input.view === 'coming' ? 'asc' : 'desc' }, { code: 'asc' }],
      ...pageWindow(input.page),
    });
    const page = pageOf(
      rows.map((row) => listedOf(row, now)),
      input.page,
      await db.auction.count({ where }),
    );
    return { ...page, now, directions: await directionsFrom(db, today) };
  },
});

/** For each product of a cleared auction, the bids that took part. An auction without a result has no allocations. */
async function maskedBids(db: Db, auction: Auction, only?: number): Promise<PartyBid[][]> {
  const rows = await db.allocation.findMany({
    where: { auctionId: auction.id },
    include: { bidSet: { select: { products: true, mw: true, cents: true } } },
  });
  const entrants = rows.map(({ bidSet, ...allocation }) => ({ ...allocation, ...bidSet }));
  return admittedBids(entrants, auction.starts.length).map((bids, at) => ((only ?? at) === at ? maskBids(bids) : []));
}

/** The specification, and once it has cleared the result, with the masked bids of one product. */
export const getAuction = query({
  permission: 'public',
  input: z.object({ id: field.id, hour: z.coerce.number().int().min(1).max(25).default(1).catch(1) }),
  async run({ db, now }, { id, hour }) {
    const auction = await loadListed(db, id, now);
    const product = Math.min(hour, auction.starts.length) - 1;
    const bids = auction.result ? (await maskedBids(db, auction, product))[product]! : [];
    const free = auction.status === 'planned' ? await offerableMw(db, auction) : null;
    return {
      ...{ auction, now, product, bids, curve: bidCurve(bids) },
      areas: endsOf(await borderOf(db, auction), auction.flow),
      terms: await termsOn(db, auction.firstDay),
      /** What it would offer if it opened now. */
      expectedMw: free?.map((mw) => Math.min(mw, auction.maxMw ?? mw)) ?? null,
      changes: await db.auctionChange.findMany({ where: { auctionId: id }, orderBy: { id: 'desc' } }),
    };
  },
});

export type AuctionView = Awaited<ReturnType<typeof getAuction>>;

export const downloadAuctionInputs = query({
  permission: 'public',
  input: z.object({ id: field.id }),
  async run({ db, now }, { id }) {
    const auction = await loadListed(db, id, now);
    const result = found(auction.result);
    const bytes = auctionInputs({ ...auction, ...result, bids: await maskedBids(db, auction) });
    return { name: `${auction.code}.zip`, format: 'zip', bytes };
  },
});

/** Who won what, by name. There is nothing before the auction has cleared. */
export const listAllocations = query({
  permission: 'market.read',
  input: z.object({ id: field.id }),
  async run({ db }, { id }) {
    const rows = await db.allocation.findMany({
      where: { auctionId: id },
      include: { bidder: { select: { party: { select: { id: true, code: true, name: true } } } } },
      orderBy: [{ feeCents: 'desc' }, { bidder: { party: { code: 'asc' } } }],
    });
    return rows.map(({ bidder, awardedMw, feeCents, barred }) => ({
      ...bidder.party,
      awardedMw,
      feeEur: eurOf(feeCents),
      barred,
    }));
  },
});

/** What the desk must act on: auctions that wait for capacity, and bidders that wait for a limit. */
export const getAuctionDesk = query({
  permission: 'desk.read',
  input: z.object({}),
  async run({ db }) {
    const blocked = await db.auction.findMany({
      where: { status: 'planned', blocked: true },
      orderBy: { closesAt: 'asc' },
      take: 10,
    });
    return {
      blocked: blocked.map(auctionOf),
      withoutLimit: await db.bidder.count({ where: { acceptedAt: { not: null }, limits: { none: {} } } }),
    };
  },
});
