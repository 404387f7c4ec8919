import { beforeAll, describe, expect, it } from 'vitest';
import { daysOf } from '@/lib/engine/time/days';
import { getReadiness } from '@/lib/market/settlement/get-readiness';
import { requestRun } from '@/lib/market/settlement/request-run';
import { explainPeriod } from '@/lib/market/statements/explain-period';
import { confirmNone } from '@/lib/market/uploads/confirm-none';
import { describeReason } from '@/lib/market/use-case/refusal';
import { language } from '@/lib/platform/i18n/translator';
import { refusalOf, useTestMarket } from '../../support/market';
import { METER, run, save, setUpMonth, steadyFiles, table, without } from '../../support/small-market';

const month = '2021-02';
const files = steadyFiles(daysOf(month));

describe('a month with holes in its data', () => {
  const market = useTestMarket('2021-03-05T09:00:00Z');
  const findings = async () =>
    (await getReadiness(market.admin, { month })).findings.map(({ kind, party, subject, days, periods }) => [
      kind,
      party,
      subject,
      days,
      periods,
    ]);

  beforeAll(() =>
    setUpMonth(market.admin, month, {
      prices: without(files.prices, /02-01T0[01]/),
      meter: without(files.meter, /02-01T05.*L1|02-02T05.*S1/),
      positions: without(files.positions, /02-03T0[0-2].*,60,SOLAR/),
      orders: null,
    }),
  );

  it('names each gap and stand-in by day and party', async () => {
    expect(await findings()).toEqual([
      ['reference', null, null, ['2021-02-01'], 2],
      ['reading', 'SOLAR', 'S1', ['2021-02-02'], 1],
      ['position', 'SOLAR', null, ['2021-02-03'], 3],
      ['orders', 'HYDRO', null, daysOf(month), 672],
      ['profile', 'SUPPLY', 'L1', ['2021-02-01'], 1],
      // SUPPLY's side of those three hours is in.
      ['unmatched', 'SOLAR', 'SUPPLY', ['2021-02-03'], 3],
    ]);
    const { parties, inputs } = await getReadiness(market.admin, { month });
    expect(parties.find(({ code }) => code === 'SOLAR').days.slice(0, 4)).toEqual([
      'complete',
      'gap',
      'gap',
      'complete',
    ]);
    expect(parties.find(({ code }) => code === 'SUPPLY').days.slice(0, 2)).toEqual(['standIn', 'complete']);
    expect(inputs.map(({ kind, days }) => [kind, days[0]])).toEqual([
      ['prices', 'gap'],
      ['ace', 'complete'],
    ]);
  });

  it('is not run, and the refusal names every gap', async () => {
    const { stage, job, accounts } = await run(market.admin, month);
    expect([stage, accounts]).toEqual(['failed', []]);
    expect(job.reasons.map((reason) => describeReason(reason, language('en')))).toEqual([
      'No exchange has a day-ahead price for 2 periods on 1 February 2021.',
      'S1 of SOLAR has no reading, and no standard profile, for one period on 2 February 2021.',
      'SOLAR has no confirmed position for 3 periods on 3 February 2021.',
      'The balancing energy ordered from HYDRO is not in for 1–28 February 2021.',
    ]);
  });

  it('runs once they are filled, with SEEPEX and the standard profile marked', async () => {
    await save(
      market.admin,
      'prices',
      table('eur_mwh', ['2021-02-01'], () => ['80']),
      'SEEPEX',
    );
    await save(
      market.admin,
      'meter',
      table(METER, ['2021-02-02'], () => ['S1,7,0']),
    );
    await confirmNone(market.admin, { month, kind: 'positions', party: 'SOLAR', reason: 'No schedule was sent' });
    await confirmNone(market.admin, { month, kind: 'orders', party: 'HYDRO', reason: 'The dispatch log is empty' });
    expect(await findings()).toEqual([
      ['fallbackPrice', null, 'SEEPEX', ['2021-02-01'], 2],
      ['profile', 'SUPPLY', 'L1', ['2021-02-01'], 1],
    ]);

    const { accounts } = await run(market.admin, month);
    const supply = accounts.find(({ account }) => account === 'SUPPLY');
    // 669 hours short at 150, two at 1.5 × 80, and one 5 MWh long at 50 because the profile gives 105 against 110 bought.
    expect(supply.totals).toMatchObject({ debit: '100590.00', credit: '250.00' });
    const fallback = await explainPeriod(market.admin, { id: supply.id, index: 0 });
    expect(fallback.line.period).toMatchObject({ reference: '80', referenceSource: 'SEEPEX' });
    const estimated = await explainPeriod(market.admin, { id: supply.id, index: 5 });
    expect(estimated.readings).toMatchObject([{ point: 'L1', withdrawalWh: 105_000_000n, estimated: true }]);

    // The zeros filled SOLAR's three open hours only: 7 MWh long there, 3 short in its other 333 hours alone.
    const solar = accounts.find(({ account }) => account === 'SOLAR');
    expect(solar.totals).toMatchObject({ longWh: 21_000_000n, shortWh: 999_000_000n });
  });

  it('has nothing left to confirm as zero, and lets only the right staff try', async () => {
    const input = { month, kind: 'orders', party: 'HYDRO', reason: 'Again' };
    expect((await refusalOf(confirmNone(market.admin, input))).codes).toEqual(['uploads.refusal.nothingMissing']);
    const participant = await market.as('participant_admin', 'HYDRO');
    expect((await refusalOf(confirmNone(participant, input))).kind).toBe('forbidden');
    expect((await refusalOf(getReadiness(participant, input))).kind).toBe('forbidden');
  });

  it('is not run before its last midnight, market time', async () => {
    market.setClock('2021-02-28T22:59:59Z');
    expect((await refusalOf(requestRun(market.admin, { month }))).codes).toEqual(['settlement.refusal.notOver']);
    market.setClock('2021-02-28T23:00:00Z');
    expect((await run(market.admin, month)).stage).toBe('calculated');
  });

  it('is not run without any party', async () => {
    const { job } = await run(market.admin, '2020-06');
    expect(job.reasons[0].code).toBe('settlement.refusal.noParties');
  });
});
