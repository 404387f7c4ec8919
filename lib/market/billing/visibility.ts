import type { Prisma } from '@/lib/platform/database/generated/client';
import type { Context } from '../use-case/use-case';

/** A participant and a neighbour see their own documents; staff and the regulator all. */
export function visibleInvoices({ actor }: Context): Prisma.InvoiceWhereInput {
  if (actor.kind !== 'user') return {};
  if (actor.party) return { partyId: actor.party.id };
  if (actor.role !== 'neighbour') return {};
  return { operatorId: { in: actor.operator ? [actor.operator.id] : [] } };
}

export const ownPartyId = ({ actor }: Context): string | undefined =>
  actor.kind === 'user' ? actor.party?.id : undefined;
