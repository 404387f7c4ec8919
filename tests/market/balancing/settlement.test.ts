import { beforeAll, describe, expect, it } from 'vitest';
import { daysOf } from '@/lib/engine/time/days';
import { marksOf } from '@/lib/formats/statement/statement-facts';
import { automaticEnergy } from '@/lib/market/balancing/agreed-record';
import { declareIdle, importSetPoints } from '@/lib/market/balancing/deliver-set-points';
import { downloadReserveStatement } from '@/lib/market/balancing/download-statement';
import { listReserveDuties } from '@/lib/market/balancing/list-duties';
import { proposeReserveStatements, publishReserveStatements } from '@/lib/market/balancing/publish-statements';
import {
  downloadSetPoints,
  getSetPointDay,
  getSetPointMonth,
  listSetPointRecords,
} from '@/lib/market/balancing/read-set-points';
import {
  getAutomaticDay,
  getReserveStatement,
  getReserveYear,
  listReserveStatements,
} from '@/lib/market/balancing/read-statements';
import { signSetPoints } from '@/lib/market/balancing/sign-set-points';
import { getWhatIf } from '@/lib/market/insight/read-what-ifs';
import { requestWhatIf } from '@/lib/market/insight/request-what-if';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { listNotices } from '@/lib/market/notices/inbox';
import { interventionFilter } from '@/lib/market/oversight/interventions';
import { verifyMarket } from '@/lib/market/oversight/verify-market';
import { getSeries } from '@/lib/market/publication/get-series';
import { correctContract, voidContract } from '@/lib/market/reserves/correct-contracts';
import { loadContracts } from '@/lib/market/reserves/load-contracts';
import { listReserveContracts } from '@/lib/market/reserves/read-reserves';
import { getReadiness } from '@/lib/market/settlement/get-readiness';
import { readMembers, readPeriods } from '@/lib/market/settlement/run-store';
import { explainPeriod } from '@/lib/market/statements/explain-period';
import { readWorkbook, recalculate } from '../../formats/statement/read-workbook';
import { invoiceMonth } from '../../support/billing';
import { setUpBorders } from '../../support/borders';
import { refusalOf, useTestMarket } from '../../support/market';
import { publish, save, setUpRegisters, steadyFiles, table } from '../../support/small-market';
import { between, contract, deliver, order, publishReserves } from './fixtures';

const market = useTestMarket('2026-01-14T09:00:00Z');
const who = {};
const codesOf = async (call) => (await refusalOf(call)).codes;
const kindOf = async (call) => (await refusalOf(call)).kind;
const statementOf = async (caller, month, requester, provider, revision = undefined) =>
  (await listReserveStatements(caller, { month, revision })).statements.find(
    (each) => each.requester.code === requester && each.provider.code === provider,
  );

beforeAll(async () => {
  await setUpRegisters(market.admin);
  await setUpBorders(market);
  who.kostt = await market.as('neighbour', 'XK');
  who.montenegro = await market.as('neighbour', 'ME');
  who.hydro = await market.as('participant_viewer', 'HYDRO');
  who.supply = await market.as('participant_admin', 'SUPPLY');
  who.regulator = await market.as('regulator');
});

