import { sha256 } from '@/lib/platform/access/secrets';
import { lock, type Connection } from '@/lib/platform/database/database';
import type { AuditEntry } from '@/lib/platform/database/generated/client';
import type { actions } from '@/lib/platform/i18n/messages/actions';
import type { Actor } from './caller';

export type AuditAction = keyof typeof actions;

/** What a command says of itself. No secret and no sealed bid belongs here. */
export interface AuditRecord {
  /** What a reader would call the thing: a code, a month, a file's name. */
  subject: string;
  /** What changed. A `reason` among them is shown beside the entry. */
  details?: object;
  /** Who acted, where the command itself found that out. */
  actor?: Actor;
  /** What was done, where the command ended as something else. */
  action?: AuditAction;
}

export const FIRST_HASH = '0'.repeat(64);

/** Stored hashes depend on this form. */
export const hashOfEntry = (previousHash: string, entry: Omit<AuditEntry, 'hash'>): string =>
  sha256(
    JSON.stringify([
      previousHash,
      entry.sequence,
      entry.at.toISOString(),
      entry.actorId,
      entry.actorName,
      entry.partyId,
      entry.action,
      entry.subject,
      entry.details,
    ]),
  );

/** Called last in a transaction: its lock puts all commits in one order, and is held only until this one. */
export async function appendAudit(
  connection: Connection,
  at: Date,
  actor: Actor,
  action: AuditAction,
  record: AuditRecord,
) {
  await lock(connection, 'audit-trail');
  const last = await connection.db.auditEntry.findFirst({ orderBy: { sequence: 'desc' } });
  const user = actor.kind === 'user' ? actor : null;
  const entry = {
    sequence: (last?.sequence ?? 0) + 1,
    at,
    actorId: user?.id ?? null,
    actorName: user?.name ?? null,
    partyId: user?.party?.id ?? null,
    action,
    subject: record.subject,
    details: JSON.stringify(record.details ?? {}),
  };
  await connection.db.auditEntry.create({ data: { ...entry, hash: hashOfEntry(last?.hash ?? FIRST_HASH, entry) } });
}
