import { z } from 'zod';
import { reserveOffer, withdrawOffer } from '../capacity/offers';
import { enqueue } from '../jobs/enqueue';
import { notify } from '../notices/notify';
import type { AuditRecord } from '../use-case/audit-trail';
import { field } from '../use-case/fields';
import { command, type Context } from '../use-case/use-case';
import { AUCTIONS, holdAuction, type Auction } from './auctions';
import { lapse } from './change-auction';
import { enterDefaultBids } from './default-bids';

/** Opens a planned auction that is due, by reserving its offer. With nothing to offer it waits, and staff are told. */
export async function open(context: Context, auction: Auction): Promise<AuditRecord | null> {
  const { id, code } = auction;
  const offeredMw = await reserveOffer(context, { ...auction, key: id, reference: code, limitMw: auction.maxMw });
  if (offeredMw.every((mw) => mw === 0)) {
    await withdrawOffer(context, id);
    await context.db.auction.update({ where: { id }, data: { blocked: true } });
    await notify(
      context,
      { staff: 'auctions.manage' },
      {
        topic: 'capacity',
        title: 'auctions.notice.blocked',
        body: 'auctions.notice.blockedBody',
        values: { auction: code, time: { instant: auction.closes } },
        href: `/operator/auctions/${id}`,
        key: `auction-blocked:${id}`,
      },
    );
    return null;
  }
  await context.db.auction.update({ where: { id }, data: { status: 'open', offeredMw, blocked: false } });
  if (auction.horizon === 'daily') await enterDefaultBids(context, { ...auction, offeredMw });
  return { subject: code, details: { offeredMw } };
}

export const openAuction = command({
  action: 'openAuction',
  permission: 'system',
  lock: AUCTIONS,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const auction = await holdAuction(context, id, 'UPDATE');
    const now = context.now.getTime();
    if (auction.status !== 'planned' || now < auction.opens) return { result: null, audit: null };
    return { result: null, audit: await (now > auction.closes ? lapse : open)(context, auction) };
  },
});

export const closeAuction = command({
  action: 'closeAuction',
  permission: 'system',
  lock: AUCTIONS,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const auction = await holdAuction(context, id, 'UPDATE');
    if (auction.status !== 'open' || context.now.getTime() <= auction.closes) return { result: null, audit: null };
    await context.db.auction.update({ where: { id }, data: { status: 'closed' } });
    await enqueue(context, 'clearAuction', { id }, `clearAuction:${id}`);
    return { result: null, audit: { subject: auction.code } };
  },
});
