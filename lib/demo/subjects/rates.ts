import { addDays, DAY_MS, daysBetween, type Day } from '@/lib/engine/time/days';
import { isWorkingDay } from '@/lib/engine/time/working-days';
import type { Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { uploadSteps } from '../story/upload-step';
import { drift, noise } from '../world/noise';
import { STAFF } from './people';

export function lekPerEuro(day: Day): string {
  const index = Date.parse(day) / DAY_MS;
  return (97.4 + 1.1 * drift('lek', index, 45) + 0.08 * noise('fixing', index)).toFixed(2);
}

/** A rate for each working day, brought up to date before each run and this morning. */
export function rateSteps({ firstDay, published, today }: Timeline): Step[] {
  const sentOn = [...published.map(({ reportOn }) => reportOn), today];
  return sentOn.flatMap((day, index) => {
    const days = daysBetween(sentOn[index - 1] ?? firstDay, addDays(day, -1)).filter((each) => isWorkingDay(each));
    const rows = () => days.map((each) => [each, lekPerEuro(each)]);
    return uploadSteps(momentOn(day, '08:00'), STAFF.settlement, [
      { kind: 'rates', name: `kursi-${days.at(-1)}.csv`, columns: ['day', 'eur_all'], rows },
    ]);
  });
}
