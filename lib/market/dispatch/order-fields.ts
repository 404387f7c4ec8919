import { z } from 'zod';
import type { Span } from '@/lib/engine/capacity/spans';
import { METHODS } from '@/lib/engine/dispatch/split';
import { MAX_RESERVE_MW } from '@/lib/engine/reserves/bids';
import { MANUAL_PRODUCTS, REGULATIONS } from '@/lib/engine/reserves/contract';
import { QUARTER_MS } from '@/lib/engine/schedules/lines';
import { addDays, HOUR_MS, type Day } from '@/lib/engine/time/days';
import { dayAt, instantsAt, marketOffsetMs, timeAt, type Instant } from '@/lib/engine/time/market-time';
import { optionalWhole, wholeField } from '../capacity/capacity-fields';
import { because, field, optional } from '../use-case/fields';
import { Refusal, type Reason } from '../use-case/refusal';

const CLOCK = /^([01]?\d|2[0-3]|24(?=[:.]00))[:.]([0-5]\d) ?(CES?T)?$/i;

/** `16:10`, in market time. In autumn's repeated hour it needs its zone: `02:10 CEST`, then `02:10 CET`. */
export const clockField = field.text(12).refine((text) => CLOCK.test(text), because('dispatch.refusal.clock'));

function instantsOn(day: Day, clock: string): Instant[] {
  const [, hours, minutes, zone] = CLOCK.exec(clock.toUpperCase())!;
  return instantsAt(day, Number(hours) * 60 + Number(minutes)).filter(
    (instant) => !zone || (marketOffsetMs(instant) === HOUR_MS) === (zone === 'CET'),
  );
}

export function instantOn(day: Day, clock: string, name: string): Instant {
  const instants = instantsOn(day, clock);
  if (instants.length === 1) return instants[0]!;
  const code = instants.length === 0 ? 'dispatch.refusal.noSuchTime' : 'dispatch.refusal.repeatedTime';
  throw new Refusal('invalid', [{ code, field: name }]);
}

export const intervalFields = { day: field.day, from: clockField, until: clockField };

/** An end that is not after the start lies on the next day. */
export function intervalOf({ day, from, until }: { day: Day; from: string; until: string }): Span {
  const start = instantOn(day, from, 'from');
  const sameDay = instantsOn(day, until).some((instant) => instant > start);
  return { start, end: instantOn(sameDay ? day : addDays(day, 1), until, 'until') };
}

export const quarterAfter = (instant: number): number => Math.ceil(instant / QUARTER_MS) * QUARTER_MS;

/** As a form takes it: with its zone in autumn's repeated hour. */
export function clockText(instant: number): string {
  const time = timeAt(instant);
  const repeated = instantsAt(dayAt(instant), Number(time.slice(0, 2)) * 60).length > 1;
  return repeated ? `${time} ${marketOffsetMs(instant) === HOUR_MS ? 'CET' : 'CEST'}` : time;
}

export const intervalValues = (start: number, end: number) => ({
  day: dayAt(start),
  from: clockText(start),
  until: clockText(end),
});

export const orderedMw = wholeField(1, MAX_RESERVE_MW);

export const orderFields = {
  ...intervalFields,
  /** The full activation time, unless less is given. */
  allowedMinutes: optionalWhole(1, 120),
  note: optional(field.text(500)),
  /** RES 13.9: the order was given and accepted by telephone, and this names the recording. */
  recording: optional(field.text(100)),
};

export const needFields = {
  product: z.enum(MANUAL_PRODUCTS),
  direction: z.enum(REGULATIONS),
  /** The neighbour's TSO–TSO order that the need passes on. */
  servesId: optional(field.id),
};

export const methodField = optional(z.string().pipe(z.enum(METHODS)));

export const minutesValue = (minutes: number): Reason['values'] => ({ minutes: String(minutes) });
