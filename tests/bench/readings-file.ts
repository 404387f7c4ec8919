import { closeSync, openSync, writeSync } from 'node:fs';
import { scaledText } from '@/lib/engine/quantities/decimal';
import { marketText, periodStarts } from '@/lib/engine/time/market-time';
import type { NamedDay } from '@/lib/market/series/series-store';

const HEADINGS = 'point,start,injection_mwh,withdrawal_mwh\n';

/** A CSV file with a row for each reading, in market time and MWh: a day at a time, and in it a point at a time. */
export function writeReadings(path: string, days: Iterable<NamedDay[]>): void {
  const file = openSync(path, 'w');
  writeSync(file, HEADINGS);
  const mwh = (wh: bigint) => (wh === 0n ? '0' : scaledText(wh, 6));
  for (const points of days) {
    const starts = periodStarts(points[0]!.day, 15).map((start) => marketText(start).slice(0, 16).replace('T', ' '));
    for (const {
      subject,
      channels: [injection, withdrawal],
    } of points) {
      writeSync(
        file,
        starts.map((start, at) => `${subject},${start},${mwh(injection![at]!)},${mwh(withdrawal![at]!)}\n`).join(''),
      );
    }
  }
  closeSync(file);
}
