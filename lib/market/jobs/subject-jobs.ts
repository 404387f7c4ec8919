import type { Caller } from '../use-case/caller';
import type { Context, UseCase } from '../use-case/use-case';

/** What a subject gives the worker. */
export interface SubjectJobs<Kind extends string> {
  /** Each is safe to repeat: a job can be cut off after its commit and before it is marked done. */
  useCases: Record<Kind, UseCase<never, unknown>>;
  /**
   * Does whatever is due that a job builds on. After downtime much falls due together, and workers take it in no fixed
   * order, so a job cannot count on its place in the queue.
   */
  first?: Partial<Record<Kind, (system: Caller) => Promise<void>>>;
  /** Queues, under keys, what the market's clock has made due. Called every few seconds, and after any downtime. */
  queueDue(context: Pick<Context, 'db' | 'sql' | 'portal' | 'actor' | 'now' | 'today'>): Promise<void>;
}
