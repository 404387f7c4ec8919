import { Countdown } from '@/components/live/countdown';
import type { Task } from '@/components/settlement/tasks';
import { addDays, HOUR_MS } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { auctionTitle, deliveryText } from '@/lib/formats/auctions/wording';
import { getBiddingDesk } from '@/lib/market/auctions/own-bids';
import { getAuctionDesk } from '@/lib/market/auctions/read-auctions';
import { load } from '../_lib/caller';
import type { TaskSources } from './task-sources';

const NEXT_GATES = 2;
const EXPIRY_WARNING_DAYS = 30;

export const auctionTasks: TaskSources = {
  async participant(language) {
    const { t, format } = language;
    const { acceptance, open, collateral, now } = await load(getBiddingDesk, {});
    if (!acceptance) return [];
    const shown = open.filter(({ uncoveredCount }, index) => index < NEXT_GATES || uncoveredCount > 0);
    const tasks = shown.map((auction): Task => {
      const state = auction.uncoveredCount > 0 ? 'uncovered' : auction.receipt?.count ? 'hasBids' : 'bid';
      return {
        href: `/portal/auctions/${auction.id}`,
        title: t(`auctions.task.${state}`, {
          auction: auctionTitle(auction, language),
          delivery: deliveryText(auction, language),
        }),
        note: (
          <>
            {t('auctions.closesIn')} <Countdown until={auction.closes} now={now} />
          </>
        ),
        urgent: state === 'uncovered' || (!auction.receipt && auction.closes - now.getTime() < HOUR_MS),
      };
    });
    const href = '/portal/auctions';
    if (open.length > shown.length)
      tasks.push({ href, title: t('auctions.task.more', { count: open.length - shown.length }) });
    const { validTo, limitCents } = collateral;
    if (validTo && limitCents > 0n && validTo <= addDays(dayAt(now.getTime()), EXPIRY_WARNING_DAYS)) {
      tasks.push({ href, title: t('auctions.task.expiring', { day: format.day(validTo) }) });
    }
    return tasks;
  },

  async operator({ t, format }) {
    const { blocked, withoutLimit } = await load(getAuctionDesk, {});
    const tasks = blocked.map(({ id, code, closes }): Task => ({
      href: `/operator/auctions/${id}`,
      title: t('auctions.task.blocked', { auction: code }),
      note: t('auctions.task.lapses', { time: format.instant(closes) }),
      urgent: true,
    }));
    if (withoutLimit > 0)
      tasks.push({ href: '/operator/bidders', title: t('auctions.task.withoutLimit', { count: withoutLimit }) });
    return tasks;
  },
};
