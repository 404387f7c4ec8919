import { requestWhatIf } from '@/lib/market/insight/request-what-if';
import { callerOf, finishJobs, type Stage, type Step } from '../story/steps';
import type { Timeline } from '../story/timeline';

const ANALYST = { email: 'analyst@regulator.example' };

/** The regulator has asked how the last published month would look with a more even incentive on both sides. */
export function insightSteps({ published: [, { month }], now }: Timeline): Step[] {
  async function run(stage: Stage): Promise<void> {
    await requestWhatIf(await callerOf(stage, ANALYST), { from: month, to: month, knx1: '0.5', knx2: '0.6' });
    await finishJobs(stage);
  }
  return [{ at: now, run }];
}
