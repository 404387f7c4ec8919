import type { Language } from '@/lib/platform/i18n/translator';
import { MIB } from '../limits';
import type { Mapping } from '../read-result';
import type { Field } from '../tables/field';

/** The bounds of a calculation's folder, besides those of every table. */
export const CALC_LIMITS = {
  maxFileBytes: 128 * MIB,
  maxSettings: 1_000,
  /** A leap year of quarter-hours. */
  maxPeriods: 35_136,
  /** Each party in each of its accounts, times the periods. */
  maxMemberPeriods: 5_000_000,
} as const;

export interface TableSpec {
  file: string;
  fields: readonly Field[];
  maxRows: number;
  optional?: true;
  /** It must be there, but its headings are enough. */
  mayBeEmpty?: true;
}

/** A folder's files by name; one that is not there is left out. */
export type FolderFiles = ReadonlyMap<string, Uint8Array>;

/** What the user can say of tables that do not settle it themselves, and the option that says it. */
export const READING_OPTIONS = { decimalMark: '--decimal-mark', dateOrder: '--date-order', encoding: '--encoding' };
export type Reading = Pick<Mapping, keyof typeof READING_OPTIONS>;

export interface TextTable {
  title: string;
  headings: string[];
  /** How many columns, from the left, hold words. The others hold figures. */
  labels: number;
  rows: string[][];
}

export interface CalcResult {
  json: Record<string, unknown>;
  text(): (TextTable | string)[];
  /** What the reader did that the user should know of. */
  notes: string[];
}

/** One kind of `ost-portal calc`. For bad input, `run` throws a `FolderRefusal`. */
export interface Calculation {
  description: string;
  tables: readonly Pick<TableSpec, 'file'>[];
  run(files: FolderFiles, language: Language, reading?: Reading): Promise<CalcResult>;
}

/** Every cause at once, a line each. */
export class FolderRefusal extends Error {
  constructor(causes: readonly string[]) {
    super(causes.join('\n'));
  }
}
