import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Portal } from '../use-case/caller';
import { countOpenFailures } from './failed-jobs';

const ANSWER_LIMIT_MS = 3_000;

/** A database that hangs must not hang whoever asks how it is. */
async function promptly<Value>(work: Promise<Value>): Promise<Value | null> {
  const over = new AbortController();
  const late = sleep(ANSWER_LIMIT_MS, null, { signal: over.signal });
  return Promise.race([work, late])
    .catch(() => null)
    .finally(() => over.abort());
}

/** Why this process should get no requests, or `null`. Workers are left out: bids are taken without them. */
export async function whyNotReady(opening: Promise<Portal>): Promise<string | null> {
  const answer = await promptly(
    opening.then(({ database }) => database.sql.query<{ transaction_read_only: string }>('SHOW transaction_read_only')),
  );
  if (!answer) return 'the database does not answer';
  return answer.rows[0]?.transaction_read_only === 'off' ? null : 'the database is read-only';
}

const THIS_WORKER = randomUUID();

export async function recordHeartbeat({ database: { sql } }: Portal): Promise<void> {
  await sql.query(
    `WITH gone AS (DELETE FROM "Heartbeat" WHERE "at" < now() - interval '1 day' AND "worker" <> $1)
     INSERT INTO "Heartbeat" VALUES ($1, now()) ON CONFLICT ("worker") DO UPDATE SET "at" = now()`,
    [THIS_WORKER],
  );
}

const FIGURES = `SELECT
  (SELECT count(*) FROM "Heartbeat" WHERE "at" > now() - interval '1 minute')::int AS workers,
  (SELECT count(*) FROM "Job" WHERE "status" = 'queued')::int AS "jobsQueued",
  (SELECT count(*) FROM "Job" WHERE "status" = 'running')::int AS "jobsRunning",
  (SELECT coalesce(extract(epoch FROM now() - min(start_after)), 0) FROM pgboss.job
    WHERE state < 'active' AND start_after < now())::float AS "jobWaitSeconds",
  (SELECT count(*) FROM "Mail" WHERE "status" = 'waiting')::int AS "mailWaiting",
  (SELECT count(*) FROM "Mail" WHERE "status" = 'waiting' AND "lastError" IS NOT NULL)::int AS "mailDelayed",
  pg_database_size(current_database())::float AS "databaseBytes"`;

type Figure =
  'workers' | 'jobsQueued' | 'jobsRunning' | 'jobWaitSeconds' | 'mailWaiting' | 'mailDelayed' | 'databaseBytes';

/** For whoever runs the server: counts alone, and nothing of any party. `null` if the database does not answer. */
export const measureMarket = (opening: Promise<Portal>) =>
  promptly(
    opening.then(async ({ database }) => ({
      ...(await database.sql.query<Record<Figure, number>>(FIGURES)).rows[0]!,
      jobsFailed: await countOpenFailures(database),
      connections: database.sql.totalCount - database.sql.idleCount,
      connectionsAwaited: database.sql.waitingCount,
    })),
  );