describe('a month between the operators', () => {
  const [month, day] = ['2025-10', '2025-10-26'];
  const reference = 'AK-aFRR';
  const outage = between('2025-10-26T10:00:00Z', '2025-10-26T10:01:00Z');
  const ownOutage = between('2025-10-26T12:00:00Z', '2025-10-26T12:00:20Z');
  const spike = between('2025-10-26T08:00:00Z', '2025-10-26T08:00:08Z');
  const made = {};
  const sign = (caller, basis, homeVersion, neighbourVersion) =>
    signSetPoints(caller, { contract: reference, month, basis, homeVersion, neighbourVersion });

  beforeAll(async () => {
    const forKosovo = { requester: 'XK', first: day, capacityUpEur: 1, capacityDownEur: 1 };
    const byFactor = (factor) => ({ pricing: 'factor', energyUp: factor, energyDown: factor });
    made.afrr = await contract(market, { ...forKosovo, reference, product: 'afrr' });
    made.bsp = await contract(market, {
      ...forKosovo,
      ...byFactor(1.35),
      reference: 'K-BSP',
      party: 'HYDRO',
      upMw: 197,
      downMw: 90,
    });
    made.tso = await contract(market, { ...forKosovo, ...byFactor(1.2), reference: 'AK-mFRR', upMw: 73, downMw: 35 });
    made.local = await contract(market, {
      reference: 'L',
      party: 'HYDRO',
      first: day,
      capacityUpEur: 2,
      energyUp: 70,
      energyDown: 10,
    });
    await order(market, made.bsp, 'up', 197, '2025-10-26T16:10:00+01:00', 140);
    await order(market, made.tso, 'up', 73, '2025-10-26T16:10:00+01:00', 140);
    await order(market, made.local, 'down', 12, '2025-10-26T05:00:00+01:00', 30);
    await order(market, made.local, 'up', 20, '2025-10-26T07:00:00+01:00', 30, { status: 'refused' });
  });

  it('names all that is missing, and settles none of it as zero', async () => {
    const { codes } = await refusalOf(proposeReserveStatements(market.admin, { month }));
    expect(new Set(codes)).toEqual(new Set(['balancing.gap.samples', 'balancing.gap.unsigned', 'balancing.gap.price']));
    expect(await codesOf(proposeReserveStatements(market.admin, { month: '2026-01' }))).toEqual([
      'settlement.refusal.notOver',
    ]);
    expect(await codesOf(proposeReserveStatements(market.admin, { month: '2024-01' }))).toEqual([
      'balancing.refusal.nothingToSettle',
    ]);
  });

  it('saves nothing of a file with a fault', async () => {
    const bytes = Buffer.from('time,mw\n2025-10-26T00:00:00+02:00,1\n2025-10-27T00:00:00+01:00,1\n');
    const { reasons } = await refusalOf(
      importSetPoints(who.kostt, { contract: reference, month, name: 'a.csv', bytes }),
    );
    expect(reasons).toMatchObject([{ code: 'files.problems.outsideDays', row: 3, field: 'time' }]);
    expect(await market.db.setPointDelivery.count()).toBe(0);
  });

  it('keeps each operator’s record apart, and compares them sample by sample', async () => {
    const sent = (at) => (outage(at) || ownOutage(at) ? null : 10);
    expect(await deliver(who.kostt, made.afrr, [day], sent)).toMatchObject({ version: 1, added: 22_480, missing: 20 });
    expect(await deliver(who.kostt, made.afrr, [day], sent)).toMatchObject({ version: 1, added: 0, changed: 0 });
    expect(await codesOf(sign(who.kostt, 'neighbour', 0, 1))).toEqual(['balancing.refusal.recordLacking']);
    await deliver(market.admin, made.afrr, [day], (at) => (outage(at) ? null : spike(at) ? 26 : 10));

    const record = await getSetPointMonth(who.kostt, { id: made.afrr.id, month });
    expect(record.days).toMatchObject([
      { differing: 2, home: { missing: 15 }, neighbour: { missing: 20 }, settling: { missing: 15, netMwh: '247.5' } },
    ]);
    expect(record.gaps).toEqual([
      { start: Date.parse('2025-10-26T10:00:00Z'), end: Date.parse('2025-10-26T10:01:00Z') },
    ]);
    const { opened } = await getSetPointDay(market.admin, { id: made.afrr.id, day });
    expect([opened.start, opened.watts.home[1], opened.watts.neighbour[1]]).toEqual([
      Date.parse('2025-10-26T08:00:00Z'),
      26e6,
      10e6,
    ]);
    const [terms] = await loadContracts(market.db, { reference });
    const window = { start: Date.parse('2025-10-26T09:45:00Z'), end: Date.parse('2025-10-26T10:15:00Z') };
    expect((await automaticEnergy(market.portal.database, terms, window)).map(({ netWh }) => netWh)).toEqual([
      2_500_000n,
      null,
    ]);
  });

  it('needs both signatures under the same versions and the same record', async () => {
    expect(await codesOf(sign(who.kostt, 'neighbour', 1, 1))).toEqual(['balancing.gap.samples']);
    const idle = {
      contract: reference,
      month,
      start: '2025-10-26T09:00:00Z',
      end: '2025-10-26T11:00:00Z',
      reason: 'Link down',
    };
    expect(await declareIdle(who.kostt, idle)).toMatchObject({ version: 2, added: 15, changed: 0 });
    expect(await codesOf(declareIdle(who.kostt, idle))).toEqual(['balancing.refusal.nothingMissing']);
    expect(await codesOf(sign(market.admin, 'home', 1, 1))).toEqual(['balancing.refusal.recordChanged']);

    expect(await sign(market.admin, 'home', 1, 2)).toEqual({ agreed: false });
    expect(await sign(who.kostt, 'neighbour', 1, 2)).toEqual({ agreed: false });
    expect(await sign(market.admin, 'neighbour', 1, 2)).toEqual({ agreed: true });
    expect(await codesOf(sign(market.admin, 'home', 1, 2))).toEqual(['balancing.refusal.agreed']);
  });

  it('publishes example 6 and the capacity rules, once a second person agrees', async () => {
    await save(
      market.admin,
      'prices',
      'start,minutes,eur_mwh\n2025-10-26T16:00+01:00,60,55\n2025-10-26T17:00+01:00,60,60\n2025-10-26T18:00+01:00,60,65',
    );
    expect(await codesOf(publishReserveStatements(market.admin, { month }))).toEqual(['balancing.refusal.notProposed']);
    await proposeReserveStatements(market.admin, { month });
    expect(await listReserveDuties(market.admin, {})).toEqual([{ kind: 'publish', month }]);
    expect(await kindOf(publishReserveStatements(market.admin, { month }))).toBe('conflict');
    await publishReserves(market, month);

    // 25 hours of 197 + 90 MW.
    expect((await statementOf(who.kostt, month, 'XK', 'HYDRO')).totals).toMatchObject({
      capacityEur: '7175.00',
      manualEur: '36789.75',
    });
    // aFRR: 25 hours of ±25 MW, and mFRR only its three hours of 73 MW. 99 quarters at 75.00, and one with 15 zeros at 70.00.
    expect((await statementOf(who.kostt, month, 'XK', 'AL')).totals).toMatchObject({
      ...{ capacityEur: '1469.00', automaticEur: '7495.00', manualEur: '12118.00', netEur: '21082.00' },
    });
    expect((await statementOf(who.hydro, month, 'AL', 'HYDRO')).totals).toMatchObject({
      ...{ capacityEur: '1250.00', manualEur: '-60.00', netEur: '1190.00', upMwh: '0', downMwh: '6' },
    });
    const { rows } = await getReserveYear(who.regulator, { year: 2025 });
    expect(rows.find(({ home, product }) => !home && product === 'mfrr')).toMatchObject({
      energyEur: '48907.75',
      upMwh: '630',
    });
    expect(await codesOf(proposeReserveStatements(market.admin, { month, reason: 'x' }))).toEqual([
      'balancing.refusal.unchanged',
    ]);
  });

  it('shows each side only its own', async () => {
    const seen = async (caller) =>
      (await listReserveStatements(caller, { month })).statements.map(
        (each) => `${each.requester.code}<${each.provider.code}`,
      );
    expect(await seen(who.hydro)).toEqual(['AL<HYDRO', 'XK<HYDRO']);
    expect(await seen(who.kostt)).toEqual(['XK<HYDRO', 'XK<AL']);
    expect(await seen(who.regulator)).toHaveLength(3);
    const { key } = await statementOf(who.kostt, month, 'XK', 'AL');
    for (const stranger of [who.supply, who.hydro, who.montenegro]) {
      const calls = [
        () => getReserveStatement(stranger, { month, key }),
        () => getAutomaticDay(stranger, { month, key, contractId: made.afrr.id, day }),
        () => downloadReserveStatement(stranger, { month, key, format: 'pdf', locale: 'en' }),
        () => getSetPointMonth(stranger, { id: made.afrr.id, month }),
        () => getSetPointDay(stranger, { id: made.afrr.id, day }),
        () => downloadSetPoints(stranger, { contract: reference, month }),
        () => listReserveStatements(stranger, { month, revision: 'now' }),
      ];
      for (const call of calls) expect(await kindOf(call())).toBe('notFound');
      expect((await listSetPointRecords(stranger, { month })).records).toEqual([]);
    }
    expect(await kindOf(deliver(who.montenegro, made.afrr, [day], () => 1))).toBe('notFound');
    expect(await kindOf(sign(who.montenegro, 'home', 1, 2))).toBe('notFound');
  });

  it('writes a workbook whose formulas give the totals', async () => {
    const { key } = await statementOf(who.kostt, month, 'XK', 'AL');
    const { bytes } = await downloadReserveStatement(who.kostt, { month, key, format: 'xlsx', locale: 'en' });
    const totals = recalculate(readWorkbook(bytes)).Summary.slice(6, 10);
    expect(totals.map(([, eur]) => eur)).toEqual([1469, 7495, 12_118, 21_082]);
  });

  it('invoices what OST is a side of, and then only the difference of a correction', async () => {
    const billed = async () =>
      (await invoiceMonth(market, month))
        .map(({ code, direction, currency, net }) => [code, direction, currency, net].join(' '))
        .sort();
    expect(await billed()).toEqual([
      'HYDRO payable ALL 125000.00',
      'HYDRO receivable ALL 6000.00',
      'XK receivable EUR 21082.00',
    ]);

    await deliver(who.kostt, made.afrr, [day], (at) => (spike(at) ? 25 : null));
    expect(await codesOf(proposeReserveStatements(market.admin, { month, reason: 'x' }))).toEqual([
      'balancing.gap.unsigned',
    ]);
    for (const caller of [who.kostt, market.admin]) await sign(caller, 'neighbour', 1, 3);
    expect(await codesOf(proposeReserveStatements(market.admin, { month }))).toEqual(['common.refusal.required']);
    await proposeReserveStatements(market.clerk, { month, reason: 'Two samples' });
    await order(market, made.tso, 'down', 30, '2025-10-26T17:00:00+01:00', 10);
    expect(await codesOf(publishReserveStatements(market.admin, { month }))).toEqual(['balancing.refusal.stale']);
    await publishReserves(market, month, 'Two samples and an order');

    // RES 10.2: 5 MWh down at 72 EUR, less an hour of 35 MW.
    const { key, difference } = await statementOf(who.kostt, month, 'XK', 'AL');
    expect(difference).toMatchObject({
      automaticEur: '1.00',
      manualEur: '-360.00',
      capacityEur: '35.00',
      netEur: '-324.00',
    });
    expect((await statementOf(who.kostt, month, 'XK', 'AL', 1)).totals.netEur).toBe('21082.00');
    expect(
      (await getAutomaticDay(who.kostt, { month, key, revision: 1, contractId: made.afrr.id, day })).versions,
    ).toEqual({ home: 1, neighbour: 2 });
    expect(await billed()).toEqual(['XK payable EUR 324.00']);
  });
});

