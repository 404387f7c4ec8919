import type { Roster } from './roster';

/** `single`: one party answers for all the plants, so there is nobody to form a group with. */
export type CascadeState = 'single' | 'grouped' | 'otherLeader' | 'lacking';

/** The parties from upstream to downstream, each where its highest plant stands. */
export const partiesOf = (owners: readonly (string | null)[]): string[] => [
  ...new Set(owners.filter((party) => party !== null)),
];

/** IBR 5(4): the parties of a cascade form one group, led by the one upstream. `roster` is that party's group. */
export function stateOf(parties: readonly string[], roster: Roster): CascadeState {
  if (parties.length < 2) return 'single';
  if (!parties.every((party) => roster.members.includes(party))) return 'lacking';
  return roster.leader === parties[0] ? 'grouped' : 'otherLeader';
}

export const isAmiss = (state: CascadeState): boolean => state === 'lacking' || state === 'otherLeader';

/** IBR 5(5)(a): the other parties with a plant below one of this party's. */
export function below(owners: readonly (string | null)[], party: string): string[] {
  const highest = owners.indexOf(party);
  return highest < 0 ? [] : partiesOf(owners.slice(highest)).slice(1);
}
