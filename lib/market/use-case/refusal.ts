import type { Article } from '@/lib/engine/rules/articles';
import type { Day, Month } from '@/lib/engine/time/days';
import { describeArticle } from '@/lib/formats/terms';
import type { Language, MessageKey } from '@/lib/platform/i18n/translator';

/** Dates, decimal numbers and terms stay what they are until the reader's language is known. */
export type ReasonValue =
  | string
  | number
  | { day: Day }
  | { days: Day[] }
  | { month: Month }
  | { instant: number }
  | { number: string }
  | { message: MessageKey };

/** Plain JSON. `code` is stable, and is also the key of its message. */
export interface Reason {
  code: MessageKey;
  field?: string;
  /** The row of a table that it concerns. */
  row?: number;
  /** The starts of the periods that it concerns. */
  periods?: number[];
  values?: Record<string, ReasonValue>;
  article?: Article;
}

export type RefusalKind =
  'unauthenticated' | 'forbidden' | 'notFound' | 'notAllowed' | 'invalid' | 'conflict' | 'tooLarge' | 'tooOften';

/** The market says no, with all its reasons at once. Nothing was changed. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly kind: RefusalKind,
    readonly reasons: Reason[],
  ) {
    super(`${kind}: ${JSON.stringify(reasons.slice(0, 5))}`);
  }
}

/** By name, because the web build holds more than one copy of this class. */
export const isRefusal = (error: unknown): error is Refusal => error instanceof Error && error.name === 'Refusal';

export const denied = (kind: 'unauthenticated' | 'forbidden' | 'notFound' | 'notAllowed'): Refusal =>
  new Refusal(kind, [{ code: `common.refusal.${kind}` }]);

export const conflict = (code: MessageKey, values?: Reason['values']): Refusal =>
  new Refusal('conflict', [{ code, values }]);

export function refuseIfAny(reasons: Reason[]): void {
  if (reasons.length > 0) throw new Refusal('invalid', reasons);
}

/** What does not exist and what is another party's look the same. */
export function found<Value>(value: Value | null | undefined): Value {
  if (value === null || value === undefined) throw denied('notFound');
  return value;
}

export function describeReason({ code, values = {}, article }: Reason, language: Language): string {
  const { t, format } = language;
  function shown(value: ReasonValue): string | number {
    if (typeof value !== 'object') return value;
    if ('instant' in value) return format.instant(new Date(value.instant));
    if ('number' in value) return format.number(value.number);
    if ('message' in value) return t(value.message);
    if ('days' in value) return format.dayList(value.days);
    return 'day' in value ? format.day(value.day) : format.month(value.month);
  }
  const text = t(code, Object.fromEntries(Object.entries(values).map(([name, value]) => [name, shown(value)])));
  return article ? `${text} (${describeArticle(article, language)})` : text;
}
