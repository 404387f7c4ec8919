import { randomUUID } from 'node:crypto';
import { importSetPoints } from '@/lib/market/balancing/deliver-set-points';
import { proposeReserveStatements, publishReserveStatements } from '@/lib/market/balancing/publish-statements';
import { setPointFile } from '../../support/set-points';

/** Without `party`, the connecting operator provides. */
export async function contract(
  { db },
  { requester = 'AL', connecting = 'AL', party = null, first, last = first, ...terms },
) {
  const idOf = async (table, code) => code && (await table.findUniqueOrThrow({ where: { code } })).id;
  return db.reserveContract.create({
    data: {
      ...{ product: 'mfrr', upMw: 25, downMw: 25, capacityUpEur: 0, capacityDownEur: 0, netted: true, main: false },
      ...{ pricing: 'fixed', energyUp: 30, energyDown: 30, createdAt: new Date(first), ...terms },
      ...{ requesterId: await idOf(db.operator, requester), connectingId: await idOf(db.operator, connecting) },
      ...{ partyId: await idOf(db.party, party), validFrom: new Date(first), validTo: new Date(last) },
    },
  });
}

export async function order({ db }, { id: contractId }, direction, mw, start, minutes, more = {}) {
  const [from, number] = [new Date(start), (await db.reserveOrder.count()) + 1];
  return db.reserveOrder.create({
    data: {
      ...{ contractId, direction, mw, acceptedMw: mw, status: 'confirmed', allowedMinutes: 15, needId: randomUUID() },
      ...{
        start: from,
        end: new Date(from.getTime() + minutes * 60_000),
        createdAt: from,
        year: from.getUTCFullYear(),
        number,
      },
      ...more,
    },
  });
}

export const deliver = (caller, { reference }, days, mwAt) =>
  importSetPoints(caller, {
    contract: reference,
    month: days[0].slice(0, 7),
    name: 'scada.csv',
    bytes: setPointFile(days, mwAt),
  });

export async function publishReserves(market, month, reason = null) {
  market.clerk ??= await market.as('settlement');
  await proposeReserveStatements(market.clerk, { month, reason });
  return publishReserveStatements(market.admin, { month });
}

export const between = (from, until) => (at) => at >= Date.parse(from) && at < Date.parse(until);
