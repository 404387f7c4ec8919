import { z } from 'zod';
import { toOptionalDate } from '@/lib/platform/database/columns';
import type { Announcement } from '@/lib/platform/database/generated/client';
import { AnnouncementTopic } from '@/lib/platform/database/generated/enums';
import { field, optional } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';

export const MAX_TITLE_LENGTH = 160;
export const MAX_BODY_LENGTH = 10_000;

const guard = { permission: 'announcements.write', lock: 'announcements' } as const;
const WORDS = ['titleSq', 'titleEn', 'bodySq', 'bodyEn'] as const;

const content = z.object({
  topic: z.enum(AnnouncementTopic),
  titleSq: field.text(MAX_TITLE_LENGTH),
  titleEn: field.text(MAX_TITLE_LENGTH),
  bodySq: field.prose(MAX_BODY_LENGTH),
  bodyEn: field.prose(MAX_BODY_LENGTH),
  pinnedUntil: optional(field.day).transform(toOptionalDate),
});

/** The announcement as its editor last saw it. */
const seen = z.object({ id: field.id, edits: z.coerce.number().int().min(1) });

async function unchanged({ db }: Context, { id, edits }: z.output<typeof seen>): Promise<Announcement> {
  const announcement = found(await db.announcement.findUnique({ where: { id } }));
  if (announcement.withdrawnAt) throw conflict('publication.refusal.withdrawn');
  if (announcement.edits !== edits) throw conflict('publication.refusal.edited');
  return announcement;
}

async function addVersion({ db, now }: Context, { id, titleSq, titleEn, bodySq, bodyEn }: Announcement) {
  const version = (await db.announcementVersion.count({ where: { announcementId: id } })) + 1;
  await db.announcementVersion.create({
    data: { announcementId: id, version, titleSq, titleEn, bodySq, bodyEn, publishedAt: now },
  });
  return version;
}

export const draftAnnouncement = command({
  ...guard,
  action: 'draftAnnouncement',
  input: content,
  async run({ db, now, actorName }, input) {
    const { id } = await db.announcement.create({ data: { ...input, createdAt: now, createdByName: actorName } });
    return { result: { id }, audit: { subject: input.titleSq, details: { id } } };
  },
});

/** New words in one that is published are a correction, and the earlier ones stay public. */
export const editAnnouncement = command({
  ...guard,
  action: 'editAnnouncement',
  input: content.extend(seen.shape),
  async run(context, { id, edits, ...input }) {
    const before = await unchanged(context, { id, edits });
    const after = await context.db.announcement.update({ where: { id }, data: { ...input, edits: edits + 1 } });
    const corrects = before.publishedAt && WORDS.some((name) => before[name] !== after[name]);
    const version = corrects ? await addVersion(context, after) : undefined;
    return { result: { id }, audit: { subject: input.titleSq, details: { id, version } } };
  },
});

export const publishAnnouncement = command({
  ...guard,
  action: 'publishAnnouncement',
  input: seen,
  async run(context, input) {
    const announcement = await unchanged(context, input);
    if (announcement.publishedAt) throw conflict('publication.refusal.published');
    const { id, edits, titleSq } = announcement;
    await context.db.announcement.update({ where: { id }, data: { publishedAt: context.now, edits: edits + 1 } });
    await addVersion(context, announcement);
    return { result: { id }, audit: { subject: titleSq, details: { id } } };
  },
});

export const discardAnnouncement = command({
  ...guard,
  action: 'discardAnnouncement',
  input: seen,
  async run(context, input) {
    const { id, titleSq, publishedAt } = await unchanged(context, input);
    if (publishedAt) throw conflict('publication.refusal.published');
    await context.db.announcement.delete({ where: { id } });
    return { result: undefined, audit: { subject: titleSq, details: { id } } };
  },
});

/** It keeps its address, marked as withdrawn: somebody may have acted on it. */
export const withdrawAnnouncement = command({
  ...guard,
  action: 'withdrawAnnouncement',
  input: seen.extend({ reason: field.text(300) }),
  async run(context, { reason, ...input }) {
    const { id, titleSq, publishedAt } = await unchanged(context, input);
    if (!publishedAt) throw conflict('publication.refusal.draft');
    await context.db.announcement.update({ where: { id }, data: { withdrawnAt: context.now, pinnedUntil: null } });
    return { result: undefined, audit: { subject: titleSq, details: { id, reason } } };
  },
});
