import { inPerimeters } from '@/lib/engine/metering/perimeters';
import type { ProfileFactor } from '@/lib/engine/month/profiles';
import type { Membership, MonthRegister, PointAssignment, RegisteredParty } from '@/lib/engine/month/register';
import { SETTLEMENT_PARAMETERS } from '@/lib/engine/rules/catalogue';
import { daysOf, firstDayOf, lastDayOf, type Day, type Month, type Validity } from '@/lib/engine/time/days';
import { daysOff } from '@/lib/engine/time/working-days';
import { fromJson, overlapping } from '@/lib/platform/database/columns';
import type { Connection } from '@/lib/platform/database/database';
import { loadOrdered } from '../balancing/load-inputs';
import { loadExemptions } from '../metering/load-exemptions';
import { loadHolidayDecisions, loadParameters } from '../rules/load-rules';

// Dates are cut to the month, so that a change in another month leaves this one's register as it was.
const WITHIN_MONTH = `greatest(dated."validFrom", $1)::text AS "validFrom", least(dated."validTo", $2)::text AS "validTo"`;
const IN_MONTH = `dated."validFrom" <= $2 AND (dated."validTo" IS NULL OR dated."validTo" >= $1)`;

const PARTIES = `
  SELECT "code", ${WITHIN_MONTH},
    CASE WHEN "provider" AND coalesce("providerFrom", $1) <= $2 THEN greatest("providerFrom", $1)::text END AS "providerFrom"
  FROM "Party" dated WHERE ${IN_MONTH} ORDER BY "code" COLLATE "C"`;

const MEMBERSHIPS = `
  SELECT g."code" AS "group", party."code" AS "party", "leader", ${WITHIN_MONTH}
  FROM "Membership" dated
  JOIN "BalancingGroup" g ON g."id" = "groupId"
  JOIN "Party" party ON party."id" = "partyId"
  WHERE ${IN_MONTH} ORDER BY party."code" COLLATE "C", dated."validFrom"`;

const POINTS = `
  SELECT point."code" AS "point", party."code" AS "party", "direction", profile."code" AS "profile",
    trim_scale("profileMw")::text AS "profileMw", ${WITHIN_MONTH}
  FROM "PointAssignment" dated
  JOIN "MeteringPoint" point ON point."id" = "pointId"
  JOIN "Party" party ON party."id" = "partyId"
  LEFT JOIN "Profile" profile ON profile."id" = "profileId"
  WHERE ${IN_MONTH} ORDER BY point."code" COLLATE "C", dated."validFrom"`;

/** The registers and rules as they now stand for a month; with `before`, only for its days before that one. */
export async function loadRegister(connection: Connection, month: Month, before?: Day): Promise<MonthRegister> {
  const { db, sql } = connection;
  const [first, last] = [firstDayOf(month), lastDayOf(month)];
  // Parsed from JSON, rows have the shape that a stored register has, and the engine's compiled loops fit both.
  const dated = async <Row extends Validity>(select: string): Promise<Row[]> =>
    JSON.parse(JSON.stringify((await sql.query(select, [first, last])).rows));
  const points = inPerimeters(await dated<PointAssignment>(POINTS), await loadExemptions(db, overlapping(first, last)));
  const profiles = await db.profile.findMany({
    where: { code: { in: [...new Set(points.flatMap(({ profile }) => profile ?? []))] } },
    select: { code: true, versions: { orderBy: { id: 'desc' }, take: 1 } },
    orderBy: { code: 'asc' },
  });
  const holidays = daysOff(Number(month.slice(0, 4)), await loadHolidayDecisions(db)).map(({ day }) => day);
  return {
    month,
    days: daysOf(month).filter((day) => !before || day < before),
    parameters: (await loadParameters(db))
      .filter(({ name }) => SETTLEMENT_PARAMETERS.includes(name))
      .filter(({ validFrom, validTo }) => (validFrom ?? first) <= last && (validTo ?? last) >= first)
      .map(({ name, value, validFrom, validTo }) => ({ name, value, validFrom, validTo })),
    parties: await dated<RegisteredParty>(PARTIES),
    memberships: await dated<Membership>(MEMBERSHIPS),
    points,
    profiles: profiles.map(({ code, versions }) => ({
      code,
      factors: fromJson<ProfileFactor[]>(versions[0]?.factors ?? []),
    })),
    holidays: holidays.filter((day) => day.startsWith(month)),
    ...(await loadOrdered(connection, month, before)),
  };
}
