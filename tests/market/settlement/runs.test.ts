import { beforeAll, describe, expect, it } from 'vitest';
import { daysOf } from '@/lib/engine/time/days';
import { listPublications } from '@/lib/market/oversight/list-publications';
import { verifyMarket } from '@/lib/market/oversight/verify-market';
import { getSeries } from '@/lib/market/publication/get-series';
import { setParameter } from '@/lib/market/rules/set-parameter';
import { publishRun } from '@/lib/market/settlement/publish-run';
import { getRun } from '@/lib/market/settlement/read-runs';
import { discardRun, requestRun } from '@/lib/market/settlement/request-run';
import { getStatement } from '@/lib/market/statements/get-statement';
import { listStatements } from '@/lib/market/statements/list-statements';
import { refusalOf, useTestMarket } from '../../support/market';
import { METER, publish, run, save, setUpMonth, table } from '../../support/small-market';

const netsOf = ({ accounts }) => Object.fromEntries(accounts.map(({ account, totals }) => [account, totals.net]));

describe('a month under the interim rules', () => {
  const month = '2021-02';
  const market = useTestMarket('2021-03-05T09:00:00Z');
  let first;

  beforeAll(async () => {
    const orders = table('party,up_mwh,down_mwh', daysOf(month), (start) => [
      start.includes('02-01T00') ? 'HYDRO,2,0' : start.includes('02-01T01') ? 'HYDRO,0,1' : 'HYDRO,0,0',
    ]);
    await setUpMonth(market.admin, month, { orders, rates: 'day,eur_all\n2021-03-04,123.45' });
  });

  it('nets the group from the day that its member joins, and pays the service', async () => {
    const draft = await run(market.admin, month);
    // HYDRO: 336 hours 2 long at 50, less 2 and plus 1 MWh for the orders; then 336 hours 1 short at 150, netted.
    expect(netsOf(draft)).toEqual({ HYDRO: '-16850.00', SOLAR: '-151200.00', SUPPLY: '-100800.00' });
    expect(draft.review.totals).toEqual({ credit: '33550.00', debit: '302400.00', net: '-268850.00' });
    expect(draft.review.providers).toEqual([
      {
        party: 'HYDRO',
        totals: { credit: '480.00', debit: '0.00', net: '480.00' },
        againstOrder: [Date.parse('2021-02-01T00:00:00Z')],
      },
    ]);
    expect(draft.terms.rate).toEqual({ eurAll: '123.45', day: '2021-03-04', indicative: true });
    expect((await getSeries(market.anonymous, { series: 'imbalance-prices', month })).parts).toEqual([]);
  });

  it.each([
    [
      'a reading',
      () =>
        save(
          market.admin,
          'meter',
          table(METER, ['2021-02-20'], () => ['L1,0,112']),
        ),
    ],
    [
      'a parameter',
      () => setParameter(market.admin, { name: 'knx1', value: '0.9', validFrom: '2021-02-01', basis: 'Test' }),
    ],
    [
      'a tax number',
      () =>
        save(
          market.admin,
          'parties',
          'code,name,kind,nipt,valid_from\nSOLAR,Made-up Solar,generator,K12345678A,2021-01-01',
        ),
    ],
    ['its exchange rate', () => save(market.admin, 'rates', 'day,eur_all\n2021-03-04,123.54')],
  ])('refuses to publish a run after %s has changed', async (_, change) => {
    const { id } = await run(market.admin, month);
    await change();
    expect((await getRun(market.admin, { id })).stale).toBe(true);
    expect((await refusalOf(publishRun(market.admin, { id }))).codes).toEqual(['settlement.refusal.stale']);
  });

  it('publishes once, even when two people press at the same moment, whatever changes in other months', async () => {
    const { id } = await run(market.admin, month);
    await save(
      market.admin,
      'meter',
      table(METER, ['2021-03-01'], () => ['L1,0,1']),
    );
    await save(
      market.admin,
      'points',
      'point,direction,party,valid_from,valid_to\nH1,generation,HYDRO,2021-01-01,2030-01-01',
    );
    await save(market.admin, 'rates', 'day,eur_all\n2021-03-05,124');
    await save(
      market.admin,
      'parties',
      'code,name,kind,provider,provider_from,valid_from\nSOLAR,Made-up Solar,generator,yes,2021-03-01,2021-01-01',
    );
    const people = [await market.as('settlement'), await market.as('operator_admin')];
    const outcomes = await Promise.allSettled(people.map((person) => publishRun(person, { id })));
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    first = await getRun(market.admin, { id });
    expect(first).toMatchObject({ stage: 'published', revision: 1, stale: false });

    const [{ rows: periods }] = (await getSeries(market.anonymous, { series: 'imbalance-prices' })).parts;
    expect(periods).toHaveLength(672);
    expect([periods[0].long_eur_mwh, periods[0].short_eur_mwh]).toEqual(['50', '150']);
  });

  it('never changes a published run, by use case or by SQL', async () => {
    expect((await refusalOf(discardRun(market.admin, first))).codes).toEqual(['settlement.refusal.published']);
    for (const statement of [
      `UPDATE "Run" SET "dataVersion" = 1`,
      `DELETE FROM "Run"`,
      `UPDATE "Statement" SET "longWh" = 0`,
      `DELETE FROM "RunMember"`,
      `INSERT INTO "RunDay" VALUES ('${first.id}', '2021-03-01', '[]')`,
      `TRUNCATE "RunDay"`,
    ]) {
      await expect(market.sql.query(statement), statement).rejects.toThrow(/never changes/);
    }
  });

  it('corrects by a new revision, and keeps the old one as it was', async () => {
    const { id } = first.accounts.find(({ account }) => account === 'SUPPLY');
    const before = await getStatement(market.admin, { id });
    const resend = await save(
      market.admin,
      'meter',
      table(METER, ['2021-02-20'], () => ['L1,0,110']),
    );
    expect(resend.preview.publishedMonths).toEqual([month]);
    market.setClock('2021-03-20T09:00:00Z');
    const second = await publish(market.admin, month);

    expect(second.accounts.find(({ account }) => account === 'SUPPLY')).toMatchObject({
      earlierNet: '-104400.00',
      totals: { net: '-97200.00' },
    });
    expect(await getStatement(market.admin, { id })).toEqual({ ...before, superseded: true });
    // Published on a Saturday, with Monday 22 March a holiday.
    expect([first, second].map(({ terms }) => terms.calendar.disputesUntil)).toEqual(['2021-03-09', '2021-03-24']);
    const listed = async (input) =>
      (await listStatements(market.admin, { q: 'SUPPLY', ...input })).items.map(({ totals }) => totals.net);
    expect([await listed({}), await listed({ revision: 1 })]).toEqual([['-97200.00'], ['-104400.00']]);
    expect(await listPublications(await market.as('regulator'), {})).toMatchObject([
      { month, revision: 2, publishedOn: '2021-03-05', late: false },
    ]);
  });

  it('recomputes every published run from the versions that it read, and notices an altered row', async () => {
    expect(await verifyMarket(market.portal)).toMatchObject({ findings: [], runs: 2 });
    await market.sql.query(`
      ALTER TABLE "Statement" DISABLE TRIGGER published;
      UPDATE "Statement" SET "debitEur" = "debitEur" + 1, "netEur" = "netEur" - 1
        WHERE "runId" = '${first.id}' AND "account" = 'SUPPLY';
      ALTER TABLE "Statement" ENABLE TRIGGER published`);
    expect((await verifyMarket(market.portal)).findings).toEqual([
      'Run 1 of 2021-02 no longer follows from its inputs: the statement of SUPPLY.',
    ]);
  });

  it('is run and published only by settlement staff', async () => {
    const others = ['market_operator', 'dispatcher', 'regulator'].map((role) => market.as(role));
    for (const caller of await Promise.all([...others, market.as('participant_admin', 'HYDRO')])) {
      for (const useCase of [requestRun, publishRun, discardRun]) {
        expect((await refusalOf(useCase(caller, { month, id: first.id }))).kind).toBe('forbidden');
      }
    }
  });
});

