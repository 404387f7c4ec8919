import { extractText } from 'unpdf';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  acceptGroupInvitation,
  declineGroupRequest,
  refuseGroupRequest,
  signGroupRequest,
  withdrawGroupRequest,
} from '@/lib/market/groups/answer-request';
import { listCascades, saveCascade } from '@/lib/market/groups/cascades';
import { reinstateParty, suspendParty } from '@/lib/market/company/suspend-party';
import { attachOperatorSignedCopy, attachOwnSignedCopy } from '@/lib/market/registrations/attach-copy';
import { confirmGroupRequest } from '@/lib/market/groups/confirm-request';
import { getOwnGroups } from '@/lib/market/groups/own-group';
import { MAX_REQUESTS_A_DAY, proposeGroupChange } from '@/lib/market/groups/propose-change';
import { getGroupRequest, listGroupRequests } from '@/lib/market/groups/read-requests';
import { warnDownstream } from '@/lib/market/groups/warn-downstream';
import { inWords } from '@/lib/market/notices/wording';
import { loadMemberships } from '@/lib/market/registers/plans/plan-memberships';
import {
  downloadRegistration,
  getRegistration,
  listRegistrations,
} from '@/lib/market/registrations/read-registrations';
import { describeReason } from '@/lib/market/use-case/refusal';
import { MARKET_DATA } from '@/lib/market/use-case/use-case';
import { lock } from '@/lib/platform/database/database';
import { language } from '@/lib/platform/i18n/translator';
import { refusalOf, TEST_PASSWORD, useTestMarket } from '../../support/market';
import { save } from '../../support/small-market';

const market = useTestMarket('2026-10-15T08:00:00Z');
const CODES = [...'ABCDEFGHJ'];
const PROOF = { position: 'Director', place: 'Tiranë', password: TEST_PASSWORD };
const as = {};

beforeAll(async () => {
  const parties = CODES.map(
    (code, n) => `${code},Made-up ${code},generator,K0000000${n}A,Rruga ${code} ${n},2026-01-01`,
  );
  await save(market.admin, 'parties', ['code,name,kind,nipt,address,valid_from', ...parties].join('\n'));
  const points = CODES.map((code) => `POINT-${code},generation,${code},2026-01-01`);
  await save(market.admin, 'points', ['point,direction,party,valid_from', ...points].join('\n'));
  for (const code of CODES) as[code] = await market.as('participant_admin', code);
});

const read = (id) => getGroupRequest(market.admin, { id });
const confirm = (id, effectiveOn, more = {}) =>
  confirmGroupRequest(market.admin, { id, effectiveOn, ...PROOF, ...more });
const propose = (by, kind, parties, wishedOn) =>
  proposeGroupChange(as[by], { kind, parties, wishedOn, name: `Group of ${by}` });

async function signed(...change) {
  const { id } = await propose(...change);
  const request = await read(id);
  if (request.status === 'inviting') for (const code of request.awaited) await acceptGroupInvitation(as[code], { id });
  for (const code of request.signers) await signGroupRequest(as[code], { id, ...PROOF });
  return id;
}

const seatsOf = async (code) =>
  (await loadMemberships(market.db, { group: { code } })).map(({ party, leader, validFrom, validTo }) =>
    `${party}${leader ? '*' : ''} ${validFrom.slice(5)} ${validTo?.slice(5) ?? ''}`.trim(),
  );

/** A refusal's codes, each of which must also go into words. */
async function codesOf(call) {
  const { reasons } = await refusalOf(call);
  for (const reason of reasons) for (const locale of ['sq', 'en']) describeReason(reason, language(locale));
  return reasons.map(({ code }) => code.split('.').at(-1));
}

async function noticesOf({ actor }) {
  const rows = await market.db.notice.findMany({ where: { userId: actor.id }, orderBy: { sequence: 'asc' } });
  return rows.map(({ wording }) => inWords(wording, language('en')).title);
}

