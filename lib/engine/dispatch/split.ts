import { Decimal, type DecimalText } from '../quantities/decimal';
import type { Model, Regulation } from '../reserves/contract';

export const METHODS = ['proportional', 'merit'] as const;
export type Method = (typeof METHODS)[number];

/** A contract or a bid that could meet part of a need. */
export interface Candidate {
  model: Model;
  availableMw: number;
  /** The mean over the need's interval; `null` while the exchange price that it follows is unknown. */
  priceEur: DecimalText | null;
  main: boolean;
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** IBR 6(4), in whole MW: the largest remainders get the odd ones, and on a tie the main provider (6(2)). */
export function inProportion(mw: number, candidates: readonly Pick<Candidate, 'availableMw' | 'main'>[]): number[] {
  const total = sum(candidates.map(({ availableMw }) => availableMw));
  if (total <= mw) return candidates.map(({ availableMw }) => availableMw);
  const shares = candidates.map(({ availableMw }) => Math.floor((mw * availableMw) / total));
  const ranked = candidates
    .map(({ availableMw, main }, index) => ({ index, main, remainder: (mw * availableMw) % total }))
    .sort((a, b) => b.remainder - a.remainder || Number(b.main) - Number(a.main));
  for (const { index } of ranked.slice(0, mw - sum(shares))) shares[index]!++;
  return shares;
}

/** The own area comes first, and the other operator's own reserve last (RES 8.3). */
const TIERS: readonly Model[] = ['local', 'tsoBsp', 'tsoTso'];

/** Below zero where `a` is used first: the cheapest upward, and downward the one that pays most. */
export const byTurn = (method: Method, direction: Regulation) => (a: Candidate, b: Candidate) => {
  const tiers = TIERS.indexOf(a.model) - TIERS.indexOf(b.model);
  if (tiers !== 0 || method === 'proportional') return tiers;
  if (a.priceEur === null || b.priceEur === null) return Number(a.priceEur === null) - Number(b.priceEur === null);
  return new Decimal(a.priceEur).comparedTo(b.priceEur) * (direction === 'up' ? 1 : -1);
};

/** Each candidate's MW. Those with the same turn share in proportion. No more than `crossBorderMw` crosses a border. */
export function splitNeed(
  need: { mw: number; direction: Regulation; method: Method; crossBorderMw: number },
  candidates: readonly Candidate[],
): number[] {
  const compare = byTurn(need.method, need.direction);
  const shares = new Map<Candidate, number>();
  let [left, crossing] = [need.mw, need.crossBorderMw];
  for (const first of candidates.toSorted(compare)) {
    if (shares.has(first)) continue;
    const equals = candidates.filter((each) => compare(first, each) === 0);
    const taken = inProportion(first.model === 'local' ? left : Math.min(left, crossing), equals);
    equals.forEach((each, index) => shares.set(each, taken[index]!));
    left -= sum(taken);
    if (first.model !== 'local') crossing -= sum(taken);
  }
  return candidates.map((each) => shares.get(each)!);
}
