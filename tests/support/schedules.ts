import { nameOf } from '@/lib/engine/schedules/schedule';
import { periodCount } from '@/lib/engine/time/market-time';

/** Each series by its key: one power for the whole day, or `{ all: 10, 7: 12 }` with exceptions by the period's place. */
export const scheduleWith = (day, series, minutes = 60) => ({
  minutes,
  series: Object.entries(series).map(([key, mw]) => ({
    ...nameOf(key),
    mw: Array.from({ length: periodCount(day, minutes) }, (_, index) =>
      String(typeof mw === 'object' ? (mw[index] ?? mw.all ?? 0) : mw),
    ),
  })),
});