describe('a month of quarter-hours with a 23-hour day, in which the rules change', () => {
  const month = '2021-03';
  const market = useTestMarket('2021-04-06T09:00:00Z');

  it('prices each day by the rule set in force on it', async () => {
    const system = table(
      'state,balancing_eur_mwh,average_eur_mwh',
      daysOf(month),
      (start) => [start.includes('03-31T12:15') ? '2,-10,80' : '2,60,80'],
      15,
    );
    await setUpMonth(market.admin, month, { system });
    const put = (name, value, validFrom) => setParameter(market.admin, { name, value, validFrom, basis: 'Test' });
    await put('period_minutes', '15', '2021-03-01');
    await put('rules', 'market', '2021-03-11');
    await put('rules', 'market-incentive', '2021-03-21');
    expect((await run(market.admin, month)).job.reasons).toMatchObject([{ code: 'settlement.finding.parameter' }]);

    for (const [name, value] of Object.entries({ knx1: '0.95', knx5: '0.2', incentive_on_absolute_price: 'no' }))
      await put(name, value, '2021-03-21');
    const draft = await run(market.admin, month);
    // 1 MWh short an hour: 240 hours at 1.5 × 100, 240 at max(60, 80), and 263 at 1.2 × 80.
    expect(netsOf(draft).SUPPLY).toBe('-80448.00');
    expect(draft.review).toMatchObject({
      minutes: 15,
      rules: ['interim', 'market', 'market-incentive'],
      negativePrices: [Date.parse('2021-03-31T10:15:00Z')],
    });
    expect((await getStatement(market.admin, draft.accounts[0])).lines).toHaveLength(743 * 4);
  });
});
