import { z } from 'zod';
import { toDate } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { AnnouncementTopic } from '@/lib/platform/database/generated/enums';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';

export { AnnouncementTopic };

const FRONT_PAGE_COUNT = 4;
const PUBLISHED = { publishedAt: { not: null } };
/** Who wrote it is not published. */
const PUBLIC = {
  omit: { createdByName: true, createdAt: true },
  include: { versions: { select: { version: true, publishedAt: true }, orderBy: { version: 'desc' } } },
} as const;

export type PublicAnnouncement = Prisma.AnnouncementGetPayload<typeof PUBLIC>;

const filters = listInput('published').extend({ topic: z.enum(AnnouncementTopic).optional().catch(undefined) });

async function list(db: Db, { q, topic, page }: z.output<typeof filters>, among: Prisma.AnnouncementWhereInput) {
  const words = ['titleSq', 'titleEn', 'bodySq', 'bodyEn'].map((name) => ({ [name]: containing(q) }));
  const where = { ...among, topic, OR: q ? words : undefined };
  const items = await db.announcement.findMany({
    ...{ where, ...PUBLIC, ...pageWindow(page) },
    orderBy: [{ publishedAt: { sort: 'desc', nulls: 'first' } }, { createdAt: 'desc' }, { id: 'asc' }],
  });
  return pageOf(items, page, await db.announcement.count({ where }));
}

export const listAnnouncements = query({
  permission: 'public',
  input: filters,
  run: ({ db }, input) => list(db, input, PUBLISHED),
});

/** Those that are pinned, and the latest of the others. */
export const listFrontAnnouncements = query({
  permission: 'public',
  input: z.object({}),
  async run({ db, today }) {
    const newest = (where: Prisma.AnnouncementWhereInput) =>
      db.announcement.findMany({
        ...{ where: { ...PUBLISHED, withdrawnAt: null, ...where }, ...PUBLIC },
        ...{ orderBy: { publishedAt: 'desc' as const }, take: FRONT_PAGE_COUNT },
      });
    const pinned = await newest({ pinnedUntil: { gte: toDate(today) } });
    return { pinned, latest: await newest({ id: { notIn: pinned.map(({ id }) => id) } }) };
  },
});

export const getAnnouncement = query({
  permission: 'public',
  input: z.object({ id: field.id, version: z.coerce.number().int().min(1).max(100_000).optional() }),
  async run({ db }, { id, version }) {
    const announcement = found(await db.announcement.findUnique({ where: { id, AND: PUBLISHED }, ...PUBLIC }));
    const shown = await db.announcementVersion.findFirst({
      where: { announcementId: id, version },
      orderBy: { version: 'desc' },
    });
    return { announcement, shown: found(shown) };
  },
});

/** With the drafts, which come first. */
export const listDeskAnnouncements = query({
  permission: 'desk.read',
  input: filters,
  run: ({ db }, input) => list(db, input, {}),
});

export const getDeskAnnouncement = query({
  permission: 'desk.read',
  input: z.object({ id: field.id }),
  run: async ({ db }, { id }) => found(await db.announcement.findUnique({ where: { id }, ...PUBLIC })),
});
