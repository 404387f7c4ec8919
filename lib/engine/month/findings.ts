import type { Day } from '../time/days';

/** Each of these blocks a run. */
export const GAP_KINDS = [
  'parameter',
  'reference',
  'ace',
  'system',
  'systemVaries',
  'reading',
  'position',
  'orders',
  'setPoints',
  'leader',
  'strayReading',
  'unregistered',
] as const;

/** With these a run goes ahead, and staff are shown them. */
export const FLAG_KINDS = [
  'fallbackPrice',
  'profile',
  'spread',
  'unmatched',
  'derived',
  'ordersReplaced',
  'ordersFromFile',
  'ordersTwice',
] as const;

export type FindingKind = (typeof GAP_KINDS)[number] | (typeof FLAG_KINDS)[number];

/** Something that one day lacks. */
export interface Finding {
  kind: FindingKind;
  day: Day;
  party: string | null;
  /** The point, group, parameter, exchange or counterparty concerned. */
  subject: string | null;
  periods: number;
}

export const isGap = ({ kind }: { kind: FindingKind }): boolean => GAP_KINDS.some((gap) => gap === kind);

export interface FindingSummary extends Omit<Finding, 'day'> {
  days: Day[];
}

/** One entry for each kind, party and subject, with all its days; gaps first. */
export function summariseFindings(findings: readonly Finding[]): FindingSummary[] {
  const summaries = new Map<string, FindingSummary>();
  for (const { day, ...finding } of findings) {
    const key = JSON.stringify([finding.kind, finding.party, finding.subject]);
    const summary = summaries.get(key) ?? { ...finding, periods: 0, days: [] };
    summary.periods += finding.periods;
    if (!summary.days.includes(day)) summary.days.push(day);
    summaries.set(key, summary);
  }
  const kinds: readonly FindingKind[] = [...GAP_KINDS, ...FLAG_KINDS];
  const label = ({ party, subject }: FindingSummary): string => `${party ?? ''} ${subject ?? ''}`;
  return [...summaries.values()]
    .map((summary) => ({ ...summary, days: summary.days.sort() }))
    .sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || (label(a) < label(b) ? -1 : 1));
}
