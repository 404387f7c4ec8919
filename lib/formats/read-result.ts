import type { DayValues, SeriesKind } from '@/lib/engine/series/series';
import type { Instant } from '@/lib/engine/time/market-time';
import type { FileProblem, FileNote } from './problems';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** The tables that are not series: one record a row. */
export type RecordKind = 'rates' | 'parties' | 'memberships' | 'profiles' | 'points';
export type FileKind = SeriesKind | RecordKind;

/** What a person says about a table where the table itself does not. Plain JSON, kept for the next file like it. */
export interface Mapping {
  sheet?: string;
  /** Field → the column's heading, or `null` for a field that is not to be read. */
  columns?: Record<string, string | null>;
  /** Field → one value for every row, such as the point of a file that holds only one. */
  constants?: Record<string, string>;
  /** For a table with a column for each point or party: what each of those columns holds. */
  seriesColumns?: { column: string; subject: string; field: string }[];
  decimalMark?: '.' | ',';
  dateOrder?: 'dmy' | 'mdy';
  /** The zone of times that state none. */
  zone?: 'market' | 'utc';
  /** The number that the first hour of a day carries. */
  firstHour?: 0 | 1;
  minutes?: 15 | 60;
  energyUnit?: 'MWh' | 'kWh' | 'Wh' | 'MW' | 'kW';
  encoding?: string;
}

/** How a table was understood. Present as soon as a table was found, so that an unknown one can be mapped. */
export interface Layout {
  /** The same for files with the same headings. */
  signature: string;
  sheets: string[];
  headings: string[];
  /** The first rows below the headings, as they stand in the file. */
  sample: string[][];
  /** Everything that was applied, whether given or detected. */
  applied: Mapping;
}

export interface ReadOutcome {
  format: 'csv' | 'xlsx' | 'xml' | null;
  layout: Layout | null;
  rowCount: number;
  /** Nothing may be saved unless this is empty. */
  problems: FileProblem[];
  /** Can exceed `problems.length`, which is bounded. */
  problemCount: number;
  notes: FileNote[];
}

export interface SeriesDayRead extends DayValues {
  /** The metering point or the party; empty for a series of the whole system. */
  subject: string;
  /** Of a position; empty where the file gives totals. */
  counterparty: string;
  /** Of two energies, the one that the file has no column for. It holds zeros here. */
  untouchedChannel?: number;
  /** The row of the file that gave each period, 0 where none did. */
  rows: Int32Array;
}

export interface SeriesRead extends ReadOutcome {
  days: SeriesDayRead[];
}

export interface PricesRead extends SeriesRead {
  /** The prices with the lengths that the file gave them. */
  points: { start: Instant; minutes: number; cents: bigint }[];
  unpublished: number;
  /** The bidding zone that the file names, as a country code where it is a known one. */
  area: string | null;
}

export interface RecordsRead extends ReadOutcome {
  /** Days are ISO, numbers plain decimal text, flags `true` or `false`, choices their English key; an empty cell is ''. */
  records: { row: number; values: Record<string, string> }[];
}
