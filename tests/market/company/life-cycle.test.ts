import { beforeAll, expect, it } from 'vitest';
import { partiesToActFor } from '@/lib/market/access/acting-party';
import { grantDelegation } from '@/lib/market/access/change-delegations';
import { listDelegations } from '@/lib/market/access/list-delegations';
import { changeCompanyDetails, changeOwnDetails } from '@/lib/market/company/change-details';
import { approveCompanyRequest, refuseCompanyRequest } from '@/lib/market/company/decide-request';
import { getCompany } from '@/lib/market/company/get-company';
import { remindOfLicences } from '@/lib/market/company/licences';
import { listStanding } from '@/lib/market/company/list-standing';
import { requestBankChange, requestExit, withdrawCompanyRequest } from '@/lib/market/company/make-request';
import { standingReasons } from '@/lib/market/company/standing';
import { reinstateParty, suspendParty } from '@/lib/market/company/suspend-party';
import { submitSchedule } from '@/lib/market/schedules/submit-schedule';
import { giveRights, setUpBorders } from '../../support/borders';
import { refusalOf, TEST_PASSWORD as password, useTestMarket } from '../../support/market';
import { scheduleWith } from '../../support/schedules';
import { save } from '../../support/small-market';

const market = useTestMarket('2026-03-05T09:00:00Z');
let a, b, c;

const DETAILS = {
  address: 'Rruga e Trilluar 1',
  representativeName: 'Made-up Person',
  representativeTitle: 'Administrator',
  licenceNumber: 'L-1',
  licenceExpiresOn: '2026-06-30',
  contactName: 'Another',
  contactEmail: 'a@example.test',
  contactPhone: '+355 4 000 0000',
};
const BANK = {
  bankName: 'Made-up Bank',
  iban: 'al47 2121 1009 0000 0002 3569 8741',
  bic: 'ABCDALTR',
  reason: 'New bank',
  password,
};

const idOf = ({ actor }) => actor.party.id;
const titlesOf = async ({ actor }) =>
  (await market.db.notice.findMany({ where: { userId: actor.id }, orderBy: { sequence: 'asc' } })).map(
    ({ wording }) => wording.title,
  );
const standing = async (caller, today, first, last = first) =>
  (await standingReasons({ db: market.db, today }, idOf(caller), first, last)).map(({ code }) =>
    code.split('.').at(-1),
  );

beforeAll(async () => {
  await save(
    market.admin,
    'parties',
    'code,name,kind,valid_from\nA,One,trader,2026-01-01\nB,Two,supplier,2026-01-01\nC,Three,trader,2026-03-09',
  );
  await save(market.admin, 'points', 'point,name,party,direction,valid_from\nB1,Town,B,consumption,2026-01-01');
  [a, b, c] = await Promise.all(['A', 'B', 'C'].map((code) => market.as('participant_admin', code)));
});

it('lets a company change its own details, tells staff, and shows them to no other party', async () => {
  await changeOwnDetails(a, { ...DETAILS, id: idOf(b), iban: 'AL00' });
  expect(await getCompany(a, {})).toMatchObject({ ...DETAILS, iban: null });
  expect((await getCompany(b, {})).address).toBeNull();
  expect((await refusalOf(getCompany(b, { id: idOf(a) }))).kind).toBe('notFound');
  expect(await titlesOf(market.admin)).toEqual(['company.notice.details']);
  await changeCompanyDetails(market.admin, { ...DETAILS, id: idOf(a), contactName: 'A third' });
  const { details } = await market.db.auditEntry.findFirst({ orderBy: { sequence: 'desc' } });
  expect(JSON.parse(details)).toEqual({ before: { contactName: 'Another' }, after: { contactName: 'A third' } });
});

it('tells staff and the company’s administrators of a new contact, with the earlier one', async () => {
  await changeOwnDetails(a, { ...DETAILS, contactPhone: '+355 4 111 1111' });
  const told = await market.db.notice.findMany({ orderBy: { sequence: 'desc' }, take: 2 });
  expect(told.map(({ userId, topic, wording }) => [userId, topic, wording.values.earlier])).toEqual(
    [a, market.admin].map(({ actor }) => [actor.id, 'account', 'A third, a@example.test, +355 4 000 0000']),
  );
});

