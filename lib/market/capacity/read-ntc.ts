import { z } from 'zod';
import { covers, overlaps, piecesOf, spanOfDays } from '@/lib/engine/capacity/spans';
import { FLOWS, NTC_BASES } from '@/lib/engine/capacity/terms';
import type { Db } from '@/lib/platform/database/database';
import { loadBorders, nameDirections, termsOn, type Border } from '../borders/borders';
import { loadParameters } from '../rules/load-rules';
import { listInput, slicePage } from '../use-case/paging';
import { query, userOf, type Context } from '../use-case/use-case';
import { MAX_ANSWERS } from './change-ntc';
import { withSpan } from './columns';
import { trmOn } from './plan-ntc';
import { findExcess } from './read-atc';

/** Newest first. An entry is `replaced` once answered later ones cover all its hours, or later ones of any kind where it has no answer itself. */
export async function loadVersions(db: Db, borders: readonly Border[], endsAfter?: Date) {
  const rows = await db.ntcEntry.findMany({
    where: { borderId: { in: borders.map(({ id }) => id) }, end: { gt: endsAfter } },
    include: { answers: { orderBy: { id: 'asc' } }, study: { select: { number: true } } },
    orderBy: { id: 'desc' },
  });
  const entries = rows.map(withSpan).map(nameDirections(borders));
  return entries.map((entry, index) => {
    const answer = entry.answers.at(-1) ?? null;
    const later = entries
      .slice(0, index)
      .filter((each) => each.direction === entry.direction && each.basis === entry.basis && overlaps(each, entry))
      .filter((each) => !answer || each.answers.length > 0);
    const replaced = piecesOf(entry, later).every(({ start }) => later.some((each) => covers(each, start)));
    const status = replaced ? 'replaced' : !answer ? 'waiting' : answer.ntcMw === entry.ntcMw ? 'agreed' : 'differs';
    return {
      ...entry,
      answer,
      status: status as 'replaced' | 'waiting' | 'agreed' | 'differs',
      standingMw: answer && Math.min(entry.ntcMw, answer.ntcMw),
    };
  });
}

export type NtcVersion = Awaited<ReturnType<typeof loadVersions>>[number];

const viewInput = listInput('none').extend({
  border: z.string().max(8).optional().catch(undefined),
  flow: z.enum(FLOWS).optional().catch(undefined),
  basis: z.enum(NTC_BASES).optional().catch(undefined),
  /** Also what is over or replaced. */
  all: z.string().max(8).optional().catch(undefined),
});

async function describeBorder({ db, now, today }: Context, border: Border, view: z.output<typeof viewInput>) {
  const since = view.all ? undefined : new Date(spanOfDays(today).start);
  const versions = await loadVersions(db, [border], since);
  const shown = versions.filter(
    ({ flow, basis, status }) =>
      (view.flow ?? flow) === flow && (view.basis ?? basis) === basis && (view.all || status !== 'replaced'),
  );
  const works = await db.maintenance.findMany({
    where: { borderId: border.id, end: { gt: since }, cancelledAt: view.all ? undefined : null },
    orderBy: { start: view.all ? 'desc' : 'asc' },
    take: 200,
  });
  return {
    ...{ border, now, today, terms: termsOn(border, today), trmMw: trmOn(border, await loadParameters(db), today) },
    waiting: versions
      .filter(({ status }) => status === 'waiting')
      .reverse()
      .slice(0, MAX_ANSWERS),
    versions: slicePage(
      view.all ? shown : shown.sort((a, b) => a.start - b.start || b.end - a.end || a.id - b.id),
      view.page,
    ),
    maintenances: works.map(withSpan).map(nameDirections([border])),
    excess: await findExcess(db, [border], now),
  };
}

export type BorderCapacity = Awaited<ReturnType<typeof describeBorder>>;

export const getBorderCapacity = query({
  permission: 'market.read',
  input: viewInput,
  async run(context, view) {
    const borders = await loadBorders(context.db);
    const border = borders.find(({ code }) => code === view.border) ?? borders[0];
    return { borders, shown: border ? await describeBorder(context, border, view) : null };
  },
});

async function ownBorders(context: Context): Promise<Border[]> {
  const { operator } = userOf(context);
  return (await loadBorders(context.db)).filter(({ neighbour }) => neighbour.id === operator?.id);
}

/** `null` for a user who works for no operator. */
export const getNeighbourCapacity = query({
  permission: 'neighbour.read',
  input: viewInput,
  async run(context, view) {
    const [border] = await ownBorders(context);
    return border ? describeBorder(context, border, view) : null;
  },
});

async function countWaiting({ db, now }: Context, borders: readonly Border[]) {
  const waiting = (await loadVersions(db, borders, now)).filter(({ status }) => status === 'waiting');
  return borders
    .map(({ code, neighbour }) => ({
      code,
      name: neighbour.name,
      count: waiting.filter(({ border }) => border === code).length,
    }))
    .filter(({ count }) => count > 0);
}

export const listCapacityTasks = query({
  permission: 'market.read',
  input: z.object({}),
  async run(context) {
    const borders = await loadBorders(context.db);
    return {
      waiting: await countWaiting(context, borders),
      excess: await findExcess(context.db, borders, context.now),
    };
  },
});

export const countNtcToAnswer = query({
  permission: 'neighbour.read',
  input: z.object({}),
  run: async (context) => (await countWaiting(context, await ownBorders(context)))[0]?.count ?? 0,
});
