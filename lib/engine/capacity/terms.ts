/** CAP 4, longest first. */
export const HORIZONS = ['yearly', 'monthly', 'weekly', 'daily', 'intraday'] as const;
export type Horizon = (typeof HORIZONS)[number];

/** As seen from the home area. */
export const FLOWS = ['import', 'export'] as const;
export type Flow = (typeof FLOWS)[number];

/** CAP Annex 1, part 4: NTC is calculated for the year and for the month. */
export const NTC_BASES = ['yearly', 'monthly'] as const;
export type NtcBasis = (typeof NTC_BASES)[number];

/** Sold hour by hour, where the longer horizons are sold as one block. */
export const isHourly = (horizon: Horizon): boolean => horizon === 'daily' || horizon === 'intraday';

/** What the two operators of a border have agreed (CAP 11). */
export interface BorderTerms {
  horizons: Horizon[];
  tieLines: number;
  /** In place of the formula. */
  agreedTrmMw: number | null;
  /** The part of the yearly NTC that the yearly auction may sell. */
  yearlyPercent: string;
  /** The auction office that allocates the border; `null` where the home operator does. */
  office: string | null;
  /** Rights that are not nominated earn the daily auction's price. */
  paysUnused: boolean;
  /** The exchange's market-coupling flows need no rights. */
  coupled: boolean;
}
