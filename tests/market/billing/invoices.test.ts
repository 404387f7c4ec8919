import { unzipSync } from 'fflate';
import { extractText } from 'unpdf';
import { beforeAll, describe, expect, it } from 'vitest';
import { daysOf } from '@/lib/engine/time/days';
import { decideServices } from '@/lib/market/billing/decide-services';
import { downloadInvoice, downloadNetting, downloadUnregistered } from '@/lib/market/billing/download-invoice';
import { recordNivf, recordOwnNivf } from '@/lib/market/billing/fiscal-code';
import { approveInvoices, proposeInvoices, withdrawInvoices } from '@/lib/market/billing/issue-month';
import { dismissNetting, issueNetting, requestNetting, withdrawNetting } from '@/lib/market/billing/netting';
import { loadDocuments } from '@/lib/market/billing/open-documents';
import { getInvoice, listInvoices } from '@/lib/market/billing/read-invoices';
import { getMonthBilling, listUnbilledMonths } from '@/lib/market/billing/read-months';
import { getNetting, listNettings } from '@/lib/market/billing/read-netting';
import { setSellerDetails } from '@/lib/market/billing/seller';
import { getAccountStatement } from '@/lib/market/ledger/account-statement';
import { checkLedger } from '@/lib/market/ledger/check-ledger';
import { downloadAccountStatement, downloadJournal, downloadNeutrality } from '@/lib/market/ledger/download-ledger';
import { getNeutrality } from '@/lib/market/ledger/neutrality';
import { getTrialBalance, readLedgerFeed } from '@/lib/market/ledger/read-ledger';
import { enterRate } from '@/lib/market/registers/rates';
import { setParameter } from '@/lib/market/rules/set-parameter';
import { describeReason } from '@/lib/market/use-case/refusal';
import { language } from '@/lib/platform/i18n/translator';
import { invoiceMonth, SELLER, sendOwnInvoice } from '../../support/billing';
import { refusalOf, useTestMarket } from '../../support/market';
import { METER, publish, save, setUpMonth, table } from '../../support/small-market';

/*
 * January 2021 has 744 hours, the system is short and HUPX at 100: long is paid 50, short pays 150, service 120.
 * HYDRO is 2 MWh long. At 10:00 on the 4th it is ordered up by 2: service 240, no imbalance. At 11:00 it is ordered
 * down by 3: service of 240 against the order, and 5 MWh long. SOLAR, here OST's losses, is 3 short and SUPPLY 1.
 */
const MONTH = '2021-01';
const ORDERS = { '2021-01-04T10': 'HYDRO,2,0', '2021-01-04T11': 'HYDRO,0,3' };
const NIVF = '0f8fad5b-d9cb-469f-a165-70867728950e';

const market = useTestMarket('2021-02-05T09:00:00Z');
let clerk, hydro, supply, regulator;

const documentsOf = (code, where = {}) => loadDocuments(market.db, { party: { code }, ...where });
const codesOf = async (call) => (await refusalOf(call)).codes;
const textOf = async ({ bytes }) =>
  (await extractText(new Uint8Array(bytes), { mergePages: true })).text.replace(/\s+/g, ' ');
const fileOf = (caller, { id }, document, locale = 'en') => downloadInvoice(caller, { id, document, locale });
const xmlOf = async (caller, invoice) => Buffer.from((await fileOf(caller, invoice, 'ubl')).bytes).toString();

async function correctSupply(withdrawal) {
  await save(
    market.admin,
    'meter',
    table(METER, ['2021-01-20'], () => [`L1,0,${withdrawal}`]),
  );
  await publish(market.admin, MONTH);
}

beforeAll(async () => {
  const orders = table('party,up_mwh,down_mwh', daysOf(MONTH), (start) => [ORDERS[start.slice(0, 13)] ?? 'HYDRO,0,0']);
  await setUpMonth(market.admin, MONTH, { orders });
  await publish(market.admin, MONTH);
  await market.db.party.update({ where: { code: 'SOLAR' }, data: { kind: 'operator' } });
  await market.db.party.update({ where: { code: 'SUPPLY' }, data: { nipt: 'Z00000002D', name: 'Supply <&> Co' } });
  clerk = await market.as('settlement');
  regulator = await market.as('regulator');
  [hydro, supply] = [await market.as('participant_trader', 'HYDRO'), await market.as('participant_trader', 'SUPPLY')];
  market.setClock('2021-02-10T09:00:00Z');
});

