import { MW_PLACES, NO_SAMPLE, SAMPLE_MS, type SampleDay } from '@/lib/engine/balancing/set-points';
import { scaledText } from '@/lib/engine/quantities/decimal';
import { HOUR_MS } from '@/lib/engine/time/days';
import { marketText, startOfDay } from '@/lib/engine/time/market-time';

const SAMPLES_PER_HOUR = HOUR_MS / SAMPLE_MS;

const CLOCKS = Array.from({ length: SAMPLES_PER_HOUR }, (_, index) =>
  new Date(index * SAMPLE_MS).toISOString().slice(14, 19),
);

/** The table that the upload and `calc afrr` take. A missing sample has an empty cell. */
export function writeSetPoints(days: readonly SampleDay[]): Uint8Array {
  const parts = [Buffer.from('time,mw\n')];
  const texts = new Map([[NO_SAMPLE, '']]);
  function textOf(value: number): string {
    let text = texts.get(value);
    if (text === undefined) texts.set(value, (text = scaledText(BigInt(value), MW_PLACES)));
    return text;
  }
  for (const { day, watts } of days) {
    for (let first = 0; first < watts.length; first += SAMPLES_PER_HOUR) {
      const hour = marketText(startOfDay(day) + first * SAMPLE_MS);
      const [before, offset] = [hour.slice(0, 14), hour.slice(19)];
      const rows = CLOCKS.map((clock, index) => `${before}${clock}${offset},${textOf(watts[first + index]!)}\n`);
      parts.push(Buffer.from(rows.join('')));
    }
  }
  return Buffer.concat(parts);
}
