import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import * as groups from '@/lib/market/registers/change-groups';
import { addParty, editParty } from '@/lib/market/registers/change-parties';
import * as points from '@/lib/market/registers/change-points';
import * as profiles from '@/lib/market/registers/change-profiles';
import { enterRate } from '@/lib/market/registers/rates';
import { getGroup, listGroups } from '@/lib/market/registers/read-groups';
import { getParty, listParties } from '@/lib/market/registers/read-parties';
import { getPoint, listPoints } from '@/lib/market/registers/read-points';
import { getProfile } from '@/lib/market/registers/read-profiles';
import { describeReason } from '@/lib/market/use-case/refusal';
import { language } from '@/lib/platform/i18n/translator';
import { refusalOf, useTestMarket } from '../../support/market';

const market = useTestMarket('2026-10-15T08:00:00Z');
const run = (useCase, input) => useCase(market.admin, input);
const DETAILS = { name: 'Shoqëria', kind: 'supplier', validFrom: '2026-01-01' };
const party = async (code) => (await run(addParty, { code, ...DETAILS })).id;
const group = async (code, leader) =>
  (await run(groups.addGroup, { code, name: code, party: leader, validFrom: '2026-01-01' })).id;
const point = async (code, party, more = {}) =>
  (await run(points.addPoint, { code, direction: 'consumption', party, validFrom: '2026-01-01', ...more })).id;
const factors = (factor, separator = ' ') => Array(24).fill(factor).join(separator);

async function faultsOf(useCase, input) {
  const { reasons } = await refusalOf(run(useCase, input));
  for (const reason of reasons)
    expect(describeReason(reason, language('sq'))).not.toBe(describeReason(reason, language('en')));
  return reasons.map(({ field, code }) => `${field} ${code.split('.').at(-1)}`);
}

async function lastAudit() {
  const { action, subject, details } = await market.db.auditEntry.findFirstOrThrow({ orderBy: { sequence: 'desc' } });
  return { action, subject, ...JSON.parse(details) };
}

describe('parties', () => {
  test('an edit keeps the code and is audited with both values; saving the same again is not', async () => {
    const id = await party('A');
    const edit = { ...DETAILS, id, code: 'OTHER', name: 'Agimi', nipt: 'k12345678a' };
    await run(editParty, edit);
    expect(await run(getParty, { id })).toMatchObject({ code: 'A', name: 'Agimi', nipt: 'K12345678A' });
    expect(await lastAudit()).toMatchObject({
      action: 'editParty',
      subject: 'A',
      before: { nipt: null },
      after: { nipt: 'K12345678A' },
    });
    const entries = await market.db.auditEntry.count();
    await run(editParty, edit);
    expect(await market.db.auditEntry.count()).toBe(entries);
    expect((await run(listParties, { q: 'k1234' })).items).toMatchObject([{ code: 'A' }]);
  });

  test('adding never overwrites', async () => {
    await party('B');
    expect(await faultsOf(addParty, { ...DETAILS, code: 'B' })).toEqual(['code codeTaken']);
    expect(await faultsOf(addParty, { ...DETAILS, code: 'b', eic: '10X', validTo: '2025-01-01' })).toEqual([
      'code caseOnly',
      'validTo endBeforeStart',
      'eic eic',
    ]);
  });

  test('a registration cannot shrink past a membership or a point', async () => {
    const id = await party('C');
    await run(groups.addGroup, { code: 'GC', name: 'C', party: 'C', validFrom: '2026-02-01', validTo: '2026-03-31' });
    await point('PC', 'C', { validFrom: '2026-03-01', validTo: '2026-05-31' });
    expect(await faultsOf(editParty, { ...DETAILS, id, validFrom: '2026-02-02', validTo: '2026-05-30' })).toEqual([
      'validFrom reachesBeyond',
      'validTo reachesBeyond',
    ]);
    await run(editParty, { ...DETAILS, id, validFrom: '2026-02-01', validTo: '2026-05-31' });
    expect((await run(getParty, { id })).validTo).toBe('2026-05-31');
  });
});

