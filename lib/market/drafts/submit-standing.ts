import { z } from 'zod';
import { fromOrdinaryDay } from '@/lib/engine/schedules/carry-over';
import type { Gates } from '@/lib/engine/schedules/gates';
import type { Schedule } from '@/lib/engine/schedules/schedule';
import { weekdayOf, type Day } from '@/lib/engine/time/days';
import { fromJson, overlapping, toDate, toJson } from '@/lib/platform/database/columns';
import { lock } from '@/lib/platform/database/database';
import { notify } from '../notices/notify';
import { latestClosure } from '../schedules/extend-gate';
import { gatesOn } from '../schedules/gates';
import { anyNominee, nominatingDelegations, type Nominee } from '../schedules/nominators';
import { pathOfDay } from '../schedules/paths';
import { intradayHasBegun, type Outcome } from '../schedules/submission';
import { submit } from '../schedules/submit-schedule';
import { field } from '../use-case/fields';
import type { Reason } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';

/** A filter for the standing schedules of a day. One that was set after the gate had closed is not among them. */
export const standingAt = ({ day, dayAhead }: Gates) => ({
  weekday: weekdayOf(day),
  setAt: { lte: new Date(dayAhead.closes) },
  ...overlapping(day, day),
});

/** A standing schedule must not outlive the delegation or the group under which it was set. */
async function isEntitled({ db, today }: Context, party: Nominee, setterId: string): Promise<boolean> {
  const nominator = party.leader ?? party;
  if (nominator.id === setterId) return true;
  const delegations = await nominatingDelegations(db, today);
  return delegations.some(({ grantorId, granteeId }) => grantorId === nominator.id && granteeId === setterId);
}

const refused = (code: Reason['code']): Outcome => ({ accepted: false, reasons: [{ code }] });

/**
 * The instant of receipt decides, and the portal held these values before the gate. So one that it was too late for
 * counts as received at the gate, for as long as staff could still reopen that. Gives `null` after this.
 */
async function receiptOf({ db, now }: Context, gates: Gates, savedAt: Date): Promise<Date | null> {
  const closes = new Date(gates.dayAhead.closes);
  if (now <= closes) return now;
  const tooLate = savedAt > closes || now.getTime() > latestClosure(gates) || (await intradayHasBegun(db, gates.day));
  return tooLate ? null : closes;
}

async function announce(
  context: Context,
  party: Nominee,
  day: Day,
  name: string,
  accepted: boolean,
  setterId: string | null,
) {
  const readers = new Set([party.id, party.leader?.id, setterId].filter((id) => typeof id === 'string'));
  const outcome = accepted ? 'submitted' : 'refused';
  await notify(
    context,
    { partyIds: [...readers], who: 'schedules.submit' },
    {
      topic: 'schedules',
      title: `nominate.notice.${outcome}.title`,
      body: `nominate.notice.${outcome}.body`,
      values: { party: party.code, day: { day }, name },
      href: pathOfDay(day, party.code),
      key: `standing/${party.id}/${day}`,
    },
  );
}

/** A job, tried once for a party's day. It is only ever the first version, so it cannot replace anybody's work. */
export const submitStandingSchedule = command({
  action: 'submitStandingSchedule',
  permission: 'system',
  input: z.object({ party: field.code, day: field.day }),
  async run(context, { party: code, day }) {
    const { db, now } = context;
    const party = await anyNominee(db, day, code);
    const key = { partyId: party.id, day: toDate(day) };
    await lock(context, `standing/${party.id}/${day}`);
    const gates = await gatesOn(db, day);
    const standing = await db.standingSchedule.findFirst({
      where: { partyId: party.id, ...standingAt(gates) },
      include: { template: true },
    });
    if (!standing || now.getTime() < gates.dayAhead.opens || (await db.standingRun.count({ where: key })) > 0)
      return { result: undefined, audit: null };

    const { name, savedAt } = standing.template;
    const schedule = fromOrdinaryDay(fromJson<Schedule>(standing.template.schedule), day);
    const entitled = await isEntitled(context, party, standing.setByPartyId);
    const received = await receiptOf(context, gates, savedAt);
    let tried: Outcome;
    if (!entitled) tried = refused('nominate.refusal.notEntitled');
    else if (!received) tried = refused('nominate.refusal.missed');
    else tried = await submit({ ...context, now: received }, party, { day, schedule, channel: 'standing', basedOn: 0 });

    const outcome = tried.accepted
      ? 'submitted'
      : (await db.schedule.count({ where: key })) > 0
        ? 'skipped'
        : 'refused';
    const reasons = !tried.accepted && outcome === 'refused' ? tried.reasons : [];
    await db.standingRun.create({
      data: { ...key, templateName: name, outcome, reasons: toJson(reasons), ranAt: now },
    });
    if (outcome !== 'skipped')
      await announce(context, party, day, name, tried.accepted, entitled ? standing.setByPartyId : null);
    const details = { ...(tried.accepted && tried.audit?.details), name, outcome };
    return { result: undefined, audit: { subject: `${party.code} ${day}`, details } };
  },
});
