import { Decimal } from '../quantities/decimal';
import type { Instant } from '../time/market-time';
import { covers, type Span } from './spans';
import type { BorderTerms, NtcBasis } from './terms';

type MarginTerms = Pick<BorderTerms, 'tieLines' | 'agreedTrmMw'>;

/** CAP Annex 1: TRM = 100 √n MW for n tie lines, unless the operators agree another. */
export const exactTrm = ({ tieLines, agreedTrmMw }: MarginTerms, baseMw: Decimal): Decimal =>
  agreedTrmMw === null ? new Decimal(tieLines).sqrt().times(baseMw) : new Decimal(agreedTrmMw);

/** Rounding it up gives the same NTC as rounding TTC − TRM down. */
export const trmMw = (terms: MarginTerms, baseMw: Decimal): number => exactTrm(terms, baseMw).ceil().toNumber();

/** CAP Annex 1 (1). */
export const ntcOfTtc = (ttcMw: number, marginMw: number): number => Math.max(0, ttcMw - marginMw);

export interface NtcFigure extends Span {
  basis: NtcBasis;
  ttcMw: number | null;
  trmMw: number | null;
  ownMw: number;
  /** `null` until the neighbour has answered. */
  neighbourMw: number | null;
}

export interface AgreedNtc extends Omit<NtcFigure, keyof Span> {
  agreedMw: number;
}

/**
 * CAP 5(3): a figure counts once the neighbour has answered it, and the lower of the two stands. A newer figure that
 * still waits can lower it at once, since no answer could raise it again. `figures` stand oldest first.
 */
export function agreedNtcAt(figures: readonly NtcFigure[], basis: NtcBasis, hour: Instant): AgreedNtc | null {
  const versions = figures.filter((figure) => figure.basis === basis && covers(figure, hour));
  const answered = versions.findLast(({ neighbourMw }) => neighbourMw !== null);
  const fallback = answered || basis === 'yearly' ? null : agreedNtcAt(figures, 'yearly', hour);
  const standing = answered ? describe(answered) : fallback;
  const newest = versions.at(-1);
  return standing && newest && newest.ownMw < standing.agreedMw ? describe(newest) : standing;
}

const describe = ({ basis, ttcMw, trmMw, ownMw, neighbourMw }: NtcFigure): AgreedNtc => ({
  ...{ basis, ttcMw, trmMw, ownMw, neighbourMw },
  agreedMw: Math.min(ownMw, neighbourMw ?? ownMw),
});
