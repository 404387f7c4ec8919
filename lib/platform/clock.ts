import type { Db } from './database/database';

/** The market's time. Every deadline and every date on a record comes from here. */
export interface Clock {
  now(): Promise<Date>;
}

/** Real time, plus the offset by which a demo's clock has been moved. The database refuses a real market any offset. */
export const marketClock = (db: Db): Clock => ({
  async now() {
    const installation = await db.installation.findUnique({ where: { id: 1 }, select: { clockOffsetMs: true } });
    return new Date(Date.now() + Number(installation?.clockOffsetMs ?? 0));
  },
});

/** For tests, and for building the demo's past. */
export const clockAt = (instant: Date | number | string): Clock => ({ now: async () => new Date(instant) });
