import type { Day, Month } from '@/lib/engine/time/days';
import type { Connection } from '@/lib/platform/database/database';

/** Each published month's latest revision, with the last day on which it can be disputed. */
export async function loadReviewPeriods({ sql }: Connection) {
  const { rows } = await sql.query<{ runId: string; month: Month; revision: number; until: Day }>(
    `SELECT "id" AS "runId", "month", "revision", "terms" -> 'calendar' ->> 'disputesUntil' AS "until" FROM "Run"
     WHERE "id" IN (SELECT DISTINCT ON ("month") "id" FROM "Run" WHERE "status" = 'published' ORDER BY "month", "revision" DESC)
     ORDER BY "month"`,
  );
  return rows;
}
