import { expect, vi } from 'vitest';
import { addDays, daysBetween, daysOf } from '@/lib/engine/time/days';
import { periodCount } from '@/lib/engine/time/market-time';
import { actorOfUser } from '@/lib/market/access/actors';
import { createToken } from '@/lib/market/access/create-token';
import { acceptAuctionRules, setCollateralLimit } from '@/lib/market/auctions/bidders';
import { createAuction } from '@/lib/market/auctions/create-auction';
import { setSellerDetails } from '@/lib/market/billing/seller';
import { enterRate } from '@/lib/market/registers/rates';
import { toDate } from '@/lib/platform/database/columns';
import { buying, selling } from '../../market/schedules/desk';
import { SELLER } from '../../support/billing';
import { agreeNtc, setUpBorders } from '../../support/borders';
import { scheduleWith } from '../../support/schedules';
import { METER, REGISTER_FILES, steadyFiles, table } from '../../support/small-market-files';
import { PATIENT } from './holds';
import { apiOf } from './http';

// Each journey is prepared, then begun, then checked. Its steps go to the two nodes in turn.

const hoursOf = (month) => daysOf(month).reduce((sum, day) => sum + periodCount(day, 60), 0);
const reaches = (read, status) => vi.waitFor(async () => expect((await read())?.status).toBe(status), PATIENT);
const audited = ({ db }, action, subject) => db.auditEntry.count({ where: { action, subject } });

async function upload(market, kind, content, name = `${kind}.csv`) {
  const path = `/files/uploads?kind=${kind}&name=${name}&source=HUPX`;
  const { id } = await (await market.clerk.request(market.one, path, { method: 'POST', body: content })).json();
  const read = () => market.db.upload.findUniqueOrThrow({ where: { id } });
  await reaches(read, 'ready');
  return { read, save: () => market.clerk.submit(market.other, 'saveUpload', { id }) };
}

/** Four months to settle, a border with capacity, and a token for each of two parties. */
export async function setUpMarket(market) {
  const { db, portal, admin } = market;
  const files = { ...REGISTER_FILES, ...steadyFiles(daysBetween('2020-12-01', '2021-03-31')) };
  for (const name of Object.keys(REGISTER_FILES)) files[name] = files[name].replaceAll('2021-01-01', '2020-12-01');
  async function save(kind) {
    const file = await upload(market, kind, files[kind]);
    await file.save();
    await reaches(file.read, 'saved');
  }
  for (const kinds of ['parties profiles prices ace', 'memberships points positions orders', 'meter'])
    await Promise.all(kinds.split(' ').map(save));

  await setSellerDetails(admin, SELLER);
  await setUpBorders(market, { neighbours: ['ME'] });
  await agreeNtc(market, { border: 'ME', flow: 'export', first: '2021-04-01', last: '2021-05-31', mw: '100' });
  for (const party of ['HYDRO', 'SUPPLY']) {
    const person = { email: `desk@${party.toLowerCase()}.example`, name: 'Made-up Trader', createdAt: new Date(0) };
    const { id } = await db.user.create({
      data: { ...person, passwordHash: 'none', role: 'participant_admin', party: { connect: { code: party } } },
    });
    const caller = { portal, actor: await actorOfUser(db, id) };
    await acceptAuctionRules(caller, { accepted: true });
    await setCollateralLimit(admin, { party, limitEur: '1000000', reference: 'Deposit' });
    const { secret } = await createToken(caller, { name: 'Desk', scopes: ['read', 'write'], expiry: '30' });
    market[party.toLowerCase()] = apiOf(secret);
  }
}

/** Yesterday's readings of three points. */
export async function importing(market, today) {
  const [day, name] = [addDays(today, -1), `readings-${today}.csv`];
  const readings = table(METER, [day], () => ['H1,1,0', 'S1,2,0', 'L1,0,3']);
  const file = await upload(market, 'meter', readings, name);
  return {
    begin: file.save,
    async check() {
      await reaches(file.read, 'saved');
      const { version } = await file.read();
      const rows = await market.db.seriesDay.findMany({ where: { day: toDate(day), series: { kind: 'meter' } } });
      expect(new Set(rows.map((row) => row.version))).toEqual(new Set([version]));
      const { days } = await market.supply.get(market.one, `/readings?month=${day.slice(0, 7)}`);
      expect(days.find((each) => each.day === day)).toMatchObject({ withdrawal_wh: '72000000' });
      expect(await audited(market, 'saveUpload', name)).toBe(1);
    },
  };
}