describe('issuing', () => {
  it('names the missing rate and details, and never takes another day’s rate', async () => {
    await enterRate(clerk, { day: '2021-02-09', eurAll: '123' });
    const { reasons, codes } = await refusalOf(proposeInvoices(clerk, { month: MONTH }));
    expect(codes).toEqual(['billing.refusal.noRate', 'billing.refusal.noSeller']);
    expect(describeReason(reasons[0], language('en'))).toContain('EUR/ALL rate for 10 February 2021 is missing');
    expect(await codesOf(proposeInvoices(clerk, { month: '2021-02' }))).toEqual(['billing.refusal.monthRunning']);
  });

  it('checks OST’s details', async () => {
    const { reasons } = await refusalOf(setSellerDetails(clerk, { ...SELLER, nipt: '12', iban: 'AL00' }));
    expect(reasons.map(({ field }) => field)).toEqual(['nipt', 'iban']);
    const naming = (lossesPartyId) => setSellerDetails(clerk, { ...SELLER, lossesPartyId });
    expect(await codesOf(naming(hydro.actor.party.id))).toEqual(['billing.refusal.lossesParty']);
    await naming((await market.db.party.findUniqueOrThrow({ where: { code: 'SOLAR' } })).id);
  });

  it('needs a second member of staff, who approves only what was proposed', async () => {
    await enterRate(clerk, { day: '2021-02-10', eurAll: '123.45' });
    const stale = { month: MONTH, digest: 'other' };
    expect(await codesOf(proposeInvoices(clerk, stale))).toEqual(['billing.refusal.changedOnScreen']);
    const { id } = await proposeInvoices(clerk, { month: MONTH });
    expect(await codesOf(approveInvoices(clerk, { id }))).toEqual(['disputes.approval.samePerson']);

    const decide = (decision, start) =>
      decideServices(clerk, { month: MONTH, party: 'HYDRO', start, decision, reason: 'x' });
    await decide('approve', null);
    expect(await codesOf(approveInvoices(market.admin, { id }))).toEqual(['billing.refusal.stale']);
    expect(await codesOf(decide('approve', '2021-01-04T09:00:00Z'))).toEqual(['billing.refusal.noService']);
    await decide('refuse', '2021-01-04T10:00:00Z');
    await withdrawInvoices(clerk, { id });
    expect(await codesOf(approveInvoices(market.admin, { id }))).toEqual(['billing.refusal.proposalClosed']);
    expect(await market.db.invoice.count()).toBe(0);
  });

  it('issues once, though several approve at the same moment', async () => {
    const { id } = await proposeInvoices(clerk, { month: MONTH });
    const outcomes = await Promise.allSettled([1, 2, 3, 4].map(() => approveInvoices(market.admin, { id })));
    expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
    const { items } = await listInvoices(clerk, { sort: 'number' });
    expect(items.map((each) => [each.number, each.code, each.source, each.direction, each.total, each.dueOn])).toEqual([
      // 111,600 EUR × 123.45, with 20%.
      ['FT-2021-000001', 'SUPPLY', 'imbalance', 'receivable', '16532424.00', '2021-02-16'],
      // 742 × 100 + 250 EUR.
      ['PF-2021-000001', 'HYDRO', 'imbalance', 'payable', '11029023.00', null],
      ['PF-2021-000002', 'HYDRO', 'services', 'payable', '35553.60', null],
      // 334,800 EUR, without VAT.
      ['VB-2021-000001', 'SOLAR', 'imbalance', 'receivable', '41331060.00', '2021-02-16'],
    ]);
    expect(items[3]).toMatchObject({ account: 'losses', open: '0.00' });
    expect(await codesOf(proposeInvoices(clerk, { month: MONTH }))).toEqual(['billing.refusal.nothingToBill']);
    expect(await market.db.notice.count({ where: { userId: hydro.actor.id, topic: 'money' } })).toBe(1);
  });
});

describe('the party’s own invoice', () => {
  it('is refused with all its faults at once, and nothing is kept', async () => {
    const [credit] = await documentsOf('HYDRO');
    const faulty = { total: '11029023.01', issuedOn: '2021-02-11', bytes: Buffer.from('text') };
    const { reasons } = await refusalOf(sendOwnInvoice(market, hydro, credit, faulty));
    expect(reasons.map(({ field }) => field)).toEqual(['total', 'issuedOn', 'file']);
    expect(describeReason(reasons[0], language('en'))).toContain('differs by 0.01 ALL');
    const net = { total: credit.net };
    expect(await codesOf(sendOwnInvoice(market, hydro, credit, net))).toEqual(['billing.refusal.withoutVat']);
    expect((await refusalOf(sendOwnInvoice(market, supply, credit))).kind).toBe('notFound');
    const [debit] = await documentsOf('SUPPLY');
    expect(await codesOf(sendOwnInvoice(market, supply, debit))).toEqual(['billing.refusal.notSeller']);
    expect(await market.db.partyInvoice.count()).toBe(0);
  });

  it('falls due on the payment day, or four working days after it came late', async () => {
    const [credit, service] = await documentsOf('HYDRO');
    expect(await sendOwnInvoice(market, hydro, credit, { number: '7/2021', total: '11,029,023.00' })).toEqual({
      dueOn: '2021-02-16',
    });
    market.setClock('2021-02-12T09:00:00Z');
    const again = { number: '7/2021' };
    expect(await codesOf(sendOwnInvoice(market, hydro, service, again))).toEqual(['billing.refusal.numberTaken']);
    expect(await sendOwnInvoice(market, hydro, service, { total: '35 553,60' })).toEqual({ dueOn: '2021-02-18' });
    expect(await sendOwnInvoice(market, hydro, credit, again)).toEqual({ dueOn: '2021-02-16' });
    expect((await fileOf(clerk, credit, 'original')).name).toBe('fatura.pdf');
  });
});

