import type { DecimalText } from '../quantities/decimal';
import type { PeriodMinutes } from '../time/market-time';

/** Annex D: what a day's schedule holds. */
export const SCHEDULE_KINDS = ['generation', 'consumption', 'purchase', 'sale', 'import', 'export'] as const;
export type ScheduleKind = (typeof SCHEDULE_KINDS)[number];

export interface SeriesName {
  kind: ScheduleKind;
  /**
   * A party's code for a trade, the neighbour's area for a flow, and empty for generation and consumption. In a
   * neighbour's own values it is the party whose flow it is.
   */
  counterparty: string;
}

export interface ScheduleSeries extends SeriesName {
  /** One value for each period of the day. */
  mw: DecimalText[];
}

/** One day, whole. A series that is left out is zero. */
export interface Schedule {
  minutes: PeriodMinutes;
  series: ScheduleSeries[];
}

/** Kilowatts, so that a quarter-hour's energy is a whole number of watt-hours. */
export const MW_PLACES = 3;
export const MAX_MW = 100_000;
export const MAX_SERIES = 500;

export const isTrade = (kind: ScheduleKind): kind is 'purchase' | 'sale' => kind === 'purchase' || kind === 'sale';
export const isFlow = (kind: ScheduleKind): kind is 'import' | 'export' => kind === 'import' || kind === 'export';

/** Whether it brings energy into the party's perimeter. */
export const isInflow = (kind: ScheduleKind): boolean =>
  kind === 'generation' || kind === 'purchase' || kind === 'import';

/** `sale:ZANA`, `import:ME`, `generation:`. Stored schedules depend on this form. */
export const keyOf = ({ kind, counterparty }: SeriesName): string => `${kind}:${counterparty}`;

export function nameOf(key: string): SeriesName {
  const colon = key.indexOf(':');
  return { kind: key.slice(0, colon) as ScheduleKind, counterparty: key.slice(colon + 1) };
}

export function bySeriesName(a: SeriesName, b: SeriesName): number {
  const byKind = SCHEDULE_KINDS.indexOf(a.kind) - SCHEDULE_KINDS.indexOf(b.kind);
  return byKind || Number(a.counterparty > b.counterparty) - Number(a.counterparty < b.counterparty);
}

const MW_TEXT = /^(\d{1,12})(?:\.(\d{1,3})0*)?$/;

/** Whole kilowatts, or `null` for what is not a power from 0 to the limit with at most three decimals. */
export function kwOf(mw: DecimalText): number | null {
  const parts = MW_TEXT.exec(mw);
  if (!parts) return null;
  const kw = Number(parts[1] + (parts[2] ?? '').padEnd(MW_PLACES, '0'));
  return kw <= MAX_MW * 1000 ? kw : null;
}

export function mwOf(kw: number): DecimalText {
  const digits = String(Math.abs(kw)).padStart(MW_PLACES + 1, '0');
  const fraction = digits.slice(-MW_PLACES).replace(/0+$/, '');
  return `${kw < 0 ? '-' : ''}${digits.slice(0, -MW_PLACES)}${fraction && `.${fraction}`}`;
}

/** The same for any order of the series and any spelling of the numbers. A receipt's hash is taken of this. */
export function canonicalText(declarant: string, day: string, { minutes, series }: Schedule): string {
  const plain = (mw: DecimalText): string => {
    const kw = kwOf(mw);
    return kw === null ? mw : mwOf(kw);
  };
  const rows = series.toSorted(bySeriesName).map((each) => [keyOf(each), ...each.mw.map(plain)].join(','));
  return [`${declarant},${day},${minutes}`, ...rows, ''].join('\n');
}
