import { beforeAll, expect, it, vi } from 'vitest';
import { daysBetween } from '@/lib/engine/time/days';
import { recoverJobs, runQueuedJobs } from '@/lib/market/jobs/run-job';
import { queueDueJobs } from '@/lib/market/jobs/schedule';
import { startWorker } from '@/lib/market/jobs/start-worker';
import { getStatement } from '@/lib/market/statements/get-statement';
import { listStatements } from '@/lib/market/statements/list-statements';
import { getUpload } from '@/lib/market/uploads/read-uploads';
import { receiveUpload } from '@/lib/market/uploads/receive-upload';
import { refusalOf, useTestMarket } from '../../support/market';
import { save, setUpRegisters, steadyFiles } from '../../support/small-market';

const market = useTestMarket('2021-01-04T09:00:00Z');
let supply;

async function figureAt(instant) {
  market.setClock(instant);
  await queueDueJobs(market.portal);
  await runQueuedJobs(market.portal);
  const { items } = await listStatements(supply, { preliminary: true, month: '2021-01' });
  return items.map(({ id, totals }) => ({ id, net: totals.net }));
}

beforeAll(async () => {
  await setUpRegisters(market.admin);
  supply = await market.as('participant_viewer', 'SUPPLY');
  for (const [kind, content] of Object.entries(steadyFiles(daysBetween('2021-01-01', '2021-01-03'))))
    await save(market.admin, kind, content);
});

it('gives each party its figure once a morning, from seven o’clock market time', async () => {
  expect(await figureAt('2021-01-01T09:00:00Z')).toEqual([]);
  expect(await figureAt('2021-01-02T05:59:00Z')).toEqual([]);
  const first = await figureAt('2021-01-02T06:00:00Z');
  expect(first).toMatchObject([{ net: '-3600.00' }]);
  expect(await figureAt('2021-01-02T15:00:00Z')).toEqual(first);
  expect((await refusalOf(getStatement(await market.as('participant_admin', 'HYDRO'), first[0]))).kind).toBe(
    'notFound',
  );
  expect((await listStatements(supply, {})).items).toEqual([]);
});

it('catches up after downtime, leaves out days without data, and goes on into the next month', async () => {
  const [figure] = await figureAt('2021-01-06T12:00:00Z');
  const { periods, lines, preliminary } = await getStatement(supply, figure);
  expect([figure.net, periods.length, lines.length, preliminary]).toEqual(['-10800.00', 120, 72, true]);
  const [later] = await figureAt('2021-02-02T12:00:00Z');
  expect((await getStatement(supply, later)).periods).toHaveLength(744);
});

it('has a worker take over a job that another was cut off in', async () => {
  const bytes = Buffer.from(steadyFiles(['2021-01-04']).ace);
  const upload = await receiveUpload(market.admin, { kind: 'ace', name: 'ace.csv', bytes });
  const { jobId } = await getUpload(market.admin, upload);
  // All that a killed worker leaves behind: the job taken and marked as running, and no lock on it.
  await market.sql.query(`UPDATE pgboss.job SET state = 'active', started_on = now() WHERE id = $1`, [jobId]);
  await market.db.job.update({ where: { id: jobId }, data: { status: 'running' } });

  const worker = await startWorker(market.portal);
  await vi.waitFor(async () => expect((await getUpload(market.admin, upload)).job.status).toBe('done'), {
    timeout: 50_000,
    interval: 250,
  });
  await worker.stop();
  expect((await getUpload(market.admin, upload)).stage).toBe('ready');
});

it('gives up on a job that was cut off in its last try, so that its user can act', async () => {
  const upload = await receiveUpload(market.admin, { kind: 'ace', name: 'ace.csv', bytes: Buffer.from('x') });
  const { jobId } = await getUpload(market.admin, upload);
  await market.sql.query(`UPDATE pgboss.job SET state = 'active', retry_count = retry_limit WHERE id = $1`, [jobId]);
  await market.db.job.update({ where: { id: jobId }, data: { status: 'running' } });
  await recoverJobs(market.portal);
  expect((await getUpload(market.admin, upload)).stage).toBe('failed');
});
