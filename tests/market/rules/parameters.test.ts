import { describe, expect, it } from 'vitest';
import { DEFAULT_PARAMETERS } from '@/lib/engine/rules/catalogue';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { describeRules } from '@/lib/market/rules/describe-rules';
import { getParameter, listParameters } from '@/lib/market/rules/list-parameters';
import { loadParameters } from '@/lib/market/rules/load-rules';
import { setParameter } from '@/lib/market/rules/set-parameter';
import { describeReason } from '@/lib/market/use-case/refusal';
import { language } from '@/lib/platform/i18n/translator';
import { refusalOf, useTestMarket } from '../../support/market';

const NOW = '2026-11-10T09:00:00Z';

const set = (market, name, value, validFrom, validTo = '') =>
  setParameter(market.admin, { name, value, validFrom, validTo, basis: 'Decision 12/2026' });

describe('a parameter', () => {
  const market = useTestMarket(NOW);
  const valueOn = async (name, day) => parametersOn(await loadParameters(market.db), day).text(name);

  it('starts as the acts give it', async () => {
    expect(await loadParameters(market.db)).toEqual(DEFAULT_PARAMETERS);
  });

  it('can change for one month alone, and keeps who changed it and why', async () => {
    await set(market, 'rules', 'interim', '2024-09-01', '2024-09-30');
    const days = ['2024-08-31', '2024-09-01', '2024-09-30', '2024-10-01'];
    const values = await Promise.all(days.map((day) => valueOn('rules', day)));
    expect(values).toEqual(['market-incentive', 'interim', 'interim', 'market-incentive']);

    const { timeline, history } = await getParameter(market.admin, { name: 'rules' });
    expect(timeline.map(({ value, validFrom, validTo, phase }) => [value, validFrom, validTo, phase])).toEqual([
      ['interim', null, '2021-03-31', 'past'],
      ['market', '2021-04-01', '2021-05-31', 'past'],
      ['market-incentive', '2021-06-01', '2024-08-31', 'past'],
      ['interim', '2024-09-01', '2024-09-30', 'past'],
      ['market-incentive', '2024-10-01', null, 'inForce'],
    ]);
    const author = { createdByName: 'Test operator_admin', createdAt: new Date(NOW), basis: 'Decision 12/2026' };
    expect(history).toMatchObject([author, { basis: null }, { basis: null }, { basis: null }]);
  });

  it('takes either decimal mark, and the later of two entries counts', async () => {
    await set(market, 'knx3', '0.6', '2027-03-01');
    await set(market, 'knx3', ' 0,450 ', '2027-01-01');
    expect(await valueOn('knx3', '2027-03-01')).toBe('0.45');
    expect((await listParameters(market.admin, {})).find(({ name }) => name === 'knx3')).toMatchObject({
      inForce: { value: '0.5', validTo: '2026-12-31' },
      coming: [{ value: '0.45', validFrom: '2027-01-01' }],
    });
  });

  it.each([
    ['knx1', '-0.1', '2027-01-01', '', ['value']],
    ['knx1', '100.000001', '2027-01-01', '', ['value']],
    ['knx1', '0.1234567', '2027-01-01', '', ['value']],
    ['ace_dead_band_mw', '1,000.0', '2027-01-01', '', ['value']],
    ['knx1', '1e-1', '2027-01-02', '2027-01-01', ['value', 'validTo']],
    ['period_minutes', '30', '2027-01-02', '2027-02-27', ['value', 'validFrom', 'validTo']],
    ['payment_working_day', '12,5', '2027-01-01', '2027-02-28', ['value']],
    ['constructor', '1', '2027-02-30', '', ['name', 'validFrom']],
  ])('refuses %s = %s from %s to %s, naming %j', async (name, value, validFrom, validTo, fields) => {
    const before = await loadParameters(market.db);
    const { reasons } = await refusalOf(set(market, name, value, validFrom, validTo));
    expect(reasons.map(({ field }) => field)).toEqual(fields);
    expect(await loadParameters(market.db)).toEqual(before);
  });

  it('says which numbers it takes', async () => {
    const { reasons } = await refusalOf(set(market, 'payment_working_day', '21', '2027-01-01'));
    expect(describeReason(reasons[0], language('en'))).toBe('Give a whole number from 1 to 20.');
    expect(describeReason(reasons[0], language('sq'))).toBe('Jepni një numër të plotë nga 1 deri në 20.');
  });

  it('is not found under an unknown name', async () => {
    expect((await refusalOf(getParameter(market.admin, { name: 'toString' }))).kind).toBe('notFound');
  });
});

describe('the public rules', () => {
  const market = useTestMarket(NOW);
  const published = () => describeRules(market.anonymous, {});
  const cell = (price) => price && `${price.factor} ${price.base}`;
  const table = async () =>
    (await published()).factors.map(({ state, long, short, service }) => [state, ...[long, short, service].map(cell)]);

  it('give the factors of INC 2, and the deadlines of last month and this', async () => {
    expect(await table()).toEqual([
      ['shortage', '0.5 balancing', '1.5 balancing', null],
      ['surplus', '0.05 balancing', '1.2 balancing', null],
      ['balanced', '1 balancing', '1 balancing', null],
      ['both', '0.05 balancing', '1.2 average', null],
      ['both', '0.05 average', '1.2 balancing', null],
    ]);
    expect((await published()).deadlines).toMatchObject([
      { month: '2026-10', report: '2026-11-06' },
      { month: '2026-11', report: '2026-12-09', payment: '2026-12-18' },
    ]);
  });

  it('announce a revision, apply it from market midnight, and do not name who entered it', async () => {
    await set(market, 'knx5', '0.3', '2026-11-11');
    market.setClock('2026-11-10T22:59:59Z');
    expect((await published()).coming).toMatchObject([{ name: 'knx5', value: '0.3', basis: 'Decision 12/2026' }]);
    expect((await table())[3][2]).toBe('1.2 average');
    market.setClock('2026-11-10T23:00:00Z');
    expect((await table())[3][2]).toBe('1.3 average');
    expect(JSON.stringify(await published())).not.toContain('Test operator_admin');
  });

  it('give the factors of IBR 12 under the interim rules, whatever the dead band', async () => {
    await set(market, 'rules', 'interim', '2026-11-01');
    await set(market, 'ace_dead_band_mw', '25', '2026-11-01');
    expect(await table()).toEqual([
      ['shortage', '0.5 reference', '1.5 reference', '1.2 reference'],
      ['surplus', '0.05 reference', '0.5 reference', '0.05 reference'],
      ['balanced', '1 reference', '1 reference', '1 reference'],
    ]);
  });
});
