import type { Instant } from '@/lib/engine/time/market-time';
import { actorOfUser } from '@/lib/market/access/actors';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import type { Caller, Portal } from '@/lib/market/use-case/caller';
import type { Area, Role } from '@/lib/platform/access/roles';
import { clockAt } from '@/lib/platform/clock';

export interface DemoAccount {
  role: Area;
  /** A participant's party, by its code. */
  party: string | null;
  email: string;
  password: string;
  token: string;
  name: string;
  staffRole: Role | null;
}

export interface Stage {
  /** Its clock stands at the step's time. */
  portal: Portal;
  /** The sign-ins made so far. */
  accounts: DemoAccount[];
}

/** One thing that somebody did in the demo's past. */
export interface Step {
  at: Instant;
  run(stage: Stage): Promise<void>;
}

/** Short enough that all of them fit between midnight and a fill just after it. */
const STEP_MS = 50;

/** Runs the steps in order of time. Those whose hour has not come yet take the last seconds before `now`. */
export async function playSteps(portal: Portal, steps: Step[], now: Instant): Promise<DemoAccount[]> {
  const accounts: DemoAccount[] = [];
  const ordered = steps.toSorted((a, b) => Math.min(a.at, now) - Math.min(b.at, now));
  for (const [index, { at, run }] of ordered.entries()) {
    const latest = now - (ordered.length - 1 - index) * STEP_MS;
    await run({ portal: { ...portal, clock: clockAt(Math.min(at, latest)) }, accounts });
  }
  return accounts;
}

export async function callerOf({ portal }: Stage, { email }: { email: string }): Promise<Caller> {
  const { db } = portal.database;
  const { id } = await db.user.findUniqueOrThrow({ where: { email } });
  return { portal, actor: await actorOfUser(db, id) };
}

/** A worker records a job's failure and goes on. Here it ends the fill. */
export async function finishJobs({ portal }: Stage): Promise<void> {
  await runQueuedJobs(portal);
  const failed = await portal.database.db.job.findFirst({ where: { status: 'failed' } });
  if (failed) throw new Error(`The demo's job ${failed.kind} failed: ${JSON.stringify(failed.failure)}`);
}
