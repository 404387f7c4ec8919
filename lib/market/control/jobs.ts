import { clocksOf } from '@/lib/engine/control/incident';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { warnOfIncident } from './change-incidents';
import { loadIncidents, STILL_OPEN } from './load-incidents';

export type ControlJob = 'warnOfIncident';

export const controlJobs: SubjectJobs<ControlJob> = {
  useCases: { warnOfIncident },
  async queueDue(context) {
    for (const incident of await loadIncidents(context.db, STILL_OPEN)) {
      for (const { kind, state } of clocksOf(incident, context.now.getTime())) {
        if (state === 'overdue')
          await enqueue(context, 'warnOfIncident', { id: incident.id }, `incident/${incident.id}/${kind}`);
      }
    }
  },
};
