import { addDays, addMonths, firstDayOf, HOUR_MS, lastDayOf, monthOf, type Month } from '@/lib/engine/time/days';
import { planMaintenance } from '@/lib/market/capacity/change-maintenance';
import { answerNtc, enterNtc, recordNtcAnswer } from '@/lib/market/capacity/change-ntc';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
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

/** Montenegro's operator agrees one direction of a revision and gives less for the other. A later month still waits. */
async function revise(stage: Stage, { today }: Timeline): Promise<void> {
  const staff = await callerOf(stage, STAFF.marketOperator);
  const neighbour = await callerOf(stage, { email: 'dispatcher@neighbour.example' });
  const enter = (month: Month) =>
    enterNtc(staff, {
      border: 'ME',
      flow: 'both',
      basis: 'monthly',
      firstDay: firstDayOf(month),
      lastDay: lastDayOf(month),
      ttcMw: 542,
    });
  const { ids } = await enter(addMonths(monthOf(today), 1));
  await answerNtc(neighbour, { ids: ids.slice(0, 1) });
  await answerNtc(neighbour, { ids: ids.slice(1), ntcMw: 360, note: 'Mbingarkesë N−1 në rrjetin tonë 220 kV (demo)' });
  await enter(addMonths(monthOf(today), 2));
}

async function announceWork(stage: Stage, { today }: Timeline): Promise<void> {
  await planMaintenance(await callerOf(stage, STAFF.marketOperator), {
    ...{
      border: 'XK',
      flow: 'both',
      firstDay: addDays(today, 7),
      fromHour: '07:00',
      lastDay: addDays(today, 9),
      untilHour: '17:00',
    },
    ...{ reductionMw: 150, reason: 'Remonti vjetor i linjës 220 kV (demo)' },
  });
}

export const capacitySteps = (timeline: Timeline): Step[] => [
  { at: timeline.opening + 2 * HOUR_MS, run: (stage) => agreeFirstFigures(stage, timeline) },
  { at: momentOn(addDays(timeline.today, -6), '10:15'), run: (stage) => announceWork(stage, timeline) },
  { at: momentOn(addDays(timeline.today, -4), '11:30'), run: (stage) => revise(stage, timeline) },
];
