import type { Unsolved } from '../flow/load-flow';
import type { Sides } from './elements';
import type { Loading, SetAside, Violation } from './security';
import type { ShiftEnd, ShiftMethod } from './shift';

/** Everything that decides a study besides its grid. Plain JSON; elements are named by their ids. */
export interface StudySettings {
  sides: Sides;
  method: ShiftMethod;
  minPu: number;
  maxPu: number;
  stepMw: number;
  trmMw: number;
  /** From the first side to the second. `null`: the model's programme, or else its flow over the tie lines. */
  baseExchangeMw: number | null;
  /** Out of service for the whole study. */
  planned: string[];
  outages: string[];
  monitored: string[];
  setAside: SetAside[];
  /** In place of the model's own. */
  costs: { unit: string; cost: number }[];
}

export const STUDY_DEFAULTS = { minPu: 0.9, maxPu: 1.1, stepMw: 50 } as const;
export const STUDY_BOUNDS = {
  minPu: { min: 0.5, max: 1, places: 3 },
  maxPu: { min: 1, max: 1.5, places: 3 },
  stepMw: { min: 10, max: 1000, places: 0 },
} as const;

/** The most entries of each list of a study. */
export const STUDY_LISTS = { planned: 1_000, outages: 5_000, monitored: 15_000, setAside: 200, costs: 5_000 } as const;
export const MAX_COST = 100_000;

/** An element as a diagram shows it. */
export interface DrawnElement {
  id: string;
  ends: { bus: string; name: string; zone: string | null }[];
  kv: number;
  /** From the first end to the second, with all elements in service. */
  mw: number;
  percent: number | null;
}

export interface DirectionResult {
  baseExchangeMw: number;
  maxShiftMw: number;
  ttcMw: number;
  trmMw: number;
  ntcMw: number;
  /** What breaks one MW further, or else why generation can shift no more. */
  limit: Violation | { kind: ShiftEnd };
  /** The worst loading at each shift that was checked in full. */
  curve: { shiftMw: number; intactPercent: number | null; worstPercent: number | null; secure: boolean }[];
  /** The rest is at the largest secure shift. */
  loadings: Loading[];
  excused: Violation[];
  /** The tie lines between the sides, and the elements that the limit names. */
  drawn: DrawnElement[];
}

export interface BaseCase {
  exchangeMw: number;
  exchangeFrom: 'given' | 'programme' | 'flow';
  tieLines: number;
  outageCount: number;
  /** The outages that cut buses off. The rest of the grid is checked without them. */
  islanding: string[];
  /** The buses outside the main island before any listed outage, if there are any. */
  leftOut?: { buses: string[]; loadMw: number };
}

/** `export` is from the first side to the second. */
export type StudyResult =
  | { status: 'secure'; base: BaseCase; export: DirectionResult; import: DirectionResult; loadFlows: number }
  | { status: 'insecure'; base: BaseCase; violations: Violation[]; violationCount: number }
  | { status: 'unsolved'; cause: Unsolved }
  /** The main island does not hold both sides. */
  | { status: 'apart' };
