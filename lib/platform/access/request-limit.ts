import type pg from 'pg';

/** For a user, over all their tokens; and for an address, over its requests that have no valid token. */
export const REQUEST_LIMIT = { requests: 3000, seconds: 60 };

// Unlike a guess at a password, a request need not be on disk before it is answered: a crash forgets a moment's count.
const COUNT = `
  INSERT INTO "RateLimit" AS kept (key, points, expire) VALUES ($1, 1, $2::bigint + $3::bigint)
  ON CONFLICT (key) DO UPDATE SET
    points = CASE WHEN kept.expire <= $2::bigint THEN 1 ELSE kept.points + 1 END,
    expire = CASE WHEN kept.expire <= $2::bigint THEN excluded.expire ELSE kept.expire END
  RETURNING points, expire, set_config('synchronous_commit', 'off', true)`;

/** Counts a request in one statement, for all processes. `remaining` is negative once the limit is passed. */
export async function countRequest(pool: pg.Pool, sender: string) {
  const now = Date.now();
  const values = [`requests:${sender}`.slice(0, 255), now, REQUEST_LIMIT.seconds * 1000];
  const { rows } = await pool.query<{ points: number; expire: string }>(COUNT, values);
  const { points, expire } = rows[0]!;
  return {
    remaining: REQUEST_LIMIT.requests - points,
    resetSeconds: Math.max(1, Math.ceil((Number(expire) - now) / 1000)),
  };
}
