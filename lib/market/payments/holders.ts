import { accountOf, type Account } from '@/lib/engine/billing/accounts';
import type { Db } from '@/lib/platform/database/database';
import type { Audience } from '../notices/notify';
import { denied } from '../use-case/refusal';
import { userOf, type Context } from '../use-case/use-case';

/** Documents and payments belong to a party or to a neighbouring operator, never to both. */
export interface Owner {
  partyId: string | null;
  operatorId: string | null;
}

export interface Holder extends Owner {
  code: string;
  name: string;
}

export const idOf = ({ partyId, operatorId }: Owner): string => (partyId ?? operatorId)!;

export const ownerOf = ({ partyId, operatorId }: Owner): Owner => ({ partyId, operatorId });

export const advanceAccountOf = ({ partyId, code }: Holder): Account =>
  accountOf(partyId ? 'advance' : 'tso-advance', code);

export const audienceOf = ({ partyId, operatorId }: Owner): Audience =>
  partyId ? { partyIds: [partyId] } : { operatorId: operatorId! };

export const paymentsPathOf = ({ partyId }: Owner): string => (partyId ? '/portal/payments' : '/neighbour/payments');

export const NAMED = { select: { code: true, name: true } } as const;

type Named = { code: string; name: string } | null;

export function holderOf(row: Owner & { party: Named; operator: Named }): Holder {
  const { code, name } = (row.party ?? row.operator)!;
  return { ...ownerOf(row), code, name };
}

/** Everybody who can pay or be paid, by id. */
export async function loadHolders(db: Db): Promise<Map<string, Holder & { iban: string | null }>> {
  const parties = await db.party.findMany({ orderBy: { code: 'asc' } });
  const operators = await db.operator.findMany({ where: { home: false }, orderBy: { code: 'asc' } });
  const holders = [
    ...parties.map(({ id, code, name, iban }) => ({ partyId: id, operatorId: null, code, name, iban })),
    ...operators.map(({ id, code, name }) => ({ partyId: null, operatorId: id, code, name, iban: null })),
  ];
  return new Map(holders.map((holder) => [idOf(holder), holder]));
}

/** A filter for what a participant or a neighbour may see. `null` for staff and the regulator, who see all. */
export function ownOnly(context: Context): { partyId: string } | { operatorId: string } | null {
  const { role, party, operator } = userOf(context);
  if (party) return { partyId: party.id };
  if (role !== 'neighbour') return null;
  if (!operator) throw denied('forbidden');
  return { operatorId: operator.id };
}