describe('a group’s life', () => {
  let id;

  test('a faulty request gets all its reasons at once', async () => {
    const call = proposeGroupChange(as.A, { kind: 'form', parties: ['A', 'NOBODY'], wishedOn: '2026-10-15' });
    expect(await codesOf(call)).toEqual(['past', 'itself', 'required', 'notRegistered']);
    expect(await codesOf(propose('A', 'form', [], '2028-01-01'))).toEqual(['farAhead', 'nobody']);
    expect(await codesOf(propose('A', 'leave', [], '2026-11-01'))).toEqual(['notInGroup']);
  });

  test('an invitation shows nothing of a party until all have accepted', async () => {
    ({ id } = await propose('A', 'form', ['B', 'C'], '2026-11-01'));
    expect(await codesOf(propose('A', 'form', ['D'], '2026-11-01'))).toEqual(['oneOpen']);
    await acceptGroupInvitation(as.B, { id });
    expect(JSON.stringify(await getGroupRequest(as.A, { id }))).not.toMatch(/POINT-|Rruga|K0000/);
    expect((await listRegistrations(as.A, {})).total).toBe(0);
    expect(await codesOf(signGroupRequest(as.B, { id, ...PROOF }))).toEqual(['notYourTurn']);
    await acceptGroupInvitation(as.C, { id });
    expect(await read(id)).toMatchObject({ status: 'signing', awaited: ['A', 'B', 'C'] });
  });

  test('is nothing to an outsider, and only its proposer withdraws it', async () => {
    for (const useCase of [
      getGroupRequest,
      acceptGroupInvitation,
      signGroupRequest,
      declineGroupRequest,
      withdrawGroupRequest,
    ]) {
      expect((await refusalOf(useCase(as.D, { id, reason: 'No', ...PROOF }))).kind).toBe('notFound');
    }
    expect(await listGroupRequests(as.D, {})).toEqual([]);
    expect((await refusalOf(withdrawGroupRequest(as.B, { id }))).kind).toBe('forbidden');
  });

  test('OST confirms only after every signature, and never for the past', async () => {
    expect(await codesOf(signGroupRequest(as.A, { id, ...PROOF, password: 'not it' }))).toEqual(['wrongPassword']);
    for (const code of 'AB') await signGroupRequest(as[code], { id, ...PROOF });
    expect(await codesOf(confirm(id, '2026-11-01'))).toEqual(['unsigned']);
    expect(await codesOf(declineGroupRequest(as.B, { id, reason: 'Too late' }))).toEqual(['notYourTurn']);
    await signGroupRequest(as.C, { id, ...PROOF });
    expect(await codesOf(confirm(id, '2026-10-15'))).toEqual(['past']);
    expect(await codesOf(confirm(id, '2026-10-31'))).toEqual(['beforeWished']);
    expect(await seatsOf('GB-A')).toEqual([]);

    await confirm(id, '2026-11-02');
    expect(await seatsOf('GB-A')).toEqual(['A* 11-02', 'B 11-02', 'C 11-02']);
    expect(await codesOf(confirm(id, '2026-11-03'))).toEqual(['closed']);
    expect(await noticesOf(as.C)).toEqual([
      'A invites you to the balancing group Group of A',
      'Annex C of Group of A waits for your signature',
      'Annex C of Group of A is signed, and waits for OST',
      'OST has confirmed Annex C of Group of A, from 2 November 2026',
    ]);
    expect(await noticesOf(market.admin)).toEqual(['Annex C of Group of A is signed, and waits for OST']);
  });

  test('its Annex C is a registration, with each member’s address, NIPT and points', async () => {
    const { items } = await listRegistrations(as.B, {});
    expect(items).toMatchObject([
      { annex: 'C', status: 'registered', operatorSignedOn: '2026-10-15', effectiveOn: '2026-11-02' },
    ]);
    const { bytes } = await downloadRegistration(as.B, { id: items[0].id, document: 'pdf', locale: 'sq' });
    const { text } = await extractText(new Uint8Array(bytes), { mergePages: true });
    for (const [n, code] of [...'ABC'].entries()) {
      for (const part of [`Rruga ${code} ${n}`, `K0000000${n}A`, `POINT-${code}`]) expect(text).toContain(part);
    }
    expect(text).toContain('2 nëntor 2026');
    expect(text).not.toContain('POINT-D');
  });

  test('only the leader changes the group, and cannot just leave it', async () => {
    expect(await codesOf(propose('B', 'join', ['D'], '2026-11-10'))).toEqual(['notLeader']);
    expect(await codesOf(propose('A', 'leave', [], '2026-11-10'))).toEqual(['leaderStays']);
    expect(await codesOf(propose('A', 'join', ['B'], '2026-11-10'))).toEqual(['inGroup']);
    expect(await codesOf(propose('A', 'join', ['D'], '2026-10-20'))).toEqual(['laterChange']);
    expect(await codesOf(propose('B', 'form', ['D'], '2026-10-20'))).toEqual(['inGroup']);
  });

  test('a no from a party, or from OST, ends a request and its form', async () => {
    const declined = await propose('A', 'leader', ['B'], '2026-11-10');
    await declineGroupRequest(as.C, { ...declined, reason: 'We prefer A' });
    const refused = await signed('C', 'leave', [], '2026-11-10');
    await refuseGroupRequest(market.admin, { id: refused, reason: 'It is on the cascade' });
    const { content } = await getRegistration(as.C, { id: (await read(refused)).registrationId });
    expect(JSON.stringify(content)).not.toContain('POINT-');
    const withdrawn = await propose('A', 'join', ['D'], '2026-11-10');
    await withdrawGroupRequest(as.A, withdrawn);
    expect(await codesOf(acceptGroupInvitation(as.D, withdrawn))).toEqual(['closed']);
    expect((await listRegistrations(as.A, {})).items.map(({ status }) => status)).toEqual([
      'refused',
      'withdrawn',
      'registered',
    ]);
    expect((await read(refused)).events.at(-1)).toMatchObject({ kind: 'refused', reason: 'It is on the cascade' });
    expect(await seatsOf('GB-A')).toHaveLength(3);
  });

  test('a notice outlives another change, and an agreement does not', async () => {
    const notice = await signed('C', 'leave', [], '2026-11-10');
    await confirm(await signed('A', 'join', ['D'], '2026-11-10'), '2026-11-10');
    const agreement = await signed('A', 'leader', ['B'], '2026-11-20');
    await confirm(notice, '2026-11-16');
    expect(await codesOf(confirm(agreement, '2026-11-20'))).toEqual(['overtaken']);
    await withdrawGroupRequest(as.A, { id: agreement });
    expect(await seatsOf('GB-A')).toEqual(['A* 11-02', 'B 11-02', 'C 11-02 11-15', 'D 11-10']);
  });

  test('the lead passes, a member is removed on the same day, and the group is dissolved', async () => {
    await confirm(await signed('A', 'leader', ['B'], '2026-12-01'), '2026-12-01');
    await confirm(await signed('B', 'remove', ['A'], '2026-12-01'), '2026-12-01');
    await confirm(await signed('B', 'dissolve', [], '2026-12-10'), '2026-12-10');
    expect(await seatsOf('GB-A')).toEqual([
      'A* 11-02 11-30',
      'B 11-02 11-30',
      'C 11-02 11-15',
      'D 11-10 12-09',
      'B* 12-01 12-09',
    ]);
  });

  test('a party that left sees the group’s story only up to then', async () => {
    const { groups, next } = await getOwnGroups(as.C, {});
    expect(groups[0].history.map(({ kind }) => kind)).toEqual(['formed', 'joined', 'left']);
    expect(next).toMatchObject({ role: 'alone', day: '2026-11-16' });
  });
});

