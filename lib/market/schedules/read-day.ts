import { z } from 'zod';
import type { Facts } from '@/lib/engine/schedules/check-schedule';
import { differencesOf, twoSided } from '@/lib/engine/schedules/differences';
import { openingAt, type Sender } from '@/lib/engine/schedules/gates';
import { balanceOf, minutesOf, mwValues, scheduleOf } from '@/lib/engine/schedules/lines';
import { declaredTowards } from '@/lib/engine/schedules/match';
import type { Day } from '@/lib/engine/time/days';
import type { PeriodMinutes } from '@/lib/engine/time/market-time';
import { may } from '@/lib/platform/access/roles';
import { toDate } from '@/lib/platform/database/columns';
import { field, optional } from '../use-case/fields';
import { query, type Context } from '../use-case/use-case';
import { loadSetting } from './facts';
import { gatesOn } from './gates';
import { nomineeOf, nomineeReasons, nomineesOf, type Nominee } from './nominators';
import { loadBook, loadConfirmed } from './store';
import { RECEIPT_FIELDS, receiptOf } from './submission';

/** A party's day, for a caller whose right to it has been checked. */
export async function loadPartyDay(context: Context, party: Nominee, day: Day, sender: Sender = 'party') {
  const { db, now } = context;
  const gates = await gatesOn(db, day);
  const last = await db.schedule.findFirst({
    where: { partyId: party.id, day: toDate(day) },
    select: { ...RECEIPT_FIELDS, minutes: true, senderParty: true },
    orderBy: { version: 'desc' },
  });
  const book = await loadBook(context, day, party.code);
  const confirmed = gates.matched ? (await loadConfirmed(context, day, [party.code])).get(party.code) : undefined;
  const setting = await loadSetting(db, day, party.id);

  const inForce = book.parties.get(party.code) ?? {};
  const towards = declaredTowards(book, party.code);
  const facts: Facts = {
    ...setting.facts,
    gates,
    sender,
    party: party.code,
    inForce,
    confirmed: confirmed?.lines ?? {},
  };
  const imbalance = balanceOf(facts.confirmed, book.quarters);
  const confirmedMinutes = minutesOf(Object.values(facts.confirmed));
  return {
    day,
    now,
    party,
    gates,
    /** For each length of period: the phase, and the first period that can still change. */
    opening: { 60: openingAt(gates, now.getTime(), 60, sender), 15: openingAt(gates, now.getTime(), 15, sender) },
    /** Why nothing would be taken from this caller, the gates apart. */
    barred: await nomineeReasons(context, sender === 'staff' ? { ...party, leader: null } : party, day),
    facts,
    inForce: last && {
      ...receiptOf(last),
      senderParty: last.senderParty,
      schedule: scheduleOf(inForce, last.minutes as PeriodMinutes),
    },
    /** What the other sides declare, under this party's own series: their sale to it is its purchase. */
    theirs: scheduleOf(towards),
    mismatches: differencesOf(day, twoSided(inForce), towards).map((difference) => {
      const isBorder = difference.kind === 'import' || difference.kind === 'export';
      return {
        ...difference,
        /** The other side has sent nothing for the day yet. */
        awaited: !(isBorder ? book.borders : book.parties).has(difference.counterparty),
        /** The other side is an exchange, whose values stand. */
        binding: !isBorder && book.exchanges.has(difference.counterparty),
      };
    }),
    confirmed: confirmed
      ? {
          number: confirmed.number,
          cause: confirmed.cause,
          confirmedAt: confirmed.confirmedAt,
          schedule: scheduleOf(confirmed.lines),
          /** In less out, by the confirmed schedule's periods. */
          balanceMw: mwValues(imbalance, confirmedMinutes),
        }
      : null,
    /** Where what is declared (`ours`) is not what is confirmed (`other`): a cut, or a change that awaits the other side. */
    cuts: gates.matched ? differencesOf(day, inForce, facts.confirmed) : [],
    rights: scheduleOf(facts.rights),
    counterparties: setting.parties.filter(({ id }) => id !== party.id),
    borders: setting.borders.map(({ code, neighbour }) => ({ code, name: neighbour.name, areaEic: neighbour.areaEic })),
  };
}

export const getScheduleDay = query({
  permission: 'records.read',
  input: z.object({ day: field.day, for: optional(field.code) }),
  async run(context, { day, for: code }) {
    const user = context.actor.kind === 'user' ? context.actor : null;
    const sender = user && may(user.role, 'schedules.manage') ? 'staff' : 'party';
    const view = await loadPartyDay(context, await nomineeOf(context, day, code), day, sender);
    return { ...view, nominees: user?.party ? await nomineesOf(context, day) : [] };
  },
});

export type ScheduleDay = Awaited<ReturnType<typeof getScheduleDay>>;
