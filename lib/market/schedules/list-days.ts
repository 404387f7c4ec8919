import { z } from 'zod';
import { differencesOf } from '@/lib/engine/schedules/differences';
import { openingAt } from '@/lib/engine/schedules/gates';
import { balanceOf, hasPower, lineOf, mwhOf, type Lines } from '@/lib/engine/schedules/lines';
import { disagreementsOf } from '@/lib/engine/schedules/match';
import { isFlow, isInflow, nameOf } from '@/lib/engine/schedules/schedule';
import { addDays, daysBetween } from '@/lib/engine/time/days';
import { toDate, toDay } from '@/lib/platform/database/columns';
import { because, field, optional } from '../use-case/fields';
import { denied } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { gatesOfDays } from './gates';
import { nomineeOf, readableDays } from './nominators';
import { loadBook, loadConfirmed } from './store';
import { RECEIPT_FIELDS, receiptOf } from './submission';

const MAX_DAYS = 62;

function inflowMwh(lines: Lines, quarters: number) {
  const inflows = Object.entries(lines).filter(([key]) => isInflow(nameOf(key).kind));
  return mwhOf(lineOf(quarters, (quarter) => inflows.reduce((sum, [, line]) => sum + line[quarter]!, 0)));
}

/** A line for each day, earliest first. A leader gets a member's days only within its membership. */
export const listScheduleDays = query({
  permission: 'records.read',
  input: z
    .object({ first: field.day, last: field.day, for: optional(field.code) })
    .refine(
      ({ first, last }) => first <= last && last < addDays(first, MAX_DAYS),
      because('schedules.refusal.range', { max: MAX_DAYS }),
    ),
  async run(context, { first, last, for: code }) {
    const { db, now } = context;
    const days = await readableDays(context, daysBetween(first, last), code);
    if (days.length === 0) throw denied('notFound');
    const party = await nomineeOf(context, days.at(-1)!, code);
    const versions = await db.schedule.findMany({
      where: { partyId: party.id, day: { in: days.map(toDate) } },
      select: RECEIPT_FIELDS,
      orderBy: { version: 'desc' },
    });

    const items = [];
    for (const gates of await gatesOfDays(db, days)) {
      const { day } = gates;
      const book = await loadBook(context, day, party.code);
      const declared = book.parties.get(party.code) ?? {};
      const confirmed = gates.matched ? (await loadConfirmed(context, day, [party.code])).get(party.code) : undefined;
      const version = versions.find((each) => toDay(each.day) === day);
      const opening = openingAt(gates, now.getTime(), 15);
      const apart = disagreementsOf(book, party.code).map(({ key, quarters }) => {
        const { kind, counterparty } = nameOf(key);
        const awaited = !(isFlow(kind) ? book.borders : book.parties).has(counterparty);
        return { awaited, open: quarters.some((quarter) => quarter >= opening.firstOpen) };
      });
      items.push({
        day,
        gates,
        opening,
        inForce: version ? receiptOf(version) : null,
        /** Generation, purchases and imports, as declared. */
        volumeMwh: inflowMwh(declared, book.quarters),
        /** Counts of series. `open` ones can still be put right; `awaited` ones wait for the other side's first version. */
        mismatches: apart.filter(({ awaited }) => !awaited).length,
        openMismatches: apart.filter(({ awaited, open }) => open && !awaited).length,
        awaited: apart.filter(({ awaited }) => awaited).length,
        confirmed: confirmed !== undefined,
        cuts: gates.matched ? differencesOf(day, declared, confirmed?.lines ?? {}).length : 0,
        unbalanced: hasPower(balanceOf(confirmed?.lines ?? declared, book.quarters)),
      });
    }
    return { now, party, items };
  },
});
