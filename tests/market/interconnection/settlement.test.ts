import { extractText } from 'unpdf';
import { beforeAll, expect, it } from 'vitest';
import { daysOf } from '@/lib/engine/time/days';
import { agreeBorder, getBorderAccount } from '@/lib/market/interconnection/borders';
import { getCentrePayments, recordCentrePayment } from '@/lib/market/interconnection/centre-payments';
import { homeSchedule } from '@/lib/market/interconnection/home-schedule';
import { importExchangeData } from '@/lib/market/interconnection/import-data';
import { proposeExchanges, publishExchanges } from '@/lib/market/interconnection/publish';
import { downloadExchangeStatement, getExchangeDay } from '@/lib/market/interconnection/read-lines';
import { getExchangeMonth, getExchangeYear } from '@/lib/market/interconnection/read-month';
import { saveArea, saveBlock, saveTieLine, setKFactor } from '@/lib/market/interconnection/registers';
import { verifyExchangeRuns } from '@/lib/market/interconnection/runs';
import { exchangeSource, getExchangeShare, listOutdatedShares } from '@/lib/market/interconnection/shares';
import { neutralityOf } from '@/lib/market/ledger/neutrality';
import { enterRate } from '@/lib/market/registers/rates';
import { downloadStatement } from '@/lib/market/statements/download-statement';
import { readWorkbook } from '../../formats/statement/read-workbook';
import { setUpBorders } from '../../support/borders';
import { refusalOf, useTestMarket } from '../../support/market';
import { POSITIONS, publish, save, setUpRegisters, steadyFiles, table, without } from '../../support/small-market';
import { contract, order } from '../balancing/fixtures';

const market = useTestMarket('2021-12-06T09:00:00Z');
const who = {};
// It has a day of 25 hours, and so 2,980 quarter-hours.
const month = '2021-10';
const quarters = (headings, rows, of = month) => table(headings, daysOf(of), () => rows, 15);
const send = (caller, kind, text) => importExchangeData(caller, { kind, name: 'data.csv', bytes: Buffer.from(text) });
const codesOf = async (call) => (await refusalOf(call)).codes.map((code) => code.replace('interconnection.', ''));
const kindOf = async (call) => (await refusalOf(call)).kind;

async function agree(of = month, basis = 'home') {
  const { digest } = await getBorderAccount(who.me, { border: 'ME', month: of });
  for (const caller of [who.clerk, who.me]) await agreeBorder(caller, { border: 'ME', month: of, digest, basis });
}

async function settle(of = month, reason = null) {
  await proposeExchanges(who.clerk, { month: of, reason });
  await publishExchanges(market.admin, { month: of });
  return (await getExchangeMonth(who.regulator, { month: of })).edition;
}

beforeAll(async () => {
  const { admin } = market;
  await setUpRegisters(admin);
  await setUpBorders(market);
  Object.assign(who, {
    clerk: await market.as('settlement'),
    regulator: await market.as('regulator'),
    me: await market.as('neighbour', 'ME'),
    xk: await market.as('neighbour', 'XK'),
  });
  for (const code of ['AL', 'ME']) {
    await saveBlock(admin, { code, name: code });
    await saveArea(admin, { code, name: code, block: code, operator: code });
    await setKFactor(admin, { area: code, validFrom: '2021-01-01', mwPerHz: '80' });
  }
  await saveTieLine(admin, { code: 'L1', name: 'North', neighbour: 'ME', validFrom: '2021-01-01' });
  await enterRate(admin, { day: '2021-12-06', eurAll: '100' });
});

it('names every gap, and gives no total', async () => {
  expect(await codesOf(proposeExchanges(who.clerk, { month }))).toEqual([
    'gap.line',
    'gap.schedule',
    'gap.frequency',
    'gap.price',
    'gap.agreement',
  ]);
  expect((await getExchangeMonth(who.clerk, { month })).edition.accounts).toMatchObject([
    { figures: null, missing: 2980 },
  ]);
  expect((await getExchangeMonth(who.regulator, { month })).edition).toBeNull();
});

