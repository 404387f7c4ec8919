import type { Context, UseCase } from '../use-case/use-case';

/** What a subject gives the worker. */
export interface SubjectJobs<Kind extends string> {
  /** Each is safe to repeat: a job can be cut off after its commit and before it is marked done. */
  useCases: Record<Kind, UseCase<never, unknown>>;
  /** Queues, under keys, what the market's clock has made due. Called every few seconds, and after any downtime. */
  queueDue(context: Pick<Context, 'db' | 'sql' | 'portal' | 'actor' | 'now' | 'today'>): Promise<void>;
}