describe('groups', () => {
  const timeline = async (id) =>
    (await run(getGroup, { id })).memberships.map((m) => [m.party, m.leader, m.validFrom, m.validTo]);

  test('a change of leader splits both memberships at its day', async () => {
    await Promise.all(['D', 'E'].map(party));
    const groupId = await group('GD', 'D');
    await run(groups.addMembership, { groupId, party: 'E', validFrom: '2026-03-01' });
    expect(await faultsOf(groups.changeLeader, { groupId, party: 'E', validFrom: '2026-02-28' })).toEqual([
      'party notMember',
    ]);
    expect(await faultsOf(groups.changeLeader, { groupId, party: 'D', validFrom: '2026-02-28' })).toEqual([
      'party leadsAlready',
    ]);
    await run(groups.changeLeader, { groupId, party: 'E', validFrom: '2026-03-01' });
    expect(await timeline(groupId)).toEqual([
      ['D', true, '2026-01-01', '2026-02-28'],
      ['E', true, '2026-03-01', null],
      ['D', false, '2026-03-01', null],
    ]);
    expect((await run(listGroups, { q: 'GD' })).items[0].members).toMatchObject([{ party: 'E' }, { party: 'D' }]);
  });

  test('a membership is added once, moved in time and removed, and days without a leader show', async () => {
    await Promise.all(['F', 'G'].map(party));
    const groupId = await group('GF', 'F');
    const member = { groupId, party: 'G', validFrom: '2026-03-01' };
    expect(await faultsOf(groups.addMembership, { ...member, leader: 'on' })).toEqual(['leader twoLeaders']);
    await run(groups.addMembership, member);
    expect(await faultsOf(groups.addMembership, member)).toEqual(['validFrom twoGroups']);

    const [{ id }] = (await run(getGroup, { id: groupId })).memberships;
    await run(groups.editMembership, { id, leader: 'on', validFrom: '2026-04-01', validTo: '2026-04-30' });
    expect((await run(getGroup, { id: groupId })).leaderless).toEqual([
      { validFrom: '2026-03-01', validTo: '2026-03-31' },
      { validFrom: '2026-05-01', validTo: null },
    ]);
    await run(groups.removeMembership, { id });
    expect(await lastAudit()).toMatchObject({ before: { party: 'F', validFrom: '2026-04-01' }, after: null });
    expect(await timeline(groupId)).toEqual([['G', false, '2026-03-01', null]]);
    expect((await refusalOf(run(groups.removeMembership, { id }))).kind).toBe('notFound');
  });

  test('of two simultaneous memberships, one is refused with its reason', async () => {
    const [partyId] = await Promise.all(['H', 'I', 'J'].map(party));
    const ids = [await group('GI', 'I'), await group('GJ', 'J')];
    const answers = await Promise.allSettled(
      ids.map((groupId) => run(groups.addMembership, { groupId, party: 'H', validFrom: '2026-05-01' })),
    );
    expect(answers.flatMap(({ reason }) => reason?.reasons ?? [])).toMatchObject([
      { code: 'registers.refusal.twoGroups' },
    ]);
    expect(await market.db.membership.count({ where: { partyId } })).toBe(1);
  });

  test('a group names the published months that were settled with other memberships', async () => {
    await Promise.all(['K', 'L'].map(party));
    const id = await group('GK', 'K');
    const memberships = [{ group: 'GK', party: 'K', leader: true, validFrom: '2026-01-01', validTo: null }];
    for (const month of ['2026-08', '2026-09']) {
      await market.db.run.create({
        data: {
          month,
          preliminary: false,
          status: 'published',
          revision: 1,
          createdAt: new Date(),
          register: { memberships },
        },
      });
    }
    expect((await run(getGroup, { id })).publishedOtherwise).toEqual([]);
    await run(groups.addMembership, { groupId: id, party: 'L', validFrom: '2026-09-30' });
    expect((await run(getGroup, { id })).publishedOtherwise).toEqual(['2026-09']);
  });
});