it('saves nothing of a faulty file, and keeps a neighbour to its own lines', async () => {
  const faulty =
    'start,line,export_mwh\n2021-10-01T00:00+02:00,L1,1\n2021-10-01T00:00+02:00,L1,2\n2021-10-01T00:07+02:00,L1,2\n2021-10-01T00:15+02:00,L9,2';
  expect((await refusalOf(send(who.clerk, 'metering', faulty))).reasons.map(({ row }) => row)).toEqual([3, 4, 5]);
  expect(await codesOf(send(who.xk, 'metering', 'start,line,export_mwh\n2021-10-01T00:00+02:00,L1,1'))).toEqual([
    'refusal.unknownLine',
  ]);
  expect(await kindOf(send(who.me, 'prices', 'start,price_eur_mwh\n2021-10-01T00:00+02:00,1'))).toBe('forbidden');
  expect(await kindOf(getBorderAccount(who.xk, { border: 'ME', month }))).toBe('notFound');
  expect(await kindOf(agreeBorder(who.xk, { border: 'ME', month, digest: 'x', basis: 'home' }))).toBe('notFound');
  const hourly = table('area,day_ahead_eur_mwh', ['2021-10-31'], () => ['ME,60']);
  expect(await codesOf(send(who.clerk, 'areas', hourly))).toEqual(['refusal.hourly']);
  const half = 'start,area,second_imbalance_eur_mwh\n2021-10-01T00:00+02:00,ME,1';
  expect(await codesOf(send(who.clerk, 'areas', half))).toEqual(['refusal.secondAlone']);
  expect(await market.db.exchangeImport.count()).toBe(0);
});

it('lists a border’s differences, and signs only for a whole record as it was read', async () => {
  const own = quarters('line,export_mwh', ['L1,9']);
  await send(who.clerk, 'metering', without(own, /10-05T10:15/));
  const { digest, lines } = await getBorderAccount(who.me, { border: 'ME', month });
  expect(lines[0].home).toEqual({ mwh: null, lacking: ['2021-10-05'] });
  const sign = () => codesOf(agreeBorder(who.me, { border: 'ME', month, digest, basis: 'home' }));
  expect(await sign()).toEqual(['refusal.incomplete']);
  expect(await send(who.clerk, 'metering', own)).toMatchObject({ added: 1, changed: 0 });
  expect(await sign()).toEqual(['refusal.stale']);
  expect((await getExchangeMonth(who.me, { month })).borders).toMatchObject([{ whole: true, compared: false }]);
  await send(who.me, 'metering', quarters('line,export_mwh', ['L1,-9']).replace('L1,-9', 'L1,-11'));
  expect((await getBorderAccount(who.clerk, { border: 'ME', month })).differences).toMatchObject([
    { home: '9', neighbour: '11', difference: '-2' },
  ]);
  await agree();
});

it('settles from the parties’ exports, the reserves’ line and the blocks’ prices', async () => {
  const files = steadyFiles(daysOf(month));
  const positions = table(POSITIONS, daysOf(month), () => ['HYDRO,ME,0,40', 'SOLAR,SUPPLY,0,10', 'SUPPLY,SOLAR,10,0']);
  const system = table('state,balancing_eur_mwh,average_eur_mwh', daysOf(month), () => ['0,100,100']);
  for (const [kind, content] of Object.entries({ ...files, positions, system }))
    await save(market.admin, kind, content);
  await publish(market.admin, month);
  const { id: neighbourId } = await market.db.operator.findUniqueOrThrow({ where: { code: 'XK' } });
  const line = await market.db.virtualLine.create({
    data: { eic: '10T-AL-XK-MFRR-0', name: 'mFRR', neighbourId, product: 'mfrr', createdAt: new Date(0) },
  });
  const reserve = await contract(market, { reference: 'R1', connecting: 'XK', first: '2021-10-02', lineId: line.id });
  await order(market, reserve, 'up', 20, '2021-10-02T10:00:00Z', 15);
  await send(who.clerk, 'frequency', quarters('deviation_mhz', ['-30']));
  await send(
    who.clerk,
    'areas',
    quarters('area,schedule_mw,metered_mwh,virtual_mwh,day_ahead_eur_mwh', ['AL,,,,100', 'ME,-40,-9,0,60']),
  );
  await proposeExchanges(who.clerk, { month });
  expect(await codesOf(publishExchanges(who.clerk, { month }))).toEqual(['disputes.approval.samePerson']);

  // 1 MWh short at 80 + 20 in 2,979 quarter-hours. With 5 MWh imported on the virtual line it is 4 long, at 92 + 20.
  const { accounts, shares } = await settle();
  expect(accounts[0].figures).toMatchObject({
    scheduled: '29800.000000',
    virtual: '-5.000000',
    containment: '1788.000000',
    amount: '-297452.00',
  });
  expect(shares.reduce((sum, { eur }) => sum + Math.round(eur * 100), 0)).toBe(-29_745_200);
}, 60_000);

