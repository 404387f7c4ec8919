import readWorkbook from 'read-excel-file/node';
import { beforeAll, describe, expect, it } from 'vitest';
import { REPORTS } from '@/app/_insight/reports';
import { tariffAnswer } from '@/app/_insight/tables/neutrality';
import { daysOf } from '@/lib/engine/time/days';
import { reportCsv, reportWorkbook } from '@/lib/formats/report/write-report';
import { issueNetting, requestNetting } from '@/lib/market/billing/netting';
import { decideDispute } from '@/lib/market/disputes/decide-dispute';
import { openDispute } from '@/lib/market/disputes/open-dispute';
import { calculateWhatIf } from '@/lib/market/insight/calculate-what-if';
import { insightJobs } from '@/lib/market/insight/jobs';
import { getOwnInsight } from '@/lib/market/insight/own-insight';
import { getWhatIf, listWhatIfs } from '@/lib/market/insight/read-what-ifs';
import { requestWhatIf } from '@/lib/market/insight/request-what-if';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { exportAuditEntries, listAuditEntries } from '@/lib/market/oversight/audit-entries';
import { getDeadlineReview } from '@/lib/market/oversight/deadline-review';
import { getImbalanceReview } from '@/lib/market/oversight/imbalance-review';
import { getNeutralityReview } from '@/lib/market/oversight/neutrality-review';
import { setParameter } from '@/lib/market/rules/set-parameter';
import { listStatements } from '@/lib/market/statements/list-statements';
import { sha256 } from '@/lib/platform/access/secrets';
import { language } from '@/lib/platform/i18n/translator';
import { invoiceMonth, sendOwnInvoice } from '../../support/billing';
import { changedBy } from '../../support/fingerprint';
import { refusalOf, useTestMarket } from '../../support/market';
import { publish, save, setUpRegisters, steadyFiles, table } from '../../support/small-market';

// Every hour HYDRO is 2 MWh long, SOLAR 3 short and SUPPLY 1 short. Day-ahead is 100, long gets 50 and short pays 150.
// February has 672 hours, and for the last 336 of them SOLAR is in HYDRO's group.
const market = useTestMarket('2021-02-05T09:00:00Z');
const FEBRUARY = { from: '2021-02', to: '2021-02' };
let regulator;

async function tried(input) {
  const { id } = await requestWhatIf(regulator, { ...FEBRUARY, ...input });
  for (let month = 0; month < 2; month++) await runQueuedJobs(market.portal);
  return getWhatIf(regulator, { id });
}

const gains = (rows) => Object.fromEntries(rows.map(({ party, gainEur }) => [party.code, gainEur]));

beforeAll(async () => {
  await setUpRegisters(market.admin);
  regulator = await market.as('regulator');
  for (const [month, instant] of [
    ['2021-01', '2021-02-05T22:30:00Z'],
    ['2021-02', '2021-03-08T09:00:00Z'],
  ]) {
    market.setClock(instant);
    const system = table('state,balancing_eur_mwh,average_eur_mwh', daysOf(month), () => ['-1,120,120']);
    for (const [kind, content] of Object.entries({ ...steadyFiles(daysOf(month)), system }))
      await save(market.admin, kind, content);
    await publish(market.admin, month);
  }
});

