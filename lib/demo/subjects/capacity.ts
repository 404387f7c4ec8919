import { addMonths, firstDayOf, HOUR_MS, lastDayOf, monthOf } from '@/lib/engine/time/days';
import { enterNtc, recordNtcAnswer } from '@/lib/market/capacity/change-ntc';
import { callerOf, type Stage, type Step } from '../story/steps';
import type { Timeline } from '../story/timeline';
import { STAFF } from './people';

/** Made up. A month's TTC is higher than the year's, by less in summer, when lines carry less. */
const YEARLY_TTC_MW = { ME: 442, XK: 450, GR: 350 };
const MONTHLY_GAIN_MW = [50, 50, 50, 25, 25, 0, 0, 0, 25, 25, 50, 50];

async function agreeFirstFigures(stage: Stage, { firstDay, today }: Timeline): Promise<void> {
  const staff = await callerOf(stage, STAFF.marketOperator);
  for (const [border, ttcMw] of Object.entries(YEARLY_TTC_MW)) {
    const ids: number[] = [];
    const enter = async (basis: 'yearly' | 'monthly', first: string, last: string, mw: number) =>
      ids.push(
        ...(await enterNtc(staff, { border, flow: 'both', basis, firstDay: first, lastDay: last, ttcMw: mw })).ids,
      );
    for (let year = Number(firstDay.slice(0, 4)); year <= Number(today.slice(0, 4)) + 1; year++) {
      await enter('yearly', `${year}-01-01`, `${year}-12-31`, ttcMw);
    }
    for (let month = monthOf(firstDay); month <= addMonths(monthOf(today), 1); month = addMonths(month, 1)) {
      await enter('monthly', firstDayOf(month), lastDayOf(month), ttcMw + MONTHLY_GAIN_MW[Number(month.slice(5)) - 1]!);
    }
    await recordNtcAnswer(staff, { ids, note: 'Letra e marrëveshjes për kapacitetet (demo)' });
  }
}

export const capacitySteps = (timeline: Timeline): Step[] => [
  { at: timeline.opening + 2 * HOUR_MS, run: (stage) => agreeFirstFigures(stage, timeline) },
];
