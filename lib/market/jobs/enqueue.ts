import { randomUUID } from 'node:crypto';
import { fromJson, toJson } from '@/lib/platform/database/columns';
import type { Job } from '@/lib/platform/database/generated/client';
import type { AuctionJob } from '../auctions/jobs';
import type { CompanyJob } from '../company/jobs';
import type { DocumentJob } from '../documents/jobs';
import type { DraftJob } from '../drafts/jobs';
import type { PublicationJob } from '../publication/jobs';
import type { RightJob } from '../rights/jobs';
import type { ScheduleJob } from '../schedules/jobs';
import type { SettlementJob } from '../settlement/jobs';
import type { DisputeJob } from '../disputes/jobs';
import type { PaymentJob } from '../payments/jobs';
import type { InsightJob } from '../insight/jobs';
import type { ReserveJob } from '../reserves/jobs';
import type { DispatchJob } from '../dispatch/jobs';
import type { InterconnectionJob } from '../interconnection/jobs';
import type { ControlJob } from '../control/jobs';
import type { Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

export type JobKind =
  | AuctionJob
  | CompanyJob
  | DocumentJob
  | DraftJob
  | PublicationJob
  | RightJob
  | ScheduleJob
  | SettlementJob
  | ControlJob
  | InterconnectionJob
  | DispatchJob
  | ReserveJob
  | InsightJob
  | PaymentJob
  | DisputeJob;

/**
 * Queues a use case, to be run as the same actor once this transaction commits. Gives the job's id, or `null` where
 * a job with this `key` was queued before.
 */
export async function enqueue(
  context: Pick<Context, 'db' | 'sql' | 'portal' | 'actor' | 'now'>,
  kind: JobKind,
  input: object,
  key?: string,
): Promise<string | null> {
  const { db, portal, actor, now } = context;
  const id = randomUUID();
  const requestedById = actor.kind === 'user' ? actor.id : null;
  const data = { id, kind, key, input: toJson(input), requestedById, createdAt: now };
  if ((await db.job.createMany({ data, skipDuplicates: true })).count === 0) return null;
  await portal.jobs.send(context, id);
  return id;
}

export interface JobState {
  status: Job['status'];
  percent: number;
  reasons: Reason[];
}

export function stateOfJob({ status, percent, failure }: Job): JobState {
  const reasons = failure ? fromJson<Reason[]>(failure) : [];
  const faulted = status === 'failed' && reasons.length === 0;
  return { status, percent, reasons: faulted ? [{ code: 'common.refusal.fault' }] : reasons };
}

export const isUnderWay = (job: Pick<Job, 'status'> | null): boolean =>
  job?.status === 'queued' || job?.status === 'running';
