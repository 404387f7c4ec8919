import { afterEach, beforeAll, describe, expect, it } from 'vitest';
import { issueDocument } from '@/lib/market/billing/issue-document';
import { issueNetting, requestNetting } from '@/lib/market/billing/netting';
import { loadDocuments } from '@/lib/market/billing/open-documents';
import { loadSides } from '@/lib/market/billing/sides';
import { decideGuarantee, recordGuarantee, submitGuarantee } from '@/lib/market/guarantees/change-instruments';
import { requestTopUp, updateGuaranteeLevel } from '@/lib/market/guarantees/change-levels';
import { downloadGuarantee, getGuarantees, listGuarantees } from '@/lib/market/guarantees/read-guarantees';
import { watchCover } from '@/lib/market/guarantees/watch-cover';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { queueDueJobs } from '@/lib/market/jobs/schedule';
import { inWords } from '@/lib/market/notices/wording';
import { matchPayment, recordPayment, reversePayment, unmatchPayment } from '@/lib/market/payments/change-payments';
import { chargeInterest, claimInterest, waiveInterest } from '@/lib/market/payments/charge-interest';
import { importBankStatement } from '@/lib/market/payments/import-statement';
import { getInterest, listDues, listInterest } from '@/lib/market/payments/read-dues';
import { getPayment, listPayments } from '@/lib/market/payments/read-payments';
import { remindOfPayments } from '@/lib/market/payments/remind';
import { enterRepoRate } from '@/lib/market/payments/repo-rates';
import { language } from '@/lib/platform/i18n/translator';
import { bankTable, camt } from '../../support/bank';
import { invoiceMonth, sendOwnInvoice, SMALL_PDF } from '../../support/billing';
import { refusalOf, useTestMarket } from '../../support/market';
import { publish, save, setUpMonth, steadyFiles } from '../../support/small-market';
import { expectSoundBooks } from './books';

// February 2021 is invoiced on 10 March at 100 ALL to the euro, and due on 17 March. With VAT, SUPPLY owes
// 12,096,000 ALL and SOLAR 18,144,000; HYDRO owes 6,048,000 and is owed 4,032,000.
const market = useTestMarket('2021-03-05T09:00:00Z');
const [as, documents] = [{}, {}];

const on = (day) => market.setClock(`2021-${day}T12:00:00Z`);
const codesOf = async (call) => (await refusalOf(call)).codes;
const openOf = async ({ id }) => (await loadDocuments(market.db, { id }))[0].open;
const statement = (text, more = {}) =>
  importBankStatement(market.admin, { name: 'bank', bytes: Buffer.from(text), ...more });
const countsOf = async (text, more = {}) => Object.values((await statement(text, more)).counts);
const queue = async () => (await listPayments(market.admin, { state: 'unmatched' })).items;
const reverse = ({ id }) => reversePayment(market.admin, { id, reason: 'Entered in error' });

const pay = ({ id, direction, currency }, amount, day, more = {}) =>
  recordPayment(market.admin, {
    documentId: id,
    direction: direction === 'receivable' ? 'in' : 'out',
    currency,
    amount,
    paidOn: `2021-${day}`,
    ...more,
  });

async function noticesOf({ actor }, pattern) {
  const notices = await market.db.notice.findMany({ where: { userId: actor.id }, orderBy: { sequence: 'asc' } });
  return notices
    .filter(({ wording }) => pattern.test(wording.title))
    .map(({ wording }) => inWords(wording, language('en')).title);
}

beforeAll(async () => {
  await setUpMonth(market.admin, '2021-02');
  await publish(market.admin, '2021-02');
  for (const code of ['HYDRO', 'SOLAR', 'SUPPLY']) as[code] = await market.as('participant_trader', code);
  on('03-10');
  for (const each of await invoiceMonth(market, '2021-02'))
    documents[each.direction === 'payable' ? 'credit' : each.code] = each;
  await sendOwnInvoice(market, as.HYDRO, documents.credit, { number: '7/2021' });
});

