import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import {
  countUnreadNotices,
  listNotices,
  markNoticesRead,
  openNotice,
  setMailPreferences,
} from '@/lib/market/notices/inbox';
import { notify, queueMail } from '@/lib/market/notices/notify';
import { listDemoMail, listOutbox, resendMail } from '@/lib/market/notices/outbox';
import { giveUpOldMail, sendDueMail } from '@/lib/market/notices/send-mail';
import { openMailer } from '@/lib/platform/mail';
import { refusalOf, useTestMarket } from '../../support/market';
import { save } from '../../support/small-market';
import { startSmtp } from '../../support/smtp';

const NOW = '2026-03-05T09:00:00Z';
const market = useTestMarket(NOW);
let smtp, mailer, admin, viewer, stranger;

const context = () => ({ db: market.db, now: new Date(NOW) });
const STATEMENT = {
  topic: 'settlement',
  title: 'notices.statement.title',
  body: 'notices.statement.body',
  values: { month: { month: '2026-02' }, revision: 1, day: { day: '2026-03-10' } },
  href: '/portal/statements',
};
const tell = (changes = {}, who) =>
  notify(context(), { partyIds: [admin.actor.party.id], who }, { ...STATEMENT, ...changes });
const write = (to, changes = {}) =>
  queueMail(context(), { to, locale: 'en', title: 'company.refusal.suspended', values: { party: 'A' }, ...changes });
const makeDue = () => market.db.mail.updateMany({ data: { nextAttemptAt: new Date(0) } });

beforeAll(async () => {
  smtp = await startSmtp();
  mailer = openMailer({ SMTP_URL: smtp.url, MAIL_FROM: 'OST <portal@market.example>' });
  await market.db.installation.updateMany({ data: { publicUrl: 'https://market.example' } });
  await save(market.admin, 'parties', 'code,name,kind,valid_from\nA,One,trader,2026-01-01\nB,Two,trader,2026-01-01');
  admin = await market.as('participant_admin', 'A');
  viewer = await market.as('participant_viewer', 'A');
  stranger = await market.as('participant_admin', 'B');
});
afterAll(() => smtp.stop());
beforeEach(async () => {
  market.setClock(NOW);
  smtp.received.length = 0;
  smtp.answers.clear();
  await market.db.mail.deleteMany();
  await market.db.notice.deleteMany();
  await market.db.user.updateMany({ data: { mutedTopics: [], locale: 'sq' } });
});

describe('the inbox', () => {
  it('reaches the party’s users with the permission, once for a key, and nobody else', async () => {
    await tell({ key: 'one' });
    await tell({ key: 'one' });
    await tell({}, 'party.manage');
    const counts = await Promise.all(
      [admin, viewer, stranger, market.admin].map((each) => countUnreadNotices(each, {})),
    );
    expect(counts).toEqual([2, 1, 0, 0]);
    expect(await market.db.mail.count()).toBe(3);
  });

  it('keeps a notice for staff from the regulator, who shares the permission', async () => {
    const regulator = await market.as('regulator');
    await notify(context(), { staff: 'audit.read' }, STATEMENT);
    expect([await countUnreadNotices(market.admin, {}), await countUnreadNotices(regulator, {})]).toEqual([1, 0]);
  });

  it('opens a notice for its reader alone, and leaves a later one unread', async () => {
    await tell();
    await tell();
    const [second, first] = (await listNotices(admin, {})).items;
    expect((await refusalOf(openNotice(viewer, { id: first.id }))).kind).toBe('notFound');
    expect(await openNotice(admin, { id: first.id })).toEqual({ href: '/portal/statements' });
    await tell();
    await markNoticesRead(admin, { upTo: second.sequence });
    expect([await countUnreadNotices(admin, {}), await countUnreadNotices(viewer, {})]).toEqual([1, 3]);
    expect((await listNotices(admin, { state: 'read' })).total).toBe(2);
  });

  it('is left empty by a change that is rolled back', async () => {
    const failing = market.portal.database.transaction(async ({ db }) => {
      await notify({ db, now: new Date(NOW) }, { userIds: [admin.actor.id] }, STATEMENT);
      throw new Error('undone');
    });
    await expect(failing).rejects.toThrow('undone');
    expect([await market.db.notice.count(), await market.db.mail.count()]).toEqual([0, 0]);
  });
});

