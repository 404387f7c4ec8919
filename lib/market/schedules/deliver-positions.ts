import { z } from 'zod';
import { positionsOf } from '@/lib/engine/schedules/positions';
import type { Day } from '@/lib/engine/time/days';
import { endOfDay } from '@/lib/engine/time/market-time';
import { toDate } from '@/lib/platform/database/columns';
import type { Connection } from '@/lib/platform/database/database';
import { planSeries } from '../series/plan-series';
import { saveByHand } from '../uploads/by-hand';
import { summariseSeries } from '../uploads/preview';
import type { AuditRecord } from '../use-case/audit-trail';
import { command, MARKET_DATA, type Context } from '../use-case/use-case';
import { passGate } from './close-gate';
import { partiesOn } from './facts';
import { lockDay } from './locks';
import { loadConfirmed } from './store';

// It steps from day to day along the index, so that years of versions are not read every few seconds.
const UNDELIVERED_DAYS = `
  WITH RECURSIVE days AS (
    SELECT min("day") AS "day" FROM "Schedule"
    UNION ALL
    SELECT (SELECT min("day") FROM "Schedule" WHERE "day" > days."day") FROM days WHERE days."day" IS NOT NULL
  )
  SELECT "day"::text FROM days WHERE "day" IS NOT NULL AND "day" NOT IN (SELECT "day" FROM "DeliveredDay") ORDER BY 1`;

/** The days that somebody has nominated and settlement has not yet been given. */
export async function undeliveredDays({ sql }: Connection): Promise<Day[]> {
  return (await sql.query<{ day: Day }>(UNDELIVERED_DAYS)).rows.map(({ day }) => day);
}

const STORED_POSITIONS = `
  SELECT "subject" AS "party", bool_or(upload."fileId" IS NOT NULL AND upload."savedAt" >= $2) AS "corrected"
  FROM "SeriesDay" stored
  JOIN "Series" series ON series."id" = "seriesId" AND series."kind" = 'positions'
  JOIN "Upload" upload ON upload."version" = stored."version"
  WHERE "day" = $1 AND "replacedIn" IS NULL GROUP BY "subject"`;

/**
 * Confirmed positions replace what was imported before the day ended. A file saved after that is a correction, and
 * wins even if this job comes later still. A party with nothing confirmed and nothing imported traded nothing.
 */
async function deliverDay(context: Context, day: Day): Promise<void> {
  await passGate(context, day);
  const confirmed = await loadConfirmed(context, day);
  const stored = await context.sql.query<{ party: string; corrected: boolean }>(STORED_POSITIONS, [
    day,
    new Date(endOfDay(day)),
  ]);
  const imported = new Map(stored.rows.map(({ party, corrected }) => [party, corrected]));
  const registered = (await partiesOn(context.db, day)).map(({ code }) => code);
  const series = [...new Set([...registered, ...confirmed.keys()])]
    .filter((party) => (confirmed.has(party) ? !imported.get(party) : !imported.has(party)))
    .flatMap((subject) => positionsOf(day, confirmed.get(subject)?.lines ?? {}).map((each) => ({ subject, ...each })));

  const plan = await planSeries(context, 'positions', series);
  const entry = { kind: 'positions' as const, source: null, reason: '', series: summariseSeries('positions', series) };
  const saved = plan.touched.length > 0 ? await saveByHand({ ...context, actorName: null }, plan, entry) : null;
  await context.db.deliveredDay.create({
    data: { day: toDate(day), dataVersion: saved?.version, createdAt: context.now },
  });
}

/** Each day that is over becomes a version of the market's data, like an upload. The caller holds that data's lock. */
export async function deliverDueDays(context: Context): Promise<Day[]> {
  const days = (await undeliveredDays(context)).filter((day) => day < context.today);
  for (const day of days) await lockDay(context, day);
  for (const day of days) await deliverDay(context, day);
  return days;
}

export const deliveryRecord = (days: Day[]): AuditRecord | null =>
  days.length > 0 ? { action: 'deliverPositions', subject: days.join(', ') } : null;

/** A job. */
export const deliverPositions = command({
  action: 'deliverPositions',
  permission: 'system',
  input: z.object({}),
  lock: MARKET_DATA,
  run: async (context) => ({ result: undefined, audit: deliveryRecord(await deliverDueDays(context)) }),
});
