import type { Day } from '@/lib/engine/time/days';
import { may } from '@/lib/platform/access/roles';
import { toDate } from '@/lib/platform/database/columns';
import type { Mandate } from '@/lib/platform/database/generated/enums';
import { inGoodStanding } from '../company/standing';
import { NARROW_SCOPES, type UserActor } from '../use-case/caller';
import { found } from '../use-case/refusal';
import { userOf, type Context } from '../use-case/use-case';

type NamedParty = NonNullable<UserActor['party']>;
type Reader = Pick<Context, 'db' | 'actor' | 'today'>;

/** A filter for the delegations that have effect on a day. */
export const delegatedOn = (day: Day, mandate: Mandate) => ({
  mandate,
  revokedAt: null,
  validFrom: { lte: toDate(day) },
  validTo: { gte: toDate(day) },
  grantee: inGoodStanding(day),
});

/**
 * The caller's own party, then each one that has delegated this work to it today. A viewer acts for nobody, and nor
 * does a party that is suspended, has left or is not yet registered.
 */
export async function partiesToActFor(context: Reader, mandate: Mandate): Promise<NamedParty[]> {
  const { party, role } = userOf(context);
  const own = found(party);
  if (!may(role, NARROW_SCOPES[mandate])) return [own];
  const grantors = await context.db.party.findMany({
    where: { delegationsGiven: { some: { granteeId: own.id, ...delegatedOn(context.today, mandate) } } },
    select: { id: true, code: true, name: true },
    orderBy: { code: 'asc' },
  });
  return [own, ...grantors];
}

/**
 * The party that a call is made for: the caller's own, unless `code` names one that has delegated to it. Any other is
 * a 404. `audit` goes into the entry's details, so that the trail names both.
 */
export async function actingParty(context: Reader, mandate: Mandate, code?: string | null) {
  const own = found(userOf(context).party);
  if (!code || code === own.code) return { party: own, audit: {} };
  const party = found((await partiesToActFor(context, mandate)).find((each) => each.code === code));
  return { party, audit: { onBehalfOf: party.code, delegate: own.code } };
}
