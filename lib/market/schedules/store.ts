import type { Lines } from '@/lib/engine/schedules/lines';
import type { Book } from '@/lib/engine/schedules/match';
import type { Day } from '@/lib/engine/time/days';
import { periodCount } from '@/lib/engine/time/market-time';
import type { Connection } from '@/lib/platform/database/database';
import type { ConfirmationCause } from '@/lib/platform/database/generated/enums';

/** Prisma walks a plain JSON argument value by value, which for thousands of numbers costs more than storing them. */
export const linesColumn = (lines: Lines) => ({ toJSON: () => lines });

const PARTIES_IN_FORCE = `
  SELECT party."code", party."kind" = 'exchange' AS "exchange",
    CASE
      WHEN $2::text IS NULL OR party."code" = $2 THEN "lines"
      WHEN $2 = ANY("counterparties") THEN jsonb_strip_nulls(jsonb_build_object(
        'sale:' || $2, "lines" -> ('sale:' || $2), 'purchase:' || $2, "lines" -> ('purchase:' || $2)))
      ELSE '{}'
    END AS "lines"
  FROM (
    SELECT DISTINCT ON ("partyId") "partyId", "lines", "counterparties" FROM "Schedule"
    WHERE "day" = $1 ORDER BY "partyId", "version" DESC
  ) latest JOIN "Party" party ON party."id" = "partyId"
  ORDER BY party."code"`;

const BORDERS_IN_FORCE = `
  SELECT DISTINCT ON ("border") "border",
    CASE WHEN $2::text IS NULL THEN "lines" ELSE jsonb_strip_nulls(jsonb_build_object(
      'import:' || $2, "lines" -> ('import:' || $2), 'export:' || $2, "lines" -> ('export:' || $2))) END AS "lines"
  FROM "BorderSchedule" WHERE "day" = $1 ORDER BY "border", "version" DESC`;

/** The versions in force on a day. With `about`, the others' hold only what they declare towards that party. */
export async function loadBook({ sql }: Connection, day: Day, about: string | null = null): Promise<Book> {
  const parties = await sql.query<{ code: string; exchange: boolean; lines: Lines }>(PARTIES_IN_FORCE, [day, about]);
  const borders = await sql.query<{ border: string; lines: Lines }>(BORDERS_IN_FORCE, [day, about]);
  return {
    quarters: periodCount(day, 15),
    parties: new Map(parties.rows.map(({ code, lines }) => [code, lines])),
    borders: new Map(borders.rows.map(({ border, lines }) => [border, lines])),
    exchanges: new Set(parties.rows.flatMap(({ code, exchange }) => (exchange ? [code] : []))),
  };
}

export interface Confirmed {
  party: string;
  number: number;
  cause: ConfirmationCause;
  confirmedAt: Date;
  lines: Lines;
}

/** What stands confirmed on a day, by party: for those named, or for all. */
export async function loadConfirmed({ sql }: Connection, day: Day, parties?: string[]) {
  const { rows } = await sql.query<Confirmed>(
    `SELECT DISTINCT ON ("party") "party", "number", "cause", "confirmedAt", "lines" FROM "Confirmation"
     WHERE "day" = $1 AND ($2::text[] IS NULL OR "party" = ANY($2)) ORDER BY "party", "number" DESC`,
    [day, parties],
  );
  return new Map(rows.map((row) => [row.party, row]));
}
