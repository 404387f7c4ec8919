import { addDays, type Day } from '@/lib/engine/time/days';
import { nomineeOf, type Nominee } from '../schedules/nominators';
import { denied } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

/** Templates belong to no day. Who may see them is who may open the next day to be nominated. */
export const nextDayOf = ({ today }: Pick<Context, 'today'>): Day => addDays(today, 1);

/** The party named by `for`, if the caller sends its schedule. A group's member only reads. */
export async function nominatedBy(context: Context, day: Day, code: string | null): Promise<Nominee> {
  const party = await nomineeOf(context, day, code);
  if (!party.mayNominate) throw denied('forbidden');
  return party;
}

/** For an audit entry's details, so that the trail names both parties. */
export function onBehalfOf({ actor }: Context, party: Nominee) {
  const own = actor.kind === 'user' ? actor.party?.code : undefined;
  return own === party.code ? {} : { onBehalfOf: party.code, delegate: own };
}
