import { z } from 'zod';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { isDay, isMonth } from '@/lib/engine/time/days';
import type { MessageKey } from '@/lib/platform/i18n/translator';
import type { Reason } from './refusal';

/** The second argument of `refine`: zod has no Albanian, so a check names one of our messages. */
export const because = (code: MessageKey, values?: Reason['values']) => ({ params: { code, values }, abort: true });

const inCentury = (text: string): boolean => text.startsWith('20');
const filled = z.string().trim().min(1, { abort: true });

/** The fields that use cases share. Each takes what a form sends, as well as its own type. */
export const field = {
  /** An id that is not even well formed names nothing. */
  id: z.string().refine((text) => z.guid().safeParse(text).success, because('common.refusal.notFound')),
  day: filled.refine((text) => isDay(text) && inCentury(text), because('common.refusal.day')),
  month: filled.refine((text) => isMonth(text) && inCentury(text), because('common.refusal.month')),
  code: filled.refine((text) => /^[\p{L}\d][\p{L}\d._-]{0,39}$/u.test(text), because('common.refusal.code')),
  email: filled
    .max(254)
    .toLowerCase()
    .refine((text) => z.email().safeParse(text).success, because('common.refusal.email')),
  text: (max: number) =>
    filled.max(max).refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), because('common.refusal.controlCharacter')),
  /** Text with line breaks. */
  prose: (max: number) =>
    filled
      .transform((text) => text.replace(/\r\n?/g, '\n'))
      .pipe(z.string().max(max))
      .refine((text) => !/[^\P{Cc}\n\t]|\p{Cs}/u.test(text), because('common.refusal.controlCharacter')),
  /** A checkbox sends `on` or nothing. */
  flag: z
    .union([z.boolean(), z.enum(['on', 'true', 'false', ''])])
    .optional()
    .transform((value) => value === true || value === 'on' || value === 'true'),
  /** A point or a comma is the decimal mark; there is no thousands separator. */
  decimal: (places: number, min: string, max: string) =>
    filled
      .transform((text) => text.replace(',', '.').replace('−', '-'))
      .refine(
        (text) => /^-?\d{1,15}(\.\d{1,15})?$/.test(text) && new Decimal(text).decimalPlaces() <= places,
        because('common.refusal.number', { places }),
      )
      .refine((text) => new Decimal(text).gte(min), because('common.refusal.tooSmall', { limit: min }))
      .refine((text) => new Decimal(text).lte(max), because('common.refusal.tooLarge', { limit: max }))
      .transform((text) => new Decimal(text).toFixed()),
};

/** Left out, empty or blank all mean `null`. */
export const optional = <Output>(schema: z.ZodType<Output, string>) =>
  z
    .string()
    .nullish()
    .transform((text) => (text?.trim() ? text : null))
    .pipe(schema.nullable());

function reasonOf(issue: z.core.$ZodIssue): Omit<Reason, 'field'> {
  if (issue.code === 'custom' && issue.params?.code) return issue.params as Omit<Reason, 'field'>;
  if (issue.input === undefined || issue.input === '') return { code: 'common.refusal.required' };
  if (issue.code === 'too_big') {
    const code = issue.origin === 'string' ? 'common.refusal.tooLong' : 'common.refusal.tooLarge';
    return { code, values: { limit: String(issue.maximum) } };
  }
  if (issue.code === 'too_small') {
    const code = issue.origin === 'string' ? 'common.refusal.tooShort' : 'common.refusal.tooSmall';
    return { code, values: { limit: String(issue.minimum) } };
  }
  return { code: 'common.refusal.invalid' };
}

/** The parsed value, or every reason against it with its field. */
export function parseFields<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): { value: z.output<Schema>; reasons?: undefined } | { reasons: Reason[] } {
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) return { value: parsed.data };
  return {
    reasons: parsed.error.issues.map((issue) => ({ ...reasonOf(issue), field: issue.path.join('.') || undefined })),
  };
}