describe('points', () => {
  test('a move ends one assignment and starts the next, with its profile and power', async () => {
    await Promise.all(['M', 'N'].map(party));
    await run(profiles.addProfile, { code: 'FLAT', name: 'Flat', factors: factors(1) });
    const pointId = await point('PM', 'M', { profile: 'FLAT', profileMw: '1,5' });
    expect(await faultsOf(points.movePoint, { pointId, party: 'M', validFrom: '2026-11-01' })).toEqual([
      'party hasAlready',
    ]);
    expect(await faultsOf(points.movePoint, { pointId, party: 'N', validFrom: '2025-11-01' })).toEqual([
      'validFrom unassigned',
    ]);
    await run(points.movePoint, { pointId, party: 'N', validFrom: '2026-11-01' });
    expect((await run(getPoint, { id: pointId })).assignments).toMatchObject([
      { party: 'M', validTo: '2026-10-31', profileMw: '1.5' },
      { party: 'N', validFrom: '2026-11-01', validTo: null, profile: 'FLAT', profileMw: '1.5' },
    ]);
    expect((await run(listPoints, { q: 'PM' })).items).toMatchObject([{ assignment: { party: 'M' } }]);
    expect((await run(listPoints, { party: 'N' })).items).toMatchObject([{ assignment: { party: 'N' } }]);
  });

  test('assignments are added, changed and removed without overlap', async () => {
    await party('O');
    const pointId = await point('PO', 'O', { name: 'Uzina', validTo: '2026-01-31' });
    expect(
      await faultsOf(points.addPoint, { code: 'po', direction: 'generation', party: 'O', validFrom: '2026-01-01' }),
    ).toEqual(['code caseOnly']);
    expect(
      await faultsOf(points.addAssignment, { pointId, party: 'O', validFrom: '2026-01-31', profileMw: '1' }),
    ).toEqual(['profile profileMissing', 'validFrom twoParties']);
    const { id } = await run(points.addAssignment, { pointId, party: 'O', validFrom: '2026-02-01' });
    await run(points.editAssignment, { id, party: 'O', validFrom: '2026-03-01' });
    expect(await lastAudit()).toMatchObject({
      before: { validFrom: '2026-02-01' },
      after: { validFrom: '2026-03-01', name: 'Uzina' },
    });
    await run(points.removeAssignment, { id });
    await run(points.editPoint, { id: pointId, name: 'Centrali', direction: 'generation' });
    expect(await run(getPoint, { id: pointId })).toMatchObject({
      name: 'Centrali',
      direction: 'generation',
      assignments: [{ validTo: '2026-01-31' }],
    });
  });
});

describe('profiles', () => {
  test('take a pasted row or column with either decimal mark, keep their versions and name their gaps', async () => {
    const { id } = await run(profiles.addProfile, {
      code: 'HOME',
      name: 'Home',
      dayType: 'working',
      factors: `${factors('0,5', '\r\n')}\r\n`,
    });
    expect((await run(getProfile, { id })).gaps.map(({ dayType }) => dayType)).toEqual(['saturday', 'holiday']);
    await run(profiles.saveShape, { id, month: '', dayType: '', factors: factors('0.25', '\t') });
    expect(await run(getProfile, { id })).toMatchObject({ version: 2, gaps: [] });
    await run(profiles.removeShape, { id, dayType: 'working' });
    expect((await run(getProfile, { id })).shapes).toEqual([
      { month: null, dayType: null, hours: Array(24).fill('0.25') },
    ]);
    expect(await run(getProfile, { id, version: 1 })).toMatchObject({
      inUse: false,
      shapes: [{ hours: Array(24).fill('0.5') }],
    });
    expect((await refusalOf(run(profiles.removeShape, { id }))).codes).toEqual(['registers.refusal.lastShape']);
  });

  test.each([
    ['', ['factors required']],
    ['1 2 3', ['factors factorCount']],
    [factors(1).replace('1 1', '-1 x'), ['factors factor', 'factors factor']],
  ])('refuse the factors "%s"', async (text, faults) => {
    expect(await faultsOf(profiles.saveShape, { id: randomUUID(), factors: text })).toEqual(faults);
  });
});

test('a corrected rate is audited with the one before', async () => {
  await run(enterRate, { day: '2026-10-01', eurAll: '97,10' });
  await run(enterRate, { day: '2026-10-01', eurAll: '97.2' });
  expect(await lastAudit()).toMatchObject({
    subject: '2026-10-01',
    before: { eurAll: '97.1' },
    after: { eurAll: '97.2' },
  });
  expect(await faultsOf(enterRate, { day: '2026-10-01', eurAll: '0' })).toEqual(['eurAll tooSmall']);
});
