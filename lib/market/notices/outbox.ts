import { z } from 'zod';
import { MailStatus } from '@/lib/platform/database/generated/enums';
import { isDemo } from '../installation/installation';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { conflict, denied, found } from '../use-case/refusal';
import { command, query } from '../use-case/use-case';
import { wordsOfMail } from './compose-mail';

const NEWEST_FIRST = { sequence: 'desc' } as const;

/** Who got mail and whether it went. Never its words or its link: those are its reader's alone. */
export const listOutbox = query({
  permission: 'users.manage',
  input: listInput('time').extend({ status: z.enum(MailStatus).optional().catch(undefined) }),
  async run({ db }, { q, status, page }) {
    const where = { to: containing(q), status };
    const items = await db.mail.findMany({
      where,
      orderBy: NEWEST_FIRST,
      ...pageWindow(page),
      omit: { wording: true, href: true },
    });
    return { ...pageOf(items, page, await db.mail.count({ where })), demo: await isDemo(db) };
  },
});

export const resendMail = command({
  action: 'resendMail',
  permission: 'users.manage',
  input: z.object({ id: field.id }),
  async run({ db }, { id }) {
    const { to, status, secret } = found(await db.mail.findUnique({ where: { id } }));
    if (status === 'sent') throw conflict('notices.refusal.sent');
    if (status === 'failed' && secret) throw conflict('notices.refusal.linkErased');
    await db.mail.updateMany({
      where: { id, status },
      data: { status: 'waiting', resent: true, nextAttemptAt: new Date() },
    });
    return { result: undefined, audit: { subject: to } };
  },
});

/** A demo has no mailboxes, so it shows its mail to anyone. A real market has no such page. */
export const listDemoMail = query({
  permission: 'public',
  input: listInput('time'),
  async run({ db }, { q, page }) {
    if (!(await isDemo(db))) throw denied('notFound');
    const where = { to: containing(q) };
    const mails = await db.mail.findMany({ where, orderBy: NEWEST_FIRST, ...pageWindow(page) });
    const items = mails.map((mail) => {
      const { id, to, locale, href, createdAt } = mail;
      return { id, to, locale, href, createdAt, ...wordsOfMail(mail) };
    });
    return pageOf(items, page, await db.mail.count({ where }));
  },
});
