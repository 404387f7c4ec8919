import type { ImbalanceLine } from '@/lib/engine/imbalance/lines';
import type { PriceBase, PricedPeriod } from '@/lib/engine/imbalance/prices';
import type { ServiceLine } from '@/lib/engine/imbalance/services';
import { entryOn } from '@/lib/engine/rules/parameters';
import { dayAt } from '@/lib/engine/time/market-time';
import type { StatementData, StatementMember } from './statement-data';

export type Status = 'preliminary' | 'unpublished' | 'superseded' | 'published';

export function statusOf({ preliminary, publishedAt, superseded }: StatementData): Status {
  if (preliminary) return 'preliminary';
  if (publishedAt === null) return 'unpublished';
  return superseded ? 'superseded' : 'published';
}

export const BASE_LETTERS: Record<PriceBase, string> = { reference: 'R', balancing: 'P', average: 'M' };

export const MARKS = ['estimated', 'spread', 'fallback', 'derived'] as const;
export type Mark = (typeof MARKS)[number];

/** IBR 11(3): the reference price came from another exchange than the first in the day's order. */
function hasFallbackPrice({ parameters }: StatementData, { prices, referenceSource, start }: PricedPeriod): boolean {
  if (prices?.rules !== 'interim' || referenceSource === null) return false;
  const sources = entryOn(parameters, 'reference_sources', dayAt(start));
  return sources !== undefined && !sources.value.startsWith(referenceSource);
}

/** What stood in for a proper input in this period. */
export function marksOf(data: StatementData, { estimated, spread, period }: ImbalanceLine): Mark[] {
  const marked = { estimated, spread, fallback: hasFallbackPrice(data, period), derived: period.derived };
  return MARKS.filter((mark) => marked[mark]);
}

export type ProvidedService = ServiceLine & { member: StatementMember };

export const servicesOf = ({ members }: StatementData): ProvidedService[] =>
  members.flatMap((member) => member.serviceLines.map((line) => ({ ...line, member })));

/** A party alone in its account has no shares to show. */
export const showsShares = ({ kind, members, party }: StatementData): boolean =>
  kind === 'account' && members.some(({ code }) => code !== party.code);
