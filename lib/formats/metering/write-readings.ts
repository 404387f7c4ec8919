import type { Reading } from '@/lib/engine/metering/read-day';
import { mwhText } from '@/lib/engine/quantities/energy';
import { dayAt, marketText, utcText } from '@/lib/engine/time/market-time';
import type { Language } from '@/lib/platform/i18n/translator';
import { date, input, lineSheet, STYLE, text, writeWorkbook, type SheetColumn } from '../statement/xlsx-cells';
import { writeCsvBytes } from '../tables/write-csv';

export type PointReading = Reading & { point: string };

/** Missing is not zero. */
const mwhOf = (line: Reading, side: 'injection' | 'withdrawal') =>
  line.quality === 'missing' ? null : mwhText(line[`${side}Wh`]);

/** For machines: fixed English headings and every digit. */
export const readingsCsv = (lines: readonly PointReading[]): Uint8Array =>
  writeCsvBytes([
    ['point', 'start', 'market_time', 'minutes', 'injection_mwh', 'withdrawal_mwh', 'quality'],
    ...lines.map((line) => [
      ...[line.point, utcText(line.start), marketText(line.start), line.minutes],
      ...[mwhOf(line, 'injection'), mwhOf(line, 'withdrawal'), line.quality],
    ]),
  ]);

export function readingsXlsx(lines: readonly PointReading[], { t, format }: Language): Promise<Uint8Array> {
  const energy = (side: 'injection' | 'withdrawal'): SheetColumn<PointReading> => ({
    key: side,
    heading: t(`metering.mwh.${side}`),
    cell(line) {
      const value = mwhOf(line, side);
      return value === null ? null : input(value, STYLE.mwh);
    },
  });
  const columns: SheetColumn<PointReading>[] = [
    { key: 'day', heading: t('common.day'), cell: ({ start }) => date(dayAt(start)) },
    { key: 'period', heading: t('common.period'), width: 18, cell: (at) => text(format.period(at.start, at.minutes)) },
    { key: 'point', heading: t('metering.point'), width: 20, cell: ({ point }) => text(point) },
    energy('injection'),
    energy('withdrawal'),
    { key: 'quality', heading: t('metering.source'), cell: ({ quality }) => text(t(`metering.quality.${quality}`)) },
  ];
  return writeWorkbook([lineSheet(t('metering.readings'), columns, lines).worksheet]);
}
