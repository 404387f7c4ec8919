import { Gauge, Registry } from 'prom-client';
import { processMetrics } from '@/lib/platform/runtime/metrics';
import type { Portal } from '../use-case/caller';
import { measureMarket } from './health';

type Figure = keyof NonNullable<Awaited<ReturnType<typeof measureMarket>>>;

const GAUGES: Record<Figure, [name: string, help: string]> = {
  workers: ['ost_workers', 'Workers that queued all that was due within the last minute.'],
  jobsQueued: ['ost_jobs_queued', 'Jobs that wait for a worker.'],
  jobsRunning: ['ost_jobs_running', 'Jobs under way.'],
  jobsFailed: ['ost_jobs_failed', 'Failed jobs that need a decision by staff.'],
  jobWaitSeconds: ['ost_job_wait_seconds', 'How long the oldest waiting job has waited.'],
  mailWaiting: ['ost_mail_waiting', 'Mails in the outbox.'],
  mailDelayed: ['ost_mail_delayed', 'Mails in the outbox whose last try failed.'],
  databaseBytes: ['ost_database_bytes', 'The size of the database.'],
  connections: ['ost_pool_busy', 'Connections that the pages of this process are using.'],
  connectionsAwaited: ['ost_pool_waiting', 'Requests of this process that wait for a connection.'],
};

/** In Prometheus's text format. Without the database, its figures are left out and not given as zero. */
export async function metricsText(opening: Promise<Portal>): Promise<string> {
  const figures = await measureMarket(opening);
  const market = new Registry();
  const set = (name: string, help: string, value: number) => new Gauge({ name, help, registers: [market] }).set(value);
  set('ost_database_up', 'Whether the database answered.', figures ? 1 : 0);
  for (const [figure, [name, help]] of Object.entries(GAUGES)) if (figures) set(name, help, figures[figure as Figure]);
  return `${await market.metrics()}\n${await processMetrics().registry.metrics()}`;
}
