import { z } from 'zod';
import { below } from '@/lib/engine/groups/cascade';
import { addDays, isValidOn, type Day } from '@/lib/engine/time/days';
import { instantsAt } from '@/lib/engine/time/market-time';
import { notify } from '../notices/notify';
import { because, field, optional } from '../use-case/fields';
import { found, refuseIfAny, type Reason } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { idsOf } from './announce';
import { loadCascades } from './cascade-states';
import { ownParty } from './requests';

const clockTime = z
  .string()
  .refine((text) => /^([01]\d|2[0-3]):[0-5]\d$/.test(text), because('groups.cascades.refusal.time'))
  .transform((text) => Number(text.slice(0, 2)) * 60 + Number(text.slice(3)));

/** An end no later on the clock than the start is on the next day. In autumn's repeated hour, the wider reading holds. */
const spanOf = (day: Day, from: number, until: number) => ({
  start: instantsAt(day, from).at(0),
  end: instantsAt(until > from ? day : addDays(day, 1), until).at(-1),
});

/** For the message `groups.cascades.warning`. */
export const warningValues = (warning: { sender: string; changeMw: string; startsAt: Date; endsAt: Date }) => ({
  party: warning.sender,
  way: warning.changeMw.startsWith('-') ? 'down' : 'up',
  mw: { number: warning.changeMw.replace('-', '') },
  from: { instant: warning.startsAt.getTime() },
  to: { instant: warning.endsAt.getTime() },
});

/** IBR 5(5)(a): a change of output upstream is told to those below, in time for them to nominate again. */
export const warnDownstream = command({
  action: 'warnDownstream',
  permission: 'schedules.submit',
  input: z.object({
    id: field.id,
    day: field.day,
    from: clockTime,
    until: clockTime,
    way: z.enum(['up', 'down']),
    mw: field.decimal(3, '0.001', '10000'),
    message: optional(field.prose(1000)),
  }),
  async run(context, { id, day, from, until, way, mw, message }) {
    const { db, now, today, actorName } = context;
    const sender = ownParty(context).code;
    const cascade = found((await loadCascades(context, today, { id })).find(({ parties }) => parties.includes(sender)));
    const recipients = below((await loadCascades(context, day, { id }))[0]!.owners, sender);
    const { start, end } = spanOf(day, from, until);
    const reasons: Reason[] = [];
    if (start === undefined) reasons.push({ code: 'groups.cascades.refusal.noSuchTime', field: 'from' });
    if (end === undefined) reasons.push({ code: 'groups.cascades.refusal.noSuchTime', field: 'until' });
    else if (end <= now.getTime()) reasons.push({ code: 'groups.cascades.refusal.over', field: 'until' });
    if (recipients.length === 0 || !isValidOn(cascade, day))
      reasons.push({ code: 'groups.cascades.refusal.nobodyBelow' });
    refuseIfAny(reasons);

    const changeMw = way === 'up' ? mw : `-${mw}`;
    const warning = { sender, recipients, changeMw, message, startsAt: new Date(start!), endsAt: new Date(end!) };
    await db.cascadeWarning.create({ data: { ...warning, cascadeId: id, createdAt: now, createdByName: actorName } });
    await notify(
      context,
      { partyIds: await idsOf(db, recipients) },
      {
        topic: 'schedules',
        title: 'groups.cascades.warning',
        body: message ? 'groups.cascades.warningMessage' : 'groups.cascades.warningAdvice',
        values: { ...warningValues(warning), cascade: cascade.name, message: message ?? '' },
        href: '/portal/group#cascades',
      },
    );
    return { result: { recipients }, audit: { subject: cascade.name, details: warning } };
  },
});
