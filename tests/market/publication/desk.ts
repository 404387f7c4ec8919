import { dayAt } from '@/lib/engine/time/market-time';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { publicationJobs } from '@/lib/market/publication/jobs';

/** What a worker does about the public series at this instant. */
export async function workAt(market, instant) {
  market.setClock(instant);
  const now = new Date(instant);
  await market.portal.database.transaction((connection) =>
    publicationJobs.queueDue({ ...connection, ...market.system, now, today: dayAt(+now) }),
  );
  await runQueuedJobs(market.portal);
  const failed = await market.db.job.findFirst({ where: { status: 'failed' } });
  if (failed) throw new Error(`The job ${failed.kind} failed: ${JSON.stringify(failed.failure)}`);
}

export const rowsOf = ({ parts }) => parts.flatMap(({ rows }) => rows);
export const labelsOf = (editions) => editions.map(({ month, version, status }) => `${month} ${version} ${status}`);