afterEach(() => expectSoundBooks(market));

describe('guarantees', () => {
  const letter = {
    kind: 'bank_guarantee',
    issuer: 'Bank',
    validFrom: '2021-03-01',
    validTo: '2021-12-31',
    name: 'letter.pdf',
    bytes: SMALL_PDF,
  };
  const own = () => getGuarantees(as.SUPPLY, {});

  it('derives the level from invoices before VAT, and asks for a top-up when staff update it', async () => {
    const { party, derivation, review, requiredAll } = await own();
    expect(derivation).toMatchObject({
      months: [{ month: '2021-02', owedAll: '10080000.00' }],
      requiredAll: '5040000.00',
    });
    expect([requiredAll, review]).toEqual(['3000000.00', { update: true, changePercent: '68.00' }]);
    const update = (more) => updateGuaranteeLevel(market.admin, { partyId: party.id, requiredAll: '5040000', ...more });
    expect(await codesOf(update({}))).toEqual(['guarantees.refusal.dueOn']);
    expect(await codesOf(update({ requiredAll: '5000000' }))).toEqual(['guarantees.refusal.changed']);
    await update({ dueOn: '2021-03-20' });
    expect(await own()).toMatchObject({ requiredAll: '5040000.00', topUp: { targetAll: '5040000.00' } });
    expect(await codesOf(update({ dueOn: '2021-03-20' }))).toEqual(['guarantees.level.keep']);
    expect((await getGuarantees(as.HYDRO, {})).derivation.months).toEqual([
      { month: '2021-02', owedAll: '1680000.00' },
    ]);
  });

  it('counts an instrument once it is accepted, and shows it to nobody else', async () => {
    const faulty = { ...letter, reference: 'G1', amountAll: '1', validTo: '2021-03-09', bytes: Buffer.from('MZ') };
    expect(await codesOf(submitGuarantee(as.SUPPLY, faulty))).toEqual([
      'guarantees.refusal.expired',
      'applications.files.wrongType',
    ]);
    const good = { ...letter, reference: 'G1', amountAll: '15000000' };
    const { id } = await submitGuarantee(as.SUPPLY, good);
    expect(await codesOf(submitGuarantee(as.SUPPLY, good))).toEqual(['guarantees.refusal.twice']);
    expect((await own()).coverAll).toBe('0.00');
    await decideGuarantee(market.admin, { id, outcome: 'accepted' });
    expect(await own()).toMatchObject({ coverAll: '15000000.00', topUp: null, requests: [{ status: 'met' }] });
    expect((await downloadGuarantee(as.SUPPLY, { id })).bytes).toEqual(SMALL_PDF);
    expect((await refusalOf(downloadGuarantee(as.SOLAR, { id }))).kind).toBe('notFound');
    expect((await refusalOf(getGuarantees(as.SOLAR, { partyId: documents.SUPPLY.partyId }))).kind).toBe('notFound');
  });

  it('alerts once at 80%, and again when the preliminary month takes it past 90%', async () => {
    for (let turn = 0; turn < 2; turn++) await watchCover(market.system, {});
    const days = ['01', '02', '03', '04'].map((day) => `2021-03-${day}`);
    for (const [kind, content] of Object.entries(steadyFiles(days))) await save(market.admin, kind, content);
    on('03-11');
    for (let turn = 0; turn < 2; turn++) {
      await queueDueJobs(market.portal);
      await runQueuedJobs(market.portal);
    }
    const { exposure, days: records } = await own();
    expect(exposure).toMatchObject({
      totalAll: '13824000.00',
      unbilled: [{ month: '2021-03', preliminary: true, eur: '14400.00' }],
    });
    expect(records.map(({ day, state }) => `${day} ${state}`)).toEqual(['2021-03-11 critical', '2021-03-10 warning']);
    expect(await noticesOf(as.SUPPLY, /guarantees.notice.(used|exceeded)/)).toEqual([
      'Made-up Supply: exposure has reached 80.6% of the cover',
      'Made-up Supply: exposure has reached 92.1% of the cover',
    ]);
    expect((await listGuarantees(market.admin, { concern: 'alert' })).items.map(({ use }) => use.state)).toEqual([
      'exceeded',
      'exceeded',
      'critical',
    ]);
  });

  it('warns before expiry unless the instrument is renewed, and when a top-up is late', async () => {
    const { partyId } = documents.SOLAR;
    const record = (more) =>
      recordGuarantee(market.admin, { ...letter, partyId, reference: 'S1', amountAll: '3000000', ...more });
    await record({ validTo: '2021-04-05' });
    await requestTopUp(market.admin, { partyId, targetAll: '20000000', dueOn: '2021-03-12', reason: 'Exposure' });
    on('03-13');
    for (let turn = 0; turn < 2; turn++) await watchCover(market.system, {});
    expect(await noticesOf(as.SOLAR, /expires|topUpLate/)).toEqual(
      [
        'Made-up Solar: guarantee S1 of 3,000,000 ALL expires on 5 April 2021',
        'Made-up Solar: the cover of 20,000,000 ALL that was due by 12 March 2021 is lacking',
      ].map((text) => expect.stringMatching(text.replace('000 ALL', '000(.00)? ALL'))),
    );
    await record({ validFrom: '2021-04-06' });
    expect(await getGuarantees(as.SOLAR, {})).toMatchObject({ expiring: [], coverAll: '3000000.00' });
  });
});

