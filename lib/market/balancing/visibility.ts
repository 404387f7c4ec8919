import type { RecordSide } from '@/lib/engine/balancing/inputs';
import type { StatementHead } from '@/lib/engine/balancing/statements';
import type { Contract } from '@/lib/engine/reserves/contract';
import { AREA_OF_ROLE, may } from '@/lib/platform/access/roles';
import { loadContracts } from '../reserves/load-contracts';
import type { Actor } from '../use-case/caller';
import { found } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

export const isStaff = (actor: Actor): boolean => actor.kind !== 'user' || may(actor.role, 'desk.read');

/** Staff and the regulator see everybody's. A provider and a neighbour see what they are a side of. */
export function sees(actor: Actor, { requester, provider }: Pick<Contract | StatementHead, 'requester' | 'provider'>) {
  if (actor.kind !== 'user' || may(actor.role, 'market.read')) return true;
  const own = (actor.party ?? actor.operator)?.id;
  return own === requester.id || own === provider.id;
}

export const sideOfActor = (actor: Actor): RecordSide =>
  actor.kind === 'user' && AREA_OF_ROLE[actor.role] === 'neighbour' ? 'neighbour' : 'home';

/** By its reference, which is how a machine names it. */
export async function findAutomaticContract({ db, actor }: Context, reference: string): Promise<Contract> {
  const contracts = await loadContracts(db, { reference, product: 'afrr' });
  return found(contracts.find((contract) => sees(actor, contract)));
}
