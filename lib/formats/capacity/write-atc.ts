import type { Span } from '@/lib/engine/capacity/spans';
import type { Horizon } from '@/lib/engine/capacity/terms';
import type { Month } from '@/lib/engine/time/days';
import { utcText } from '@/lib/engine/time/market-time';
import { writeCapacityPublication } from '../entsoe/write-capacity-documents';
import { groupBy } from '../group-by';
import { TABLE_FORMATS, writeTable } from './write-table';

export const ATC_FORMATS = [...TABLE_FORMATS, 'xml'] as const;

interface Area {
  code: string;
  eic: string;
  areaEic: string;
}

interface AtcRow extends Span {
  from: Area;
  to: Area;
  horizon: Horizon;
  ntcMw: number;
  allocatedMw: number;
  atcMw: number;
}

const COLUMNS = ['from', 'to', 'horizon', 'start', 'end', 'ntc_mw', 'allocated_mw', 'atc_mw'].map((name) => ({ name }));

export const atcItems = (rows: readonly AtcRow[]) =>
  rows.map(({ from, to, horizon, start, end, ntcMw, allocatedMw, atcMw }) => ({
    ...{ from: from.code, to: to.code, horizon, start: utcText(start), end: utcText(end) },
    ...{ ntc_mw: String(ntcMw), allocated_mw: String(allocatedMw), atc_mw: String(atcMw) },
  }));

/** `null` for an XML document with no values, which its schema forbids. */
export async function writeAtc(
  format: (typeof ATC_FORMATS)[number],
  { month, span, now, home }: { month: Month; span: Span; now: Date; home: Area | null },
  rows: readonly AtcRow[],
): Promise<Uint8Array | null> {
  if (format !== 'xml') return writeTable(format, 'atc', COLUMNS, atcItems(rows));
  const series = [...groupBy(rows, ({ from, to, horizon }) => `${from.code} ${to.code} ${horizon}`).values()].flatMap(
    (own) =>
      (['ntc', 'allocated', 'atc'] as const).map((measure) => ({
        ...{ measure, horizon: own[0].horizon, outArea: own[0].from.areaEic, inArea: own[0].to.areaEic },
        points: own.map((row) => ({ start: row.start, end: row.end, mw: row[`${measure}Mw`] })),
      })),
  );
  return (
    home &&
    writeCapacityPublication({
      id: `ATC-${month}`,
      createdAt: now.getTime(),
      sender: home.eic,
      domain: home.areaEic,
      ...span,
      series,
    })
  );
}
