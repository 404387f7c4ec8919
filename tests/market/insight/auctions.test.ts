import { beforeAll, expect, it } from 'vitest';
import { submitBids } from '@/lib/market/auctions/submit-bids';
import { getAuctionReview } from '@/lib/market/oversight/auction-review';
import { releaseRights } from '@/lib/market/rights/release-rights';
import { submitSchedule } from '@/lib/market/schedules/submit-schedule';
import { useTestMarket } from '../../support/market';
import { scheduleWith } from '../../support/schedules';
import { openOne, setUpAuctions, steps, workAt } from '../auctions/desk';

const market = useTestMarket('2026-02-10T09:00:00Z');
const MARCH = { from: '2026-03', to: '2026-03' };
let parties, regulator;

beforeAll(async () => {
  parties = await setUpAuctions(market);
  regulator = await market.as('regulator');
});

it('shows nothing of a bid before its gate', async () => {
  const { id } = await openOne(market, 'monthly', '2026-03-01', '2026-02-20T12:00');
  const before = await getAuctionReview(regulator, MARCH);
  await submitBids(parties.A, { id, bids: steps([75, 5]) });
  await submitBids(parties.B, { id, bids: steps([50, 2]) });
  expect(await getAuctionReview(regulator, MARCH)).toEqual(before);
  expect(before.totals).toMatchObject({ auctions: 0, requestedMwh: 0, priceEur: null });
});

it('gives price, congestion and concentration over the 743 hours of March', async () => {
  await workAt(market, '2026-02-20T11:00:01Z');
  const { products, directions, income } = await getAuctionReview(regulator, MARCH);
  expect(products).toMatchObject([
    { direction: 'AL-ME', offeredMwh: 74_300, requestedMwh: 92_875, congestedPercent: '100.0', bidders: '2.0' },
  ]);
  expect(products[0]).toMatchObject({ priceEur: '2.00', feesEur: '148600.00' });
  expect(directions).toMatchObject([
    { buyers: 2, largest: { code: 'A' }, largestPercent: '75.0', concentration: '6250' },
  ]);
  expect(income).toMatchObject([{ year: 2026, netEur: '148600.00', operatorEur: '74300.00' }]);
  expect((await getAuctionReview(regulator, { from: '2026-04', to: '2026-04' })).holders).toEqual([]);
});

it('counts as unused only what a gate that has closed released, here on a day of 23 hours', async () => {
  const day = '2026-03-29';
  market.setClock('2026-03-28T11:00:00Z');
  await submitSchedule(parties.A, { day, schedule: scheduleWith(day, { 'generation:': 60, 'export:ME': 60 }) });
  market.setClock('2026-03-28T13:00:01Z');
  await releaseRights(market.system, { day });
  expect((await getAuctionReview(regulator, MARCH)).holders).toMatchObject([
    { party: { code: 'A' }, boughtMwh: '55725', heldMwh: '1725', unusedMwh: '345', unusedPercent: '20.0' },
    { party: { code: 'B' }, boughtMwh: '18575', heldMwh: '575', unusedPercent: '100.0' },
  ]);
});
