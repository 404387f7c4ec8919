import type { Month } from '../time/days';

export const EDITION_STATUSES = ['preliminary', 'final', 'corrected'] as const;
export type EditionStatus = (typeof EDITION_STATUSES)[number];

/** One published state of a series. */
export interface Edition {
  /** `null` for a series that is not published by the month. */
  month: Month | null;
  /** `null` for figures that have changed since the last numbered version. */
  version: string | null;
  status: EditionStatus;
  publishedAt: Date;
}

/** Preliminary versions are P1, P2…; 1 is the final one, and each later number corrects it. */
export const statusOf = (version: string): EditionStatus =>
  version.startsWith('P') ? 'preliminary' : version === '1' ? 'final' : 'corrected';

export function versionAfter(last: string | undefined, final: boolean): string {
  if (last && statusOf(last) !== 'preliminary') return String(Number(last) + 1);
  return final ? '1' : `P${Number(last?.slice(1) ?? 0) + 1}`;
}

export interface Change {
  added: string[];
  removed: string[];
}

export function changeBetween(before: readonly string[], after: readonly string[]): Change {
  const [had, has] = [new Set(before), new Set(after)];
  return { added: after.filter((row) => !had.has(row)), removed: before.filter((row) => !has.has(row)) };
}

/** The rows that stand after these changes, in the order of their text. */
export function applyChanges(changes: readonly Change[]): string[] {
  const rows = new Set<string>();
  for (const { added, removed } of changes) {
    for (const row of removed) rows.delete(row);
    for (const row of added) rows.add(row);
  }
  return [...rows].sort();
}
