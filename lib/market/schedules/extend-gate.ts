import { z } from 'zod';
import { instantOn, type Gates } from '@/lib/engine/schedules/gates';
import { addDays, MINUTE_MS } from '@/lib/engine/time/days';
import { startOfDay, utcText, type Instant } from '@/lib/engine/time/market-time';
import { toDate } from '@/lib/platform/database/columns';
import { bordersOn } from '../borders/borders';
import { notify } from '../notices/notify';
import { because, field } from '../use-case/fields';
import { conflict, Refusal } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { partiesOn } from './facts';
import { gatesOn } from './gates';
import { lockDay } from './locks';
import { pathOfBorderDay, pathOfDay } from './paths';
import { intradayHasBegun } from './submission';

/** The first period keeps the notice that an intraday change must give. */
export const latestClosure = ({ day, leadMinutes }: Gates): Instant => startOfDay(day) - leadMinutes * MINUTE_MS;

/**
 * Moves one day's day-ahead gate to a later time. An outage usually outlasts the gate, so one that has closed opens
 * again, and is matched afresh when it closes.
 */
export const extendGate = command({
  action: 'extendGate',
  permission: 'schedules.manage',
  input: z.object({
    day: field.day,
    /** Market time, on the day before. */
    time: field.text(5).refine((text) => /^([01]\d|2[0-3]):[0-5]\d$/.test(text), because('schedules.refusal.time')),
    reason: field.text(500),
  }),
  async run(context, { day, time, reason }) {
    const { db, now, actorName } = context;
    await lockDay(context, day);
    const gates = await gatesOn(db, day);
    if (now.getTime() < gates.dayAhead.opens) throw conflict('schedules.refusal.extendNotOpen');
    if (await intradayHasBegun(db, day)) throw conflict('schedules.refusal.extendAfterIntraday');
    const closes = instantOn(addDays(day, -1), time);
    const [after, latest] = [Math.max(gates.dayAhead.closes, now.getTime()), latestClosure(gates)];
    const tooLate = closes > latest || after >= latest;
    if (tooLate || closes <= after) {
      const code = tooLate ? 'schedules.refusal.extendTooLate' : 'schedules.refusal.extendTooEarly';
      throw new Refusal('invalid', [
        { code, field: 'time', values: { after: { instant: after }, latest: { instant: latest } } },
      ]);
    }

    await db.gateExtension.create({
      data: { day: toDate(day), closesAt: new Date(closes), reason, createdAt: now, createdByName: actorName },
    });
    const notice = {
      topic: 'schedules',
      title: 'schedules.notice.extended.title',
      body: 'schedules.notice.extended.body',
      values: { day: { day }, closes: { instant: closes }, reason },
    } as const;
    const partyIds = (await partiesOn(db, day)).map(({ id }) => id);
    await notify(context, { partyIds, who: 'schedules.submit' }, { ...notice, href: pathOfDay(day) });
    for (const { neighbour } of await bordersOn(db, day)) {
      await notify(context, { operatorId: neighbour.id }, { ...notice, href: pathOfBorderDay(day) });
    }
    const details = { from: utcText(gates.dayAhead.closes), to: utcText(closes), reason };
    return { result: { closes }, audit: { subject: day, details } };
  },
});