describe('mail', () => {
  it('goes out in each reader’s language, once, even from two workers', async () => {
    await setMailPreferences(viewer, { locale: 'en', settlement: true });
    await tell();
    await Promise.all([sendDueMail(market.portal, mailer), sendDueMail(market.portal, mailer)]);
    await sendDueMail(market.portal, mailer);
    const to = ({ actor }) => smtp.received.filter(({ recipients }) => recipients[0] === actor.email);
    expect(to(admin).map(({ subject }) => subject)).toEqual(['U publikua pasqyra juaj për shkurt 2026']);
    expect(to(viewer).map(({ subject }) => subject)).toEqual(['Your statement for February 2026 is published']);
    expect(to(viewer)[0].text).toContain('10 March 2026.\n\nhttps://market.example/portal/statements\n');
  });

  it('follows preferences, except about the account', async () => {
    await setMailPreferences(admin, { locale: 'en' });
    await tell({}, 'party.manage');
    expect([await countUnreadNotices(admin, {}), await market.db.mail.count()]).toEqual([1, 0]);
    await tell({ topic: 'account' }, 'party.manage');
    expect(await market.db.mail.count()).toBe(1);
  });

  it('does not go to an address that is only invited', async () => {
    const { id } = (await market.as('participant_viewer', 'B')).actor;
    await market.db.user.update({ where: { id }, data: { passwordHash: null } });
    await notify(context(), { userIds: [id] }, STATEMENT);
    expect([await market.db.notice.count(), await market.db.mail.count()]).toEqual([1, 0]);
  });

  it('keeps what a user typed as text', async () => {
    await write('a@example.test', { values: { party: '<b>X</b>\r\nBcc: other@example.test' } });
    await sendDueMail(market.portal, mailer);
    const [{ recipients, subject, html, headers }] = smtp.received;
    expect({ recipients, html, bcc: headers.has('bcc') }).toEqual({
      recipients: ['a@example.test'],
      html: false,
      bcc: false,
    });
    expect(subject).toBe('<b>X</b> Bcc: other@example.test is suspended from the market.');
  });

  it('waits for a server that is down, and loses nothing', async () => {
    const gone = await startSmtp();
    await gone.stop();
    await write('a@example.test');
    await sendDueMail(market.portal, openMailer({ SMTP_URL: gone.url }));
    expect(await market.db.mail.findFirst()).toMatchObject({ status: 'waiting', attempts: 1 });
    await sendDueMail(market.portal, mailer);
    expect(smtp.received).toHaveLength(0);
    await makeDue();
    await sendDueMail(market.portal, mailer);
    expect(smtp.received).toHaveLength(1);
    expect(await market.db.mail.findFirst()).toMatchObject({ status: 'sent', attempts: 2, lastError: null });
  });

  it('retries a mail that was put off, and one that was refused only when staff ask', async () => {
    smtp.answers.set('full@example.test', 452).set('unknown@example.test', 550);
    for (const name of ['full', 'unknown', 'good']) await write(`${name}@example.test`);
    await sendDueMail(market.portal, mailer);
    const { items } = await listOutbox(market.admin, {});
    expect(items.map(({ status }) => status)).toEqual(['sent', 'failed', 'waiting']);
    smtp.answers.clear();
    await makeDue();
    await sendDueMail(market.portal, mailer);
    expect(smtp.received).toHaveLength(2);
    market.setClock('2026-03-20T09:00:00Z');
    await resendMail(market.admin, { id: items[1].id });
    await sendDueMail(market.portal, mailer);
    expect(smtp.received.at(-1).recipients).toEqual(['unknown@example.test']);
    expect((await refusalOf(resendMail(market.admin, { id: items[1].id }))).codes).toEqual(['notices.refusal.sent']);
  });

  it('shows a personal link to nobody, and erases it once it is sent or given up', async () => {
    await write('a@example.test', { href: '/welcome/first', secret: true });
    expect(JSON.stringify(await listOutbox(market.admin, {}))).not.toContain('welcome');
    expect((await refusalOf(listDemoMail(market.admin, {}))).kind).toBe('notFound');
    await sendDueMail(market.portal, mailer);
    expect(smtp.received[0].text).toContain('https://market.example/welcome/first');
    await write('b@example.test', { href: '/welcome/second', secret: true });
    market.setClock('2026-03-08T09:00:01Z');
    await giveUpOldMail(market.portal);
    const mails = await market.db.mail.findMany({ orderBy: { sequence: 'asc' } });
    expect(mails.map(({ status, href, wording }) => [status, href, wording])).toEqual([
      ['sent', null, {}],
      ['failed', null, {}],
    ]);
  });

  it.each(['mail.example:25', 'https://user:hunter2@mail.example'])(
    'refuses SMTP_URL %s without repeating it',
    (url) => {
      expect(() => openMailer({ SMTP_URL: url })).toThrow(/^SMTP_URL must look like smtp:\/\/user:password@host/);
    },
  );
});