it('shows a neighbour only its own account, and a party only its own share', async () => {
  const { edition, desk } = await getExchangeMonth(who.me, { month });
  expect([edition.accounts.map(({ key }) => key), edition.shares, desk]).toEqual([['ME'], [], null]);
  expect(await getExchangeMonth(who.xk, { month })).toMatchObject({ edition: null, borders: [], imports: [] });
  expect((await getExchangeDay(who.me, { day: '2021-10-01', quarter: 0 })).opened).toMatchObject({
    amount: '100.00',
    blocks: [],
    lines: [],
  });
  expect(await kindOf(downloadExchangeStatement(who.me, { month, account: 'AL', format: 'csv', locale: 'en' }))).toBe(
    'notFound',
  );
  const { id } = await market.db.statement.findFirstOrThrow({ where: { kind: 'account', party: { code: 'SUPPLY' } } });
  expect(await getExchangeShare(await market.as('participant_viewer', 'SUPPLY'), { id })).toMatchObject({
    billed: false,
    ownMwh: '75245',
    totalEur: '-297452.00',
  });
  expect(await kindOf(getExchangeShare(await market.as('participant_viewer', 'HYDRO'), { id }))).toBe('notFound');
});

it('puts a party’s share in its statement’s PDF and workbook', async () => {
  const { id } = await market.db.statement.findFirstOrThrow({ where: { kind: 'account', party: { code: 'SUPPLY' } } });
  const viewer = await market.as('participant_viewer', 'SUPPLY');
  const { eur, otherImbalances } = await getExchangeShare(viewer, { id });
  expect([eur < 0, otherImbalances]).toEqual([true, false]);
  const file = async (document) =>
    new Uint8Array((await downloadStatement(viewer, { id, document, locale: 'en' })).bytes);
  const said = `pays ${(-eur).toLocaleString('en', { minimumFractionDigits: 2 })} EUR`;
  const { text } = await extractText(await file('pdf'), { mergePages: true });
  expect(text.replace(/\s+/g, ' ')).toContain(
    `${said}. Indicative: OST does not invoice it for this month. OST pays 297,452.00 EUR`,
  );
  const rows = Object.values(readWorkbook(await file('xlsx')))[0];
  const at = rows.findIndex(([cell]) => cell?.value === 'Share of the settlement between operators');
  expect(rows[at + 1][1].value).toBe(Number(eur));
});

it('checks the centre’s statement line by line', async () => {
  await send(who.clerk, 'statement', without(quarters('amount_eur', ['-100']), /10-09T00:00/));
  expect((await getExchangeMonth(who.clerk, { month })).check.differences).toMatchObject([
    { own: '448', theirs: '-100' },
    { own: '-100', theirs: null },
  ]);
});

it('settles again at the official price, posts the difference, and bills on only when told to', async () => {
  expect(await codesOf(proposeExchanges(who.clerk, { month, reason: 'None' }))).toEqual(['refusal.unchanged']);
  await saveArea(market.admin, { code: 'LATE', name: 'Joins later', block: 'ME' });
  await setKFactor(market.admin, { area: 'LATE', validFrom: '2021-11-01', mwPerHz: '10' });
  expect((await getExchangeMonth(who.clerk, { month })).desk.due).toBe(false);

  await send(who.clerk, 'prices', 'start,price_eur_mwh\n2021-10-01T00:00+02:00,140');
  await proposeExchanges(who.clerk, { month, reason: 'Official price' });
  const { fingerprint } = (await getExchangeMonth(market.admin, { month })).desk;
  await send(who.clerk, 'prices', 'start,price_eur_mwh\n2021-10-01T00:00+02:00,150');
  await proposeExchanges(who.clerk, { month, reason: 'Not what the approver read' });
  expect(await codesOf(publishExchanges(market.admin, { month, fingerprint }))).toEqual(['refusal.stale']);
  expect((await settle(month, 'Official price')).accounts[0].difference.amount).toBe('-50');
  const entries = await market.db.ledgerEntry.findMany({ where: { account: 'balancing' }, orderBy: { id: 'asc' } });
  expect(entries.map(({ amount }) => amount.toFixed())).toEqual(['297452', '50']);
  expect(JSON.stringify((await neutralityOf(market, 2021)).totals)).toContain('29750200.00');
  expect(await exchangeSource.load(market, month)).toEqual([]);
  await market.db.parameter.create({
    data: { name: 'exchanges_billed_on', value: 'yes', validFrom: new Date('2021-10-01'), createdAt: new Date(0) },
  });
  const billed = await exchangeSource.load(market, month);
  expect(billed.map(({ seller }) => seller)).toEqual(['operator', 'operator']);
  expect(billed.reduce((sum, { lines }) => sum + Math.round(lines[0].eur * 100), 0)).toBe(29_750_200);
});

