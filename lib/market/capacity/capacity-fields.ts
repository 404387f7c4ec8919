import { z } from 'zod';
import { daysOfSpan, type Span } from '@/lib/engine/capacity/spans';
import { FLOWS } from '@/lib/engine/capacity/terms';
import { addDays, isValidOn, type Day } from '@/lib/engine/time/days';
import { endOfDay, instantsAt, startOfDay, timeAt } from '@/lib/engine/time/market-time';
import type { Db } from '@/lib/platform/database/database';
import { loadBorders, type Border } from '../borders/borders';
import { because, field, optional } from '../use-case/fields';
import { Refusal, type Reason } from '../use-case/refusal';

export const MAX_MW = 20_000;
export const MAX_SPAN_DAYS = 366;

/** A whole number, from a form's text or as it is. */
export const wholeField = (min: number, max: number) =>
  z
    .union([z.string(), z.number()])
    .transform(String)
    .pipe(z.string().trim().min(1, { abort: true }))
    .refine((text) => /^-?\d{1,9}$/.test(text), because('capacity.refusal.whole'))
    .transform(Number)
    .pipe(z.number().min(min).max(max));

export const optionalWhole = (min: number, max: number) =>
  z
    .union([z.string(), z.number()])
    .nullish()
    .transform((value) => (String(value ?? '').trim() === '' ? null : (value as string | number)))
    .pipe(wholeField(min, max).nullable());

const clockHour = optional(
  z.string().refine((text) => /^([01]\d|2[0-4]):00$/.test(text), because('capacity.refusal.hour')),
);

export const directionFields = { border: field.code, flow: z.enum(FLOWS) };
export const referenceField = field.text(60);
export const noteField = optional(field.text(500));

/** Whole days, unless an hour on the first or on the last day is given. */
export const spanFields = { firstDay: field.day, lastDay: field.day, fromHour: clockHour, untilHour: clockHour };

interface SpanInput {
  firstDay: Day;
  lastDay: Day;
  fromHour?: string | null;
  untilHour?: string | null;
}

/** Autumn's repeated 02:00 means the first of the two. */
const instantOf = (day: Day, hour: string): number | undefined =>
  hour === '24:00' ? endOfDay(day) : instantsAt(day, Number(hour.slice(0, 2)) * 60)[0];

export function readSpan({ firstDay, lastDay, fromHour, untilHour }: SpanInput): Span | Reason {
  if (lastDay < firstDay) return { code: 'common.refusal.endBeforeStart', field: 'lastDay' };
  if (lastDay >= addDays(firstDay, MAX_SPAN_DAYS)) {
    return { code: 'capacity.refusal.spanTooLong', field: 'lastDay', values: { limit: MAX_SPAN_DAYS } };
  }
  const start = fromHour ? instantOf(firstDay, fromHour) : startOfDay(firstDay);
  const end = untilHour ? instantOf(lastDay, untilHour) : endOfDay(lastDay);
  if (start === undefined) return { code: 'capacity.refusal.skippedHour', field: 'fromHour' };
  if (end === undefined) return { code: 'capacity.refusal.skippedHour', field: 'untilHour' };
  return start < end ? { start, end } : { code: 'capacity.refusal.noHours', field: 'untilHour' };
}

/** A span as a form or a table gives it, for the audit trail. */
export function describeSpan(span: Span) {
  const { first, last } = daysOfSpan(span);
  const [from, until] = [timeAt(span.start), timeAt(span.end)];
  return { from: from === '00:00' ? first : `${first} ${from}`, until: until === '00:00' ? last : `${last} ${until}` };
}

export type Placed = { border: Border; span: Span; reasons?: undefined } | { reasons: Reason[] };

/** The border and the hours that an input names, or why it names none. */
export function place(borders: readonly Border[], input: SpanInput & { border: string }): Placed {
  const border = borders.find(({ code }) => code === input.border.toUpperCase());
  const span = readSpan(input);
  const reasons = 'code' in span ? [span] : [];
  const values = { border: input.border };
  if (!border) reasons.push({ code: 'capacity.refusal.unknownBorder', field: 'border', values });
  if (!border || 'code' in span) return { reasons };
  const outside = (['firstDay', 'lastDay'] as const).find((name) => !isValidOn(border, input[name]));
  if (!outside) return { border, span };
  return {
    reasons: [
      { code: 'capacity.refusal.borderClosed', field: outside, values: { ...values, day: { day: input[outside] } } },
    ],
  };
}

/** `field` takes the reasons, in a form that has no days of its own. */
export async function placeOrRefuse(db: Db, input: SpanInput & { border: string }, field?: string) {
  const placed = place(await loadBorders(db), input);
  if (placed.reasons)
    throw new Refusal(
      'invalid',
      placed.reasons.map((reason) => ({ ...reason, field: field ?? reason.field })),
    );
  return placed;
}

/** For a message that says `{from} – {until}`. */
export const spanValues = ({ start, end }: Span) => ({ from: { instant: start }, until: { instant: end } });
