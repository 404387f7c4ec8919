import { queueDueJobs } from '@/lib/market/jobs/schedule';
import { publishRun } from '@/lib/market/settlement/publish-run';
import { requestRun } from '@/lib/market/settlement/request-run';
import { callerOf, finishJobs, type Stage, type Step } from '../story/steps';
import { momentOn, type DemoMonth, type Timeline } from '../story/timeline';
import { STAFF } from './people';

/** IBR 13(2): run in the morning of the report day, and published by a second person before noon. */
function reportSteps({ month, reportOn }: DemoMonth): Step[] {
  let id: string;
  async function calculate(stage: Stage): Promise<void> {
    ({ id } = await requestRun(await callerOf(stage, STAFF.settlement), { month }));
    await finishJobs(stage);
  }
  async function publish(stage: Stage): Promise<void> {
    await publishRun(await callerOf(stage, STAFF.administrator), { id });
  }
  return [
    { at: momentOn(reportOn, '09:15'), run: calculate },
    { at: momentOn(reportOn, '11:40'), run: publish },
  ];
}

async function givePreliminaryFigures(stage: Stage): Promise<void> {
  await queueDueJobs(stage.portal);
  await finishJobs(stage);
}

export const settlementSteps = ({ published, now }: Timeline): Step[] => [
  ...published.flatMap(reportSteps),
  { at: now, run: givePreliminaryFigures },
];