it('clears the centre’s account by payments, once each', async () => {
  const payment = { month, invoice: 'C-17', direction: 'out', amount: '297600', paidOn: '2021-12-06' };
  const open = async () => (await getCentrePayments(who.regulator, { month })).openEur;
  expect(await open()).toBe('-297502.00');
  expect(await kindOf(recordCentrePayment(who.me, payment))).toBe('forbidden');
  expect(await kindOf(getCentrePayments(who.me, { month }))).toBe('forbidden');
  expect(await codesOf(recordCentrePayment(who.clerk, { ...payment, month: '2021-09' }))).toEqual([
    'payment.unpublished',
  ]);
  await recordCentrePayment(who.clerk, payment);
  expect(await codesOf(recordCentrePayment(who.clerk, payment))).toEqual(['payment.twin']);
  expect(await open()).toBe('98.00');
  await recordCentrePayment(who.clerk, { ...payment, direction: 'in', amount: '98' });
  const balances = await market.db.ledgerEntry.groupBy({ by: ['account'], _sum: { amount: true } });
  expect(Object.fromEntries(balances.map(({ account, _sum }) => [account, _sum.amount.toFixed()]))).toEqual({
    balancing: '297502',
    exchanges: '0',
    bank: '-297502',
  });
  expect(await open()).toBe('0.00');
});

it('has no schedule while a party lacks its positions, or trades with someone unknown', async () => {
  const day = '2021-11-15';
  async function scheduleAfter(...rows) {
    await save(
      market.admin,
      'positions',
      table(POSITIONS, [day], () => rows),
    );
    return new Set(await homeSchedule(market, day, day));
  }
  expect(await scheduleAfter('SOLAR,SUPPLY,0,10', 'SUPPLY,SOLAR,10,0')).toEqual(new Set([null]));
  expect(await scheduleAfter('HYDRO,CGES,0,40')).toEqual(new Set([null]));
  expect(await scheduleAfter('HYDRO,ME,0,40')).toEqual(new Set([40e6]));
});

it('asks for a new revision when the imbalances are settled again', async () => {
  expect(await listOutdatedShares(who.clerk, {})).toEqual([]);
  await save(
    market.admin,
    'positions',
    table(POSITIONS, ['2021-10-04'], () => ['SUPPLY,SOLAR,12,0']),
  );
  await publish(market.admin, month);
  expect(await listOutdatedShares(who.clerk, {})).toEqual([month]);
  const { id } = await market.db.statement.findFirstOrThrow({ where: { kind: 'account', run: { revision: 2 } } });
  expect((await getExchangeShare(who.regulator, { id })).otherImbalances).toBe(true);
});

it('keeps a month before June 2021 in kind, with the programme as a schedule', async () => {
  const may = '2021-05';
  expect(await codesOf(send(who.clerk, 'compensation', 'start,export_mw\n2021-06-01T00:00+02:00,4'))).toEqual([
    'refusal.inMoney',
  ]);
  await send(who.clerk, 'compensation', quarters('export_mw', ['4'], may));
  await send(who.clerk, 'areas', quarters('area,schedule_mw', ['AL,40'], may));
  await send(who.me, 'metering', quarters('line,export_mwh', ['L1,-10.5'], may));
  await agree(may, 'neighbour');
  expect((await settle(may)).accounts[0].figures).toMatchObject({
    scheduled: '32736.000000',
    unintended: '-1488.000000',
    amount: '0.00',
  });
  expect((await getExchangeYear(who.regulator, { year: 2021 }))[0]).toMatchObject({ month: may, balanceMwh: '1488' });
});

it('freezes its runs, and finds one that was altered', async () => {
  expect(await verifyExchangeRuns(market)).toEqual([]);
  const alter = `UPDATE "ExchangeRun" SET "summary" = replace("summary"::text, '-297452.00', '-297453.00')::json`;
  await expect(market.sql.query(alter)).rejects.toThrow();
  await market.sql.query(`ALTER TABLE "ExchangeRun" DISABLE TRIGGER append_only; ${alter}`);
  expect(await verifyExchangeRuns(market)).toContain(
    'Exchange run 1 of 2021-10 no longer follows from its inputs: its totals.',
  );
});
