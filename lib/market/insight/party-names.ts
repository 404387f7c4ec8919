import type { Db } from '@/lib/platform/database/database';

export interface NamedParty {
  id: string;
  code: string;
  name: string;
}

/** Finds a party by its id, or by its code, which is how a run names it. */
export async function loadPartyFinder(db: Db): Promise<(idOrCode: string) => NamedParty> {
  const parties = await db.party.findMany({ select: { id: true, code: true, name: true } });
  const known = new Map(parties.flatMap((party) => [party.id, party.code].map((key) => [key, party] as const)));
  return (key) => known.get(key) ?? { id: key, code: key, name: key };
}
