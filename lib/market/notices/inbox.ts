import { z } from 'zod';
import { fromJson } from '@/lib/platform/database/columns';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { field } from '../use-case/fields';
import { listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { command, query, userOf } from '../use-case/use-case';
import { TOPICS, type Topic } from './notify';
import type { Wording } from './wording';

const OWN = { permission: 'account' } as const;

export const OPTIONAL_TOPICS = TOPICS.filter((topic) => topic !== 'account');

export const countUnreadNotices = query({
  ...OWN,
  input: z.object({}),
  run: (context) => context.db.notice.count({ where: { userId: userOf(context).id, readAt: null } }),
});

export const listNotices = query({
  ...OWN,
  input: listInput('time').extend({
    topic: z.enum(TOPICS).optional().catch(undefined),
    state: z.enum(['unread', 'read']).optional().catch(undefined),
  }),
  async run(context, { topic, state, page }) {
    const { db } = context;
    const where = { userId: userOf(context).id, topic, readAt: state && (state === 'read' ? { not: null } : null) };
    const notices = await db.notice.findMany({ where, orderBy: { sequence: 'desc' }, ...pageWindow(page) });
    const items = notices.map(({ id, sequence, topic, wording, href, createdAt, readAt }) => ({
      ...{ id, sequence, href, createdAt },
      topic: topic as Topic,
      wording: fromJson<Wording>(wording),
      unread: readAt === null,
    }));
    return pageOf(items, page, await db.notice.count({ where }));
  },
});

// Reading one's own notices changes nothing in the market, so it leaves no audit entry.

/** Marks it read, and gives the page that it is about. */
export const openNotice = command({
  ...OWN,
  action: 'readNotices',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db, now } = context;
    const { href } = found(await db.notice.findFirst({ where: { id, userId: userOf(context).id } }));
    await db.notice.updateMany({ where: { id, readAt: null }, data: { readAt: now } });
    return { result: { href }, audit: null };
  },
});

/** Up to the newest one that the user was shown: one that came since stays unread. */
export const markNoticesRead = command({
  ...OWN,
  action: 'readNotices',
  input: z.object({
    upTo: z.coerce
      .number()
      .int()
      .min(0)
      .max(2 ** 31 - 1),
  }),
  async run(context, { upTo }) {
    const where = { userId: userOf(context).id, readAt: null, sequence: { lte: upTo } };
    await context.db.notice.updateMany({ where, data: { readAt: context.now } });
    return { result: undefined, audit: null };
  },
});

export const getMailPreferences = query({
  ...OWN,
  input: z.object({}),
  run: (context) =>
    context.db.user.findUniqueOrThrow({
      where: { id: userOf(context).id },
      select: { email: true, locale: true, mutedTopics: true },
    }),
});

const wanted = Object.fromEntries(OPTIONAL_TOPICS.map((topic) => [topic, field.flag]));

export const setMailPreferences = command({
  ...OWN,
  action: 'setMailPreferences',
  input: z.object({
    ...(wanted as Record<(typeof OPTIONAL_TOPICS)[number], typeof field.flag>),
    locale: z.enum(LOCALES),
  }),
  async run(context, { locale, ...topics }) {
    const { id, email } = userOf(context);
    const details = { locale, mutedTopics: OPTIONAL_TOPICS.filter((topic) => !topics[topic]) };
    await context.db.user.update({ where: { id }, data: details });
    return { result: undefined, audit: { subject: email, details } };
  },
});
