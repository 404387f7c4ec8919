import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { calculateWhatIf } from './calculate-what-if';
import { storeDigest } from './digests';

export type InsightJob = 'calculateWhatIf' | 'storeDigest';

export const insightJobs: SubjectJobs<InsightJob> = {
  useCases: { calculateWhatIf, storeDigest },
  async queueDue(context) {
    // One at a time, so that a long history holds up no gate.
    const { rows } = await context.sql.query<{ id: string }>(
      `SELECT "id" FROM "Run" WHERE "status" = 'published'
         AND NOT EXISTS (SELECT FROM "Job" WHERE "key" = 'digest/' || "Run"."id")
       ORDER BY "publishedAt" DESC LIMIT 1`,
    );
    for (const { id } of rows) await enqueue(context, 'storeDigest', { id }, `digest/${id}`);
  },
};
