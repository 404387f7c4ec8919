import { z } from 'zod';
import { differencesOf } from '@/lib/engine/schedules/differences';
import { openingAt, phaseAt } from '@/lib/engine/schedules/gates';
import { balanceOf, lineOf, minutesOf, mwhOf, mwValues, type Line, type Lines } from '@/lib/engine/schedules/lines';
import { confirmDayAhead, sidesOf, type Book } from '@/lib/engine/schedules/match';
import { isFlow, nameOf } from '@/lib/engine/schedules/schedule';
import { systemTotals } from '@/lib/engine/schedules/system-totals';
import { addDays, type Day } from '@/lib/engine/time/days';
import { toDate } from '@/lib/platform/database/columns';
import { bordersOn } from '../borders/borders';
import { field, optional } from '../use-case/fields';
import { listInput, slicePage } from '../use-case/paging';
import { query, type Context } from '../use-case/use-case';
import { latestClosure } from './extend-gate';
import { gatesOn, type DayGates } from './gates';
import { standingsOn, type PartyStanding, type Standing } from './standings';
import { loadBook, loadConfirmed } from './store';
import { intradayHasBegun } from './submission';

/** What needs staff first. */
export const STANDINGS = ['missing', 'mismatch', 'matched', 'withLeader', 'suspended'] as const satisfies Standing[];

const MAX_MISMATCHES = 50;

/** Tomorrow once its gate has opened, and today until then. */
async function gatesInHand({ db, now, today }: Context): Promise<DayGates> {
  const tomorrow = await gatesOn(db, addDays(today, 1));
  return phaseAt(tomorrow, now.getTime()) === 'notOpen' ? gatesOn(db, today) : tomorrow;
}

/** Each once: a trade from its seller's side. */
const mismatchesIn = (standings: PartyStanding[]) =>
  standings.flatMap(({ code: party, disagreements }) =>
    disagreements.flatMap((each) => (nameOf(each.key).kind === 'purchase' ? [] : [{ party, ...each }])),
  );

function describeMismatch(day: Day, book: Book, { party, key }: { party: string; key: string }) {
  const { ours, theirs, binding } = sidesOf(book, party, key);
  const difference = differencesOf(day, { [key]: ours }, { [key]: theirs })[0]!;
  const others = isFlow(difference.kind) ? book.borders : book.parties;
  const awaited = [
    ...(book.parties.has(party) ? [] : [party]),
    ...(others.has(difference.counterparty) ? [] : [difference.counterparty]),
  ];
  return { party, ...difference, binding, awaited };
}

const absolute = (line: Line): Line => line.map(Math.abs);

function totalsOf(positions: Map<string, Lines>, borders: string[], quarters: number) {
  const { netExport, ...sums } = systemTotals(positions.values(), borders, quarters);
  const minutes = minutesOf([...Object.values(sums), ...netExport.values()]);
  const shown = (line: Line) => ({ mw: mwValues(line, minutes), mwh: mwhOf(line) });
  return {
    minutes,
    generation: shown(sums.generation),
    consumption: shown(sums.consumption),
    netExport: shown(lineOf(quarters, (at) => sums.export[at]! - sums.import[at]!)),
    balance: shown(sums.balance),
    borders: [...netExport].map(([code, line]) => ({ code, ...shown(line) })),
  };
}

/** The whole market's day. Until the gate is matched, its figures are what matching would give now. */
export const getScheduleBoard = query({
  permission: 'market.read',
  input: listInput('standing').extend({
    day: optional(field.day),
    standing: z.enum(STANDINGS).optional().catch(undefined),
  }),
  async run(context, input) {
    const { db } = context;
    const now = context.now.getTime();
    const gates = input.day ? await gatesOn(db, input.day) : await gatesInHand(context);
    const { day } = gates;
    const book = await loadBook(context, day);
    const standings = await standingsOn(db, day, book);
    const positions = new Map(
      gates.matched
        ? [...(await loadConfirmed(context, day))].map(([party, { lines }]) => [party, lines] as const)
        : standings.map(({ code }) => [code, confirmDayAhead(book, code)] as const),
    );
    const latest = { where: { day: toDate(day) }, orderBy: { version: 'desc' } } as const;
    const receipt = { version: true, receivedAt: true, channel: true } as const;
    const versions = await db.schedule.findMany({ ...latest, select: { ...receipt, partyId: true } });
    const answers = await db.borderSchedule.findMany({ ...latest, select: { ...receipt, border: true } });
    const borders = await bordersOn(db, day);

    const isSought = (...texts: string[]) => texts.some((text) => text.toLowerCase().includes(input.q.toLowerCase()));
    const listed = standings
      .filter(({ code, name, standing }) => isSought(code, name) && (input.standing ?? standing) === standing)
      .sort((a, b) => STANDINGS.indexOf(a.standing) - STANDINGS.indexOf(b.standing));
    const page = slicePage(listed, input.page);
    const mismatches = mismatchesIn(standings);
    const sought = mismatches.filter(({ party, key }) => isSought(party, nameOf(key).counterparty));
    return {
      day,
      now: context.now,
      gates,
      opening: openingAt(gates, now, 15),
      extendable: now >= gates.dayAhead.opens && now < latestClosure(gates) && !(await intradayHasBegun(db, day)),
      delivered: (await db.deliveredDay.count({ where: latest.where })) > 0,
      counts: {
        nominated: book.parties.size,
        missing: standings.filter(({ standing }) => standing === 'missing').length,
        mismatches: mismatches.length,
      },
      parties: {
        ...page,
        items: page.items.map(({ disagreements, ...party }) => ({
          ...party,
          mismatches: disagreements.length,
          inForce: versions.find(({ partyId }) => partyId === party.id) ?? null,
          /** What matching leaves unbalanced, long and short together. */
          openMwh: mwhOf(absolute(balanceOf(positions.get(party.code) ?? {}, book.quarters))),
        })),
      },
      mismatches: sought.slice(0, MAX_MISMATCHES).map((each) => describeMismatch(day, book, each)),
      moreMismatches: Math.max(0, sought.length - MAX_MISMATCHES),
      totals: totalsOf(
        positions,
        borders.map(({ code }) => code),
        book.quarters,
      ),
      borders: borders.map(({ code, neighbour }) => ({
        code,
        name: neighbour.name,
        inForce: answers.find(({ border }) => border === code) ?? null,
        mismatches: mismatches.filter(({ key }) => isFlow(nameOf(key).kind) && nameOf(key).counterparty === code)
          .length,
      })),
    };
  },
});

export type ScheduleBoard = Awaited<ReturnType<typeof getScheduleBoard>>;