it('changes a bank account only after the password and OST’s approval', async () => {
  expect((await refusalOf(requestBankChange(a, { ...BANK, password: 'wrong' }))).reasons[0].field).toBe('password');
  expect(
    (await refusalOf(requestBankChange(a, { ...BANK, iban: 'AL48212110090000000235698741' }))).reasons[0].field,
  ).toBe('iban');
  const { id } = await requestBankChange(a, BANK);
  expect((await refusalOf(requestBankChange(a, BANK))).codes).toEqual(['company.refusal.alreadyAsked']);
  expect((await refusalOf(withdrawCompanyRequest(b, { id }))).kind).toBe('notFound');
  expect((await getCompany(a, {})).iban).toBeNull();
  expect((await listStanding(market.admin, {})).requests).toMatchObject([{ id, party: { code: 'A' } }]);

  await approveCompanyRequest(market.admin, { id, decision: 'Called the representative' });
  expect((await getCompany(a, {})).iban).toBe('AL47212110090000000235698741');
  expect((await refusalOf(refuseCompanyRequest(market.admin, { id, decision: 'No' }))).codes).toEqual([
    'company.refusal.decided',
  ]);
  await expect(market.sql.query(`UPDATE "PartyRequest" SET reason = 'Other' WHERE id = $1`, [id])).rejects.toThrow(
    'never changes',
  );
});

it('keeps the account when a request is refused or withdrawn', async () => {
  await refuseCompanyRequest(market.admin, { ...(await requestBankChange(b, BANK)), decision: 'Not confirmed' });
  const { id } = await requestBankChange(b, BANK);
  await withdrawCompanyRequest(b, { id });
  expect((await refusalOf(approveCompanyRequest(market.admin, { id, decision: 'Yes' }))).kind).toBe('conflict');
  expect((await getCompany(b, {})).iban).toBeNull();
});

it('lets nobody trade before the effective date or while suspended', async () => {
  expect(await standing(c, '2026-03-08', '2026-03-09')).toEqual(['notYetRegistered']);
  expect(await standing(c, '2026-03-09', '2026-03-09')).toEqual([]);
  const step = { id: idOf(c), reason: 'Unpaid invoices' };
  await suspendParty(market.admin, step);
  expect(await standing(c, '2026-03-09', '2026-03-10')).toEqual(['suspended']);
  expect((await refusalOf(suspendParty(market.admin, step))).kind).toBe('conflict');
  await reinstateParty(market.admin, { ...step, reason: 'Paid' });
  expect(await standing(c, '2026-03-09', '2026-03-10')).toEqual([]);
  expect(await titlesOf(c)).toEqual(['company.notice.suspended', 'company.notice.reinstated']);
});

it('lets a party act for others only while it is in the market itself, and tells those that rely on it', async () => {
  await save(market.admin, 'parties', 'code,name,kind,valid_from,valid_to\nD,Four,trader,2026-03-05,2026-03-20');
  await save(
    market.admin,
    'memberships',
    'group,party,leader,valid_from,valid_to\nG,D,yes,2026-03-05,2026-03-10\nG,B,no,2026-03-05,2026-03-10',
  );
  const d = await market.as('participant_admin', 'D');
  for (const grantee of 'CD') {
    await grantDelegation(a, { grantee, mandate: 'bid', validFrom: '2026-03-05', validTo: '2026-12-31' });
  }
  const actsForA = async ({ actor }, today) =>
    (await partiesToActFor({ db: market.db, actor, today }, 'bid')).length > 1;
  expect([await actsForA(c, '2026-03-08'), await actsForA(c, '2026-03-09')]).toEqual([false, true]);
  expect([await actsForA(d, '2026-03-20'), await actsForA(d, '2026-03-21')]).toEqual([true, false]);

  const step = { id: idOf(d), reason: 'Unpaid invoices' };
  await suspendParty(market.admin, step);
  expect(await actsForA(d, '2026-03-05')).toBe(false);
  expect((await listDelegations(d, {})).received).toMatchObject([{ status: 'paused' }]);
  await reinstateParty(market.admin, step);
  expect(await actsForA(d, '2026-03-05')).toBe(true);
  const heard = async (caller) => (await titlesOf(caller)).filter((title) => title.includes('dependant')).length;
  expect([await heard(a), await heard(b), await heard(c)]).toEqual([2, 2, 0]);
});

