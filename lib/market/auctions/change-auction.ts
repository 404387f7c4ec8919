import { z } from 'zod';
import { toDate } from '@/lib/platform/database/columns';
import type { AuctionChangeKind } from '@/lib/platform/database/generated/enums';
import { withdrawOffer } from '../capacity/offers';
import { notify } from '../notices/notify';
import type { AuditRecord } from '../use-case/audit-trail';
import { field, optional } from '../use-case/fields';
import { conflict, refuseIfAny } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { AUCTIONS, holdAuction, type Auction } from './auctions';
import { gateOrderReasons, momentField } from './auction-fields';

export const reasonField = field.text(500);

/** Tells every admitted bidder. Telling only those with bids would show staff, in the outbox, who they are. */
async function record(
  context: Context,
  auction: Auction,
  kind: AuctionChangeKind,
  reason: string | null,
  closes: number,
) {
  const { db, now } = context;
  await db.auctionChange.create({
    data: { auctionId: auction.id, kind, reason, formerClosesAt: new Date(auction.closes), createdAt: now },
  });
  if (kind === 'lapsed' && auction.status === 'planned') return;
  const bidders = await db.bidder.findMany({ where: { acceptedAt: { not: null } }, select: { partyId: true } });
  const delegations = await db.delegation.findMany({
    where: { mandate: 'bid', revokedAt: null, validTo: { gte: toDate(context.today) } },
    select: { granteeId: true },
  });
  const partyIds = [...bidders.map(({ partyId }) => partyId), ...delegations.map(({ granteeId }) => granteeId)];
  await notify(
    context,
    { partyIds, who: 'bids.submit' },
    {
      topic: 'capacity',
      title: kind === 'postponed' ? 'auctions.notice.postponed' : 'auctions.notice.cancelled',
      body: `auctions.notice.${kind}Body`,
      values: { auction: auction.code, reason: reason ?? '', time: { instant: closes } },
      href: `/portal/auctions/${auction.id}`,
    },
  );
}

/** The bids of a cancelled auction stay sealed for good: their owners may send them again to the one that replaces it. */
export async function cancel(context: Context, auction: Auction, reason: string | null): Promise<void> {
  await context.db.auction.update({ where: { id: auction.id }, data: { status: 'cancelled' } });
  await withdrawOffer(context, auction.id);
  await record(context, auction, reason === null ? 'lapsed' : 'cancelled', reason, auction.closes);
}

/** For an auction that can no longer be held, after downtime or for want of agreed capacity. */
export async function lapse(context: Context, auction: Auction): Promise<AuditRecord> {
  await cancel(context, auction, null);
  await notify(
    context,
    { staff: 'auctions.manage' },
    {
      topic: 'capacity',
      title: 'auctions.notice.cancelled',
      body: 'auctions.notice.lapsedBody',
      values: { auction: auction.code },
      href: `/operator/auctions/${auction.id}`,
    },
  );
  return { subject: auction.code, action: 'cancelAuction' };
}

export const cancelAuction = command({
  action: 'cancelAuction',
  permission: 'auctions.manage',
  lock: AUCTIONS,
  input: z.object({ id: field.id, reason: reasonField }),
  async run(context, { id, reason }) {
    const auction = await holdAuction(context, id, 'UPDATE');
    if (auction.status === 'cleared' || auction.status === 'cancelled') throw conflict('auctions.refusal.over');
    await cancel(context, auction, reason);
    return { result: null, audit: { subject: auction.code, details: { reason } } };
  },
});

/** Moves the gate, and the opening of an auction that is not open yet, to a later time. Bids stand. */
export const postponeAuction = command({
  action: 'postponeAuction',
  permission: 'auctions.manage',
  lock: AUCTIONS,
  input: z.object({ id: field.id, opensAt: optional(momentField), closesAt: momentField, reason: reasonField }),
  async run(context, { id, opensAt, closesAt, reason }) {
    const auction = await holdAuction(context, id, 'UPDATE');
    const planned = auction.status === 'planned';
    if (!planned && (auction.status !== 'open' || context.now.getTime() > auction.closes)) {
      throw conflict('auctions.refusal.tooLateToPostpone');
    }
    const opens = planned ? (opensAt ?? auction.opens) : auction.opens;
    const reasons = gateOrderReasons({ opens, closes: closesAt, start: auction.start }, context.now);
    const later = (name: string, at: number) =>
      reasons.push({ code: 'auctions.refusal.notLater', field: name, values: { time: { instant: at } } });
    if (opens < auction.opens) later('opensAt', auction.opens);
    if (closesAt < auction.closes || (closesAt === auction.closes && opens === auction.opens))
      later('closesAt', auction.closes);
    refuseIfAny(reasons);

    const times = { opensAt: new Date(opens), closesAt: new Date(closesAt) };
    await context.db.auction.update({ where: { id }, data: times });
    await record(context, auction, 'postponed', reason, closesAt);
    return {
      result: null,
      audit: { subject: auction.code, details: { reason, ...times, before: new Date(auction.closes) } },
    };
  },
});