describe('a document', () => {
  it('takes a NIVF that no other has, from its seller', async () => {
    const [[debit], [credit]] = [await documentsOf('SUPPLY'), await documentsOf('HYDRO')];
    const unregistered = async () =>
      Object.keys(unzipSync((await downloadUnregistered(clerk, { month: MONTH })).bytes));
    expect(await unregistered()).toEqual(['FT-2021-000001.xml']);
    expect(await codesOf(recordNivf(clerk, { id: debit.id, nivf: '123' }))).toEqual(['billing.refusal.nivf']);
    expect(await codesOf(recordOwnNivf(supply, { id: debit.id, nivf: NIVF }))).toEqual(['billing.refusal.notSeller']);
    await recordNivf(clerk, { id: debit.id, nivf: NIVF.toUpperCase() });
    expect(await codesOf(recordOwnNivf(hydro, { id: credit.id, nivf: NIVF }))).toEqual(['billing.refusal.nivfTaken']);
    expect(await unregistered()).toEqual([]);
  });

  it('prints the same after the registers and the rate have changed', async () => {
    const [debit] = await documentsOf('SUPPLY');
    const before = await fileOf(supply, debit, 'pdf');
    await market.db.party.update({ where: { code: 'SUPPLY' }, data: { name: 'Renamed', foreign: true } });
    await enterRate(clerk, { day: '2021-02-10', eurAll: '130' });
    expect(Buffer.compare((await fileOf(supply, debit, 'pdf')).bytes, before.bytes)).toBe(0);
    const text = await textOf(before);
    for (const part of ['Supply <&> Co', 'NIPT Z00000000A', '111,600.00', '123.45', '16,532,424.00 ALL', NIVF]) {
      expect(text).toContain(part);
    }
    expect(await textOf(await fileOf(supply, debit, 'pdf', 'sq'))).toContain('16 532 424,00 ALL');
    const xml = await xmlOf(supply, debit);
    expect(xml).toContain('<cbc:RegistrationName>Supply &lt;&amp;&gt; Co</cbc:RegistrationName>');
    expect(xml).toContain('<cbc:PayableAmount currencyID="ALL">16532424.00</cbc:PayableAmount>');
  });

  it('is hidden from other parties and from neighbours', async () => {
    const [debit] = await documentsOf('SUPPLY');
    const neighbour = await market.as('neighbour');
    for (const caller of [hydro, neighbour]) {
      expect((await refusalOf(getInvoice(caller, debit))).kind).toBe('notFound');
      expect((await refusalOf(fileOf(caller, debit, 'pdf'))).kind).toBe('notFound');
      expect((await listInvoices(caller, { party: 'SUPPLY' })).items).toEqual([]);
    }
    for (const input of [{ party: 'SUPPLY' }, { account: 'brp:SUPPLY' }, { account: 'balancing' }]) {
      expect((await refusalOf(getAccountStatement(hydro, input))).kind).toBe('notFound');
    }
    expect((await listInvoices(regulator, {})).total).toBe(4);
  });
});

describe('a correction', () => {
  it('is billed by a credit note at its own day’s rate, with its invoice’s VAT', async () => {
    await correctSupply('110.5');
    expect((await getNeutrality(regulator, {})).uninvoiced).toEqual([MONTH]);
    expect((await listUnbilledMonths(clerk, {})).months).toMatchObject([{ month: MONTH, documents: 1 }]);
    const [[debit], [note, ...others]] = [await documentsOf('SUPPLY'), await invoiceMonth(market, MONTH, '120')];
    // 24 × 0.5 MWh × 150 = 1,800 EUR.
    expect(note).toMatchObject({ number: 'NK-2021-000001', direction: 'payable', total: '259200.00' });
    expect([note.precedingId, note.dueOn, others]).toEqual([debit.id, '2021-02-18', []]);
    expect(await textOf(await fileOf(supply, note, 'pdf'))).toContain(
      'Now 109,800.00 EUR; invoiced before: 111,600.00',
    );
    expect(await xmlOf(supply, note)).toMatch(
      /<CreditNote .*FT-2021-000001.*PayableAmount currencyID="ALL">259200.00/s,
    );
  });

  it('takes in service against the order once approved, and needs no second person where that is off', async () => {
    await correctSupply('111.25');
    const [{ startText: start, decision }] = (await getMonthBilling(clerk, { month: MONTH })).againstOrder;
    expect(decision.approved).toBe(false);
    await decideServices(clerk, { month: MONTH, party: 'HYDRO', start, decision: 'approve', reason: 'By telephone' });
    await setParameter(market.admin, { name: 'second_approval', value: 'no', validFrom: '2021-02-12', basis: 'Test' });
    const { id, issued } = await proposeInvoices(clerk, { month: MONTH });
    expect(issued).toBe(true);
    expect(await loadDocuments(market.db, { batchId: id })).toMatchObject([
      { number: 'ND-2021-000001', kind: 'debit_note', code: 'SUPPLY', total: '388800.00' },
      { number: 'PF-2021-000003', kind: 'debit_note', source: 'services', total: '34560.00', awaited: true },
    ]);
  });
});

