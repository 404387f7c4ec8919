import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { prepareDemo } from '@/lib/demo/prepare-demo';
import { isGap } from '@/lib/engine/month/findings';
import { isEic, isNipt } from '@/lib/engine/quantities/identifiers';
import { settlementCalendar } from '@/lib/engine/rules/settlement-calendar';
import { dayAt } from '@/lib/engine/time/market-time';
import { actorOfToken } from '@/lib/market/access/actors';
import { compareRevision } from '@/lib/market/corrections/compare-revision';
import { listDisputes } from '@/lib/market/disputes/read-disputes';
import { verifyMarket } from '@/lib/market/oversight/verify-market';
import { getReadiness } from '@/lib/market/settlement/get-readiness';
import { getRun, listMonths } from '@/lib/market/settlement/read-runs';
import { verifyPassword } from '@/lib/platform/access/secrets';
import { expectTextStaysText } from '../access/hostile-text';
import { expectPartiesApart } from '../access/parties-apart';
import { openDemo } from './open-demo';

describe.each([
  {
    when: 'in January, after the autumn change of the clocks',
    now: '2027-01-14T13:00:00+01:00',
    months: ['2027-01', '2026-12', '2026-11', '2026-10'],
    lateOn: '2027-01-13',
    preliminary: ['2026-12', '2027-01'],
  },
  {
    when: 'just after midnight on the first of a month, after the spring change',
    now: '2028-04-01T00:00:05+02:00',
    months: ['2028-04', '2028-03', '2028-02', '2028-01'],
    lateOn: null,
    preliminary: ['2028-03'],
  },
  {
    when: 'on the morning of a second, a Sunday',
    now: '2026-08-02T07:10:00+02:00',
    months: ['2026-08', '2026-07', '2026-06', '2026-05'],
    lateOn: '2026-08-01',
    preliminary: ['2026-07', '2026-08'],
  },
])('the demo $when', ({ now, months, lateOn, preliminary }) => {
  const [current, ready, ...published] = months;
  let demo, accounts, admin;

  beforeAll(async () => {
    demo = await openDemo(now);
    accounts = await prepareDemo(demo.portal, { empty: false });
    const { token } = accounts.find(({ role }) => role === 'operator');
    admin = { portal: demo.portal, actor: await actorOfToken(demo.portal, token) };
  });
  afterAll(() => demo.close());

  const statementsOf = (code) => demo.db.statement.findMany({ where: { party: { code }, run: { revision: 1 } } });

  test('has two months published on their report day, whose inputs have not changed since', async () => {
    const listed = await listMonths(admin, {});
    expect(listed.map(({ month }) => month)).toEqual(months);
    expect(listed.map(({ stage }) => stage)).toEqual(['current', 'open', 'published', 'published']);
    for (const { month, published: run } of listed.slice(2)) {
      const first = await demo.db.run.findFirstOrThrow({ where: { month, revision: 1 } });
      expect(dayAt(first.publishedAt.getTime())).toBe(settlementCalendar(month).report);
      expect(run.createdByName).toBe(accounts.find(({ staffRole }) => staffRole === 'settlement').name);
      expect(run.publishedByName).toBe(admin.actor.name);
      expect((await getRun(admin, { id: run.id })).stale).toBe(false);
    }
    expect(await verifyMarket(demo.portal)).toMatchObject({ findings: [], runs: 3 });
  });

  test('has a rejected dispute, and an upheld one that a second revision put right', async () => {
    expect((await listDisputes(admin, {})).items).toMatchObject([
      { month: published[0], status: 'rejected' },
      { month: published[1], status: 'upheld', correctedIn: 2 },
    ]);
    const { effectEur } = (await listDisputes(admin, { status: 'upheld' })).items[0];
    const run = await demo.db.run.findFirstOrThrow({ where: { revision: 2 } });
    expect((await compareRevision(admin, run)).changed).toMatchObject([
      { account: 'KANDILI', differenceEur: effectEur },
    ]);
  });

  test('has last month ready to run, with a few readings from profiles and one provider’s filed orders replaced', async () => {
    const { over, findings } = await getReadiness(admin, { month: ready });
    expect(over).toBe(true);
    expect(findings.map(({ kind }) => kind)).toEqual(['profile', 'profile', 'profile', 'ordersReplaced']);
  });

  test('lacks one reading of yesterday, and gives preliminary figures all the same', async () => {
    const { findings } = await getReadiness(admin, { month: current });
    const gaps = lateOn ? [{ kind: 'reading', days: [lateOn] }] : [];
    expect(findings.filter(isGap)).toMatchObject(gaps);
    const runs = await demo.db.run.findMany({ where: { preliminary: true }, orderBy: { month: 'asc' } });
    expect(runs).toMatchObject(preliminary.map((month) => ({ month, status: 'calculated' })));
  });

  test('has a history in rising order, none of it in the future', async () => {
    const times = (await demo.db.auditEntry.findMany({ orderBy: { sequence: 'asc' } })).map(({ at }) => at.getTime());
    expect(times).toEqual(times.toSorted((a, b) => a - b));
    expect(times.at(-1)).toBeLessThanOrEqual(Date.parse(now));
  });

  test('keeps every file, one of them a resend, and leaves no work for a worker', async () => {
    const uploads = await demo.db.upload.findMany();
    const delivered = (await demo.db.deliveredDay.findMany()).map(({ dataVersion }) => dataVersion);
    expect(delivered).toHaveLength(2);
    const corrections = uploads.filter(({ reason }) => reason?.includes('Dispute no. 1'));
    expect(corrections).toMatchObject([{ status: 'saved', preview: { changes: { added: 6, changed: 0 } } }]);
    const fromFiles = uploads.filter((each) => !delivered.includes(each.version) && !corrections.includes(each));
    expect(fromFiles.filter(({ status, fileId }) => status !== 'saved' || !fileId)).toEqual([]);
    expect(uploads.map(({ preview }) => preview.changes.changed).filter((count) => count > 0)).toEqual([24]);
    expect(await demo.db.job.findMany({ where: { status: { not: 'done' } } })).toMatchObject([
      { kind: 'announceAuctionResult', status: 'failed' },
    ]);
    expect((await demo.portal.database.sql.query('SELECT id FROM pgboss.job')).rows).toEqual([]);
  });

  test('has sign-ins and tokens that work, in the order that scripts rely on', async () => {
    expect(admin.actor).toMatchObject({ role: 'operator_admin', scopes: ['read', 'write'] });
    expect(new Set(accounts.map(({ role }) => role)).size).toBe(4);
    for (const { email, password, token, party, role } of accounts) {
      const actor = await actorOfToken(demo.portal, token);
      const { passwordHash } = await demo.db.user.findUniqueOrThrow({ where: { email } });
      expect(email).toMatch(/\.example$/);
      expect(await verifyPassword(passwordHash, password)).toBe(true);
      expect([actor.email, actor.party?.code ?? null]).toEqual([email, party]);
      expect(actor.scopes).toEqual(role === 'regulator' ? ['read'] : ['read', 'write']);
      if (party) expect(actor.role).toBe('participant_admin');
    }
  });

  test('gives a leader and a party outside any group their accounts, and a member its share', async () => {
    const [leader, outsider, member] = accounts.filter(({ role }) => role === 'participant').map(({ party }) => party);
    const membershipsOf = (code) => demo.db.membership.findMany({ where: { party: { code } } });
    expect(await membershipsOf(leader)).toMatchObject([{ leader: true }]);
    expect(await membershipsOf(outsider)).toEqual([]);
    for (const account of [leader, outsider]) {
      expect(await statementsOf(account)).toMatchObject(published.map(() => ({ kind: 'account', account })));
    }
    expect(await statementsOf(member)).toMatchObject(published.map(() => ({ kind: 'share', account: leader })));
  });

  test('settles a party that joined a group in mid-month both alone and in the group', async () => {
    const { partyId } = await demo.db.membership.findFirstOrThrow({
      where: { validFrom: new Date(`${published[0]}-16`) },
    });
    const statements = await demo.db.statement.findMany({ where: { partyId, run: { month: published[0] } } });
    expect(statements.map(({ kind }) => kind).sort()).toEqual(['account', 'share']);
  });

  test('has twenty companies that are marked as made up, under the default parameters', async () => {
    const parties = await demo.db.party.findMany();
    expect(parties).toHaveLength(20);
    expect(parties.filter(({ name, nipt, eic }) => !(name.endsWith('(demo)') && isNipt(nipt) && isEic(eic)))).toEqual(
      [],
    );
    expect(await demo.db.parameter.count({ where: { basis: { not: null } } })).toBe(0);
  });

  // These two need a filled market, and do not depend on its date.
  if (now.startsWith('2027-01')) {
    test('keeps each party’s objects from all others, in every use case', () => expectPartiesApart(demo.portal));
    test('keeps hostile names and comments as text, in every file', () => expectTextStaysText(demo.portal));
  }

  test('gives the same sign-ins at a later start, and changes nothing', async () => {
    const entries = await demo.db.auditEntry.count();
    expect(await prepareDemo(demo.portal, { empty: false })).toEqual(accounts);
    expect(await demo.db.auditEntry.count()).toBe(entries);
  });
});