describe('a bank statement', () => {
  const line = (day, amount, id = '') => [`2021-${day}`, amount, `Fatura ${documents.SUPPLY.number}`, id];

  it('pays once however often it comes, in whatever format, while two equal payments both count', async () => {
    on('03-16');
    const lines = [line('03-15', '1000000'), line('03-15', '1000000')];
    expect(await countsOf(bankTable(lines), { dryRun: true })).toEqual([2, 0, 0]);
    expect(await market.db.payment.count()).toBe(0);
    expect((await Promise.all([countsOf(bankTable(lines)), countsOf(bankTable(lines))])).sort()).toEqual([
      [0, 0, 2],
      [2, 0, 0],
    ]);
    const overlapping = [line('03-15', '1000000', 'a'), line('03-15', '1000000', 'b'), line('03-16', '96000', 'c')];
    expect(await countsOf(camt(overlapping))).toEqual([1, 0, 2]);
    expect(await countsOf(camt([line('03-15', '1000000', 'd')]))).toEqual([1, 0, 0]);
    expect(await openOf(documents.SUPPLY)).toBe('9000000.00');
  });

  it('confirms what was entered by hand, and queues what only looks like it', async () => {
    expect(await codesOf(pay(documents.SUPPLY, '96000', '03-16'))).toEqual(['payments.refusal.twin']);
    await pay(documents.SUPPLY, '3000000', '03-16');
    await pay(documents.SUPPLY, '5000000', '03-15');
    expect(await countsOf(bankTable([line('03-16', '3000000'), line('03-16', '5000000')]))).toEqual([0, 1, 1]);
    const [repeat] = await queue();
    expect([repeat.doubt, await openOf(documents.SUPPLY)]).toEqual(['possibleRepeat', '1000000.00']);
    await reverse(repeat);
    expect(await countsOf(bankTable([line('03-16', '3000000'), line('03-16', '5000000')]))).toEqual([0, 0, 2]);
  });

  it('saves nothing of a file with a faulty row', async () => {
    const { reasons } = await refusalOf(
      statement(bankTable([line('03-16', '1'), line('03-16', 'x'), line('03-30', '1')])),
    );
    expect(reasons.map(({ row, code }) => `${row} ${code}`)).toEqual([
      '3 files.problems.notANumber',
      '4 payments.refusal.future',
    ]);
    expect(await openOf(documents.SUPPLY)).toBe('1000000.00');
  });

  it('leaves a line without a reference for staff, who can take a wrong match back', async () => {
    await statement(bankTable([['2021-03-16', '18200000', 'Disbalancat']]));
    const [{ id }] = await queue();
    expect((await refusalOf(getPayment(as.SOLAR, { id }))).kind).toBe('notFound');
    expect(await codesOf(matchPayment(market.admin, { id, documentId: documents.credit.id }))).toEqual([
      'payments.refusal.otherWay',
    ]);
    await matchPayment(market.admin, { id, documentId: documents.SUPPLY.id });
    await unmatchPayment(market.admin, { id, reason: 'Wrong party' });
    await matchPayment(market.admin, { id, holderId: documents.SOLAR.partyId });
    expect([await openOf(documents.SUPPLY), await openOf(documents.SOLAR)]).toEqual(['1000000.00', '0.00']);
    expect(await getPayment(as.SOLAR, { id })).toMatchObject({ state: 'advance', advance: '56000.00', history: [] });
    expect((await refusalOf(getPayment(as.SUPPLY, { id }))).kind).toBe('notFound');
    expect((await listPayments(as.SUPPLY, { q: 'Disbalancat' })).total).toBe(0);
  });

  it('refunds an overpayment, and gives it back to the party if the refund is reversed', async () => {
    const overpaid = async () => (await listDues(as.SOLAR, {})).overpaidToOperator;
    const refund = await recordPayment(market.admin, {
      holderId: documents.SOLAR.partyId,
      direction: 'out',
      currency: 'ALL',
      amount: '50000',
      paidOn: '2021-03-16',
    });
    expect(await overpaid()).toEqual([{ currency: 'ALL', amount: '6000.00' }]);
    await reverse(refund);
    expect(await overpaid()).toEqual([{ currency: 'ALL', amount: '56000.00' }]);
    expect(await codesOf(reverse(refund))).toEqual(['payments.refusal.reversed']);
    await expect(market.sql.query('UPDATE "Payment" SET "amount" = 1')).rejects.toThrow(/refused/);
  });
});

