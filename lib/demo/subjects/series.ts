import { PRICE_SOURCES } from '@/lib/engine/rules/catalogue';
import { addWorkingDays } from '@/lib/engine/time/working-days';
import type { Step } from '../story/steps';
import { momentOn, type DemoMonth, type Timeline } from '../story/timeline';
import { uploadSteps } from '../story/upload-step';
import { hoursOf, type Hour } from '../world/hours';
import { simulateHour } from '../world/simulate-hour';
import { STAFF } from './people';
import { firstNominatedDay } from './schedules';
import { aceFile, meterFile, ordersFile, positionsFile, pricesFile, systemFile } from './series-files';

/** Each month these meters are silent for some hours, and their standard profiles stand in. */
const OUTAGES = [
  { point: 'KANDILI-02', date: '09', from: 10, until: 16 },
  { point: 'ZANA-05', date: '18', from: 6, until: 9 },
  { point: 'XIXA-02', date: '23', from: 0, until: 24 },
];

/** In the second published month it first reported zeros for a day, and was sent again before the run. */
const STUCK = { point: 'KANDILI-05', date: '12' };

/** The distribution operator that reads that meter. */
const READER = { email: 'admin@rrjeta.example' };

/** Yesterday's data lacks a plant that has no profile, which blocks a run. */
const LATE_POINT = 'PERRIA-01';

const isSilent = (point: string, { day, clockHour }: Hour): boolean =>
  OUTAGES.some(
    (each) => each.point === point && day.endsWith(each.date) && clockHour >= each.from && clockHour < each.until,
  );

const stuckDayOf = ({ published: [, { month }] }: Timeline) => `${month}-${STUCK.date}`;

function deliverySteps(timeline: Timeline, { month, days, deliveredOn }: DemoMonth): Step[] {
  const [stuckDay, lateDay] = [stuckDayOf(timeline), timeline.current.days.at(-1)];
  const hours = days.flatMap(hoursOf).map(simulateHour);
  const imported = hours.filter(({ day }) => day < firstNominatedDay(timeline));
  const isCurrent = month === timeline.current.month;
  return uploadSteps(momentOn(deliveredOn, isCurrent ? '06:30' : '06:00'), STAFF.marketOperator, [
    ...PRICE_SOURCES.map((source) => pricesFile(month, hours, source)),
    aceFile(month, hours),
    systemFile(month, hours),
    ordersFile(month, hours),
    ...(imported.length > 0 ? [positionsFile(month, imported)] : []),
    meterFile(month, hours, (point, hour, kwh) => {
      if (isSilent(point, hour) || (point === LATE_POINT && hour.day === lateDay)) return null;
      return point === STUCK.point && hour.day === stuckDay ? 0 : kwh;
    }),
  ]);
}

function resendSteps(timeline: Timeline): Step[] {
  const day = stuckDayOf(timeline);
  const hours = hoursOf(day).map(simulateHour);
  const file = meterFile(`${day}-korrigjim`, hours, (point, _, kwh) => (point === STUCK.point ? kwh : null));
  return uploadSteps(momentOn(addWorkingDays(timeline.published[1].deliveredOn, 1), '14:10'), READER, [file]);
}

export const seriesSteps = (timeline: Timeline): Step[] => [
  ...timeline.months.filter(({ days }) => days.length > 0).flatMap((month) => deliverySteps(timeline, month)),
  ...resendSteps(timeline),
];
