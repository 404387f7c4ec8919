import { randomUUID } from 'node:crypto';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import type { Day } from '@/lib/engine/time/days';
import type { Connection } from '@/lib/platform/database/database';
import type { Direction, PartyKind } from '@/lib/platform/database/generated/enums';
import type { Reason } from '../../use-case/refusal';
import type { Context } from '../../use-case/use-case';
import { announceSwitches } from '../announce-switches';
import { checkStretch, findOverlaps, loadRegistrations, type Dated } from './check-dates';
import { codeBook, describeNamed, distinct } from './check-entries';
import { differs, given, planOf, upsert, type Entry, type Plan } from './plan';

export interface PointEntry extends Entry {
  /** The assignment to write, stored or new. Without it, point and first day identify one. */
  id?: string;
  point: string;
  name?: string | null;
  direction: Direction;
  reader?: string | null;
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
  reader: string | null;
  party: string;
  profile: string | null;
  profileMw: DecimalText | null;
}

export type Assignment = Dated<
  Terms & { id: string; pointId: string; partyId: string; partyName: string; profileId: string | null }
>;

export async function loadAssignments({ sql }: Connection, pointIds: string[]): Promise<Assignment[]> {
  const { rows } = await sql.query<Assignment>(
    `SELECT a.id, "pointId", point.code AS point, point.name, direction, reader.code AS reader,
            "partyId", party.code AS party, party.name AS "partyName",
            "profileId", profile.code AS profile, trim_scale("profileMw")::text AS "profileMw",
            a."validFrom"::text, a."validTo"::text
       FROM "PointAssignment" a
       JOIN "MeteringPoint" point ON point.id = "pointId"
       JOIN "Party" party ON party.id = "partyId"
       LEFT JOIN "Party" reader ON reader.id = "readerId"
       LEFT JOIN "Profile" profile ON profile.id = "profileId"
      WHERE "pointId" = ANY($1) ORDER BY a."validFrom"`,
    [pointIds],
  );
  return rows;
}

export function describeAssignment(assignment: Dated<Terms>) {
  const { point, name, direction, reader, party, validFrom, validTo, profile, profileMw } = assignment;
  return { point, name, direction, reader, party, validFrom, validTo, profile, profileMw };
}

/** IBR 8(6): an estimate is the profile's factor times the power, so neither is of use alone. */
function checkEstimate({ profile, profileMw }: Terms, { row }: Entry): Reason[] {
  if (profile && profileMw === null) return [{ code: 'registers.refusal.powerMissing', row, field: 'profileMw' }];
  if (!profile && profileMw !== null) return [{ code: 'registers.refusal.profileMissing', row, field: 'profile' }];
  return [];
}

/** Whoever reads a point sees and changes its readings, so that is never a supplier or a trader. */
export const checkReader = ({ code, kind }: { code: string; kind: PartyKind }, { row }: Entry = {}): Reason[] =>
  kind === 'operator' ? [] : [{ code: 'metering.refusal.notOperator', row, field: 'reader', values: { party: code } }];

export async function planPoints(context: Context, entries: PointEntry[]): Promise<Plan> {
  const { db } = context;
  const reasons: Reason[] = [];
  const registered = await loadRegistrations(db);
  const parties = codeBook(registered, reasons);
  const profiles = codeBook(await db.profile.findMany(), reasons);
  const points = describeNamed(
    await db.meteringPoint.findMany(),
    entries.map(({ row, point, name }) => ({ row, code: point, name })),
    { code: 'point', name: 'name' },
    reasons,
  );
  const described = distinct(
    entries.map(({ row, point, direction, reader }) => ({ row, point, direction, reader })),
    ({ point }) => [point],
    reasons,
  );
  const knownIds = [...points.values()].flatMap(({ before }) => before?.id ?? []);
  const stored = await loadAssignments(context, knownIds);
  const byId = new Map(stored.map((each) => [each.id, each]));
  const byKey = new Map(stored.map((each) => [`${each.point} ${each.validFrom}`, each]));
  const codeOfId = new Map(registered.map(({ id, code }) => [id, code]));
  const traits = new Map(
    described.map(({ point, direction, ...entry }) => {
      const reader = given(entry.reader, codeOfId.get(points.get(point)!.before?.readerId ?? '') ?? null);
      const party = reader === null ? null : parties.find(reader, entry, 'reader', 'registers.refusal.unknownParty');
      if (party && entry.reader) reasons.push(...checkReader(party, entry));
      return [point, { direction, reader, readerId: party?.id ?? null }];
    }),
  );

  const agreed = entries.map((entry) => ({ ...entry, name: null, ...traits.get(entry.point)! }));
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
      const rows = [...points.values()].map(({ before, after }) => {
        const { direction, readerId } = traits.get(after.code)!;
        return { before, after: { ...after, direction, readerId } };
      });
      await upsert(
        context,
        'MeteringPoint',
        rows.filter(differs).map(({ after }) => after),
      );
      await upsert(
        context,
        'PointAssignment',
        outcomes
          .filter(differs)
          .map(({ ids, after: { validFrom, validTo, profileMw } }) => ({ ...ids, validFrom, validTo, profileMw })),
      );
      await announceSwitches(context, stored, await loadAssignments(context, knownIds));
    },
  );
}
