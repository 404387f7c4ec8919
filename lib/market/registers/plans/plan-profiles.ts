import { DAY_TYPES, type DayType, type ProfileFactor } from '@/lib/engine/month/profiles';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { fromJson, toJson } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Reason } from '../../use-case/refusal';
import type { Context } from '../../use-case/use-case';
import { clockHour, HOURS } from '../register-fields';
import { describeNamed, distinct } from './check-entries';
import { differs, planOf, upsert, type Change, type Entry, type Plan } from './plan';

/** One hour of one shape. */
export interface FactorEntry extends Entry {
  profile: string;
  profileName?: string | null;
  month?: number | null;
  dayType?: DayType | null;
  hour: number;
  factor: DecimalText;
}

/** Identifies a shape within its profile, and sorts the general ones first. */
export const rankOf = ({ month, dayType }: Pick<FactorEntry, 'month' | 'dayType'>): number =>
  (month ?? 0) * 10 + (dayType ? DAY_TYPES.indexOf(dayType) + 1 : 0);

/** Each profile's shapes in use, by the profile's id. */
export async function loadShapes(db: Db): Promise<Map<string, ProfileFactor[]>> {
  const newest = await db.$queryRaw<{ profileId: string; factors: string }[]>`
    SELECT DISTINCT ON ("profileId") "profileId", factors FROM "ProfileVersion" ORDER BY "profileId", id DESC`;
  return new Map(newest.map(({ profileId, factors }) => [profileId, fromJson<ProfileFactor[]>(factors)]));
}

export async function addVersions({ db, now, actorName }: Context, versions: [string, ProfileFactor[]][]) {
  await db.profileVersion.createMany({
    data: versions.map(([profileId, shapes]) => ({
      profileId,
      factors: toJson(shapes.toSorted((a, b) => rankOf(a) - rankOf(b))),
      createdAt: now,
      createdByName: actorName,
    })),
  });
}

function gatherShapes(entries: FactorEntry[], reasons: Reason[]) {
  const shapes = new Map<string, Entry & { profile: string; shape: ProfileFactor }>();
  const unnamed = entries.map((entry) => ({ ...entry, profileName: null }));
  for (const entry of distinct(unnamed, (each) => [each.profile, rankOf(each), each.hour], reasons)) {
    const { row, profile, month = null, dayType = null, hour, factor } = entry;
    const key = `${profile} ${rankOf(entry)}`;
    if (!shapes.has(key)) shapes.set(key, { row, profile, shape: { month, dayType, hours: [] } });
    shapes.get(key)!.shape.hours[hour] = factor;
  }
  for (const { row, profile, shape } of shapes.values()) {
    const lacking = HOURS.filter((hour) => shape.hours[hour] === undefined);
    const hours = lacking.map(clockHour).join(', ');
    if (hours) reasons.push({ code: 'registers.refusal.hoursMissing', row, field: 'hour', values: { profile, hours } });
  }
  return [...shapes.values()];
}

/** A shape replaces the one for the same month and type of day, and the profile's others stay. It counts shapes. */
export async function planProfiles(context: Context, entries: FactorEntry[]): Promise<Plan> {
  const reasons: Reason[] = [];
  const profiles = describeNamed(
    await context.db.profile.findMany(),
    entries.map(({ row, profile, profileName }) => ({ row, code: profile, name: profileName })),
    { code: 'profile', name: 'profileName' },
    reasons,
  );
  const stored = await loadShapes(context.db);
  const versions = new Map<string, ProfileFactor[]>();

  const outcomes = gatherShapes(entries, reasons).map(({ profile, shape }): Change => {
    const { before, after } = profiles.get(profile)!;
    const shapes = versions.get(after.id) ?? stored.get(after.id) ?? [];
    const old = shapes.find((each) => rankOf(each) === rankOf(shape)) ?? null;
    if (differs({ before: old, after: shape }))
      versions.set(after.id, [...shapes.filter((each) => each !== old), shape]);
    return { before: old && { profile, name: before?.name, ...old }, after: { profile, name: after.name, ...shape } };
  });

  return planOf(reasons, outcomes, async () => {
    await upsert(
      context,
      'Profile',
      [...profiles.values()].filter(differs).map(({ after }) => after),
    );
    await addVersions(context, [...versions]);
  });
}
