import type { Stretch } from '../balancing/set-points';
import { addMonths, type Month } from '../time/days';
import type { Instant } from '../time/market-time';
import type { Counts, Violation } from './quality';
import type { Allowance, Levels } from './targets';

/** `2026-Q4` */
export type Quarter = string;

export const quarterOf = (month: Month): Quarter => `${month.slice(0, 4)}-Q${Math.ceil(Number(month.slice(5)) / 3)}`;

export const monthsOfQuarter = (quarter: Quarter): Month[] =>
  [3, 2, 1].map((back) => addMonths(`${quarter.slice(0, 4)}-01`, Number(quarter.slice(6)) * 3 - back));

export type Targets = Levels &
  (
    | { basis: 'entered'; source: string }
    | { basis: 'kFactor'; kMwPerHz: string; synchronousK: string; r1: string; r2: string }
    | { basis: 'fcr'; fcrMw: number; blockFcrMw: number }
    | { basis: 'alone' }
  );

/** The block, or one of its areas. */
export interface Scope {
  /** `null` for the block. */
  area: string | null;
  name: string;
  operatorId: string | null;
  targets: Targets | null;
}

export interface ScopeFigures extends Scope {
  months: (Counts & { month: Month })[];
  quarter: Counts;
  /** From New Year to the quarter's end. */
  year: Counts;
  allowances: [Allowance, Allowance] | null;
  gapCount: number;
  /** The quarter's longest, in order of time. */
  gaps: Stretch[];
}

/** RES 4.2, 14.7. Issued reports are stored in this form: extend it, do not change it. */
export interface QuarterFigures {
  quarter: Quarter;
  until: Instant;
  interim: boolean;
  scopes: ScopeFigures[];
  violations: Violation[];
}
