import { z } from 'zod';
import { MAX_BID_MW } from '@/lib/engine/auctions/bids';
import { instantOn } from '@/lib/engine/auctions/calendar';
import { HORIZONS } from '@/lib/engine/capacity/terms';
import { isDay } from '@/lib/engine/time/days';
import type { Instant } from '@/lib/engine/time/market-time';
import { because, field, optional } from '../use-case/fields';
import type { Reason } from '../use-case/refusal';
import { directionField } from './directions';

const TIME = /^([01]\d|2[0-3]):[0-5]\d$/;
const filled = z.string().trim().min(1, { abort: true });

export const timeField = filled.refine((text) => TIME.test(text), because('auctions.refusal.time'));

/** `2026-10-24T09:30`, in market time, as a browser's field sends it. */
export const momentField = filled
  .refine(
    (text) => text.startsWith('20') && isDay(text.slice(0, 10)) && text[10] === 'T' && TIME.test(text.slice(11)),
    because('auctions.refusal.moment'),
  )
  .transform((text) => instantOn(text.slice(0, 10), text.slice(11)));

export const wholeField = (min: number, max: number) => field.decimal(0, String(min), String(max)).transform(Number);

/** What a single auction and a line of the calendar share. */
export const productFields = {
  direction: directionField,
  horizon: z.enum(HORIZONS),
  /** Only an intraday auction starts later than midnight. */
  fromHour: optional(wholeField(0, 23)),
  maxMw: optional(wholeField(1, MAX_BID_MW)),
};

export function gateOrderReasons(times: Record<'opens' | 'closes' | 'start', Instant>, now: Date): Reason[] {
  const { opens, closes, start } = times;
  const reasons: Reason[] = [];
  if (closes <= opens) reasons.push({ code: 'auctions.refusal.closesBeforeOpening' });
  if (closes <= now.getTime()) reasons.push({ code: 'auctions.refusal.closesInPast' });
  if (closes >= start) reasons.push({ code: 'auctions.refusal.closesAfterStart' });
  return reasons.map((reason) => ({ ...reason, field: 'closesAt' }));
}
