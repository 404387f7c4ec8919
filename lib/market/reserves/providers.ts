import { REGULATIONS } from '@/lib/engine/reserves/contract';
import { capabilityMw, type Unit } from '@/lib/engine/reserves/units';
import { ibr, res } from '@/lib/engine/rules/articles';
import { parametersOn, type Parameters } from '@/lib/engine/rules/parameters';
import type { Day } from '@/lib/engine/time/days';
import { toOptionalDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Prisma, ReserveUnit } from '@/lib/platform/database/generated/client';
import { standingReasons } from '../company/standing';
import { loadParameters } from '../rules/load-rules';
import { found, type Reason } from '../use-case/refusal';
import { userOf, type Context } from '../use-case/use-case';
import { inForce } from './load-contracts';
import type { Terms } from './reserve-fields';

export const ownParty = (context: Pick<Context, 'actor'>) => found(userOf(context).party);

export const parametersOfDay = async (db: Db, day: Day): Promise<Parameters> =>
  parametersOn(await loadParameters(db), day);

/** The contracts that the caller is a side of; for staff and the regulator, all. */
export function visibleContracts({ actor }: Pick<Context, 'actor'>): Prisma.ReserveContractWhereInput {
  if (actor.kind !== 'user') return {};
  if (actor.party) return { partyId: actor.party.id };
  if (actor.role !== 'neighbour') return {};
  const id = { in: actor.operator ? [actor.operator.id] : [] };
  return { OR: [{ requesterId: id }, { connectingId: id }] };
}

export const toUnit = (row: ReserveUnit): Unit => ({
  ...{ id: row.id, name: row.name, eic: row.eic, products: row.products },
  ...{ minMw: row.minMw.toFixed(), maxMw: row.maxMw.toFixed() },
  rampMwMin: { up: row.rampUpMwMin.toFixed(), down: row.rampDownMwMin.toFixed() },
});

export const approvedUnits = async (db: Db, partyId: string): Promise<Unit[]> =>
  (await db.reserveUnit.findMany({ where: { partyId, status: 'approved' }, orderBy: { name: 'asc' } })).map(toUnit);

/** Why a party cannot provide reserves from `first` on. */
export async function providerReasons(context: Context, partyId: string, first: Day, last = first): Promise<Reason[]> {
  const { provider, providerFrom } = await context.db.party.findUniqueOrThrow({ where: { id: partyId } });
  if (provider && (toOptionalDay(providerFrom) ?? first) <= first)
    return standingReasons(context, partyId, first, last);
  return [{ code: 'reserves.refusal.notProvider', article: ibr('A2') }];
}

/** RES 8.11: the party's units that hold aFRR or mFRR on these days, for its own operator or for the other one. */
export async function committedUnits(db: Db, partyId: string, to: 'connecting' | 'other', first: Day, last = first) {
  const contracts = await db.reserveContract.findMany({
    where: { partyId, voidedAt: null, product: { in: ['afrr', 'mfrr'] }, ...inForce(first, last) },
  });
  const held = contracts.filter(
    ({ requesterId, connectingId }) => (requesterId === connectingId) === (to === 'connecting'),
  );
  return new Map(held.flatMap(({ unitIds, reference }) => unitIds.map((id) => [id, reference] as const)));
}

/** Why these units cannot stand behind an offer or a contract. */
export async function unitReasons(db: Db, partyId: string, terms: Terms, crossesBorder: boolean): Promise<Reason[]> {
  const { product, unitIds, validFrom, validTo } = terms;
  const units = (await approvedUnits(db, partyId)).filter(
    ({ id, products }) => unitIds.includes(id) && products.includes(product),
  );
  if (unitIds.length === 0) return [{ code: 'reserves.refusal.noUnits', field: 'unitIds' }];
  if (units.length < unitIds.length) return [{ code: 'reserves.refusal.unitNotApproved', field: 'unitIds' }];

  const reasons: Reason[] = [];
  const fullMinutes = Number((await parametersOfDay(db, validFrom)).text('full_activation_minutes'));
  for (const direction of REGULATIONS) {
    const [name, mw] = [`${direction}Mw` as const, capabilityMw(units, product, direction, fullMinutes)];
    if (terms[name] > mw)
      reasons.push({ code: 'reserves.refusal.beyondUnits', field: name, values: { mw: String(mw) } });
  }
  if (product !== 'afrr' && product !== 'mfrr') return reasons;
  const committed = await committedUnits(db, partyId, crossesBorder ? 'connecting' : 'other', validFrom, validTo);
  for (const { id, name } of units.filter((unit) => committed.has(unit.id))) {
    const values = { unit: name, reference: committed.get(id)! };
    reasons.push({ code: 'reserves.refusal.committed', field: 'unitIds', values, article: res('8.11') });
  }
  return reasons;
}
