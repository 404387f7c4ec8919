import { parametersOn, type ParameterEntry } from '@/lib/engine/rules/parameters';
import { gatesOf, type Gates } from '@/lib/engine/schedules/gates';
import type { Day } from '@/lib/engine/time/days';
import { toDate, toDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { loadParameters } from '../rules/load-rules';

export interface DayGates extends Gates {
  /** Staff's latest extension of the day-ahead gate. */
  extension: { reason: string; byName: string | null } | null;
  /** Whether the day-ahead gate, as it now stands, has been matched. */
  matched: boolean;
}

export async function gatesOfDays(db: Db, days: Day[], known?: ParameterEntry[]): Promise<DayGates[]> {
  const where = { day: { in: days.map(toDate) } };
  const parameters = known ?? (await loadParameters(db));
  const extensions = await db.gateExtension.findMany({ where, orderBy: { closesAt: 'desc' } });
  const closures = await db.gateClosure.findMany({ where });
  return days.map((day) => {
    const extension = extensions.find((each) => toDay(each.day) === day);
    const gates = gatesOf(day, parametersOn(parameters, day), extension?.closesAt.getTime());
    return {
      ...gates,
      extension: extension ? { reason: extension.reason, byName: extension.createdByName } : null,
      matched: closures.some((each) => toDay(each.day) === day && each.closesAt.getTime() >= gates.dayAhead.closes),
    };
  });
}

export const gatesOn = async (db: Db, day: Day, known?: ParameterEntry[]): Promise<DayGates> =>
  (await gatesOfDays(db, [day], known))[0]!;

export const awaitsMatching = (gates: DayGates, now: Date): boolean =>
  !gates.matched && now.getTime() > gates.dayAhead.closes;
