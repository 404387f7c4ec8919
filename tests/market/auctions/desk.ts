import { acceptAuctionRules, setCollateralLimit } from '@/lib/market/auctions/bidders';
import { createAuction } from '@/lib/market/auctions/create-auction';
import { getAuction } from '@/lib/market/auctions/read-auctions';
import { auctionJobs } from '@/lib/market/auctions/jobs';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { dayAt } from '@/lib/engine/time/market-time';
import { agreeNtc, setUpBorders } from '../../support/borders';
import { save } from '../../support/small-market';

/** Three admitted bidders and a newcomer; 100 MW each way on ME for 2026 and 2027. Gives a caller for each party. */
export async function setUpAuctions(market) {
  const codes = ['A', 'B', 'C', 'NEW'];
  const rows = codes.map((code) => `${code},Made-up ${code},trader,2026-01-01`);
  await save(market.admin, 'parties', ['code,name,kind,valid_from', ...rows].join('\n'));
  await setUpBorders(market, { terms: { GR: { office: 'SEE CAO' } } });
  for (const year of [2026, 2027]) {
    await agreeNtc(market, { border: 'ME', flow: 'both', first: `${year}-01-01`, last: `${year}-12-31`, mw: '100' });
  }
  const parties = {};
  for (const party of codes) {
    parties[party] = await market.as('participant_admin', party);
    if (party === 'NEW') continue;
    await acceptAuctionRules(parties[party], { accepted: true });
    await setCollateralLimit(market.admin, { party, limitEur: '1000000', reference: 'Deposit' });
  }
  return parties;
}

/** An auction that opens at once. */
export async function openOne(market, horizon, firstDay, closesAt, more = {}) {
  const { id } = await createAuction(market.admin, { direction: 'AL-ME', horizon, firstDay, closesAt, ...more });
  return (await getAuction(market.anonymous, { id })).auction;
}

/** What a worker does about auctions at this instant, until nothing is left. */
export async function workAt(market, instant) {
  market.setClock(instant);
  const { portal, system, db } = market;
  const now = new Date(instant);
  const moment = { ...system, now, today: dayAt(now.getTime()) };
  for (;;) {
    await portal.database.transaction((connection) => auctionJobs.queueDue({ ...connection, ...moment }));
    if ((await db.job.count({ where: { status: 'queued' } })) === 0) break;
    await runQueuedJobs(portal);
  }
  const failed = await db.job.findFirst({ where: { status: 'failed' } });
  if (failed) throw new Error(`The job ${failed.kind} failed: ${JSON.stringify(failed.failure)}`);
}

export const steps = (...pairs) => pairs.map(([mw, eur_mwh, start]) => ({ mw, eur_mwh, start }));
