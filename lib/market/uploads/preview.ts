import { fromScaled, scaledText, type DecimalText } from '@/lib/engine/quantities/decimal';
import { MISSING, SERIES_KINDS, tallyOf, type SeriesKind } from '@/lib/engine/series/series';
import { MINUTE_MS, type Day, type Month } from '@/lib/engine/time/days';
import { startOfDay, type Instant } from '@/lib/engine/time/market-time';
import type { FieldName } from '@/lib/formats/file-kinds';
import type { ReadOutcome, RecordsRead } from '@/lib/formats/read-result';
import type { Changes } from '../series/plan-series';
import type { NamedDay } from '../series/series-store';
import type { Reason } from '../use-case/refusal';

export const SAMPLE_ROWS = 8;

/** Enough of a series for a person to see that it was read rightly. */
export interface SeriesSummary {
  first: Day;
  last: Day;
  subjects: number;
  fields: FieldName[];
  /** For each field: an energy's sum, or a level's mean. */
  overall: (DecimalText | null)[];
  days: { day: Day; values: (DecimalText | null)[] }[];
  sample: { subject: string; counterparty: string; start: Instant; minutes: number; values: (DecimalText | null)[] }[];
}

/** What the portal understood of a file, and what saving it would do. */
export interface Preview extends ReadOutcome {
  /** Faults against the registers, as `problems` are faults of form. */
  reasons: Reason[];
  reasonCount: number;
  /** An earlier file's mapping was applied. */
  remembered: boolean;
  /** Other data was saved between this file's preview and its confirmation. */
  overtaken?: boolean;
  changes: Changes | null;
  /** Published months that it would change. Their statements stay as they are until they are run again. */
  publishedMonths: Month[];
  series: SeriesSummary | null;
  records: RecordsRead['records'];
}

export const blankPreview = (): Preview => ({
  format: null,
  layout: null,
  rowCount: 0,
  problems: [],
  problemCount: 0,
  notes: [],
  reasons: [],
  reasonCount: 0,
  remembered: false,
  changes: null,
  publishedMonths: [],
  series: null,
  records: [],
});

export const faultCountOf = ({ problemCount, reasonCount }: Preview): number => problemCount + reasonCount;

interface Tally {
  sum: bigint;
  count: number;
}

function sampleOf(kind: SeriesKind, days: readonly NamedDay[]): SeriesSummary['sample'] {
  const sample: SeriesSummary['sample'] = [];
  for (const { subject, counterparty, day, minutes, channels } of days) {
    for (const [index, first] of (channels[0] ?? []).entries()) {
      if (first === MISSING) continue;
      const values = SERIES_KINDS[kind].channels.map(({ places }, channel) => {
        const value = channels[channel]?.[index] ?? MISSING;
        return value === MISSING ? null : scaledText(value, places);
      });
      sample.push({ subject, counterparty, start: startOfDay(day) + index * minutes * MINUTE_MS, minutes, values });
      if (sample.length === SAMPLE_ROWS) return sample;
    }
  }
  return sample;
}

export function summariseSeries(kind: SeriesKind, days: readonly NamedDay[]): SeriesSummary | null {
  const { measure, channels } = SERIES_KINDS[kind];
  const fresh = (): Tally[] => channels.map(() => ({ sum: 0n, count: 0 }));
  const overall = fresh();
  const byDay = new Map<Day, Tally[]>();
  for (const each of days) {
    const daily = byDay.get(each.day) ?? fresh();
    byDay.set(each.day, daily);
    each.channels.forEach((values, channel) => {
      const { sum, count } = tallyOf(values);
      for (const tally of [overall[channel]!, daily[channel]!]) {
        tally.sum += sum;
        tally.count += count;
      }
    });
  }
  const figures = (tallies: Tally[]): (DecimalText | null)[] =>
    tallies.map(({ sum, count }, channel) => {
      if (count === 0) return null;
      const total = fromScaled(sum, channels[channel]!.places);
      return (measure === 'energy' ? total : total.dividedBy(count).toDecimalPlaces(2)).toFixed();
    });

  const dates = [...byDay.keys()].sort();
  const [first, last] = [dates[0], dates.at(-1)];
  if (!first || !last) return null;
  return {
    first,
    last,
    subjects: new Set(days.map(({ subject }) => subject)).size,
    fields: channels.map(({ name }) => name),
    overall: figures(overall),
    days: dates.map((day) => ({ day, values: figures(byDay.get(day)!) })),
    sample: sampleOf(kind, days),
  };
}
