import { addDays, addMonths, firstDayOf, lastDayOf, monthOf } from '@/lib/engine/time/days';
import { answerNtc } from '@/lib/market/capacity/change-ntc';
import { proposeStudy, startStudy } from '@/lib/market/studies/change-studies';
import { runStudies } from '@/lib/market/studies/run-studies';
import { uploadGridModel } from '@/lib/market/studies/upload-model';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { regionalModel } from '../world/grid-model';
import { STAFF } from './people';

/** A month that no auction has reached. Its NTC with Montenegro comes from a study; a planned outage is then tried. */
async function study(stage: Stage, { today }: Timeline): Promise<void> {
  const staff = await callerOf(stage, STAFF.marketOperator);
  const month = addMonths(monthOf(today), 3);
  const model = await uploadGridModel(staff, { name: 'Modeli rajonal (demo)', month, files: regionalModel() });
  const common = { modelId: model.id, border: 'ME', basis: 'monthly', method: 'reserve' } as const;
  const { id } = await startStudy(staff, { ...common, firstDay: firstDayOf(month), lastDay: lastDayOf(month) });
  await startStudy(staff, {
    ...{ ...common, firstDay: `${month}-10`, lastDay: `${month}-14` },
    ...{ planned: ['AUJEVA1-AKRYEQ1-1'], note: 'Remonti i linjës 400 kV Ujëvara–Kryqëzimi (demo)' },
  });
  await runStudies(stage.portal);
  const { ids } = await proposeStudy(staff, { id });
  await answerNtc(await callerOf(stage, { email: 'dispatcher@neighbour.example' }), { ids });
}

export const studySteps = (timeline: Timeline): Step[] => [
  { at: momentOn(addDays(timeline.today, -3), '10:30'), run: (stage) => study(stage, timeline) },
];