describe('netting', () => {
  it('closes a request with nothing to set off', async () => {
    const { id } = await requestNetting(hydro, {});
    expect(await codesOf(requestNetting(hydro, {}))).toEqual(['billing.refusal.nettingAsked']);
    expect((await listNettings(clerk, {})).requests).toMatchObject([{ possible: false, awaited: 1 }]);
    expect((await refusalOf(withdrawNetting(supply, { id }))).kind).toBe('notFound');
    expect(await codesOf(issueNetting(clerk, { id }))).toEqual(['billing.refusal.nothingToNet']);
    await dismissNetting(clerk, { id });
    expect((await listNettings(hydro, {})).requests).toEqual([]);
  });

  it('lists all that IBR 13(6) asks for, and leaves the net open', async () => {
    const request = await requestNetting(supply, {});
    expect(await codesOf(dismissNetting(clerk, request))).toEqual(['billing.refusal.mustNet']);
    const { id } = await issueNetting(clerk, request);
    expect(await codesOf(issueNetting(clerk, request))).toEqual(['billing.refusal.nettingClosed']);
    expect((await documentsOf('SUPPLY')).map(({ open }) => open)).toEqual(['16273224.00', '0.00', '388800.00']);
    const text = await textOf(await downloadNetting(supply, { id, locale: 'en' }));
    expect(text).toContain('FT-2021-000001 10 February 2021');
    expect(text).toContain('Total 16,921,224.00 259,200.00');
    expect(text).toContain('Net, receivable by OST 16,662,024.00 ALL');
    expect((await refusalOf(getNetting(hydro, { id }))).kind).toBe('notFound');
    expect((await listNettings(hydro, {})).items).toEqual([]);
  });
});

describe('the ledger', () => {
  it('gives a party its balance from any day', async () => {
    const { sections } = await getAccountStatement(supply, { from: '2021-02-11' });
    expect(sections).toMatchObject([{ currency: 'ALL', opening: '16532424.00', closing: '16662024.00' }]);
    expect(sections[0].entries.map(({ amount }) => amount)).toEqual(['-259200.00', '388800.00']);
    const pdf = await downloadAccountStatement(supply, { format: 'pdf', locale: 'en' });
    expect(await textOf(pdf)).toContain('OST receives: 16,662,024.00 ALL');
  });

  it('reports the balancing account’s balance as the year’s result', async () => {
    const { totals, sources, complete } = await getNeutrality(regulator, {});
    // 112,500 + 334,800 − 74,450 − 480 EUR.
    expect([totals.eur.result, complete]).toEqual(['372370.00', false]);
    expect(sources.map(({ source }) => source).sort()).toEqual(['imbalance', 'losses', 'services']);
    const { accounts } = await getTrialBalance(regulator, {});
    expect(accounts[0]).toMatchObject({ account: 'balancing', closing: `-${totals.all.result}` });
    expect(await textOf(await downloadNeutrality(regulator, { locale: 'en' }))).toContain('Surplus 45,966,799.50 ALL');
  });

  it('exports every leg', async () => {
    const { bytes } = await downloadJournal(clerk, { format: 'csv', locale: 'en' });
    const rows = Buffer.from(bytes).toString().trim().split('\r\n');
    expect(rows).toHaveLength((await market.db.ledgerEntry.count()) + 1);
    expect(rows).toContain('2,2021-02-10,document,VB-2021-000001,losses,OST’s losses,ALL,41331060.00,');
    const { transactions } = await readLedgerFeed(regulator, { after: 2, account: 'brp:SUPPLY' });
    expect(transactions.map(({ reference }) => reference.slice(0, 2))).toEqual(['FT', 'NK', 'ND', 'PN']);
    expect((await checkLedger(market.portal.database)).findings).toEqual([]);
  });
});
