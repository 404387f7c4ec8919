import { createHash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { HOUR_MS } from '@/lib/engine/time/days';
import { sha256 } from '@/lib/platform/access/secrets';
import { lock, type Connection } from '@/lib/platform/database/database';
import type { Idempotency } from './caller';
import { conflict } from './refusal';

export const KEY_HOURS = 24;

/** A file enters the fingerprint by its hash, and the order of an object's keys does not count. */
function canonical(value: unknown): unknown {
  if (value instanceof Uint8Array) return createHash('sha256').update(value).digest('hex');
  if (Array.isArray(value)) return value.map(canonical);
  if (typeof value === 'bigint') return String(value);
  if (value === null || typeof value !== 'object' || 'toJSON' in value) return value;
  const entries = Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1));
  return Object.fromEntries(entries.map(([name, each]) => [name, canonical(each)]));
}

/**
 * Does a command's work unless its key has been used, inside the command's transaction and before its other locks.
 * A concurrent retry waits here for the first. A refusal rolls the key back with all else, and so leaves it free.
 */
export async function once<Result>(
  connection: Connection,
  idempotency: Idempotency,
  input: unknown,
  work: () => Promise<Result>,
): Promise<Result> {
  const { userId, key, request } = idempotency;
  const fingerprint = sha256(JSON.stringify([request, canonical(input)]));
  await lock(connection, `idempotency/${userId}/${key}`);
  const where = { userId_key: { userId, key } };
  const earlier = await connection.db.idempotencyKey.findUnique({ where });
  if (earlier && earlier.expiresAt > new Date()) {
    if (earlier.fingerprint !== fingerprint) throw conflict('api.refusal.keyReused');
    idempotency.replayed = true;
    return deserialize(earlier.result) as Result;
  }
  const result = await work();
  const expiresAt = new Date(Date.now() + KEY_HOURS * HOUR_MS);
  const update = { fingerprint, result: new Uint8Array(serialize(result)), expiresAt };
  await connection.db.idempotencyKey.upsert({ where, create: { userId, key, ...update }, update });
  return result;
}