describe('what is late', () => {
  it('is reminded of before the due day, after it, and each week', async () => {
    for (const day of ['03-16', '03-17', '03-18', '03-24', '03-25']) {
      on(day);
      await remindOfPayments(market.system, {});
    }
    const said = await noticesOf(as.SUPPLY, /payments.notice.(over)?due/);
    expect(said.map((text) => /is due|was due/.exec(text)[0])).toEqual(['is due', 'was due', 'was due']);
    expect(await noticesOf(as.SOLAR, /payments.notice.(over)?due/)).toEqual([]);
    expect(await noticesOf(market.admin, /operatorLate/)).toHaveLength(2);
    expect((await listDues(as.SUPPLY, { show: 'overdue' })).items).toMatchObject([{ open: '1000000.00', daysLate: 8 }]);
  });

  it('bears interest, which needs the REPO rate and a second member of staff', async () => {
    const { id } = documents.SUPPLY;
    on('04-16');
    await pay(documents.SUPPLY, '1000000', '04-16');
    expect((await refusalOf(chargeInterest(market.admin, { id }))).reasons).toEqual([
      { code: 'payments.refusal.noRepo', values: { day: { day: '2021-03-18' } } },
    ]);
    await enterRepoRate(market.admin, { validFrom: '2021-01-01', percent: '2,5' });
    expect(await chargeInterest(market.admin, { id })).toEqual({ invoice: null });
    expect((await getInterest(as.SUPPLY, { id })).entries).toEqual([]);
    expect(await codesOf(chargeInterest(market.admin, { id }))).toEqual(['disputes.approval.samePerson']);
    const { invoice } = await chargeInterest(market.clerk, { id });
    expect([invoice.number, await openOf(invoice)]).toEqual(['KV-2021-000001', '6164.38']);
    expect(await codesOf(chargeInterest(market.admin, { id }))).toEqual(['payments.refusal.noInterest']);
    expect((await refusalOf(getInterest(as.SOLAR, { id }))).kind).toBe('notFound');
  });

  it('is given back where the rate was wrong, and can be waived', async () => {
    const { id } = documents.SUPPLY;
    await enterRepoRate(market.admin, { validFrom: '2021-04-07', percent: '1.5' });
    expect(await getInterest(as.SUPPLY, { id })).toMatchObject({ accrued: '5890.41', outstanding: '-273.97' });
    await chargeInterest(market.admin, { id });
    const { invoice } = await chargeInterest(market.clerk, { id });
    expect(await loadDocuments(market.db, { id: invoice.id })).toMatchObject([
      { direction: 'payable', open: '273.97' },
    ]);
    await waiveInterest(market.admin, { id: documents.HYDRO.id, reason: 'OST is late too' });
    expect((await getInterest(as.HYDRO, { id: documents.HYDRO.id })).outstanding).toBe('0.00');
  });

  it('can be claimed from OST, once a netting or a payment has settled the document', async () => {
    const { id } = documents.credit;
    expect(await codesOf(claimInterest(as.HYDRO, { id }))).toEqual(['payments.refusal.stillRunning']);
    expect(await countsOf(bankTable([['2021-04-16', '-4032000', 'Fatura 7/2021']]))).toEqual([1, 0, 0]);
    expect((await refusalOf(claimInterest(as.SUPPLY, { id }))).kind).toBe('notFound');
    expect(await codesOf(waiveInterest(market.admin, { id, reason: 'No' }))).toEqual(['payments.refusal.notCreditor']);
    expect((await listInterest(as.HYDRO, {})).counts.toClaim).toBe(1);
    const { invoice } = await claimInterest(as.HYDRO, { id });
    const [claim] = await loadDocuments(market.db, { id: invoice.id });
    // 4,032,000 × (20 days at 7.5% + 10 at 6.5%) ÷ 365
    expect(claim).toMatchObject({ direction: 'payable', awaited: true, total: '23750.14' });

    await sendOwnInvoice(market, as.HYDRO, claim);
    await issueNetting(market.admin, await requestNetting(as.HYDRO, {}));
    await statement(bankTable([['2021-04-16', '6024249.86', 'PN-2021-000001']]));
    expect((await listDues(as.HYDRO, {})).items).toEqual([]);
  });
});