describe('a mistyped contract', () => {
  const [month, first] = ['2025-11', '2025-11-03'];
  const figures = {
    upMw: 20,
    downMw: 25,
    capacityUpEur: '2',
    capacityDownEur: '0',
    pricing: 'fixed',
    energyUp: '30',
    energyDown: '30',
  };
  const billed = async () =>
    (await invoiceMonth(market, month)).map(({ code, direction, net }) => `${code} ${direction} ${net}`);
  const lastNotice = async (caller) => JSON.stringify((await listNotices(caller, {})).items[0]);
  let id;

  it('is corrected for past days, and the next revision bills the difference', async () => {
    ({ id } = await contract(market, { reference: 'TYPO', party: 'SUPPLY', first, capacityUpEur: 20 }));
    await publishReserves(market, month);
    expect(await billed()).toEqual(['SUPPLY payable 1200000.00']);

    const correct = (more) => correctContract(market.admin, { id, ...figures, reason: 'Slipped zero', ...more });
    expect((await refusalOf(correct({ reason: ' ' }))).reasons).toMatchObject([{ field: 'reason' }]);
    expect(await codesOf(correct({ energyUp: '30.001' }))).toEqual(['common.refusal.number']);
    await correct();
    expect(await codesOf(correct())).toEqual(['reserves.refusal.sameTerms']);
    expect(await lastNotice(who.supply)).toMatch(/corrected.*Slipped zero/);
    expect(await lastNotice(market.clerk)).toContain(`month=${month}&revision=now`);
    expect((await statementOf(who.supply, month, 'AL', 'SUPPLY')).totals.netEur).toBe('12000.00');
    expect((await statementOf(market.admin, month, 'AL', 'SUPPLY', 'now')).difference.netEur).toBe('-11040.00');
    await publishReserves(market, month, 'Corrected');
    expect(await billed()).toEqual(['SUPPLY receivable 1104000.00']);
  });

  it('is voided unless it has orders or set-points, and what it was paid is taken back', async () => {
    for (const used of await loadContracts(market.db, { reference: { in: ['L', 'AK-aFRR'] } }))
      expect(await codesOf(voidContract(market.admin, { id: used.id, reason: 'x' }))).toEqual([
        'reserves.refusal.contractUsed',
      ]);
    await voidContract(market.admin, { id, reason: 'Wrong provider' });
    expect(await kindOf(correctContract(market.admin, { id, ...figures, upMw: 1, reason: 'x' }))).toBe('notFound');
    expect(await lastNotice(who.supply)).toMatch(/voided.*Wrong provider/);
    expect((await listReserveContracts(who.supply, {})).items).toMatchObject([{ reference: 'TYPO', voided: true }]);
    await publishReserves(market, month, 'Voided');
    expect(await billed()).toEqual(['SUPPLY receivable 96000.00']);
    expect((await statementOf(who.supply, month, 'AL', 'SUPPLY', 1)).totals.netEur).toBe('12000.00');
    await expect(
      market.sql.query('UPDATE "ReserveContract" SET "voidedAt" = NULL WHERE id = $1', [id]),
    ).rejects.toThrow('never changes');
  });

  it('leaves its old values among the manual interventions', async () => {
    const entries = await market.db.auditEntry.findMany({
      where: { AND: [await interventionFilter(market.db), { subject: 'TYPO' }] },
      orderBy: { action: 'asc' },
    });
    expect(entries.map(({ details }) => JSON.parse(details))).toMatchObject([
      { before: { upMw: 25, capacityUpEur: '20.00' }, after: { upMw: 20 }, reason: 'Slipped zero' },
      { before: { provider: 'SUPPLY', capacityUpEur: '2.00' }, reason: 'Wrong provider' },
    ]);
  });
});

