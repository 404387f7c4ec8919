import { dayAt } from '@/lib/engine/time/market-time';
import { allocateOffer, reserveOffer } from '@/lib/market/capacity/offers';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { heldMw } from '@/lib/market/rights/held';
import { rightJobs } from '@/lib/market/rights/jobs';
import { save } from '../../support/small-market';

/** Three traders and an exchange. Gives a caller for each. */
export async function addTraders(market) {
  const rows = ['A,trader', 'B,trader', 'C,trader', 'PX,exchange'].map((row) => `${row},Made-up,2026-01-01`);
  await save(market.admin, 'parties', ['code,kind,name,valid_from', ...rows].join('\n'));
  const callers = {};
  for (const code of ['A', 'B', 'C', 'PX']) callers[code] = await market.as('participant_trader', code);
  return callers;
}

export async function inTransaction({ portal }, work) {
  const now = await portal.clock.now();
  return portal.database.transaction((connection) => work({ ...connection, now }));
}

export const reserve = (market, key, product) =>
  inTransaction(market, (context) => reserveOffer(context, { key, reference: key, ...product }));

export const allocate = (market, key, slots) => inTransaction(market, (context) => allocateOffer(context, key, slots));

/** A caller's MW in each hour of a day, on one border. */
export async function heldBy({ db }, { actor }, day, borderId, flow = 'export') {
  const rows = await heldMw(db, day, { partyIds: [actor.party.id], borderId });
  return rows.find((row) => row.flow === flow)?.mw ?? [];
}

/** What a worker does about rights at this instant. */
export async function workAt(market, instant) {
  market.setClock(instant);
  const now = new Date(instant);
  await inTransaction(market, (connection) =>
    rightJobs.queueDue({ ...connection, ...market.system, today: dayAt(+now) }),
  );
  await runQueuedJobs(market.portal);
  const failed = await market.db.job.findFirst({ where: { status: 'failed' } });
  if (failed) throw new Error(`The job ${failed.kind} failed: ${JSON.stringify(failed.failure)}`);
}

export const csv = (...lines) => ({ name: 'table.csv', bytes: new TextEncoder().encode(lines.join('\n')) });
