import type { SeriesKind } from '@/lib/engine/series/series';
import { createFindings, type Findings } from '../findings';
import { readPrices } from '../prices/read-prices';
import type { InputFile, Mapping, SeriesRead } from '../read-result';
import { openTable } from '../tables/open-table';
import type { OnProgress } from '../tables/walk-rows';
import { closeDays, daysWithValues, type ClosedDay } from './close-days';
import { readSeriesTable, seriesShape } from './read-series-table';
import { createSeriesStore, MARK } from './series-store';

function emptyPeriodsOf({ marks, rows, minutes }: ClosedDay): number {
  let count = 0;
  for (let index = 0; index < rows.length; index++)
    if (rows[index] === 0 && (marks[(index * minutes) / 15] ?? 0) & MARK.seen) count++;
  return count;
}

/** Reads a CSV table or a workbook into days of series. Bad input never throws: it gives problems. */
export async function readSeries(
  kind: SeriesKind,
  file: InputFile,
  mapping: Mapping = {},
  onProgress?: OnProgress,
): Promise<SeriesRead> {
  if (kind === 'prices') return readPrices(file, mapping, onProgress);
  const findings = createFindings();
  const closed = await findings.attempt(async () => {
    const table = await openTable(file, seriesShape(kind, mapping), mapping, findings);
    if (!table) return null;
    const store = createSeriesStore(kind, findings);
    await readSeriesTable(table, store, { onProgress });
    return closeDays(store, findings);
  });
  return seriesReadOf(closed, findings);
}

export function seriesReadOf(closed: ClosedDay[] | null, findings: Findings): SeriesRead {
  const empty = (closed ?? []).reduce((count, day) => count + emptyPeriodsOf(day), 0);
  if (empty > 0 && findings.outcome.problemCount === 0) findings.note('emptyPeriods', { count: empty });
  return { ...findings.outcome, days: daysWithValues(closed ?? []) };
}
