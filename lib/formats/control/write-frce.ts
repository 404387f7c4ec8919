import { meanMw, type MinuteDay } from '@/lib/engine/control/minutes';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { marketText, startOfDay } from '@/lib/engine/time/market-time';

/** The table that the upload and `calc frce` take. A missing minute has an empty cell. */
export function writeFrce(days: readonly MinuteDay[]): Uint8Array {
  const rows = days.flatMap(({ day, sums }) =>
    Array.from(
      sums,
      (sum, i) => `${marketText(startOfDay(day) + i * MINUTE_MS)},${Number.isNaN(sum) ? '' : meanMw(sum, 1, 6)}\n`,
    ),
  );
  return Buffer.from(`time,mw\n${rows.join('')}`);
}
