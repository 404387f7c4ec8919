import { disagreementsOf, type Book, type Disagreement } from '@/lib/engine/schedules/match';
import type { Day } from '@/lib/engine/time/days';
import type { Db } from '@/lib/platform/database/database';
import { partiesOn } from './facts';
import { leadersOn, type NamedParty } from './nominators';

/** `withLeader` is a member that has no schedule of its own and needs none: its leader has one, and nobody names it. */
export type Standing = 'missing' | 'mismatch' | 'matched' | 'withLeader' | 'suspended';

export interface PartyStanding extends NamedParty {
  leader: string | null;
  standing: Standing;
  disagreements: Disagreement[];
}

/** How far each registered party is with a day. */
export async function standingsOn(db: Db, day: Day, book: Book): Promise<PartyStanding[]> {
  const leaders = await leadersOn(db, day);
  const suspensions = await db.suspension.findMany({ where: { liftedAt: null }, select: { partyId: true } });
  return (await partiesOn(db, day)).map(({ id, code, name }) => {
    const leader = leaders.get(id)?.leader.code ?? null;
    const disagreements = disagreementsOf(book, code);
    function standingOf(): Standing {
      if (book.parties.has(code)) return disagreements.length > 0 ? 'mismatch' : 'matched';
      if (suspensions.some(({ partyId }) => partyId === id)) return 'suspended';
      return leader && book.parties.has(leader) && disagreements.length === 0 ? 'withLeader' : 'missing';
    }
    return { id, code, name, leader, standing: standingOf(), disagreements };
  });
}