describe('a party that has signed for two groups', () => {
  test('gets into one when both are confirmed at the same moment', async () => {
    const ids = [await signed('E', 'form', ['G'], '2026-11-01'), await signed('F', 'form', ['G'], '2026-11-05')];
    const other = await market.as('market_operator');
    // Both confirmations are held at the register's lock, so that neither can finish before the other has begun.
    let calls;
    await market.portal.database.transaction(async (connection) => {
      await lock(connection, MARKET_DATA);
      calls = Promise.allSettled(
        [market.admin, other].map((staff, n) =>
          confirmGroupRequest(staff, { id: ids[n], effectiveOn: '2026-11-05', ...PROOF }),
        ),
      );
      const waiting = `SELECT FROM pg_locks l JOIN pg_database d ON d.oid = l.database
                        WHERE NOT granted AND datname = current_database()`;
      await expect.poll(async () => (await market.sql.query(waiting)).rowCount, { timeout: 20_000 }).toBe(2);
    });
    const answers = await calls;
    const lost = answers.findIndex(({ status }) => status === 'rejected');
    expect(answers.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect(answers[lost].reason.reasons).toMatchObject([
      { code: 'registers.refusal.twoGroups', values: { party: 'G' } },
    ]);
    expect(await market.db.membership.count({ where: { party: { code: { in: ['E', 'F', 'G'] } } } })).toBe(2);
    expect((await listRegistrations(as.G, {})).items.map(({ status }) => status).sort()).toEqual([
      'registered',
      'submitted',
    ]);

    const obstaclesFor = async (code) => (await getGroupRequest(as[code], { id: ids[lost] })).prospect.obstacles;
    expect(await obstaclesFor('G')).toMatchObject([{ code: 'groups.refusal.leaveFirst' }]);
    expect(await obstaclesFor('EF'[lost])).toEqual([]);
  });

  test('is kept to one by the database, even by writers that take no lock', async () => {
    const insert = (group) =>
      market.sql.query(
        `WITH made AS (INSERT INTO "BalancingGroup" VALUES (gen_random_uuid(), $1, $1) RETURNING id)
         INSERT INTO "Membership" (id, "groupId", "partyId", leader, "validFrom", "validTo")
         SELECT gen_random_uuid(), id, $2, true, '2026-02-01', '2026-02-28' FROM made`,
        [group, as.J.actor.party.id],
      );
    const answers = await Promise.allSettled([insert('ONE'), insert('TWO')]);
    expect(answers.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect(await market.db.membership.count({ where: { party: { code: 'J' } } })).toBe(1);
  });
});

describe('a cascade', () => {
  const TERMS = { name: 'River', fee: '1200,50', feeCurrency: 'EUR', feePeriod: 'monthly', validFrom: '2026-01-01' };
  const standing = async () => (await listCascades(market.admin, {})).items[0];
  let id;

  test('is two or more generation points, each once', async () => {
    const { reasons } = await refusalOf(
      saveCascade(market.admin, { ...TERMS, plants: ['POINT-H', '', 'NONE', 'POINT-H'] }),
    );
    expect(reasons.map(({ field }) => field)).toEqual(['plants.2', 'plants.3']);
    expect(await codesOf(saveCascade(market.admin, { ...TERMS, plants: ['POINT-H'] }))).toEqual(['twoPlants']);
  });

  test('needs action until its group is confirmed, and again once its end is', async () => {
    ({ id } = await saveCascade(market.admin, { ...TERMS, plants: ['POINT-J', 'POINT-H'] }));
    expect(await standing()).toMatchObject({
      parties: ['J', 'H'],
      fee: '1200.50',
      state: 'lacking',
      needsAction: true,
    });
    await confirm(await signed('J', 'form', ['H'], '2026-10-16'), '2026-10-16');
    expect(await standing()).toMatchObject({ state: 'lacking', turn: '2026-10-16', needsAction: false });

    market.setClock('2026-10-20T08:00:00Z');
    const notice = await signed('H', 'leave', [], '2026-12-01');
    expect((await read(notice)).prospect.cascades).toEqual(['River']);
    await confirm(notice, '2026-12-01');
    expect(await standing()).toMatchObject({ state: 'grouped', turn: '2026-12-01', needsAction: true });
    expect(await seatsOf('GB-J')).toEqual(['J* 10-16 11-30', 'H 10-16 11-30']);
  });

  test('lets the party upstream warn those below, and nobody else', async () => {
    const warning = { id, day: '2026-10-24', from: '22:00', until: '02:30', way: 'down', mw: '12,5' };
    expect(await warnDownstream(as.J, warning)).toEqual({ recipients: ['H'] });
    expect((await noticesOf(as.H)).at(-1)).toBe(
      'J lowers its output by 12.5 MW from 24 October 2026, 22:00 until 25 October 2026, 02:30',
    );
    const [seen] = (await listCascades(as.H, {})).items[0].warnings;
    expect(seen).toMatchObject({ changeMw: '-12.5', current: true, endsAt: new Date('2026-10-25T01:30:00Z') });
    expect(await codesOf(warnDownstream(as.H, warning))).toEqual(['nobodyBelow']);
    expect(await codesOf(warnDownstream(as.J, { ...warning, day: '2026-10-18' }))).toEqual(['over']);
    expect(await codesOf(warnDownstream(as.J, { ...warning, day: '2027-03-27' }))).toEqual(['noSuchTime']);
    expect((await refusalOf(warnDownstream(as.A, warning))).kind).toBe('notFound');
    expect((await listCascades(as.A, {})).items).toEqual([]);
  });
});

describe('a request’s limits', () => {
  test('a suspended party is not made a leader', async () => {
    const id = await signed('C', 'form', ['D'], '2027-01-01');
    const step = { id: as.C.actor.party.id, reason: 'Unpaid invoices' };
    await suspendParty(market.admin, step);
    expect(await codesOf(confirm(id, '2027-01-01'))).toEqual(['suspendedLeader']);
    expect((await getGroupRequest(as.D, { id })).prospect.obstacles).toEqual([]);
    await reinstateParty(market.admin, step);
    await confirm(id, '2027-01-01');
  });

  test('its form takes more signed copies with more signers, and the parties cannot crowd out OST’s', async () => {
    const { id } = await market.db.registration.findFirst({ orderBy: { number: 'desc' } });
    const copy = { id, name: 'scan.pdf', bytes: Buffer.from('%PDF-1.4 %%EOF') };
    for (let count = 0; count < 11; count++) await attachOwnSignedCopy(as.C, copy);
    expect(await codesOf(attachOwnSignedCopy(as.D, copy))).toEqual(['tooMany']);
    await attachOperatorSignedCopy(market.admin, copy);
  });

  test('a party cannot invite and withdraw without end', async () => {
    const invite = () => propose('A', 'form', ['B'], '2027-01-01');
    for (let count = 0; count < MAX_REQUESTS_A_DAY; count++) await withdrawGroupRequest(as.A, await invite());
    expect(await codesOf(invite())).toEqual(['tooMany']);
    market.setClock('2026-10-20T22:00:00Z');
    await invite();
  });
});
