import { z } from 'zod';
import { occurrencesAt } from '@/lib/engine/auctions/calendar';
import { dayAt } from '@/lib/engine/time/market-time';
import { overlapping, toDate, toDay, toOptionalDate, toOptionalDay } from '@/lib/platform/database/columns';
import type { AuctionSeries } from '@/lib/platform/database/generated/client';
import { field, optional } from '../use-case/fields';
import { conflict, found, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, query, type Context } from '../use-case/use-case';
import { productFields, timeField, wholeField } from './auction-fields';
import { auctionOf, AUCTIONS, termsOn, type Auction } from './auctions';
import { cancel, reasonField } from './change-auction';
import { hourReasons, plan } from './create-auction';
import { auctionedDirection, borderOf, borderReasons, directionOf, directionsFrom } from './directions';
import { open } from './gates';

const MAX_DAYS_BEFORE = 366;

const recurrenceOf = (row: AuctionSeries) => ({
  ...row,
  validFrom: toDay(row.validFrom),
  validTo: toOptionalDay(row.validTo),
});

/**
 * Puts a line's announced auctions in the calendar. One that staff have cancelled or moved is not made again, and nor
 * is one that an ended line left open or has cleared.
 */
async function planSeries(context: Context, series: AuctionSeries): Promise<Auction[]> {
  const { db, now, today } = context;
  const border = await borderOf(db, series);
  const planned: Auction[] = [];
  for (const occurrence of occurrencesAt(recurrenceOf(series), now.getTime(), today)) {
    const { horizon, start, end } = occurrence;
    const earlier = await db.auction.count({
      where: {
        ...{ borderId: series.borderId, flow: series.flow, horizon, startsAt: new Date(start) },
        OR: [{ seriesId: series.id }, { seriesId: { not: null }, status: { not: 'cancelled' } }],
      },
    });
    if (earlier > 0) continue;
    if (borderReasons(border, horizon, dayAt(start), dayAt(end - 1)).length > 0) continue;
    planned.push(
      await plan(db, directionOf(border, series.flow), occurrence, { maxMw: series.maxMw, seriesId: series.id }),
    );
  }
  return planned;
}

export const planAuctions = command({
  action: 'planAuctions',
  permission: 'system',
  lock: AUCTIONS,
  input: z.object({}),
  async run(context) {
    const codes: string[] = [];
    for (const series of await context.db.auctionSeries.findMany({ where: { endedAt: null } })) {
      codes.push(...(await planSeries(context, series)).map(({ code }) => code));
    }
    return { result: codes, audit: codes.length > 0 ? { subject: context.today, details: { auctions: codes } } : null };
  },
});

const seriesInput = z.object({
  ...productFields,
  opensDaysBefore: wholeField(0, MAX_DAYS_BEFORE),
  opensTime: timeField,
  closesDaysBefore: wholeField(0, MAX_DAYS_BEFORE),
  closesTime: timeField,
  validFrom: field.day,
  validTo: optional(field.day),
});

function timingReasons(input: z.output<typeof seriesInput>): Reason[] {
  const minuteOf = (daysBefore: number, time: string) =>
    Number(time.slice(0, 2)) * 60 + Number(time.slice(3)) - daysBefore * 1440;
  const closes = minuteOf(input.closesDaysBefore, input.closesTime);
  const reasons = hourReasons(input.horizon, input.fromHour);
  if (closes <= minuteOf(input.opensDaysBefore, input.opensTime))
    reasons.push({ code: 'auctions.refusal.closesBeforeOpening', field: 'closesTime' });
  if (closes >= (input.fromHour ?? 0) * 60)
    reasons.push({ code: 'auctions.refusal.closesAfterStart', field: 'closesTime' });
  if (input.validTo && input.validTo < input.validFrom)
    reasons.push({ code: 'common.refusal.endBeforeStart', field: 'validTo' });
  return reasons;
}

export const addAuctionSeries = command({
  action: 'addAuctionSeries',
  permission: 'auctions.manage',
  lock: AUCTIONS,
  input: seriesInput,
  async run(context, input) {
    const { db, now } = context;
    const { direction: key, validFrom, validTo, ...timing } = input;
    const { direction, reasons } = await auctionedDirection(db, key, input.horizon, validFrom, validFrom);
    refuseIfAny([...reasons, ...timingReasons(input)]);

    const line = {
      borderId: direction!.borderId,
      flow: direction!.flow,
      horizon: input.horizon,
      fromHour: input.fromHour ?? 0,
    };
    const rivals = await db.auctionSeries.count({
      where: { ...line, endedAt: null, ...overlapping(validFrom, validTo ?? '2099-12-31') },
    });
    if (rivals > 0) throw conflict('auctions.refusal.seriesExists');
    const series = await db.auctionSeries.create({
      data: { ...timing, ...line, validFrom: toDate(validFrom), validTo: toOptionalDate(validTo) },
    });
    const planned = await planSeries(context, series);
    for (const auction of planned) if (auction.opens <= now.getTime()) await open(context, auction);
    const details = { ...input, auctions: planned.map(({ code }) => code) };
    return { result: { id: series.id, planned: planned.length }, audit: { subject: key, details } };
  },
});

/** Its planned auctions are cancelled. One that is already open runs to its end. */
export const endAuctionSeries = command({
  action: 'endAuctionSeries',
  permission: 'auctions.manage',
  lock: AUCTIONS,
  input: z.object({ id: field.id, reason: reasonField }),
  async run(context, { id, reason }) {
    const { db, now } = context;
    const series = found(await db.auctionSeries.findUnique({ where: { id, endedAt: null } }));
    await db.auctionSeries.update({ where: { id }, data: { endedAt: now } });
    const planned = (await db.auction.findMany({ where: { seriesId: id, status: 'planned' } })).map(auctionOf);
    for (const auction of planned) await cancel(context, auction, reason);
    const details = { reason, horizon: series.horizon, cancelled: planned.map(({ code }) => code) };
    return { result: null, audit: { subject: directionOf(await borderOf(db, series), series.flow).key, details } };
  },
});

/** The recurring calendar, and the directions that it can use. */
export const getAuctionCalendar = query({
  permission: 'public',
  input: z.object({}),
  async run({ db, today }) {
    const directions = await directionsFrom(db, today);
    const rows = await db.auctionSeries.findMany({
      where: { endedAt: null, OR: [{ validTo: null }, { validTo: { gte: toDate(today) } }] },
      orderBy: [{ horizon: 'asc' }, { fromHour: 'asc' }, { validFrom: 'asc' }],
    });
    const series = directions.flatMap(({ borderId, flow, from, to }) =>
      rows
        .filter((row) => row.borderId === borderId && row.flow === flow)
        .map((row) => ({ ...recurrenceOf(row), from, to })),
    );
    return { today, directions, series, terms: await termsOn(db, today) };
  },
});
