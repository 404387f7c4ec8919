import { addDays, type Day } from '@/lib/engine/time/days';
import { spanOfDays } from '@/lib/engine/capacity/spans';
import { hasPower } from '@/lib/engine/schedules/lines';
import { toDate, toDay } from '@/lib/platform/database/columns';
import { lock } from '@/lib/platform/database/database';
import type { Party } from '@/lib/platform/database/generated/client';
import { CAPACITY_LOCK } from '../capacity/lock';
import { describeParty, planParties } from '../registers/plans/plan-parties';
import { loadBook, loadConfirmed } from '../schedules/store';
import { refuseIfAny, type Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

/** The ledger's entries sum to what is held, so their MWh after the day sum to zero only where nothing is. */
async function holdsRightsAfter({ sql }: Context, partyId: string, lastDay: Day): Promise<boolean> {
  const { rows } = await sql.query<{ held: boolean | null }>(
    `SELECT sum("mw" * extract(epoch FROM "end" - greatest("start", $2))) > 0 AS held
     FROM "CapacityRight" WHERE "partyId" = $1 AND "end" > $2`,
    [partyId, new Date(spanOfDays(lastDay, lastDay).end)],
  );
  return rows[0]?.held === true;
}

/** The later days on which it has power nominated or confirmed. Nobody would be settled for that. */
async function daysNominatedAfter(context: Context, { code }: Party, lastDay: Day): Promise<Day[]> {
  const where = { day: { gt: toDate(lastDay) } };
  const later = await context.db.schedule.groupBy({ by: ['day'], where, orderBy: { day: 'asc' } });
  const days: Day[] = [];
  for (const day of later.map((each) => toDay(each.day))) {
    const { parties, exchanges } = await loadBook(context, day, code);
    const confirmed = (await loadConfirmed(context, day, [code])).get(code)?.lines;
    const binding = [confirmed, ...[code, ...exchanges].map((party) => parties.get(party))];
    if (binding.some((lines) => Object.values(lines ?? {}).some(hasPower))) days.push(day);
  }
  return days;
}

/** Ends a registration, unless something of the party reaches past its last day. Its records and its users stay. */
export async function leaveMarket(context: Context, party: Party, lastDay: Day): Promise<void> {
  // Every nomination and every change of rights waits for this lock.
  await lock(context, CAPACITY_LOCK);
  const plan = await planParties(context, [{ ...describeParty(party), validTo: lastDay }]);
  const reasons: Reason[] = plan.reasons.map(({ code, values }) => ({ code, values }));
  if (lastDay < context.today) reasons.push({ code: 'company.refusal.dayPassed', values: { day: { day: lastDay } } });
  const after = { day: { day: addDays(lastDay, 1) } };
  if (await holdsRightsAfter(context, party.id, lastDay))
    reasons.push({ code: 'company.refusal.holdsRights', values: after });
  const days = lastDay < context.today ? [] : await daysNominatedAfter(context, party, lastDay);
  if (days.length > 0) reasons.push({ code: 'company.refusal.nominated', values: { days: { days } } });
  const count = await context.db.meteringPoint.count({ where: { readerId: party.id } });
  if (count > 0) reasons.push({ code: 'company.refusal.readsPoints', values: { count } });
  refuseIfAny(reasons);
  await plan.apply(null);
}
