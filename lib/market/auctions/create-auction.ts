import { z } from 'zod';
import { hourOn, periodAround, type Occurrence } from '@/lib/engine/auctions/calendar';
import type { Horizon } from '@/lib/engine/capacity/terms';
import { dayAt, endOfDay, hourAt } from '@/lib/engine/time/market-time';
import type { Db } from '@/lib/platform/database/database';
import { field, optional } from '../use-case/fields';
import { refuseIfAny, type Reason } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { gateOrderReasons, momentField, productFields } from './auction-fields';
import { auctionOf, AUCTIONS, type Auction } from './auctions';
import { auctionedDirection, type Direction } from './directions';
import { open } from './gates';

const LETTERS: Record<Horizon, string> = { yearly: 'Y', monthly: 'M', weekly: 'W', daily: 'D', intraday: 'I' };
const DATE_DIGITS: Partial<Record<Horizon, number>> = { yearly: 4, monthly: 6 };

/** `AL-ME-M-202611`; a further auction for the same delivery gets `-2`. */
async function freeCode(db: Db, { from, to }: Direction, { horizon, start }: Occurrence): Promise<string> {
  const date = dayAt(start).replaceAll('-', '').slice(0, DATE_DIGITS[horizon]);
  const hour = horizon === 'intraday' ? `H${String(hourAt(start)).padStart(2, '0')}` : '';
  const stem = `${from}-${to}-${LETTERS[horizon]}-${date}${hour}`;
  const taken = await db.auction.count({ where: { code: { startsWith: stem } } });
  return taken === 0 ? stem : `${stem}-${taken + 1}`;
}

export async function plan(
  db: Db,
  direction: Direction,
  occurrence: Occurrence,
  more: { maxMw: number | null; seriesId?: string },
): Promise<Auction> {
  const { horizon, start, end, opens, closes } = occurrence;
  const row = await db.auction.create({
    data: {
      ...{
        borderId: direction.borderId,
        flow: direction.flow,
        fromCode: direction.from,
        toCode: direction.to,
        horizon,
        offeredMw: [],
        ...more,
      },
      ...{ startsAt: new Date(start), endsAt: new Date(end), opensAt: new Date(opens), closesAt: new Date(closes) },
      code: await freeCode(db, direction, occurrence),
    },
  });
  return auctionOf(row);
}

export const hourReasons = (horizon: Horizon, fromHour: number | null): Reason[] =>
  fromHour && horizon !== 'intraday' ? [{ code: 'auctions.refusal.hourOnlyIntraday', field: 'fromHour' }] : [];

/** One auction outside the calendar. Without `lastDay` it delivers to the end of its year, month, week or day. */
export const createAuction = command({
  action: 'createAuction',
  permission: 'auctions.manage',
  lock: AUCTIONS,
  input: z.object({
    ...productFields,
    firstDay: field.day,
    lastDay: optional(field.day),
    /** Without it, at once. */
    opensAt: optional(momentField),
    closesAt: momentField,
  }),
  async run(context, input) {
    const { db, now } = context;
    const { horizon, firstDay, fromHour, maxMw } = input;
    const { last } = periodAround(horizon, firstDay);
    const lastDay = input.lastDay ?? last;
    const opens = Math.max(input.opensAt ?? 0, now.getTime());
    const occurrence = {
      horizon,
      start: hourOn(firstDay, fromHour ?? 0),
      end: endOfDay(lastDay),
      opens,
      closes: input.closesAt,
    };

    const { direction, reasons } = await auctionedDirection(db, input.direction, horizon, firstDay, lastDay);
    if (lastDay < firstDay) reasons.push({ code: 'common.refusal.endBeforeStart', field: 'lastDay' });
    if (lastDay > last)
      reasons.push({ code: 'auctions.refusal.beyondPeriod', field: 'lastDay', values: { day: { day: last } } });
    refuseIfAny([...reasons, ...hourReasons(horizon, fromHour), ...gateOrderReasons(occurrence, now)]);

    const auction = await plan(db, direction!, occurrence, { maxMw });
    const opened = opens === now.getTime() ? await open(context, auction) : null;
    const details = {
      firstDay,
      lastDay,
      maxMw,
      opensAt: new Date(opens),
      closesAt: new Date(input.closesAt),
      ...opened?.details,
    };
    return { result: { id: auction.id, code: auction.code }, audit: { subject: auction.code, details } };
  },
});
