import fc from 'fast-check';
import { extractText } from 'unpdf';
import { beforeAll, expect, it } from 'vitest';
import { feesOf, sumEur } from '@/lib/engine/capacity/fees';
import { downloadFees, downloadIncomeReport } from '@/lib/market/income/download-income';
import { getFees } from '@/lib/market/income/get-fees';
import { getBorderIncome, getIncomeReport } from '@/lib/market/income/get-income';
import { recordIncomeUse } from '@/lib/market/income/record-use';
import { giveRights, setUpBorders } from '../../support/borders';
import { refusalOf, useTestMarket } from '../../support/market';
import { save } from '../../support/small-market';

const market = useTestMarket('2027-02-05T09:00:00Z');
let local, foreign;

beforeAll(async () => {
  await save(
    market.admin,
    'parties',
    'code,name,kind,valid_from,foreign\nA,One,trader,2026-01-01,no\nF,Two,trader,2026-01-01,yes',
  );
  [local, foreign] = await Promise.all(['A', 'F'].map((code) => market.as('participant_viewer', code)));
  const { ME } = await setUpBorders(market);
  const right = { party: 'A', border: 'ME', flow: 'export', first: '2026-10-01', last: '2026-10-31' };
  await giveRights(market, { ...right, last: '2027-01-31', horizon: 'yearly', mw: 3, priceEur: '1.11' });
  await giveRights(market, { ...right, party: 'F', border: 'XK', mw: 10, priceEur: '2.00' });
  await giveRights(market, { ...right, border: 'GR', mw: 50, priceEur: '9.00', imported: true });
  const [start, end] = [new Date('2026-10-10T10:00Z'), new Date('2026-10-10T14:00Z')];
  const credit = {
    partyId: local.actor.party.id,
    borderId: ME,
    flow: 'export',
    horizon: 'yearly',
    reference: 'Y',
    imported: false,
  };
  await market.db.rightCredit.create({
    data: { ...credit, kind: 'curtailment', start, end, mw: 2, priceEur: '1.11', createdAt: end },
  });
});

it('charges October’s 745 hours, less refunds, with VAT on this operator’s rounded half', async () => {
  const { lines, items } = await getFees(local, { month: '2026-10' });
  // 1.11 × 3 × 745 = 2,480.85, less 1.11 × 2 × 4 = 8.88; half of 2,471.97 is 1,235.985.
  expect(lines).toMatchObject([
    {
      border: 'ME',
      feesEur: '2480.85',
      refundsEur: '8.88',
      operatorEur: '1235.99',
      neighbourEur: '1235.98',
      vatEur: '247.20',
      totalEur: '2719.17',
    },
  ]);
  expect(items.map(({ kind, imported, amountEur }) => [kind, imported, amountEur])).toEqual([
    ['fee', false, '2480.85'],
    ['fee', true, '335250.00'],
    ['curtailment', false, '8.88'],
  ]);
  const { bytes } = await downloadFees(local, { month: '2026-10' });
  expect(Buffer.from(bytes).toString()).toContain(
    'AL>ME,fee,2026-09-30T22:00:00Z,2026-10-31T23:00:00Z,745,3,1.11,2480.85,no',
  );
});

it('adds no VAT for a foreign party, and shows a party no other’s fees', async () => {
  expect((await getFees(foreign, { month: '2026-10' })).totals).toMatchObject({ vatEur: '0.00', totalEur: '14900.00' });
  const other = { month: '2026-10', partyId: local.actor.party.id };
  for (const useCase of [getFees, downloadFees])
    expect((await refusalOf(useCase(foreign, other))).kind).toBe('notFound');
  expect((await getFees(market.admin, other)).totals.totalEur).toBe('2719.17');
});

it('shows a neighbour its own border alone, and no party', async () => {
  const income = await getBorderIncome(await market.as('neighbour', 'XK'), { year: 2026 });
  expect(income.months).toMatchObject([{ month: '2026-10', border: 'XK', neighbourEur: '7450.00' }]);
  expect(JSON.stringify(income)).not.toMatch(/party/i);
  expect((await getBorderIncome(await market.as('neighbour'), { year: 2026 })).months).toEqual([]);
});

it('carries what is not spent into the next year', async () => {
  const use = { day: '2026-12-15', purpose: 'maintenance', description: 'Insulators', amountEur: '1000,50' };
  await recordIncomeUse(market.admin, use);
  expect((await refusalOf(recordIncomeUse(market.admin, { ...use, day: '2027-02-06' }))).codes).toEqual([
    'income.refusal.future',
  ]);
  await expect(market.sql.query('DELETE FROM "IncomeUse"')).rejects.toThrow('never changes');
  // 1,235.99 + 7,450.00 + 1,198.80 for November + 1,238.76 for December.
  const report = await getIncomeReport(market.admin, { year: 2026 });
  expect(report).toMatchObject({
    openingEur: '0.00',
    totals: { operatorEur: '11123.55' },
    usedEur: '1000.50',
    closingEur: '10123.05',
  });
  expect(await getIncomeReport(market.admin, {})).toMatchObject({
    years: [2026, 2027],
    openingEur: '10123.05',
    closingEur: '11361.81',
  });
  const { bytes } = await downloadIncomeReport(await market.as('regulator'), {
    year: '2026',
    format: 'pdf',
    locale: 'en',
  });
  expect((await extractText(new Uint8Array(bytes), { mergePages: true })).text).toMatch(
    /Still reserved 10,123\.05.*Insulators/s,
  );
});

it('splits any net without losing a cent', () => {
  const eur = fc.nat(1e9).map((cents) => `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, '0')}`);
  const property = fc.property(eur, eur, fc.nat(100), (fees, refunds, share) => {
    const line = feesOf(fees, refunds, { sharePercent: String(share), vatPercent: '20' });
    expect(sumEur([line.operatorEur, line.neighbourEur, line.refundsEur])).toBe(fees);
  });
  fc.assert(property, { seed: 8 });
});
