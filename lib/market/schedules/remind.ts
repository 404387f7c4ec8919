import { z } from 'zod';
import { phaseAt, type Gates } from '@/lib/engine/schedules/gates';
import { nameOf } from '@/lib/engine/schedules/schedule';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { bordersOn } from '../borders/borders';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import { command } from '../use-case/use-case';
import { listOf, tellerOf } from './announce';
import { flowsByParty } from './border-flows';
import { gatesOn } from './gates';
import { pathOfBorderDay } from './paths';
import { standingsOn } from './standings';
import { loadBook } from './store';

/** Before the day-ahead gate, latest first. */
const REMINDER_MINUTES = [15, 60];

/** Names the reminder that is now due. One whose time has been overtaken by the next, or by the gate, is never sent. */
export function reminderDue(gates: Gates, now: Date): string | null {
  const { closes } = gates.dayAhead;
  const minutes = REMINDER_MINUTES.find((each) => now.getTime() >= closes - each * MINUTE_MS);
  return minutes && phaseAt(gates, now.getTime()) === 'dayAhead' ? `reminder/${closes}/${minutes}` : null;
}

/** A job: tells those who have not nominated, those who do not match, and neighbours whose values are awaited. */
export const remindOfGate = command({
  action: 'remindOfGate',
  permission: 'system',
  input: z.object({ day: field.day }),
  async run(context, { day }) {
    const { db, now } = context;
    const gates = await gatesOn(db, day);
    const key = reminderDue(gates, now);
    if (!key) return { result: undefined, audit: null };

    const book = await loadBook(context, day);
    const standings = await standingsOn(db, day, book);
    const values = { day: { day }, closes: { instant: gates.dayAhead.closes } };
    const wording = <Name extends 'notNominated' | 'stillApart' | 'borderAwaited'>(name: Name) =>
      ({ title: `schedules.notice.${name}.title`, body: `schedules.notice.${name}.body`, values, key }) as const;
    const tell = await tellerOf(context, day);
    const missing = standings.flatMap(({ code, standing }) => (standing === 'missing' ? [code] : []));
    await tell(missing, wording('notNominated'));
    const apart = standings.filter(({ standing }) => standing === 'mismatch');
    for (const { code, disagreements } of apart) {
      const others = listOf(disagreements.map((each) => nameOf(each.key).counterparty));
      await tell([code], { ...wording('stillApart'), values: { ...values, others } });
    }
    for (const { code, neighbour } of await bordersOn(db, day)) {
      if (book.borders.has(code) || Object.keys(flowsByParty(book.parties, code)).length === 0) continue;
      const notice = { ...wording('borderAwaited'), topic: 'schedules' as const, href: pathOfBorderDay(day) };
      await notify(context, { operatorId: neighbour.id }, notice);
    }
    const details = { missing: missing.length, mismatched: apart.length };
    return { result: undefined, audit: missing.length + apart.length > 0 ? { subject: day, details } : null };
  },
});
