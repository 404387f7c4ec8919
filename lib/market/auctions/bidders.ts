import { z } from 'zod';
import { toScaled } from '@/lib/engine/quantities/decimal';
import { toOptionalDate, toOptionalDay } from '@/lib/platform/database/columns';
import { notify } from '../notices/notify';
import { field, optional } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found, refuseIfAny } from '../use-case/refusal';
import { command, query, userOf } from '../use-case/use-case';
import { coversAt } from './collateral';

const MAX_LIMIT_EUR = '10000000000';

/** It binds the company, so it is for the company's own administrator and cannot be delegated. */
export const acceptAuctionRules = command({
  action: 'acceptAuctionRules',
  permission: 'party.manage',
  browserOnly: true,
  lock: 'bidders',
  input: z.object({ accepted: field.flag }),
  async run(context, { accepted }) {
    const { db, now, actorName } = context;
    const { id: partyId, code } = found(userOf(context).party);
    refuseIfAny(accepted ? [] : [{ code: 'auctions.refusal.tickToAccept', field: 'accepted' }]);
    if ((await db.bidder.findUnique({ where: { partyId } }))?.acceptedAt) return { result: null, audit: null };
    const acceptance = { acceptedAt: now, acceptedByName: actorName };
    await db.bidder.upsert({ where: { partyId }, create: { partyId, ...acceptance }, update: acceptance });
    await notify(
      context,
      { staff: 'auctions.manage' },
      {
        topic: 'capacity',
        title: 'auctions.notice.accepted',
        values: { party: code },
        href: '/operator/bidders',
      },
    );
    return { result: null, audit: { subject: code } };
  },
});

export const setCollateralLimit = command({
  action: 'setCollateralLimit',
  permission: 'auctions.manage',
  lock: 'bidders',
  input: z.object({
    party: field.code,
    limitEur: field.decimal(2, '0', MAX_LIMIT_EUR),
    validTo: optional(field.day),
    /** The guarantee or the deposit behind it. */
    reference: field.text(200),
  }),
  async run(context, { party: code, limitEur, validTo, reference }) {
    const { db, now, today, actorName } = context;
    const { id: partyId } = found(await db.party.findUnique({ where: { code } }));
    refuseIfAny(validTo && validTo < today ? [{ code: 'auctions.refusal.expired', field: 'validTo' }] : []);
    await db.bidder.upsert({ where: { partyId }, create: { partyId }, update: {} });
    await db.collateralLimit.create({
      data: {
        partyId,
        cents: toScaled(limitEur, 2),
        validTo: toOptionalDate(validTo),
        reference,
        createdAt: now,
        createdByName: actorName,
      },
    });
    await notify(
      context,
      { partyIds: [partyId], who: 'bids.submit' },
      {
        topic: 'capacity',
        title: 'auctions.notice.limit',
        values: { amount: { number: limitEur } },
        href: '/portal/auctions',
      },
    );
    return { result: null, audit: { subject: code, details: { limitEur, validTo, reference } } };
  },
});

/** With each party's limit and the fees held against it, and nothing that depends on an open bid. */
export const listBidders = query({
  permission: 'market.read',
  input: listInput('code'),
  async run(context, { q, page, dir = 'asc' }) {
    const { db, now, today } = context;
    const where = { party: { OR: [{ code: containing(q) }, { name: containing(q) }] } };
    const rows = await db.bidder.findMany({
      where,
      include: {
        party: { select: { id: true, code: true, name: true } },
        limits: { orderBy: { id: 'desc' }, take: 10 },
      },
      orderBy: { party: { code: dir } },
      ...pageWindow(page),
    });
    const covers = await coversAt(
      context,
      rows.map(({ partyId }) => partyId),
      now,
    );
    const items = rows.map(({ party, acceptedAt, acceptedByName, limits }) => ({
      ...{ ...party, acceptedAt, acceptedByName, ...covers.get(party.id)! },
      limits: limits.map((limit) => ({ ...limit, validTo: toOptionalDay(limit.validTo) })),
    }));
    return { ...pageOf(items, page, await db.bidder.count({ where })), today };
  },
});
