import { MISSING } from '@/lib/engine/series/series';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { startOfDay } from '@/lib/engine/time/market-time';
import { detectFormat } from '../bytes/detect-format';
import { createFindings, refuse, type Findings } from '../findings';
import type { InputFile, Mapping, PricesRead } from '../read-result';
import { closeDays, daysWithValues, type ClosedDay } from '../series/close-days';
import { QUARTER_MS } from '../series/period';
import { readSeriesTable, seriesShape } from '../series/read-series-table';
import { createSeriesStore, MARK, type SeriesStore } from '../series/series-store';
import { openTable } from '../tables/open-table';
import { cellOf, scanRows, textOf, type Row, type Table } from '../tables/table';
import type { OnProgress } from '../tables/walk-rows';
import { onlyArea } from './areas';
import { readPriceDocument } from './read-price-document';
import { unfoldMatrix } from './unfold-matrix';

const MAX_AREA_NAMES = 100;

/** From the column of zones, or from a heading such as `BZN|HU` or `HUPX price`. */
function areaOf(table: Table): string | null {
  const [column, price] = [table.columns.get('area'), table.columns.get('eur_mwh')];
  const names = new Set<string>();
  if (column)
    for (const row of scanRows(table)) {
      const name = row.length >= table.headings.length ? textOf(cellOf(row, column)) : '';
      if (names.size < MAX_AREA_NAMES && /\p{L}/u.test(name) && name !== column.heading.label && !/^total/i.test(name))
        names.add(name);
    }
  const zones = table.headings.filter(({ label }) => /^BZN\s?\|/i.test(label));
  const named = /hupx|seepex/i.exec(price?.heading.label ?? '') ?? [];
  return onlyArea(names.size > 0 ? names : zones.length === 1 ? zones.map(({ label }) => label) : named);
}

async function readPriceTable(table: Table, store: SeriesStore, onProgress?: OnProgress): Promise<string | null> {
  const { findings } = table;
  const area = areaOf(table);
  const sequences = table.columns.get('sequence');
  let accepted = 0;
  function accept(row: Row): boolean {
    const sequence = Number((sequences && /\d+/.exec(textOf(cellOf(row, sequences)))?.[0]) ?? 1);
    if (sequence > 1) findings.note('firstSequence');
    else accepted++;
    return sequence <= 1;
  }
  await readSeriesTable(table, store, { onProgress, accept });
  if (accepted === 0 && findings.outcome.problemCount === 0) refuse('noDayAhead');
  return area;
}

/** The periods as the file gave them, and how many between its first and its last have no price. */
function pointsOf(days: ClosedDay[]): Pick<PricesRead, 'points' | 'unpublished'> {
  const points: PricesRead['points'] = [];
  let unpublished = 0;
  let pricedUntil = 0;
  let last = { end: 0, minutes: 0 };
  for (const { day, marks, channels } of days) {
    const midnight = startOfDay(day);
    for (const [quarter, mark] of marks.entries()) {
      const start = midnight + quarter * QUARTER_MS;
      const cents = channels[0]?.[quarter] ?? MISSING;
      const isCovered = start < (cents === MISSING ? last.end : pricedUntil);
      if (!(mark & MARK.seen) || isCovered) continue;
      const minutes = mark & MARK.hour ? 60 : 15;
      if (last.end > 0 && start > last.end)
        unpublished += Math.ceil((start - last.end) / (Math.min(last.minutes, minutes) * MINUTE_MS));
      if (cents === MISSING) unpublished++;
      else points.push({ start, minutes, cents });
      last = { end: start + minutes * MINUTE_MS, minutes };
      if (cents !== MISSING) pricedUntil = last.end;
    }
  }
  return { points, unpublished };
}

async function readInto(
  store: SeriesStore,
  file: InputFile,
  mapping: Mapping,
  findings: Findings,
  onProgress?: OnProgress,
) {
  findings.outcome.format = detectFormat(file.bytes);
  if (findings.outcome.format === 'xml') return { area: readPriceDocument(file.bytes, store, findings) };
  const table = await openTable(file, { ...seriesShape('prices', mapping), unfold: unfoldMatrix }, mapping, findings);
  return table && { area: await readPriceTable(table, store, onProgress) };
}

/** Reads day-ahead prices from a table, a matrix or an ENTSO-E document. Bad input never throws: it gives problems. */
export async function readPrices(file: InputFile, mapping: Mapping = {}, onProgress?: OnProgress): Promise<PricesRead> {
  const findings = createFindings();
  const store = createSeriesStore('prices', findings);
  const read = await findings.attempt(async () => {
    const named = await readInto(store, file, mapping, findings, onProgress);
    return named && { ...named, days: closeDays(store, findings) };
  });
  const { days, area } = read ?? { days: [], area: null };
  const { points, unpublished } = pointsOf(days);
  if (unpublished > 0 && findings.outcome.problemCount === 0) findings.note('unpublished', { count: unpublished });
  return { ...findings.outcome, days: daysWithValues(days), points, unpublished, area };
}