describe('ordered energy in the imbalance', () => {
  async function settled(month) {
    const run = await publish(market.admin, month);
    const { position, services } = (await readMembers(market.db, run.id, 'HYDRO')).find(
      ({ party }) => party === 'HYDRO',
    );
    const { id } = await market.db.statement.findFirstOrThrow({
      where: { runId: run.id, account: 'HYDRO', kind: 'account' },
    });
    return { position, services, periods: await readPeriods(market.db, run.id), id };
  }
  const findingsOf = async (month) =>
    (await getReadiness(market.admin, { month })).findings.map(({ kind, periods }) => [kind, periods]);

  it('is paid once under the interim rules: as a service if OST ordered it, else by the neighbour', async () => {
    const month = '2021-02';
    const days = { first: '2021-02-01', last: '2021-02-28', party: 'HYDRO' };
    await order(
      market,
      await contract(market, { ...days, reference: 'I-L' }),
      'up',
      2,
      '2021-02-01T00:00:00+01:00',
      60,
    );
    await order(
      market,
      await contract(market, { ...days, reference: 'I-K', requester: 'XK' }),
      'up',
      2,
      '2021-02-01T01:00:00+01:00',
      60,
    );
    const files = { ...steadyFiles(daysOf(month)), orders: null };
    for (const [kind, content] of Object.entries(files)) if (content) await save(market.admin, kind, content);

    const { position, services } = await settled(month);
    expect([position.up[0], position.up[1], position.sold[1]]).toEqual([2_000_000n, 0n, 102_000_000n]);
    expect(services.net).toBe('240.00');
    expect((await statementOf(who.hydro, month, 'AL', 'HYDRO')).totals).toMatchObject({
      upMwh: '2',
      energyEur: '0.00',
    });
    expect((await statementOf(who.hydro, month, 'XK', 'HYDRO')).totals.energyEur).toBe('60.00');
  });

  it('flags a file that may repeat a neighbour’s activation', async () => {
    const [month, day] = ['2021-03', '2021-03-01'];
    const at = (hour) => `${day}T0${hour}:00:00+01:00`;
    const abroad = await contract(market, { reference: 'F-K', requester: 'XK', party: 'HYDRO', first: day });
    for (const [hour, direction] of ['up', 'down', 'down', 'up', 'up'].entries())
      await order(market, abroad, direction, 2, at(hour), 60);
    await order(market, await contract(market, { reference: 'F-L', party: 'HYDRO', first: day }), 'up', 1, at(3), 60);
    const twice = async () => (await findingsOf(month)).filter(([kind]) => kind === 'ordersTwice');
    expect(await twice()).toEqual([]);

    // The third hour's goes the other way, the fourth's gives way to OST's own order, and the fifth has none.
    const filed = { [at(0)]: 'HYDRO,2,0', [at(1)]: 'HYDRO,0,5', [at(2)]: 'HYDRO,2,0', [at(3)]: 'HYDRO,3,0' };
    await save(
      market.admin,
      'orders',
      table('party,up_mwh,down_mwh', [day], (start) => [filed[start] ?? 'HYDRO,0,0']),
    );
    expect(await twice()).toEqual([['ordersTwice', 2]]);
  });

  it('counts once beside a file, and gives the state and prices where no official ones were imported', async () => {
    const [month, day] = ['2021-04', '2021-04-01'];
    const manual = await contract(market, {
      reference: 'M',
      party: 'HYDRO',
      first: day,
      last: '2021-04-30',
      energyUp: 140,
      energyDown: 20,
    });
    const automatic = await contract(market, {
      reference: 'A',
      product: 'afrr',
      party: 'HYDRO',
      first: day,
      energyUp: 110,
    });
    const at = (hour) => `${day}T0${hour}:00:00+02:00`;
    await order(market, manual, 'up', 12, at(0), 30);
    await order(market, manual, 'down', 5, at(1), 60);
    await order(market, manual, 'up', 9, at(2), 60);
    const passed = await order(
      market,
      await contract(market, { reference: 'T', requester: 'XK', first: day }),
      'up',
      7,
      at(4),
      60,
    );
    await order(market, manual, 'up', 7, at(4), 60, { servesId: passed.id });
    const { prices, meter, positions } = steadyFiles(daysOf(month));
    for (const [kind, content] of Object.entries({ prices, meter, positions })) await save(market.admin, kind, content);
    expect(await findingsOf(month)).toEqual([
      ['system', 24],
      ['setPoints', 24],
      ['derived', 696],
    ]);

    await deliver(market.admin, automatic, [day], (instant) => (instant < Date.parse(at(2)) ? 2 : 0));
    const filed = { [at(0)]: 'HYDRO,6,0', [at(3)]: 'HYDRO,4,0' };
    await save(
      market.admin,
      'orders',
      table('party,up_mwh,down_mwh', [day], (start) => [filed[start] ?? 'HYDRO,0,0']),
    );
    // The file gives no price for its order in the fourth hour, so nothing can be derived there.
    expect(await findingsOf(month)).toEqual([
      ['system', 1],
      ['derived', 719],
      ['ordersReplaced', 1],
    ]);
    await save(market.admin, 'system', `start,minutes,state,balancing_eur_mwh\n${at(2)},60,1,33\n${at(3)},60,-1,150`);

    const { position, periods, id } = await settled(month);
    expect([...position.up.subarray(0, 6)].map((wh) => Number(wh) / 1e6)).toEqual([8, 2, 9, 4, 7, 0]);
    expect(
      periods.slice(0, 5).map(({ stateCode, balancing, average, derived }) => [stateCode, balancing, average, derived]),
    ).toEqual([
      [-1, '140', '132.5', true],
      [2, '20', '45.71', true],
      [1, '33', null, undefined],
      [-1, '150', null, undefined],
      [0, '100', '100', true],
    ]);
    const explained = await explainPeriod(market.admin, { id, index: 0 });
    expect(explained.orders.map(({ energiesWh }) => energiesWh[0])).toEqual([2_000_000n, 6_000_000n]);
    expect([0, 2].map((index) => marksOf(explained.statement, explained.statement.lines[index]))).toEqual([
      ['derived'],
      [],
    ]);
    await order(market, manual, 'up', 50, at(6), 60);
  });

  it('tells the public which prices are derived', async () => {
    const { parts } = await getSeries(market.anonymous, { series: 'imbalance-prices', day: '2021-04-01' });
    expect(parts[0].rows.slice(0, 5).map((row) => `${row.state_source} ${row.short_eur_mwh}`)).toEqual([
      ...['derived 140', 'derived 45.71', 'official 33', 'official 150', 'derived 100'],
    ]);
  });

  it('enters a trial of another rule as it was published, and is said to be spread over quarter-hours', async () => {
    async function tried(changes) {
      const { id } = await requestWhatIf(who.regulator, { from: '2021-04', to: '2021-04', ...changes });
      await runQueuedJobs(market.portal);
      return getWhatIf(who.regulator, { id });
    }
    const same = await tried({ rules: 'market' });
    expect(same.accounts.map(({ gainEur }) => gainEur)).toEqual(['0', '0']);
    expect(same.months).toMatchObject([{ gaps: [], spreadOrders: false }]);
    expect((await tried({ period_minutes: '15' })).months).toMatchObject([{ gaps: [], spreadOrders: true }]);
  });
});

it('recomputes every published run after its inputs have moved on, and finds a changed sample', async () => {
  expect((await verifyMarket(market.portal)).findings).toEqual([]);
  for (const name of ['SetPointDelivery', 'SetPointDay', 'SetPointSignature', 'ReserveRun', 'ReserveRunStatement'])
    await expect(market.sql.query(`DELETE FROM "${name}"`)).rejects.toThrow(/never changes/);

  await market.sql.query(`ALTER TABLE "SetPointDay" DISABLE TRIGGER append_only;
    UPDATE "SetPointDay" SET "watts" = set_byte("watts", 1, 7) WHERE "side" = 'neighbour' AND "version" = 2`);
  expect((await verifyMarket(market.portal)).findings).toEqual([
    'Reserve run 1 of 2025-10 no longer follows from its inputs: the set-points of AK-aFRR.',
  ]);
});