it('takes a neighbour’s payment in EUR, charges it interest from its overpayment, and shows it its own only', async () => {
  const operator = (code) => market.db.operator.create({ data: { code, name: code, eic: code, areaEic: code } });
  const [{ id: operatorId }] = [await operator('XK'), await operator('ME')];
  const document = await market.portal.database.transaction(async (connection) =>
    issueDocument(
      { ...connection, now: new Date(), today: '2021-04-06', actorName: null },
      {
        ...{
          kind: 'invoice',
          seller: 'operator',
          source: 'reserves',
          month: '2021-03',
          counterparty: { operatorId },
          account: 'tso:XK',
        },
        ...{ currency: 'EUR', eurAll: null, vatPercent: '0', dueOn: '2021-04-11', precedingId: null },
        lines: [
          {
            item: 'a',
            taxed: false,
            account: 'balancing',
            net: '73000.00',
            vat: '0.00',
            text: { code: 'common.total' },
          },
        ],
        sides: await loadSides(connection.db, { operatorId }, 'EUR'),
      },
    ),
  );
  expect(await countsOf(camt([['2021-04-16', '73100', document.number]], 'EUR'))).toEqual([1, 0, 0]);
  for (const caller of [market.admin, market.clerk]) await chargeInterest(caller, document);
  const [kosovo, montenegro] = [await market.as('neighbour', 'XK'), await market.as('neighbour', 'ME')];
  expect((await listPayments(kosovo, {})).items).toMatchObject([
    { currency: 'EUR', advance: '35.00', uses: [{ amount: '73000.00' }, { amount: '65.00' }] },
  ]);
  expect([(await listPayments(montenegro, {})).total, (await listInterest(montenegro, {})).total]).toEqual([0, 0]);
  expect((await listDues(montenegro, {})).overpaidToOperator).toEqual([]);
});
