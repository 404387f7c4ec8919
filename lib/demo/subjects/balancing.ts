import { NO_SAMPLE, noSamples, SAMPLE_MS, type SampleDay } from '@/lib/engine/balancing/set-points';
import { HOUR_MS, lastDayOf, type Day, type Month } from '@/lib/engine/time/days';
import { dayAt, startOfDay } from '@/lib/engine/time/market-time';
import { writeSetPoints } from '@/lib/formats/balancing/write-set-points';
import { importSetPoints } from '@/lib/market/balancing/deliver-set-points';
import { proposeReserveStatements, publishReserveStatements } from '@/lib/market/balancing/publish-statements';
import { signSetPoints } from '@/lib/market/balancing/sign-set-points';
import { activationsOfMonth, type Activation } from '@/lib/market/dispatch/activations';
import type { Caller } from '@/lib/market/use-case/caller';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { hoursOf } from '../world/hours';
import { drift } from '../world/noise';
import { simulateHour } from '../world/simulate-hour';
import { STAFF } from './people';

const SAMPLES_PER_HOUR = HOUR_MS / SAMPLE_MS;
const KOSTT = { email: 'dispatcher@kosovo.example' };

/** The controller's hunting, in tenths of a MW. Its second half mirrors its first, so an hour of it has no energy. */
const HALF_WAVE = Array.from({ length: SAMPLES_PER_HOUR / 2 }, (_, index) => Math.round(60 * drift('aFRR', index, 35)));
const WAVE = Int32Array.from([...HALF_WAVE, ...HALF_WAVE.map((tenths) => -tenths)], (tenths) => tenths * 100_000);

/** `levelsW` has the mean of each hour. */
function hunting(day: Day, levelsW: number[]): SampleDay {
  const watts = noSamples(day);
  levelsW.forEach((level, hour) => {
    const [first, phase] = [hour * SAMPLES_PER_HOUR, hour * 131 + Number(day.slice(8)) * 57];
    for (let i = 0; i < SAMPLES_PER_HOUR; i++) watts[first + i] = level + WAVE[(i + phase) % SAMPLES_PER_HOUR]!;
  });
  return { day, watts };
}

const kosovoDay = (day: Day): SampleDay =>
  hunting(
    day,
    hoursOf(day).map(({ index }) => Math.round(170 * drift('KOSTT', index, 3)) * 100_000),
  );

/** The controller makes up what manual orders leave of the hour's ordered energy, which the meters follow. */
function zanaDay(day: Day, manual: Activation[]): SampleDay {
  const record = hunting(
    day,
    hoursOf(day).map((hour) => simulateHour(hour).orderedKwh.get('ZANA')! * 1000),
  );
  const indexOf = (at: number) => (at - startOfDay(day)) / SAMPLE_MS;
  for (const { start, end, mw, direction } of manual) {
    const [watts, last] = [(direction === 'up' ? mw : -mw) * 1e6, Math.min(indexOf(end), record.watts.length)];
    for (let i = Math.max(0, indexOf(start)); i < last; i++) record.watts[i]! -= watts;
  }
  return record;
}

const deliver = (caller: Caller, contract: string, month: Month, days: SampleDay[]) =>
  importSetPoints(caller, { contract, month, name: `scada-${contract}-${month}.csv`, bytes: writeSetPoints(days) });

/** At ten in the morning, OST's record lags for a minute, and later its link is down for five. */
function asOstRecorded({ day, watts }: SampleDay): SampleDay {
  const ten = 10 * SAMPLES_PER_HOUR;
  return {
    day,
    watts: watts
      .slice()
      .copyWithin(ten, ten - 15, ten)
      .fill(NO_SAMPLE, ten + 120, ten + 195),
  };
}

async function deliverMonth(stage: Stage, month: Month, days: Day[], bothLose = false): Promise<void> {
  const [ost, kostt] = [await callerOf(stage, STAFF.dispatcher), await callerOf(stage, KOSTT)];
  const sent = days.map(kosovoDay);
  if (bothLose) sent[0]!.watts.fill(NO_SAMPLE, 14 * SAMPLES_PER_HOUR, 14 * SAMPLES_PER_HOUR + 45);
  await deliver(kostt, 'AK-aFRR', month, sent);
  await deliver(
    ost,
    'AK-aFRR',
    month,
    sent.map((each, index) => (index % 10 === 0 ? asOstRecorded(each) : each)),
  );
  const manual = (await activationsOfMonth(stage.portal.database.db, month)).filter(
    ({ contract }) => contract.model === 'local' && contract.provider.code === 'ZANA',
  );
  await deliver(
    ost,
    'ZANA-aFRR',
    month,
    days.map((day) => zanaDay(day, manual)),
  );
}

async function settle(stage: Stage, month: Month): Promise<void> {
  // In the first minutes of a month, the demo's last steps still fall in the month before.
  if (dayAt((await stage.portal.clock.now()).getTime()) <= lastDayOf(month)) return;
  const signature = { contract: 'AK-aFRR', month, basis: 'neighbour', homeVersion: 1, neighbourVersion: 1 } as const;
  for (const signer of [KOSTT, STAFF.dispatcher]) await signSetPoints(await callerOf(stage, signer), signature);
  await proposeReserveStatements(await callerOf(stage, STAFF.settlement), { month });
  await publishReserveStatements(await callerOf(stage, STAFF.administrator), { month });
}

/** Last month is signed and published. Of this month, only the first day has come, with a gap in both records. */
export function balancingSteps({ ready, current, today }: Timeline): Step[] {
  const firstDays = current.days.slice(0, 1);
  return [
    { at: momentOn(ready.deliveredOn, '10:00'), run: (stage) => deliverMonth(stage, ready.month, ready.days) },
    { at: momentOn(ready.deliveredOn, '15:00'), run: (stage) => settle(stage, ready.month) },
    ...firstDays.map(() => ({
      at: momentOn(today, '07:00'),
      run: (stage: Stage) => deliverMonth(stage, current.month, firstDays, true),
    })),
  ];
}
