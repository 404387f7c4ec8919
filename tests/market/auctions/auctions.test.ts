import { unzipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { utcText } from '@/lib/engine/time/market-time';
import { auction as calcAuction } from '@/lib/formats/calc/auction';
import { addAuctionSeries, endAuctionSeries } from '@/lib/market/auctions/auction-series';
import { listBidders, setCollateralLimit } from '@/lib/market/auctions/bidders';
import { cancelAuction, postponeAuction } from '@/lib/market/auctions/change-auction';
import { clearAuction } from '@/lib/market/auctions/clear-auction';
import { createAuction } from '@/lib/market/auctions/create-auction';
import { saveDefaultBids } from '@/lib/market/auctions/default-bids';
import { closeAuction } from '@/lib/market/auctions/gates';
import { getBiddingDesk, getOwnBids } from '@/lib/market/auctions/own-bids';
import { downloadAuctionInputs, getAuction, listAuctions } from '@/lib/market/auctions/read-auctions';
import { submitBids, withdrawBids } from '@/lib/market/auctions/submit-bids';
import { closePortal, openPortal } from '@/lib/market/installation/open-portal';
import { heldMw } from '@/lib/market/rights/held';
import { language } from '@/lib/platform/i18n/translator';
import { agreeNtc } from '../../support/borders';
import { refusalOf, useTestMarket } from '../../support/market';
import { openOne, setUpAuctions, steps, workAt } from './desk';

const market = useTestMarket('2026-09-01T08:00:00Z');
let A, B, C;
beforeAll(async () => void ({ A, B, C } = await setUpAuctions(market)));

const viewOf = ({ id }) => getAuction(market.anonymous, { id });
const statusOf = async (auction) => (await viewOf(auction)).auction.status;
const outcomesOf = async (caller, { id }) =>
  (await getOwnBids(caller, { id })).outcome.lines.map(({ wonMw, outcome }) => `${wonMw} ${outcome}`);
const noticesOf = async ({ actor }) =>
  (await market.db.notice.findMany({ where: { userId: actor.id } })).map(({ wording }) => wording);

/** Runs the command on each folder of the download, and gives its answers beside the published ones. */
async function recomputed({ id }) {
  const files = unzipSync((await downloadAuctionInputs(market.anonymous, { id })).bytes);
  const folders = Object.keys(files).flatMap((name) =>
    name.endsWith('result.json') ? name.replace('result.json', '') : [],
  );
  const answers = [];
  for (const folder of folders) {
    const tables = new Map(['bids.csv', 'settings.csv'].map((name) => [name, files[folder + name]]));
    const { json } = await calcAuction.run(tables, language('en'));
    expect(json).toEqual(JSON.parse(Buffer.from(files[`${folder}result.json`]).toString()));
    answers.push({ folder, ...json });
  }
  return answers;
}

describe('a monthly auction', () => {
  let monthly;
  it('reserves its offer, so that one that overlaps it cannot sell the same MW', async () => {
    monthly = await openOne(market, 'monthly', '2026-10-01', '2026-09-02T12:00', { maxMw: '60' });
    expect(monthly).toMatchObject({ code: 'AL-ME-M-202610', status: 'open', offeredMw: [60], hours: 745 });
    const weekly = await openOne(market, 'weekly', '2026-10-05', '2026-09-03T12:00');
    expect(weekly.offeredMw).toEqual([40]);
    await cancelAuction(market.admin, { id: weekly.id, reason: 'Line works' });
    const again = await openOne(market, 'weekly', '2026-10-05', '2026-09-03T12:00');
    expect(again).toMatchObject({ code: 'AL-ME-W-20261005-2', offeredMw: [40] });
    expect(await noticesOf(C)).toContainEqual(
      expect.objectContaining({ values: expect.objectContaining({ reason: 'Line works' }) }),
    );
  });

  it('takes a bid at the instant of the gate, and none after it', async () => {
    const { id, closes } = monthly;
    await submitBids(A, { id, bids: steps([30, '5.00'], [10, '1.00']) });
    await submitBids(B, { id, bids: steps([40, '2.01']) });
    await workAt(market, closes);
    await submitBids(C, { id, bids: steps([20, '2.01']) });
    market.setClock(closes + 1);
    for (const late of [() => submitBids(A, { id, bids: steps([1, '9']) }), () => withdrawBids(B, { id })]) {
      expect((await refusalOf(late())).codes).toEqual(['auctions.refusal.gateClosed']);
    }
    const moved = postponeAuction(market.admin, { id, closesAt: '2026-09-05T12:00', reason: 'Late' });
    expect((await refusalOf(moved)).codes).toEqual(['auctions.refusal.tooLateToPostpone']);
  });

  it('allocates once, though cleared from two workers at a time and then again', async () => {
    const { id } = monthly;
    await closeAuction(market.system, { id });
    const other = { ...(await openPortal(market.url)), clock: market.portal.clock };
    const done = await Promise.all(
      [market.portal, other, other].map((portal) => clearAuction({ ...market.system, portal }, { id })),
    );
    await closePortal(other);
    expect(done.sort()).toEqual([false, false, true]);
    await workAt(market, monthly.closes + 1000);
    const held = await heldMw(market.db, '2026-10-15');
    expect(held.map(({ mw }) => mw[0]).sort()).toEqual([15, 15, 30]);
    expect(await market.db.auditEntry.count({ where: { action: 'clearAuction' } })).toBe(1);
    await expect(market.sql.query('UPDATE "Allocation" SET "feeCents" = 0')).rejects.toThrow(/never changes/);
  });

  it('tells each bidder its outcome and fee, and the public a result that the command reproduces', async () => {
    expect(await outcomesOf(A, monthly)).toEqual(['30 abovePrice', '0 belowPrice']);
    expect(await outcomesOf(B, monthly)).toEqual(['15 shared']);
    expect((await getOwnBids(A, monthly)).outcome).toMatchObject({ feeEur: '44923.50', vatEur: '4492.35' });
    expect((await noticesOf(B)).map(({ title }) => title)).toContain('auctions.notice.won');
    expect(await market.db.marketDocument.count({ where: { kind: 'allocation' } })).toBe(3);
    const view = await viewOf(monthly);
    expect(view.auction.result).toMatchObject({ bidderCount: 3, winnerCount: 3, incomeEur: '89847.00' });
    expect(view.bids.map(({ party, mw }) => `${party} ${mw}`)).toEqual(['B01 30', 'B02 40', 'B03 20', 'B01 10']);
    expect(await recomputed(monthly)).toMatchObject([{ folder: '', marginal_eur_mwh: '2.01', requested_mw: '100' }]);
    expect((await listBidders(market.admin, {})).items[0]).toMatchObject({ code: 'A', heldCents: 4_492_350n });
  });
});

describe('collateral', () => {
  it('drops the lowest-priced bids across open auctions, as they stood at the gate', async () => {
    const first = await openOne(market, 'daily', '2026-09-10', '2026-09-04T10:00');
    const second = await openOne(market, 'daily', '2026-09-11', '2026-09-04T11:00');
    const [early, late] = [first, second].map(({ starts }) => utcText(starts[0]));
    // 22,461.75 EUR is held for October, which leaves 500.
    await setCollateralLimit(market.admin, { party: 'C', limitEur: '22961.75', reference: 'Smaller deposit' });
    await submitBids(C, { id: first.id, bids: steps([30, '10', early], [40, '6', early]) });
    const answer = await submitBids(C, { id: second.id, bids: steps([20, '8', late]) });
    expect(answer).toMatchObject({ exposureEur: '580.00', freeEur: '500.00', uncoveredCount: 1 });
    expect((await getBiddingDesk(C, {})).open.map(({ uncoveredCount }) => uncoveredCount)).toEqual([0, 1, 0]);
    await submitBids(A, { id: first.id, bids: steps([100, '1', early]) });

    market.setClock(first.closes + 1000);
    await submitBids(C, { id: second.id, bids: steps([5, '99', late]) });
    await workAt(market, first.closes + 2000);
    expect(await outcomesOf(C, first)).toEqual(['30 abovePrice', '0 uncovered']);
    expect((await recomputed(first))[0]).toMatchObject({
      folder: 'hour-01/',
      requested_mw: '130',
      marginal_eur_mwh: '1.00',
    });
    // The 30 EUR that it has just won now count too.
    await workAt(market, second.closes + 1000);
    expect(await outcomesOf(C, second)).toEqual(['0 uncovered']);
    await setCollateralLimit(market.admin, { party: 'C', limitEur: '1000000', reference: 'Deposit' });
  });

  it('leaves out a party that is suspended at the gate, and sells only what is left of a lowered NTC', async () => {
    const weekly = await openOne(market, 'weekly', '2026-09-14', '2026-09-05T10:00');
    await submitBids(A, { id: weekly.id, bids: steps([80, '2']) });
    await submitBids(B, { id: weekly.id, bids: steps([80, '3']) });
    await agreeNtc(market, { border: 'ME', flow: 'export', first: '2026-09-14', last: '2026-09-20', mw: '70' });
    const data = { partyId: B.actor.party.id, reason: 'Unpaid', startsAt: await market.portal.clock.now() };
    const { id } = await market.db.suspension.create({ data });
    await workAt(market, weekly.closes + 1000);
    await market.db.suspension.update({ where: { id }, data: { liftedAt: await market.portal.clock.now() } });
    expect([await outcomesOf(A, weekly), await outcomesOf(B, weekly)]).toEqual([['70 shared'], ['0 barred']]);
    expect(await recomputed(weekly)).toMatchObject([{ offered_mw: '70', marginal_eur_mwh: '2.00' }]);
  });
});

describe('the calendar', () => {
  const line = {
    direction: 'ME-AL',
    horizon: 'daily',
    opensDaysBefore: '2',
    opensTime: '09:00',
    closesDaysBefore: '1',
    closesTime: '09:30',
    validFrom: '2026-10-24',
  };
  const dayOf = async (day) => (await listAuctions(market.anonymous, { direction: 'ME-AL', day })).items[0];
  let series;

  it('refuses what cannot be auctioned, with every reason', async () => {
    const input = {
      direction: 'AL-GR',
      horizon: 'weekly',
      firstDay: '2026-09-07',
      lastDay: '2026-09-14',
      fromHour: '3',
      closesAt: '2026-09-08T10:00',
    };
    const { codes } = await refusalOf(createAuction(market.admin, input));
    expect(codes.map((code) => code.split('.').at(-1))).toEqual([
      'byOffice',
      'beyondPeriod',
      'hourOnlyIntraday',
      'closesAfterStart',
    ]);
    series = await addAuctionSeries(market.admin, line);
    expect((await refusalOf(addAuctionSeries(market.admin, line))).codes).toEqual(['auctions.refusal.seriesExists']);
  });

  it('opens a 25-hour day with the default bids, cut to the offer, but not over a party’s own word', async () => {
    const bids = [
      { hour: 2, mw: 90, eur_mwh: '3' },
      { hour: 2, mw: 30, eur_mwh: '1' },
    ];
    for (const party of [A, B]) await saveDefaultBids(party, { direction: 'ME-AL', bids });
    await workAt(market, '2026-10-23T07:00:00Z');
    const daily = await dayOf('2026-10-25');
    expect([daily.status, daily.offeredMw.length]).toEqual(['open', 25]);
    expect((await getOwnBids(A, daily)).bids.map(({ product, mw }) => `${product}:${mw}`)).toEqual([
      '2:90',
      '2:10',
      '3:90',
      '3:10',
    ]);
    await withdrawBids(B, daily);
    await saveDefaultBids(B, { direction: 'ME-AL', bids });
    expect((await getOwnBids(B, daily)).bids).toEqual([]);
  });

  it('keeps bids through a postponement, and clears at the new gate', async () => {
    const daily = await dayOf('2026-10-25');
    const earlier = postponeAuction(market.admin, { id: daily.id, closesAt: '2026-10-24T09:00', reason: 'Fault' });
    expect((await refusalOf(earlier)).codes).toEqual(['auctions.refusal.notLater']);
    await postponeAuction(market.admin, { id: daily.id, closesAt: '2026-10-24T11:00', reason: 'Fault' });
    await workAt(market, '2026-10-24T08:59:00Z');
    expect(await statusOf(daily)).toBe('open');
    await workAt(market, '2026-10-24T12:00:00Z');
    const hours = await recomputed(daily);
    expect(hours.map(({ allocated_mw }) => allocated_mw).slice(0, 5)).toEqual(['0', '0', '100', '100', '0']);
    expect(hours).toHaveLength(25);
  });

  it('catches up after days of downtime, without selling hours that have begun', async () => {
    await workAt(market, '2026-10-27T09:00:00Z');
    const statuses = [];
    for (const day of ['26', '27', '28', '29', '30']) statuses.push((await dayOf(`2026-10-${day}`)).status);
    expect(statuses).toEqual(['cancelled', 'cancelled', 'cancelled', 'open', 'planned']);
    expect(await market.db.capacityOffer.count({ where: { allocatedAt: null } })).toBe(1);
    await endAuctionSeries(market.admin, { id: series.id, reason: 'New timings' });
    expect([(await dayOf('2026-10-29')).status, (await dayOf('2026-10-30')).status]).toEqual(['open', 'cancelled']);
  });

  it('does not sell a day twice when a line is replaced by one with other gates', async () => {
    const { id } = await addAuctionSeries(market.admin, { ...line, closesTime: '09:45' });
    const statusesOf = async (day) =>
      (await listAuctions(market.anonymous, { direction: 'ME-AL', day })).items.map(({ status }) => status);
    expect([await statusesOf('2026-10-29'), await statusesOf('2026-10-30')]).toEqual([
      ['open'],
      ['planned', 'cancelled'],
    ]);
    await endAuctionSeries(market.admin, { id, reason: 'No longer held' });
  });

  it('holds an auction back until the neighbour has agreed its capacity', async () => {
    const yearly = await openOne(market, 'yearly', '2027-01-01', '2026-11-20T12:00', { direction: 'XK-AL' });
    expect(yearly).toMatchObject({ status: 'planned', blocked: true });
    await agreeNtc(market, { border: 'XK', flow: 'import', first: '2027-01-01', last: '2027-12-31', mw: '200' });
    await workAt(market, '2026-10-27T09:00:05Z');
    expect((await viewOf(yearly)).auction).toMatchObject({ status: 'open', offeredMw: [100], hours: 8760 });
  });
});

it('frees the collateral held for a yearly product month by month', async () => {
  const yearly = await openOne(market, 'yearly', '2027-01-01', '2026-11-20T12:00');
  await submitBids(A, { id: yearly.id, bids: steps([10, '2']) });
  await submitBids(B, { id: yearly.id, bids: steps([50, '1']) });
  await workAt(market, yearly.closes + 1000);
  market.setClock('2027-12-15T12:00:00Z');
  expect((await getBiddingDesk(A, {})).collateral.heldCents).toBe(100n * 10n * 744n);
});
