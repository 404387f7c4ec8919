import { z } from 'zod';
import { DAY_TYPES, shapeFor, type ProfileFactor } from '@/lib/engine/month/profiles';
import { fromJson, overlapping } from '@/lib/platform/database/columns';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { loadShapes } from './plans/plan-profiles';
import { MONTH_NUMBERS } from './register-fields';

/** For each type of day, the months in which no shape could stand in for a reading. */
const gapsOf = (shapes: ProfileFactor[]) =>
  DAY_TYPES.map((dayType) => ({
    dayType,
    months: MONTH_NUMBERS.filter((month) => !shapeFor(shapes, month, dayType)),
  })).filter(({ months }) => months.length > 0);

export const profileOptions = query({
  permission: 'market.read',
  input: z.object({}),
  run: ({ db }) => db.profile.findMany({ orderBy: { code: 'asc' } }),
});

export const listProfiles = query({
  permission: 'market.read',
  input: listInput('code', 'name'),
  async run({ db, today }, { q, sort, dir = 'asc', page }) {
    const where = { OR: [{ code: containing(q) }, { name: containing(q) }] };
    const profiles = await db.profile.findMany({
      where,
      orderBy: [{ [sort]: dir }, { code: 'asc' }],
      ...pageWindow(page),
      include: { _count: { select: { assignments: { where: overlapping(today, today) } } } },
    });
    const shapesOf = await loadShapes(db);
    const items = profiles.map(({ _count, ...profile }) => {
      const shapes = shapesOf.get(profile.id) ?? [];
      return { ...profile, shapes: shapes.length, complete: gapsOf(shapes).length === 0, points: _count.assignments };
    });
    return pageOf(items, page, await db.profile.count({ where }));
  },
});

/** A profile as it stands, or as it stood in an earlier version. Versions count from 1. */
export const getProfile = query({
  permission: 'market.read',
  input: z.object({ id: field.id, version: z.coerce.number().int().optional() }),
  async run({ db, today }, { id, version }) {
    const profile = found(await db.profile.findUnique({ where: { id } }));
    const stored = await db.profileVersion.findMany({ where: { profileId: id }, orderBy: { id: 'asc' } });
    const shown = version ?? stored.length;
    const shapes = fromJson<ProfileFactor[]>(found(stored[shown - 1]).factors);
    const versions = stored.map(({ createdAt, createdByName }, index) => ({
      version: index + 1,
      createdAt,
      createdByName,
    }));
    const inUse = shown === stored.length;
    return { ...profile, version: shown, inUse, shapes, gaps: gapsOf(shapes), versions: versions.reverse(), today };
  },
});
