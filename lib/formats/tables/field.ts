import type { DecimalText } from '@/lib/engine/quantities/decimal';

export type FieldType =
  | { type: 'text'; maxLength?: number }
  /** `min` and `max` are allowed values; `positive` also refuses zero. */
  | { type: 'decimal'; places: number; min?: DecimalText; max?: DecimalText; positive?: boolean }
  | { type: 'day' }
  /** Read as `2026-10-24T22:00:00Z`. */
  | {
      type: 'instant';
      /**
       * On `start`, the beginning of a period, which may also be given as in a series: by an interval, or by a date and
       * an hour. The record's `period_minutes` has the length that this shows. A table of `quarters` takes no other; a `sparse` one leaves periods out.
       */
      period?: 'quarters' | 'sparse';
    }
  /** Read as the clock hour, 0 to 23. */
  | { type: 'hour' }
  | { type: 'flag' }
  /** The keys, or each key with the other words that mean it. */
  | { type: 'choice'; choices: readonly string[] | Readonly<Record<string, readonly string[]>> };

export type Field<Name extends string = string> = FieldType & {
  name: Name;
  /** The column must be there, and no cell of it empty. */
  required?: boolean;
  /** Other headings that mean this field. Case, accents, punctuation and units do not count. */
  aliases?: readonly string[];
};