/** HYDRO's sale and SUPPLY's purchase stand confirmed at this power, once. */
export async function expectConfirmed(market, day, mw) {
  await expect.poll(() => audited(market, 'closeDayAheadGate', day), PATIENT).toBe(1);
  for (const [api, kind] of [
    [market.hydro, 'sale'],
    [market.supply, 'purchase'],
  ]) {
    const { confirmed } = await api.get(market.other, `/schedules/${day}`);
    expect(confirmed.number).toBe('1');
    expect(new Set(confirmed.schedule.series.find((each) => each.kind === kind).mw)).toEqual(new Set([mw]));
  }
}

/** The seller nominates 10 MW for tomorrow, and the buyer 8. */
export async function gate(market, today) {
  const day = addDays(today, 1);
  const nominate = (api, node, series) =>
    api.call(node, 'PUT', `/schedules/${day}`, { schedule: scheduleWith(day, series) });
  const [receipt] = await Promise.all([
    nominate(market.hydro, market.one, selling('SUPPLY', 10)),
    nominate(market.supply, market.other, buying('HYDRO', 8)),
  ]);
  return {
    begin: () => market.setClock(today, '14:01').then(market.tick),
    async check() {
      await expectConfirmed(market, day, '8');
      const { versions } = await market.hydro.get(market.other, `/schedules/${day}/versions`);
      expect(versions).toMatchObject([{ id: receipt.id, hash: receipt.hash }]);
    },
  };
}

/** 10 MW for the 744 hours of May. HYDRO bids for 6 at 5 EUR, and SUPPLY for 6 at 3. */
export async function clearing(market, today) {
  const terms = { direction: 'AL-ME', horizon: 'monthly', firstDay: '2021-05-01', maxMw: '10' };
  const { id, code } = await createAuction(market.admin, { ...terms, closesAt: `${today}T09:30` });
  const path = `/auctions/${id}/bids`;
  const [{ receipt }] = await Promise.all([
    market.hydro.call(market.one, 'PUT', path, { bids: [{ mw: '6', eur_mwh: '5' }] }),
    market.supply.call(market.other, 'PUT', path, { bids: [{ mw: '6', eur_mwh: '3' }] }),
  ]);
  return {
    begin: () => market.setClock(today, '09:31').then(market.tick),
    async check() {
      await reaches(() => market.db.auction.findUnique({ where: { id } }), 'cleared');
      expect(await market.hydro.get(market.other, path)).toMatchObject({ receipt, fee_eur: '13392.00' });
      const rights = await market.db.capacityRight.findMany({ where: { reference: code }, orderBy: { mw: 'asc' } });
      expect(rights.map(({ mw }) => mw)).toEqual([4, 6]);
      expect(await audited(market, 'clearAuction', code)).toBe(1);
    },
  };
}

/** SUPPLY is 1 MWh short in every hour, at 150 EUR. */
export const settlement = (market, month) => ({
  begin: () => market.clerk.submit(market.one, 'run', { month }),
  async check() {
    const read = () => market.db.run.findFirst({ where: { month, preliminary: false } });
    await reaches(read, 'calculated');
    await market.chief.submit(market.other, 'publish', { month, id: (await read()).id });
    const { items } = await market.supply.get(market.one, `/statements?month=${month}`);
    expect(items).toMatchObject([{ account: 'SUPPLY', net_eur: `-${150 * hoursOf(month)}.00` }]);
    expect(await audited(market, 'calculateRun', month)).toBe(1);
  },
});

/** At 100 ALL to the euro. The approval does all the work, in its own request. */
export async function invoicing(market, month, today) {
  await enterRate(market.admin, { day: today, eurAll: '100' });
  await market.clerk.submit(market.one, 'proposeInvoices', { month });
  const { id } = await market.db.invoiceBatch.findFirstOrThrow({ where: { month, status: 'proposed' } });
  const approve = () => market.chief.send(market.other, 'approveInvoices', { month, id });
  return {
    begin: approve,
    async check() {
      expect(await approve()).toMatch(/already issued/);
      const { items } = await market.supply.get(market.one, '/invoices');
      expect(items.filter((each) => each.month === month)).toMatchObject([{ net: `${15_000 * hoursOf(month)}.00` }]);
      const { rows: gaps } = await market.sql.query(
        'SELECT "series" FROM "Invoice" GROUP BY "series", "year" HAVING max("sequence") <> count(*)',
      );
      expect(gaps).toEqual([]);
      expect(await audited(market, 'approveInvoices', month)).toBe(1);
    },
  };
}
