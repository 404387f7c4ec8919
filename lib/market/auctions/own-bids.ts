import { z } from 'zod';
import { eurOf } from '@/lib/engine/auctions/bids';
import { splitIncome } from '@/lib/engine/auctions/income';
import { explainBids } from '@/lib/engine/auctions/outcomes';
import type { Db } from '@/lib/platform/database/database';
import { actingParty, partiesToActFor } from '../access/acting-party';
import { field } from '../use-case/fields';
import { pageOf, pageWindow } from '../use-case/paging';
import { query, type Context } from '../use-case/use-case';
import { openAt, termsOn } from './auctions';
import { bidsOf, receiptOf } from './bid-sets';
import { admissionReasons } from './check-bids';
import { exposureOf } from './collateral';
import { directionsFrom } from './directions';
import { auctionFilters, auctionsWhere, listedOf, loadListed, type ListedAuction } from './read-auctions';
import { forField } from './submit-bids';

const MAX_RECEIPTS_SHOWN = 50;

/** What became of a party's bids in a cleared auction; `null` where it had none. */
export async function outcomeOf(db: Db, { id, result }: ListedAuction, partyId: string) {
  const row = await db.allocation.findUnique({
    where: { auctionId_partyId: { auctionId: id, partyId } },
    include: { bidSet: true, bidder: { select: { party: { select: { foreign: true } } } } },
  });
  if (!row || !result) return null;
  const { bidSet, awardedMw } = row;
  const feeEur = eurOf(row.feeCents);
  const vatPercent = row.bidder.party.foreign ? '0' : result.vatPercent;
  const bids = bidsOf(bidSet).map((bid, at) => ({ ...bid, bidId: bidSet.bidIds[at] }));
  const { documentMrid, documentRevision } = bidSet;
  return {
    ...{
      awardedMw,
      feeEur,
      bidSetId: bidSet.id,
      vatPercent,
      vatEur: splitIncome(feeEur, { ...result, vatPercent }).vatEur,
    },
    lines: explainBids(bids, row, result.products),
    bidDocument: documentMrid ? { id: documentMrid, revision: documentRevision ?? 1 } : undefined,
  };
}

export type Outcome = NonNullable<Awaited<ReturnType<typeof outcomeOf>>>;

async function bidderOf(context: Context, code: string | null) {
  const { party } = await actingParty(context, 'bid', code);
  const bidder = await context.db.bidder.findUnique({ where: { partyId: party.id } });
  const { sets, uncovered, ...collateral } = await exposureOf(context, party.id, context.now);
  const acceptance = bidder?.acceptedAt ? { at: bidder.acceptedAt, byName: bidder.acceptedByName } : null;
  const standing = { party, acceptance, collateral, parties: await partiesToActFor(context, 'bid'), now: context.now };
  return { standing, sets, uncovered };
}

export type BidderStanding = Awaited<ReturnType<typeof bidderOf>>['standing'];

/** A party's collateral, and the open auctions with what it has at stake in each. */
export const getBiddingDesk = query({
  permission: 'party.read',
  input: z.object({ for: forField }),
  async run(context, input) {
    const { db, now, today } = context;
    const { standing, sets, uncovered } = await bidderOf(context, input.for);
    const rows = await db.auction.findMany({
      where: openAt(now),
      include: { result: true },
      orderBy: [{ closesAt: 'asc' }, { code: 'asc' }],
    });
    const own = await db.bidSet.findMany({ where: { id: { in: sets.map(({ id }) => id) } } });
    const open = rows.map((row) => {
      const set = own.find(({ auctionId }) => auctionId === row.id);
      return {
        ...listedOf(row, now),
        receipt: set ? receiptOf(set) : null,
        uncoveredCount: uncovered.get(row.id)?.length ?? 0,
      };
    });
    return { ...standing, open, terms: await termsOn(db, today) };
  },
});

/** The cleared auctions that a party took part in. */
export const listOwnResults = query({
  permission: 'party.read',
  input: auctionFilters.extend({ for: forField }),
  async run(context, input) {
    const { db, now, today } = context;
    const { party } = await actingParty(context, 'bid', input.for);
    const where = { partyId: party.id, auction: auctionsWhere({ ...input, view: undefined }, now) };
    const rows = await db.allocation.findMany({
      where,
      include: { auction: { include: { result: true } } },
      orderBy: [{ auction: { closesAt: 'desc' } }, { auction: { code: 'asc' } }],
      ...pageWindow(input.page),
    });
    const items = rows.map(({ auction, awardedMw, feeCents }) => ({
      ...listedOf(auction, now),
      awardedMw,
      feeEur: eurOf(feeCents),
    }));
    return {
      ...pageOf(items, input.page, await db.allocation.count({ where })),
      directions: await directionsFrom(db, today),
    };
  },
});

/** A party's own side of one auction: its bids and receipts, and afterwards what came of them. */
export const getOwnBids = query({
  permission: 'party.read',
  input: z.object({ id: field.id, for: forField }),
  async run(context, input) {
    const { db, now } = context;
    const { standing, sets, uncovered } = await bidderOf(context, input.for);
    const { party } = standing;
    const auction = await loadListed(db, input.id, now);
    const versions = await db.bidSet.findMany({
      where: { auctionId: auction.id, partyId: party.id },
      orderBy: { version: 'desc' },
      take: MAX_RECEIPTS_SHOWN,
    });
    return {
      ...{ ...standing, auction, receipts: versions.map(receiptOf) },
      bids: versions[0] ? bidsOf(versions[0]) : [],
      uncovered: uncovered.get(auction.id) ?? [],
      /** The worst case of its bids in the other auctions. */
      elsewhereCents:
        standing.collateral.worstCents - (sets.find(({ auctionId }) => auctionId === auction.id)?.worstCents ?? 0n),
      obstacles: await admissionReasons(context, auction, party),
      outcome: await outcomeOf(db, auction, party.id),
    };
  },
});

export type OwnBids = Awaited<ReturnType<typeof getOwnBids>>;
