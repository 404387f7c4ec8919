import { addDays, type Day } from '@/lib/engine/time/days';
import { spanOfDays } from '@/lib/engine/capacity/spans';
import type { Party } from '@/lib/platform/database/generated/client';
import { describeParty, planParties } from '../registers/plans/plan-parties';
import { shareRights } from '../rights/held';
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

/** Ends a registration, unless something of the party reaches past its last day. Its records and its users stay. */
export async function leaveMarket(context: Context, party: Party, lastDay: Day): Promise<void> {
  await shareRights(context);
  const plan = await planParties(context, [{ ...describeParty(party), validTo: lastDay }]);
  const reasons: Reason[] = plan.reasons.map(({ code, values }) => ({ code, values }));
  if (lastDay < context.today) reasons.push({ code: 'company.refusal.dayPassed', values: { day: { day: lastDay } } });
  const after = { day: { day: addDays(lastDay, 1) } };
  if (await holdsRightsAfter(context, party.id, lastDay))
    reasons.push({ code: 'company.refusal.holdsRights', values: after });
  refuseIfAny(reasons);
  await plan.apply(null);
}
