import { noSamples, NO_SAMPLE, SAMPLE_MS } from '@/lib/engine/balancing/set-points';
import { startOfDay } from '@/lib/engine/time/market-time';
import { writeSetPoints } from '@/lib/formats/balancing/write-set-points';

/** A file of whole days. `mwAt` gets each sample's instant, and gives `null` to leave its cell empty. */
export const setPointFile = (days, mwAt) =>
  writeSetPoints(
    days.map((day) => {
      const midnight = startOfDay(day);
      const watts = noSamples(day).map((_, index) => {
        const mw = mwAt(midnight + index * SAMPLE_MS);
        return mw === null ? NO_SAMPLE : Math.round(mw * 1e6);
      });
      return { day, watts };
    }),
  );
