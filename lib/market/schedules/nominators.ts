import { ibr } from '@/lib/engine/rules/articles';
import type { Day } from '@/lib/engine/time/days';
import { overlapping } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { delegatedOn, partiesToActFor } from '../access/acting-party';
import { standingReasons } from '../company/standing';
import { found, type Reason } from '../use-case/refusal';
import { userOf, type Context } from '../use-case/use-case';

export interface NamedParty {
  id: string;
  code: string;
  name: string;
}

export const NAMED_PARTY = { id: true, code: true, name: true } as const;

/** IBR 5(2): who nominates for each party that is in a group on this day and does not lead it, by the member's id. */
export async function leadersOn(db: Db, day: Day): Promise<Map<string, { member: NamedParty; leader: NamedParty }>> {
  const memberships = await db.membership.findMany({
    where: overlapping(day, day),
    select: { groupId: true, leader: true, party: { select: NAMED_PARTY } },
    orderBy: { party: { code: 'asc' } },
  });
  const leaders = new Map(memberships.flatMap(({ groupId, leader, party }) => (leader ? [[groupId, party]] : [])));
  return new Map(
    memberships.flatMap(({ groupId, leader: leads, party: member }) => {
      const leader = leaders.get(groupId);
      return leader && !leads ? [[member.id, { member, leader }]] : [];
    }),
  );
}

/** The delegations under which somebody can nominate today. */
export const nominatingDelegations = (db: Db, today: Day) =>
  db.delegation.findMany({
    where: delegatedOn(today, 'nominate'),
    select: { grantorId: true, granteeId: true },
  });

export interface Nominee extends NamedParty {
  /** Its group's leader, where that is another party. */
  leader: NamedParty | null;
  /** A member reads its schedule, and its leader sends it. */
  mayNominate: boolean;
}

type Reader = Pick<Context, 'db' | 'actor' | 'today'>;

/** Whose day a participant may open: its own party first, those that delegated to it, and the members that they lead. */
export async function nomineesOf(context: Reader, day: Day): Promise<Nominee[]> {
  const principals = await partiesToActFor(context, 'nominate');
  const leaders = await leadersOn(context.db, day);
  const isPrincipal = ({ id }: NamedParty) => principals.some((each) => each.id === id);
  const members = [...leaders.values()].filter(({ member, leader }) => isPrincipal(leader) && !isPrincipal(member));
  return [...principals, ...members.map(({ member }) => member)].map(({ id, code, name }) => {
    const leader = leaders.get(id)?.leader ?? null;
    return { id, code, name, leader, mayNominate: !leader || isPrincipal(leader) };
  });
}

/** Any party, as staff and the portal's own jobs see it. */
export async function anyNominee(db: Db, day: Day, code: string): Promise<Nominee> {
  const party = found(await db.party.findUnique({ where: { code }, select: NAMED_PARTY }));
  return { ...party, leader: (await leadersOn(db, day)).get(party.id)?.leader ?? null, mayNominate: true };
}

/** The party that a call names with `for`. To a participant, one that is none of its nominees is a 404. */
export async function nomineeOf(context: Reader, day: Day, code?: string | null): Promise<Nominee> {
  const own = context.actor.kind === 'system' ? null : userOf(context).party;
  if (!own) return anyNominee(context.db, day, found(code));
  return found((await nomineesOf(context, day)).find((each) => each.code === (code || own.code)));
}

/** Why no schedule of this party can be taken from this caller, whatever it holds. */
export async function nomineeReasons(context: Reader, nominee: Nominee, day: Day): Promise<Reason[]> {
  const reasons = await standingReasons(context, nominee.id, day);
  const { leader } = nominee;
  if (!leader) return reasons;
  if (nominee.mayNominate) return [...reasons, ...(await standingReasons(context, leader.id, day))];
  const values = { party: nominee.code, leader: leader.code };
  return [...reasons, { code: 'schedules.refusal.leaderNominates', values, article: ibr('5(2)') }];
}

/** Those of these days on which the caller may read the party's schedule. */
export async function readableDays(context: Reader, days: Day[], code?: string | null): Promise<Day[]> {
  const own = context.actor.kind === 'user' ? context.actor.party : null;
  if (!own || !code || code === own.code) return days;
  const readable: Day[] = [];
  for (const day of days) if ((await nomineesOf(context, day)).some((each) => each.code === code)) readable.push(day);
  return readable;
}
