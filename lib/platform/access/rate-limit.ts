import type pg from 'pg';
import { RateLimiterPostgres } from 'rate-limiter-flexible';
import { sha256 } from './secrets';

export interface RateLimit {
  name: string;
  attempts: number;
  seconds: number;
}

/** Counted in the database, so that it holds across web processes and restarts. */
export function rateLimiter(pool: pg.Pool, { name, attempts, seconds }: RateLimit) {
  const limiter = new RateLimiterPostgres({
    storeClient: pool,
    storeType: 'pool',
    tableName: 'RateLimit',
    tableCreated: true,
    clearExpiredByTimeout: false,
    keyPrefix: name,
    points: attempts,
    duration: seconds,
  });
  return {
    /** Counts an attempt. Gives the seconds to wait, or 0 while it is within the limit. */
    async attempt(key: string): Promise<number> {
      const { consumedPoints, msBeforeNext } = await limiter.penalty(sha256(key));
      return consumedPoints > attempts ? Math.max(1, Math.ceil(msBeforeNext / 1000)) : 0;
    },
    /** Takes back an attempt that turned out well. */
    async forgive(key: string): Promise<void> {
      await limiter.reward(sha256(key));
    },
  };
}
