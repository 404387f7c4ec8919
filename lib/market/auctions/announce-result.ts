import { z } from 'zod';
import { allocationDocument } from '@/lib/formats/auctions/allocation-document';
import { marketIdOf } from '@/lib/formats/entsoe/parts';
import { toDate } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { language } from '@/lib/platform/i18n/translator';
import { endsOf, type Border } from '../borders/borders';
import { archiveDocument, openSeal } from '../documents/archive';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { borderOf } from './directions';
import { outcomeOf } from './own-bids';
import { loadListed, type ListedAuction } from './read-auctions';

/** The same bytes whenever it is asked for. */
export async function allocationFile(db: Db, auction: ListedAuction, border: Border, partyId: string) {
  const outcome = found(await outcomeOf(db, auction, partyId));
  const party = await db.party.findUniqueOrThrow({ where: { id: partyId } });
  const { from, to } = endsOf(border, auction.flow);
  const parties = { sender: border.home.eic, receiver: marketIdOf(party), domain: border.home.areaEic };
  const areas = { inArea: to.areaEic, outArea: from.areaEic };
  const bytes = allocationDocument(
    { ...auction, ...found(auction.result), ...outcome, ...parties, ...areas },
    language('en').t,
  );
  return { name: `${auction.code}-${party.code}-allocation.xml`, format: 'xml', bytes, reference: outcome.bidSetId };
}

async function tellDelegates(context: Context, { id, code }: ListedAuction, bidderIds: string[]): Promise<void> {
  const today = toDate(context.today);
  const delegations = await context.db.delegation.findMany({
    where: {
      mandate: 'bid',
      revokedAt: null,
      grantorId: { in: bidderIds },
      validFrom: { lte: today },
      validTo: { gte: today },
    },
    select: { granteeId: true, grantor: { select: { code: true } } },
  });
  for (const { granteeId, grantor } of delegations) {
    await notify(
      context,
      { partyIds: [granteeId], who: 'bids.submit' },
      {
        topic: 'capacity',
        title: 'auctions.notice.resultFor',
        body: 'auctions.notice.resultBody',
        values: { auction: code, party: grantor.code },
        href: `/portal/auctions/${id}?for=${encodeURIComponent(grantor.code)}`,
        key: `auction-result:${id}:${grantor.code}`,
      },
    );
  }
}

/** Tells the bidders and files their documents, apart from the clearing so that the result does not wait for it. */
export const announceAuctionResult = command({
  action: 'clearAuction',
  permission: 'system',
  lock: 'auction-announcements',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db, now } = context;
    const auction = await loadListed(db, id, now);
    if (!auction.result) return { result: null, audit: null };
    await openSeal(context, id);

    const border = await borderOf(db, auction);
    const allocations = await db.allocation.findMany({ where: { auctionId: id } });
    for (const { partyId, bidSetId } of allocations) {
      if (await db.marketDocument.count({ where: { partyId, kind: 'allocation', reference: bidSetId } })) continue;
      const file = await allocationFile(db, auction, border, partyId);
      await archiveDocument(context, {
        ...file,
        direction: 'sent',
        kind: 'allocation',
        partyId,
        day: auction.firstDay,
      });
    }
    for (const won of [true, false]) {
      const partyIds = allocations
        .filter(({ awardedMw }) => awardedMw.some((mw) => mw > 0) === won)
        .map(({ partyId }) => partyId);
      await notify(
        context,
        { partyIds, who: 'bids.submit' },
        {
          topic: 'capacity',
          title: won ? 'auctions.notice.won' : 'auctions.notice.lost',
          body: 'auctions.notice.resultBody',
          values: { auction: auction.code },
          href: `/portal/auctions/${id}`,
          key: `auction-result:${id}`,
        },
      );
    }
    await tellDelegates(
      context,
      auction,
      allocations.map(({ partyId }) => partyId),
    );
    return { result: null, audit: null };
  },
});
