import { randomUUID } from 'node:crypto';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import type { Day } from '@/lib/engine/time/days';
import type { Connection } from '@/lib/platform/database/database';
import type { Direction } from '@/lib/platform/database/generated/enums';
import type { Reason } from '../../use-case/refusal';
import type { Context } from '../../use-case/use-case';
import { checkStretch, findOverlaps, loadRegistrations, type Dated } from './check-dates';
import { codeBook, describeNamed, distinct } from './check-entries';
import { differs, given, planOf, upsert, type Entry, type Plan } from './plan';

export interface PointEntry extends Entry {
  /** The assignment to write, stored or new. Without it, point and first day identify one. */
  id?: string;
  point: string;
  name?: string | null;
  direction: Direction;
  party: string;
  validFrom: Day;
  validTo?: Day | null;
  profile?: string | null;
  profileMw?: DecimalText | null;
}

interface Terms {
  point: string;
  name: string;
  direction: Direction;
  party: string;
  profile: string | null;
  profileMw: DecimalText | null;
}

export type Assignment = Dated<
  Terms & { id: string; pointId: string; partyId: string; partyName: string; profileId: string | null }
>;

export async function loadAssignments({ sql }: Connection, pointIds: string[]): Promise<Assignment[]> {
  const { rows } = await sql.query<Assignment>(
    `SELECT a.id, "pointId", point.code AS point, point.name, direction,
            "partyId", party.code AS party, party.name AS "partyName",
            "profileId", profile.code AS profile, trim_scale("profileMw")::text AS "profileMw",
            a."validFrom"::text, a."validTo"::text
       FROM "PointAssignment" a
       JOIN "MeteringPoint" point ON point.id = "pointId"
       JOIN "Party" party ON party.id = "partyId"
       LEFT JOIN "Profile" profile ON profile.id = "profileId"
      WHERE "pointId" = ANY($1) ORDER BY a."validFrom"`,
    [pointIds],
  );
  return rows;
}

export function describeAssignment(assignment: Dated<Terms>) {
  const { point, name, direction, party, validFrom, validTo, profile, profileMw } = assignment;
  return { point, name, direction, party, validFrom, validTo, profile, profileMw };
}

/** IBR 8(6): an estimate is the profile's factor times the power, so neither is of use alone. */
function checkEstimate({ profile, profileMw }: Terms, { row }: Entry): Reason[] {
  if (profile && profileMw === null) return [{ code: 'registers.refusal.powerMissing', row, field: 'profileMw' }];
  if (!profile && profileMw !== null) return [{ code: 'registers.refusal.profileMissing', row, field: 'profile' }];
  return [];
}

export async function planPoints(context: Context, entries: PointEntry[]): Promise<Plan> {
  const { db } = context;
  const reasons: Reason[] = [];
  const parties = codeBook(await loadRegistrations(db), reasons);
  const profiles = codeBook(await db.profile.findMany(), reasons);
  const points = describeNamed(
    await db.meteringPoint.findMany(),
    entries.map(({ row, point, name }) => ({ row, code: point, name })),
    { code: 'point', name: 'name' },
    reasons,
  );
  const directions = distinct(
    entries.map(({ row, point, direction }) => ({ row, point, direction })),
    ({ point }) => [point],
    reasons,
  );
  const stored = await loadAssignments(
    context,
    [...points.values()].flatMap(({ before }) => before?.id ?? []),
  );
  const byId = new Map(stored.map((each) => [each.id, each]));
  const byKey = new Map(stored.map((each) => [`${each.point} ${each.validFrom}`, each]));
  const directionOf = new Map(directions.map(({ point, direction }) => [point, direction]));

  const agreed = entries.map((entry) => ({ ...entry, name: null, direction: directionOf.get(entry.point)! }));
  const outcomes = distinct(agreed, ({ id, point, validFrom }) => [id, point, validFrom], reasons).map((entry) => {
    const old = entry.id ? byId.get(entry.id) : byKey.get(`${entry.point} ${entry.validFrom}`);
    const point = points.get(entry.point)!.after;
    const party = parties.find(entry.party, entry, 'party', 'registers.refusal.unknownParty');
    const code = given(entry.profile, old?.profile ?? null);
    const profile = code === null ? null : profiles.find(code, entry, 'profile', 'registers.refusal.unknownProfile');
    const after = describeAssignment({
      ...entry,
      name: point.name,
      validTo: given(entry.validTo, old?.validTo ?? null),
      profile: code,
      profileMw: given(entry.profileMw, code === null ? null : (old?.profileMw ?? null)),
    });
    reasons.push(...checkStretch(after, entry, party), ...checkEstimate(after, entry));
    const id = old?.id ?? entry.id ?? randomUUID();
    const ids = { id, pointId: point.id, partyId: party?.id, profileId: profile?.id ?? null };
    return { entry, ids, before: old ? describeAssignment(old) : null, after };
  });

  const touched = new Set(outcomes.map(({ ids }) => ids.id));
  const overlaps = findOverlaps<Terms>(
    [...stored.filter(({ id }) => !touched.has(id)), ...outcomes.map(({ entry, after }) => ({ ...after, entry }))],
    ({ point }) => point,
  ).map(({ other: { point, party }, row, field, values }): Reason => {
    return { code: 'registers.refusal.twoParties', row, field, values: { ...values, point, party } };
  });

  return planOf(
    [...reasons, ...overlaps],
    outcomes.map(({ before, after }) => ({ before, after })),
    async () => {
      const described = [...points.values()].map(({ before, after }) => ({
        before,
        after: { ...after, direction: directionOf.get(after.code) },
      }));
      await upsert(
        context,
        'MeteringPoint',
        described.filter(differs).map(({ after }) => after),
      );
      await upsert(
        context,
        'PointAssignment',
        outcomes
          .filter(differs)
          .map(({ ids, after: { validFrom, validTo, profileMw } }) => ({ ...ids, validFrom, validTo, profileMw })),
      );
    },
  );
}
