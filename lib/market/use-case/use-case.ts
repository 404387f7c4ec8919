import type { z } from 'zod';
import type { Day } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { may, type Permission } from '@/lib/platform/access/roles';
import { lock, type Connection } from '@/lib/platform/database/database';
import { appendAudit, type AuditAction, type AuditRecord } from './audit-trail';
import {
  ANONYMOUS,
  NARROW_SCOPES,
  SYSTEM,
  type Actor,
  type Caller,
  type Idempotency,
  type Portal,
  type UserActor,
} from './caller';
import { parseFields } from './fields';
import { once } from './idempotency';
import { denied, Refusal } from './refusal';

export interface Context extends Connection {
  portal: Portal;
  actor: Actor;
  /** For the "by" of a record; `null` for the portal's own work. */
  actorName: string | null;
  now: Date;
  today: Day;
  progress(fraction: number): Promise<void>;
  /** Set where the call was counted as a guess at the user's password before its transaction began. */
  guessCounted?: true;
  /** In a command: the portal's own work that it had to do first. It enters the audit trail at the end, whose lock comes last. */
  doneFirst?: (AuditRecord & { action: AuditAction })[];
}

interface Guard {
  permission: Permission | 'public';
  /** Signing, and changing bank details, users or credentials, are for a person, never for a token. */
  browserOnly?: true;
  /** Also open to staff who have yet to set up their second factor. */
  beforeEnrolment?: true;
}

export interface UseCase<Input, Result> extends Guard {
  (caller: Caller, input: Input): Promise<Result>;
  kind: 'query' | 'command';
  input: z.ZodType;
}

type Demand = Guard & { kind: 'query' | 'command' };

const withinScopes = (scopes: readonly string[], { permission, browserOnly, kind }: Demand): boolean =>
  !browserOnly &&
  (scopes.includes(kind === 'query' ? 'read' : 'write') ||
    Object.entries(NARROW_SCOPES).some(([scope, opens]) => opens === permission && scopes.includes(scope)));

/** Throws unless the actor may run the use case. It comes before any look at the input. */
export function authorise(actor: Actor, demand: Demand): void {
  const { permission, beforeEnrolment } = demand;
  if (permission === 'public') return;
  if (actor.kind === 'anonymous') throw denied('unauthenticated');
  if (actor.kind === 'system') return;
  if (actor.mustEnrol && !beforeEnrolment) throw new Refusal('forbidden', [{ code: 'people.refusal.mustEnrol' }]);
  if (!may(actor.role, permission)) throw denied('forbidden');
  if (actor.scopes && !withinScopes(actor.scopes, demand)) throw denied('forbidden');
}

function define<Schema extends z.ZodType, Result>(
  kind: 'query' | 'command',
  { permission, browserOnly, beforeEnrolment, input: schema }: Guard & { input: Schema },
  run: (context: Context, input: z.output<Schema>, idempotency?: Idempotency) => Promise<Result>,
): UseCase<z.input<Schema>, Result> {
  const guard = { kind, permission, browserOnly, beforeEnrolment };
  async function useCase(caller: Caller, input: z.input<Schema>) {
    const { portal, actor: sender, progress = async () => {}, idempotency } = caller;
    authorise(sender, guard);
    // A public use case may show staff more than it shows the public.
    const actor = sender.kind === 'user' && sender.mustEnrol && !beforeEnrolment ? ANONYMOUS : sender;
    const parsed = parseFields(schema, input);
    if (parsed.reasons) {
      const namesNothing = parsed.reasons.some(({ code }) => code === 'common.refusal.notFound');
      throw namesNothing ? denied('notFound') : new Refusal('invalid', parsed.reasons);
    }
    const now = await portal.clock.now();
    const { db, sql } = portal.database;
    const actorName = actor.kind === 'user' ? actor.name : null;
    const context = { db, sql, portal, actor, actorName, now, today: dayAt(now.getTime()), progress };
    return run(context, parsed.value, idempotency);
  }
  return Object.assign(useCase, guard, { input: schema });
}

/** A read. Pages, routes and downloads get their data only through one of these. */
export const query = <Schema extends z.ZodType, Result>(
  definition: Guard & { input: Schema; run(context: Context, input: z.output<Schema>): Promise<Result> },
) => define('query', definition, definition.run);

/** Taken by whatever changes a settlement's inputs, and by a run, which so sees them all at one moment. */
export const MARKET_DATA = 'market-data';

interface CommandDefinition<Schema extends z.ZodType, Result> extends Guard {
  action: AuditAction;
  input: Schema;
  /** Commands that name the same lock run one after another. */
  lock?: string;
  /** Runs outside the transaction, for what a refusal must not roll back. */
  around?<Value>(context: Context, work: (context: Context) => Promise<Value>, input: z.output<Schema>): Promise<Value>;
  /** `audit` is `null` only where nothing changed, as when a job is repeated. */
  run(context: Context, input: z.output<Schema>): Promise<{ result: Result; audit: AuditRecord | null }>;
}

/** A change. Its checks, its writes, its jobs and its audit entry commit together or not at all. */
export const command = <Schema extends z.ZodType, Result>(definition: CommandDefinition<Schema, Result>) =>
  define('command', definition, (outside, input, idempotency) => {
    async function change(context: Context, connection: Connection) {
      if (definition.lock) await lock(connection, definition.lock);
      const doneFirst: Context['doneFirst'] = [];
      const { result, audit } = await definition.run({ ...context, ...connection, doneFirst }, input);
      for (const record of doneFirst) await appendAudit(connection, context.now, SYSTEM, record.action, record);
      if (audit) {
        const { actor = context.actor, action = definition.action } = audit;
        await appendAudit(connection, context.now, actor, action, audit);
      }
      return result;
    }
    const transact = (context: Context) =>
      context.portal.database.transaction((connection) => {
        const work = () => change(context, connection);
        return idempotency ? once(connection, idempotency, input, work) : work();
      });
    return definition.around ? definition.around(outside, transact, input) : transact(outside);
  });

/** The person behind a call. The party is always taken from here, never from the request. */
export function userOf({ actor }: { actor: Actor }): UserActor {
  if (actor.kind !== 'user') throw denied('unauthenticated');
  return actor;
}
