import type { Permission, Role } from '@/lib/platform/access/roles';
import type { Clock } from '@/lib/platform/clock';
import type { Database } from '@/lib/platform/database/database';
import type { JobQueue } from '@/lib/platform/jobs';

/** One process's hold on the market. */
export interface Portal {
  database: Database;
  clock: Clock;
  jobs: JobQueue;
}

/** Each opens the reads and changes of one permission, and nothing else. */
export const NARROW_SCOPES = { nominate: 'schedules.submit', bid: 'bids.submit' } satisfies Record<string, Permission>;

export const TOKEN_SCOPES = ['read', 'write', 'nominate', 'bid'] as const;
export type TokenScope = (typeof TOKEN_SCOPES)[number];

/** Read afresh for each request, so that a disabled user or a changed role takes effect at once. */
export interface UserActor {
  kind: 'user';
  id: string;
  name: string;
  email: string;
  role: Role;
  party: { id: string; code: string; name: string } | null;
  /** The operator that a neighbour's user works for. */
  operator: { id: string; code: string; name: string } | null;
  hasSecondFactor: boolean;
  /** Staff of a real market who have no second factor yet. They can do nothing but set one up. */
  mustEnrol?: boolean;
  /** The sign-in behind the request, if it came from a browser. */
  sessionId?: string;
  /** The token's scopes, if it came with one. */
  scopes?: readonly string[];
}

export type Actor = UserActor | { kind: 'anonymous' } | { kind: 'system' };

export const ANONYMOUS: Actor = { kind: 'anonymous' };
export const SYSTEM: Actor = { kind: 'system' };

/** A request's Idempotency-Key. */
export interface Idempotency {
  userId: string;
  key: string;
  /** The method and the path. */
  request: string;
  /** Set by the command, where it answered from its record. */
  replayed?: true;
}

export interface Caller {
  portal: Portal;
  actor: Actor;
  /** Given by a job, to show how far long work has come: 0 to 1. */
  progress?: (fraction: number) => Promise<void>;
  idempotency?: Idempotency;
}