it('ends a registration only once nothing of the party reaches past its last day', async () => {
  const approve = ({ id }) => approveCompanyRequest(market.admin, { id, decision: 'Checked' });
  const ask = (caller, lastDay) => requestExit(caller, { lastDay, reason: 'Closing', password });
  expect((await refusalOf(ask(c, '2026-03-04'))).codes).toEqual(['company.refusal.pastDay']);
  expect((await refusalOf(approve(await ask(b, '2026-03-31')))).codes).toEqual(['registers.refusal.reachesBeyond']);
  expect((await listStanding(market.admin, {})).requests).toMatchObject([{ kind: 'exit', party: { code: 'B' } }]);

  await setUpBorders(market);
  await giveRights(market, {
    party: 'C',
    border: 'ME',
    flow: 'export',
    first: '2026-03-20',
    last: '2026-03-31',
    mw: 5,
  });
  const early = await ask(c, '2026-03-30');
  expect((await refusalOf(approve(early))).codes).toEqual(['company.refusal.holdsRights']);
  await withdrawCompanyRequest(c, early);
  await approve(await ask(c, '2026-03-31'));
  expect(await standing(c, '2026-03-10', '2026-03-31')).toEqual([]);
  expect(await standing(c, '2026-03-10', '2026-03-31', '2026-04-01')).toEqual(['left']);
  expect((await refusalOf(ask(c, '2026-12-31'))).codes).toEqual(['company.refusal.left']);
});

it('keeps a party in the market while it has nominated past its last day, or reads a point', async () => {
  await save(market.admin, 'parties', 'code,name,kind,valid_from\nE,Five,operator,2026-01-01');
  const e = await market.as('participant_admin', 'E');
  const day = '2026-03-06';
  market.setClock('2026-03-05T11:00:00Z');
  const nominate = (mw) => submitSchedule(e, { day, schedule: scheduleWith(day, { 'purchase:A': mw, 'sale:B': mw }) });
  await nominate(5);
  await market.db.meteringPoint.updateMany({ data: { readerId: idOf(e) } });
  const decision = {
    ...(await requestExit(e, { lastDay: '2026-03-05', reason: 'Closing', password })),
    decision: 'Yes',
  };
  expect((await refusalOf(approveCompanyRequest(market.admin, decision))).reasons).toEqual([
    { code: 'company.refusal.nominated', values: { days: { days: [day] } } },
    { code: 'company.refusal.readsPoints', values: { count: 1 } },
  ]);
  await nominate(0);
  await market.db.meteringPoint.updateMany({ data: { readerId: null } });
  await approveCompanyRequest(market.admin, decision);
  expect((await getCompany(e, {})).validTo).toBe('2026-03-05');
});

it('reminds of a licence 60, 30 and 7 days ahead and once it has run out, each once', async () => {
  const reminders = async (caller) => (await titlesOf(caller)).filter((title) => title.includes('licence'));
  const counts = [];
  for (const day of ['04-30', '05-01', '05-02', '05-31', '06-23', '06-30', '07-01', '07-02']) {
    market.setClock(`2026-${day}T09:00:00Z`);
    await remindOfLicences(market.system, {});
    counts.push((await reminders(a)).length);
  }
  expect(counts).toEqual([0, 1, 1, 2, 3, 3, 4, 4]);
  expect(await reminders(market.admin)).toEqual(['company.licence.expired']);
});
