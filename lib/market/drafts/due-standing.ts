import { dayAt } from '@/lib/engine/time/market-time';
import { toDate } from '@/lib/platform/database/columns';
import { clearEndedAuctions } from '../auctions/due-auctions';
import { gatesOfDays } from '../schedules/gates';
import type { Caller } from '../use-case/caller';
import type { Context } from '../use-case/use-case';
import { nextDayOf } from './owners';
import { standingAt, submitStandingSchedule } from './submit-standing';

/** The standing schedules whose gate has opened, and that have not been tried. */
export async function dueStanding(context: Pick<Context, 'db' | 'now' | 'today'>) {
  const { db, now, today } = context;
  const due = [];
  // Today's too: after downtime its parties must hear that nothing was sent, while intraday is still open.
  for (const gates of await gatesOfDays(db, [today, nextDayOf(context)])) {
    const { day } = gates;
    if (now.getTime() < gates.dayAhead.opens) continue;
    const tried = await db.standingRun.findMany({ where: { day: toDate(day) }, select: { partyId: true } });
    const untried = await db.standingSchedule.findMany({
      where: { ...standingAt(gates), partyId: { notIn: tried.map(({ partyId }) => partyId) } },
      select: { setAt: true, template: { select: { party: { select: { code: true } } } } },
    });
    due.push(...untried.map(({ setAt, template }) => ({ party: template.party.code, day, setAt })));
  }
  return due;
}

/** They may use rights that an auction has yet to give. */
export async function submitDueStanding(system: Caller): Promise<void> {
  const { database, clock } = system.portal;
  await clearEndedAuctions(system);
  const now = await clock.now();
  for (const { party, day } of await dueStanding({ db: database.db, now, today: dayAt(now.getTime()) }))
    await submitStandingSchedule(system, { party, day });
}
