import { scaledText } from '@/lib/engine/quantities/decimal';
import { MISSING, SERIES_KINDS } from '@/lib/engine/series/series';
import type { PeriodMinutes } from '@/lib/engine/time/market-time';
import { Fault, refuse, type Findings } from '../findings';
import type { SeriesDayRead } from '../read-result';
import { inferLengths } from './infer-lengths';
import { bitsOf, conflictAt, MARK, rowWithoutTwin, type OpenDay, type SeriesStore } from './series-store';

export interface ClosedDay extends SeriesDayRead {
  /** By the quarter-hour, the `MARK` bits of the rows as the file gave them. */
  marks: Uint8Array;
}

/** An hour's level stands in each of its quarters, where it must agree with any row for that quarter. */
function closeLevels(open: OpenDay, findings: Findings): PeriodMinutes {
  const { channels, rows, marks } = open;
  for (let hour = 0; hour < rows.length; hour += 4) {
    const row = rows[hour] ?? 0;
    if (row === 0 || !((marks[hour] ?? 0) & MARK.hour)) continue;
    for (let quarter = hour + 1; quarter < hour + 4; quarter++) {
      const other = rows[quarter] ?? 0;
      if (other !== 0 && channels.some((channel) => channel[quarter] !== channel[hour]))
        findings.add(conflictAt(open, quarter, other, row), { row: other });
      rows[quarter] = row;
      for (const channel of channels) channel[quarter] = channel[hour] ?? MISSING;
    }
  }
  return 15;
}

function closeEnergies(open: OpenDay, findings: Findings): PeriodMinutes {
  const { day, channels, rows, marks } = open;
  const bits = bitsOf(marks);
  const rowWith = (bit: number) =>
    bits & bit && rows.find((row, quarter) => row !== 0 && ((marks[quarter] ?? 0) & bit) !== 0);
  const [hourRow, quarterRow] = [rowWith(MARK.hour), rowWith(MARK.quarter)];
  if (hourRow && quarterRow) {
    const row = Math.max(hourRow, quarterRow);
    findings.add(new Fault('mixedLengths', { day, other: Math.min(hourRow, quarterRow), row }), { row });
  }
  if (!quarterRow) {
    open.channels = channels.map((channel) => channel.filter((_, quarter) => quarter % 4 === 0));
    open.rows = rows.filter((_, quarter) => quarter % 4 === 0);
    return 60;
  }
  channels.forEach((channel, index) => {
    if (!(bits & (MARK.power << index))) return;
    for (let quarter = 0; quarter < marks.length; quarter++) {
      if (!((marks[quarter] ?? 0) & (MARK.power << index))) continue;
      const watts = channel[quarter] ?? 0n;
      if (watts % 4n !== 0n)
        findings.add(new Fault('finerThanWh', { value: `${scaledText(watts, 6)} MW × 0.25 h` }), {
          row: rows[quarter],
        });
      channel[quarter] = watts / 4n;
    }
  });
  return 15;
}

/** Every day that a row named, with or without values: series in the order of the file, each in the order of time. */
export function closeDays(store: SeriesStore, findings: Findings): ClosedDay[] {
  const all = store.allSeries();
  const series = all.map(({ days }) => [...days.values()].sort((a, b) => (a.day < b.day ? -1 : 1)));
  inferLengths(series, findings, findings.outcome.layout?.applied.minutes);
  const close = SERIES_KINDS[store.kind].measure === 'level' ? closeLevels : closeEnergies;
  const closed = all.flatMap(({ subject, counterparty }, index) =>
    (series[index] ?? []).map((open): ClosedDay => {
      const lone = rowWithoutTwin(open);
      if (lone) findings.add(new Fault('loneRepeatedTime', { day: open.day }), { row: lone });
      const minutes = close(open, findings);
      const untouchedChannel = store.untouchedChannels.get(subject) ?? store.untouchedChannels.get('');
      return { subject, counterparty, minutes, untouchedChannel, ...open };
    }),
  );
  if (store.counts.duplicates > 0) findings.note('duplicates', { count: store.counts.duplicates });
  if (findings.outcome.problemCount === 0 && !closed.some(hasValues)) refuse('noValues');

  const bits = closed.reduce((found, { marks }) => found | bitsOf(marks), 0);
  const { layout } = findings.outcome;
  if (layout && !(bits & MARK.hour) !== !(bits & MARK.quarter)) layout.applied.minutes = bits & MARK.hour ? 60 : 15;
  return closed;
}

const hasValues = ({ rows }: ClosedDay): boolean => rows.some((row) => row !== 0);

export const daysWithValues = (days: ClosedDay[]): SeriesDayRead[] =>
  days.filter(hasValues).map(({ marks: _, ...day }) => day);