describe('another rule', () => {
  it('shows who gains and loses, and stores nothing but its working papers', async () => {
    let view;
    const changed = await changedBy(market, async () => (view = await tried({ shortage_short_factor: '2,0' })));
    expect(changed).toEqual(['Job', 'WhatIf', 'WhatIfMonth']);
    expect(view).toMatchObject({ stage: 'done', changes: { shortage_short_factor: '2' } });
    expect(gains(view.accounts)).toEqual({ HYDRO: '-16800', SUPPLY: '-33600', SOLAR: '-50400' });
    expect(gains(view.members)).toEqual({ HYDRO: '33600', SOLAR: '-50400' });
    expect(view.totals).toEqual({ publishedEur: '-268800', otherEur: '-369600', gainEur: '-100800' });
  });

  it('finds no difference under the published values, one month a job', async () => {
    const { id } = await requestWhatIf(regulator, { from: '2020-06', to: '2021-03', rules: 'interim' });
    expect((await refusalOf(tried({ rules: 'market' }))).codes).toEqual(['insight.refusal.busy']);
    await runQueuedJobs(market.portal);
    expect(await getWhatIf(regulator, { id })).toMatchObject({ stage: 'running', percent: 50 });
    await runQueuedJobs(market.portal);
    const { stage, lines } = await getWhatIf(regulator, { id });
    expect([stage, lines.map(({ gainEur }) => gainEur)]).toEqual(['done', Array(6).fill('0')]);
  });

  it.each([
    [{ rules: 'market' }, '-80640'],
    [{ rules: 'market-incentive' }, '-120960'],
    [{ rules: 'market-incentive', knx3: '0.25' }, '-100800'],
  ])('settles under %j, before its time', async (changes, otherEur) => {
    expect((await tried(changes)).accounts.find(({ party }) => party.code === 'SUPPLY').otherEur).toBe(otherEur);
  });

  it('says where hourly readings were spread, and leaves out a month that lacks the data', async () => {
    expect((await tried({ period_minutes: '15' })).months).toMatchObject([{ spreadPoints: 3, gainEur: '0' }]);
    const { id, months, accounts } = await tried({ reference_sources: 'SEEPEX' });
    const { rows } = (await REPORTS['what-if'](regulator, { id }, language('en'))).at(-1);
    expect(rows).toMatchObject([[{ value: expect.stringContaining('February 2021, which is left out') }]]);
    expect([months[0].gaps.map(({ code }) => code), accounts]).toEqual([['settlement.finding.reference'], []]);
  });

  it.each([
    [{}, 'insight.refusal.noChange', undefined],
    [{ knx1: '0.5' }, 'insight.refusal.idle', 'knx1'],
    [{ shortage_long_factor: '-1' }, 'rules.refusal.number', 'shortage_long_factor'],
    [{ rules: 'other' }, 'common.refusal.invalid', 'rules'],
    [{ rules: 'market', from: '2021-03', to: '2021-04' }, 'insight.refusal.nonePublished', 'from'],
    [{ rules: 'market', from: '2021-03' }, 'insight.refusal.order', 'to'],
    [{ rules: 'market', from: '2019-02' }, 'insight.refusal.tooLong', 'to'],
  ])('refuses %j', async (input, code, field) => {
    const { reasons } = await refusalOf(tried(input));
    expect(reasons.map((reason) => [reason.code, reason.field])).toEqual([[code, field]]);
  });

  it('is its author’s alone', async () => {
    const { id } = await requestWhatIf(regulator, { ...FEBRUARY, rules: 'market' });
    expect((await refusalOf(getWhatIf(market.admin, { id }))).kind).toBe('notFound');
    expect((await listWhatIfs(market.admin, {})).items).toEqual([]);
    expect(await changedBy(market, () => calculateWhatIf(market.admin, { id, month: '2021-02' }))).toEqual([]);
    await runQueuedJobs(market.portal);
  });
});

describe('a participant', () => {
  const insightOf = async (code, input = {}) =>
    getOwnInsight(await market.as('participant_viewer', code), { ...FEBRUARY, ...input });

  it('sees the cost of its imbalance, and its error by hour', async () => {
    const { totals, hours, days, savings } = await insightOf('SUPPLY');
    expect(totals).toMatchObject({ shortMwh: '672', netEur: '-100800', costEur: '33600', costEurPerMwh: '50.00' });
    expect(hours[7]).toMatchObject({ biasMw: '-1.000', errorMw: '1.000', errorPercent: '0.9', costEur: '1400.00' });
    expect([days.length, days[0].costEur, savings]).toEqual([28, '1200.00', []]);
  });

  it('that leads sees the group, its own part and each member’s saving', async () => {
    const { totals, savings } = await insightOf('HYDRO');
    expect(totals).toMatchObject({ netEur: '-16800', costEur: '50400', savingEur: '67200' });
    expect(savings).toMatchObject([
      { party: { code: 'HYDRO' }, aloneEur: '67200.00', netEur: '134400.00', savingEur: '67200.00' },
      { party: { code: 'SOLAR' }, aloneEur: '-151200.00', savingEur: '0.00' },
    ]);
    const own = await insightOf('HYDRO', { scope: 'own' });
    expect(own).toMatchObject({ leads: true, totals: { longMwh: '1344', netEur: '134400', costEur: '0' } });
  });

  it('that is a member sees only its own, whatever it asks for', async () => {
    const { totals, savings, hours, leads } = await insightOf('SOLAR', { scope: 'group' });
    expect(totals).toMatchObject({ longMwh: '0', shortMwh: '2016', netEur: '-302400', savingEur: '0' });
    expect([leads, savings.map(({ party }) => party.code), hours[0].biasMw]).toEqual([false, ['SOLAR'], '-3.000']);
  });
});

