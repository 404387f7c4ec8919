import { coverOn, coverUse } from '@/lib/engine/guarantees/cover';
import { guaranteeTerms, requiredGuarantee, reviewLevel } from '@/lib/engine/guarantees/required';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { type Day } from '@/lib/engine/time/days';
import { toDay } from '@/lib/platform/database/columns';
import type { Connection } from '@/lib/platform/database/database';
import { loadSeller } from '../billing/sides';
import { loadParameters } from '../rules/load-rules';
import { loadExposures } from './exposure';
import { expiring, loadInstruments, standing } from './instruments';

/**
 * IBR 14: each party's required level, its cover and its exposure today, by code. OST's own losses need no guarantee.
 * A party that has left stays listed while it owes something or has an instrument standing.
 */
export async function loadGuaranteePositions(connection: Connection, today: Day, partyId?: string) {
  const { db } = connection;
  const entries = await loadParameters(db);
  const parameters = parametersOn(entries, today);
  const terms = guaranteeTerms(parameters);
  const lossesPartyId = (await loadSeller(db))?.lossesPartyId;
  const exposureOf = await loadExposures(connection, today, entries);
  const allInstruments = await loadInstruments(db, today, { partyId });
  const parties = await db.party.findMany({
    where: { id: partyId },
    include: { guaranteeLevels: { orderBy: { id: 'desc' }, take: 1 }, topUpRequests: { where: { status: 'open' } } },
    orderBy: { code: 'asc' },
  });

  return parties.flatMap((party) => {
    const { id, code, name, guaranteeLevels, topUpRequests } = party;
    if (id === lossesPartyId) return [];
    const instruments = allInstruments.filter((each) => each.partyId === id);
    const { history, exposure } = exposureOf(party);
    const hasLeft = party.validTo !== null && toDay(party.validTo) < today;
    const owes = new Decimal(exposure.totalAll ?? 1).gt(0);
    if (!partyId && hasLeft && !owes && standing(instruments).length === 0) return [];

    const derivation = requiredGuarantee(history, terms);
    const released = hasLeft && !owes;
    const requiredAll = centsText(
      released
        ? new Decimal(0)
        : Decimal.max(guaranteeLevels[0]?.requiredAll.toFixed() ?? 0, terms.guarantee_minimum_all),
    );
    const coverAll = coverOn(standing(instruments), today);
    const review = reviewLevel(derivation, requiredAll);
    const [request] = topUpRequests;
    return {
      party: { id, code, name },
      ...{ requiredAll, coverAll, exposure, derivation, instruments },
      review: { ...review, update: review.update && !hasLeft },
      shortfallAll: centsText(Decimal.max(new Decimal(requiredAll).minus(coverAll), 0)),
      use: exposure.totalAll === null ? null : coverUse(exposure.totalAll, coverAll, parameters),
      expiring: expiring(instruments, today, Number(parameters.text('guarantee_expiry_days'))),
      topUp: request
        ? {
            id: request.id,
            targetAll: request.targetAll.toFixed(2),
            dueOn: toDay(request.dueOn),
            reason: request.reason,
          }
        : null,
    };
  });
}

export type GuaranteePosition = Awaited<ReturnType<typeof loadGuaranteePositions>>[number];
