import { z } from 'zod';
import { HORIZONS } from '@/lib/engine/capacity/terms';
import { daysIn, rangeOfMonth, type Range } from '@/lib/engine/publication/range';
import { because, field } from '../use-case/fields';
import { Refusal, type Reason } from '../use-case/refusal';

export const rangeFields = {
  month: field.month.optional().meta({ description: 'A month of delivery. Give this, `day`, or `from` and `to`.' }),
  day: field.day.optional().meta({ description: 'One market day.' }),
  from: field.day.optional().meta({ description: 'The first market day.' }),
  to: field.day.optional().meta({ description: 'The last market day, which counts.' }),
};

export const versionFields = {
  version: z
    .string()
    .refine((text) => /^P?[1-9]\d{0,5}$/.test(text), because('publication.refusal.version'))
    .optional()
    .meta({ description: 'Within one month: P1, P2… are preliminary, 1 is final, and later numbers are corrected.' }),
  as_of: z
    .string()
    .refine((text) => z.iso.datetime({ offset: true }).safeParse(text).success, because('publication.refusal.instant'))
    .optional()
    .meta({ description: 'What stood published at this instant.', example: '2026-10-24T22:00:00Z' }),
};

export const directionFields = {
  direction: z
    .string()
    .refine((text) => /^[\p{L}\d._]+-[\p{L}\d._-]{1,40}$/u.test(text), because('publication.refusal.direction'))
    .max(81)
    .optional()
    .meta({ example: 'AL-ME' }),
  horizon: z.enum(HORIZONS).optional(),
};

export const seriesInput = z.object({
  ...rangeFields,
  ...versionFields,
  ...directionFields,
  /** Leaves out a month's preliminary prices, unless `version` names them. */
  settledOnly: z.boolean().default(false),
});

export type SeriesInput = z.output<typeof seriesInput>;

export const refuse = (name: string, code: Reason['code'], values?: Reason['values']) =>
  new Refusal('invalid', [{ field: name, code, values }]);

/** `null` where none is given. */
export function rangeOf(
  { month, day, from, to }: Pick<SeriesInput, keyof typeof rangeFields>,
  maxDays: number,
): Range | null {
  if (month && day) throw refuse('day', 'publication.refusal.oneRange');
  if ((month || day) && (from || to)) throw refuse(from ? 'from' : 'to', 'publication.refusal.oneRange');
  if (month) return rangeOfMonth(month);
  if (day) return { first: day, last: day };
  if (!from && !to) return null;
  if (!from || !to) throw refuse(from ? 'to' : 'from', 'common.refusal.required');
  if (to < from) throw refuse('to', 'common.refusal.endBeforeStart');
  const range = { first: from, last: to };
  if (daysIn(range) > maxDays) throw refuse('to', 'publication.refusal.tooLong', { days: { number: String(maxDays) } });
  return range;
}

/** Times of publication are given to the second, and `as_of` that very time includes the publication. */
export const endOfSecond = (instant: string): Date => new Date(Math.floor(Date.parse(instant) / 1000) * 1000 + 999);
