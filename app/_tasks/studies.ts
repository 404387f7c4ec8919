import { studyPeriod } from '@/lib/formats/grid/study-facts';
import { listStudiesToPropose } from '@/lib/market/studies/read-studies';
import { load, userMay } from '../_lib/caller';
import type { TaskSources } from './task-sources';

export const studyTasks: TaskSources = {
  async operator(language) {
    if (!(await userMay('capacity.write'))) return [];
    return (await load(listStudiesToPropose, {})).map((study) => ({
      href: `/operator/studies/${study.id}`,
      title: language.t('studies.study.task', { number: String(study.number), border: study.border }),
      note: studyPeriod(study, language),
    }));
  },
};