describe('the regulator', () => {
  it('sees who causes imbalance, the same before and after the runs are summarised', async () => {
    const review = await getImbalanceReview(regulator, {});
    expect(review.parties).toMatchObject([
      {
        party: { code: 'SOLAR' },
        shortMwh: '4248',
        sharePercent: '50.0',
        costEur: '212400',
        withSystemPercent: '100.0',
      },
      {
        party: { code: 'HYDRO' },
        longMwh: '2832',
        costEur: '74400',
        withSystemPercent: '0.0',
        leaning: { side: 'long' },
      },
      { party: { code: 'SUPPLY' }, netEur: '-212400', leaning: { side: 'short', months: 2 } },
    ]);
    const moment = { ...market.system, ...market.portal.database, now: new Date(), today: '2021-03-08' };
    for (let tick = 0; tick < 3; tick++) await insightJobs.queueDue(moment);
    await runQueuedJobs(market.portal);
    expect(await market.db.runDigest.count()).toBe(2);
    expect(await getImbalanceReview(regulator, {})).toEqual(review);
  });

  it('downloads the figures of the page, with their signs explained', async () => {
    const [en, sq] = [language('en'), language('sq')];
    const [parties] = await REPORTS.imbalance(regulator, FEBRUARY, en);
    const [head, solar] = new TextDecoder().decode(reportCsv(parties, en)).split('\r\n');
    expect(head).toContain('"Settled, EUR (+ receives, − pays)"');
    expect(solar).toBe('SOLAR,Made-up Solar,50.0,0.000,2016.000,100.0,-302400.00,100800.00,');
    const sheets = await readWorkbook(
      Buffer.from(await reportWorkbook(await REPORTS.imbalance(regulator, FEBRUARY, sq), sq)),
    );
    expect(sheets[0]).toMatchObject({ sheet: '1 Sipas palës' });
    expect(sheets[0].data[1].slice(0, 8)).toEqual(['SOLAR', 'Made-up Solar', 50, 0, 2016, 100, -302400, 100800]);
  });

  it('holds answers, invoices, netting and payments against their days', async () => {
    const [supply, hydro] = [
      await market.as('participant_admin', 'SUPPLY'),
      await market.as('participant_admin', 'HYDRO'),
    ];
    const [{ id: statementId }] = (await listStatements(supply, { month: '2021-02' })).items;
    const claims = [{ start: '2021-02-20T10:00:00+01:00', item: 'withdrawal', subject: 'L1', value: '110' }];
    const { id } = await openDispute(supply, { statementId, claims, reason: 'Misread', files: [] });
    await decideDispute(market.admin, { id, outcome: 'rejected', decision: 'The meter was checked' });
    market.setClock('2021-03-11T09:00:00Z');
    const documents = await invoiceMonth(market, '2021-02');
    await sendOwnInvoice(
      market,
      hydro,
      documents.find(({ direction }) => direction === 'payable'),
    );
    await requestNetting(hydro, {});
    market.setClock('2021-03-12T09:00:00Z');
    await issueNetting(market.admin, { id: (await market.db.nettingRequest.findFirst()).id });

    const { duties, totals } = await getDeadlineReview(regulator, FEBRUARY);
    expect(Object.fromEntries(duties.map((duty) => [duty.kind, duty]))).toMatchObject({
      dispute: { party: 'SUPPLY', due: '2021-03-10', doneOn: '2021-03-08' },
      invoices: { due: '2021-03-10', doneOn: '2021-03-11' },
      netting: { party: 'HYDRO', due: '2021-03-11', doneOn: '2021-03-12' },
      payment: { party: 'HYDRO', doneOn: '2021-03-12', timing: 'onTime' },
    });
    expect(totals).toMatchObject({ onTime: 2, late: 3, overdue: 0 });
  });

  it('sees the amount for the tariff, and each party’s disputes, arrears and cover', async () => {
    market.setClock('2021-04-09T09:00:00Z');
    const neutrality = await getNeutralityReview(regulator, {});
    expect(neutrality).toMatchObject({
      uninvoiced: ['2021-01'],
      byYear: [{ year: 2021, eur: { result: '268800.00' } }],
    });
    expect(tariffAnswer(neutrality, language('en'))).toMatch(
      /surplus of 26,880,000.00\sALL .* tariff of 2022. The year is not/,
    );
    expect((await getImbalanceReview(regulator, { party: 'SUPPLY' })).conduct).toMatchObject([
      { disputes: 1, upheld: 0, arrearsAll: '12096000', coverAll: '0.00', use: { state: 'exceeded' } },
    ]);
  });

  it('sees what was on time, late and never done', async () => {
    const { duties } = await getDeadlineReview(regulator, {});
    const of = (kind) =>
      Object.fromEntries(duties.filter((duty) => duty.kind === kind).map((duty) => [duty.month, duty]));
    expect(of('report')).toMatchObject({
      '2021-01': { due: '2021-02-05', doneOn: '2021-02-05', timing: 'onTime' },
      '2021-02': { due: '2021-03-05', doneOn: '2021-03-08', timing: 'late', daysLate: 3 },
      '2021-03': { doneOn: null, timing: 'overdue' },
    });
    expect(of('invoices')).toMatchObject({ '2021-01': { timing: 'overdue' }, '2021-03': { timing: 'open' } });
  });

  it('sees each intervention with its reason, and a correction does not move the first publication', async () => {
    const change = { name: 'shortage_long_factor', value: '0.6', validFrom: '2021-01-01', basis: 'Decision 7' };
    await setParameter(market.admin, change);
    await publish(market.admin, '2021-01');
    const { interventions, duties } = await getDeadlineReview(regulator, {});
    expect(interventions).toMatchObject([
      { action: 'publishRun', details: { revision: 2 } },
      { action: 'setParameter', details: { reason: 'Decision 7' } },
      { action: 'decideDispute', details: { reason: 'The meter was checked' } },
    ]);
    const { id } = await market.db.run.findFirst({ where: { revision: 2 } });
    const { rows } = (await REPORTS.deadlines(regulator, {}, language('en'))).at(-1);
    expect(rows[0].map(({ href }) => href)).toContain(`/regulator/statements/revisions/${id}`);
    expect(duties.find(({ kind, month }) => kind === 'report' && month === '2021-01').timing).toBe('onTime');
    expect((await getDeadlineReview(regulator, FEBRUARY)).interventions).toEqual([]);
    expect((await listAuditEntries(regulator, { kind: 'interventions' })).total).toBe(3);
  });

  it('searches the trail by market day, and checks an export away from the portal', async () => {
    const published = (input) => exportAuditEntries(regulator, { action: 'publishRun', ...input });
    expect((await published({ first: '2021-02-06', last: '2021-03-08' })).map(({ subject }) => subject)).toEqual([
      '2021-02',
    ]);
    expect((await refusalOf(published({ first: '2021-02-30' }))).reasons).toMatchObject([{ field: 'first' }]);
    const reversed = published({ first: '2021-03-08', last: '2021-02-06' });
    expect((await refusalOf(reversed)).reasons).toMatchObject([{ field: 'last' }]);
    const entries = await published({ first: '', last: '' });
    expect(entries).toHaveLength(3);
    for (const { previousHash, stored } of entries) {
      const { sequence, at, actorId, actorName, partyId, action, subject, details, hash } = stored;
      expect(
        sha256(JSON.stringify([previousHash, sequence, at, actorId, actorName, partyId, action, subject, details])),
      ).toBe(hash);
    }
  });

  it('changes no table by any query, whatever record it names', async () => {
    const queries = Object.values(import.meta.glob('../../../lib/market/**/*.ts', { eager: true }))
      .flatMap((module) => Object.values(module))
      .filter((value) => typeof value === 'function' && value.kind === 'query');
    const { id } = await market.db.statement.findFirst({ where: { kind: 'account' } });
    const input = {
      id,
      month: '2021-02',
      day: '2021-02-15',
      party: 'HYDRO',
      for: 'HYDRO',
      format: 'csv',
      locale: 'en',
    };
    let answered = 0;
    const ask = (query) =>
      query(regulator, input).then(
        () => answered++,
        (error) => expect(error.name).toBe('Refusal'),
      );
    expect(
      await changedBy(market, async () => {
        for (const query of queries) await ask(query);
      }),
    ).toEqual([]);
    expect(answered).toBeGreaterThan(30);
  });
});

it('does not call a year complete for its December, while months before it are not settled', async () => {
  market.setClock('2022-01-13T09:00:00Z');
  const days = daysOf('2021-12');
  const system = table('state,balancing_eur_mwh,average_eur_mwh', days, () => ['-1,120,120']);
  for (const [kind, content] of Object.entries({ ...steadyFiles(days), system }))
    await save(market.admin, kind, content);
  await publish(market.admin, '2021-12');
  for (const month of ['2021-01', '2021-12']) await invoiceMonth(market, month);
  expect(await getNeutralityReview(regulator, {})).toMatchObject({ year: 2021, uninvoiced: [], complete: false });
});
