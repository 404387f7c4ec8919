import { z } from 'zod';
import { negated, positionsOf, type Position } from '@/lib/engine/capacity/positions';
import { unusedRights } from '@/lib/engine/capacity/reduce-rights';
import { clip, overlaps, spanOfDays } from '@/lib/engine/capacity/spans';
import { FLOWS, type Flow } from '@/lib/engine/capacity/terms';
import { mwhOf } from '@/lib/engine/capacity/worth';
import { HOUR_MS, type Day } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import { toDate } from '@/lib/platform/database/columns';
import { bordersOn } from '../borders/borders';
import { touching } from '../capacity/columns';
import { CAPACITY_LOCK } from '../capacity/lock';
import { notify } from '../notices/notify';
import { nominatedMw } from '../schedules/border-flows';
import { gatesOn } from '../schedules/gates';
import { shareDay } from '../schedules/locks';
import { field } from '../use-case/fields';
import { command, type Context } from '../use-case/use-case';
import { appendCredits, appendEntries, loadCredits, loadEntries, loadPositions } from './ledger';

/** The released rights at each hour's daily price. An hour that no daily auction sold earns nothing. */
async function atDailyPrice(
  { db }: Context,
  day: Day,
  direction: { borderId: string; flow: Flow },
  released: Position[],
) {
  const auctions = await db.capacityOffer.findMany({
    where: { ...direction, horizon: 'daily', ...touching(spanOfDays(day)), allocatedAt: { not: null } },
    orderBy: { allocatedAt: 'desc' },
  });
  // Where an hour was auctioned twice, the first auction sets its price.
  const prices = new Map(
    auctions.flatMap(({ start, pricesEur }) =>
      pricesEur.map((price, slot) => [start.getTime() + slot * HOUR_MS, price] as const),
    ),
  );
  return [...prices].flatMap(([start, price]) => {
    const hour = { start, end: start + HOUR_MS };
    return released
      .filter((part) => overlaps(part, hour))
      .map((part) => ({ ...clip(part, hour), priceEur: price.toFixed(2), imported: false }));
  });
}

async function announce(context: Context, day: Day, moved: Position[], title: 'released' | 'unreleased') {
  for (const [partyId, own] of groupBy(moved, (part) => part.partyId)) {
    const values = { day: { day }, mwh: { number: String(mwhOf(own)) } };
    await notify(
      context,
      { partyIds: [partyId], who: 'rights.trade' },
      { topic: 'capacity', title: `rights.notice.${title}`, values, href: `/portal/rights/days/${day}` },
    );
  }
  return mwhOf(moved);
}

async function release(context: Context, day: Day, closesAt: Date): Promise<number> {
  const span = spanOfDays(day);
  const nominated = await nominatedMw(context, day);
  const released: Position[] = [];
  for (const { id: borderId, terms } of await bordersOn(context.db, day)) {
    for (const flow of FLOWS) {
      // What a postponed or delayed auction sold after the gate could not be nominated by then, and stays its buyer's.
      const late = await context.db.capacityRight.groupBy({
        by: ['reference'],
        where: { borderId, flow, ...touching(span), move: 'granted', createdAt: { gt: closesAt } },
      });
      const held = await loadPositions(context.db, span, {
        borderId,
        flow,
        horizon: { not: 'intraday' },
        reference: { notIn: late.map(({ reference }) => reference) },
      });
      const used = nominated.filter((each) => each.borderId === borderId && each.flow === flow && !each.coupled);
      const unused = unusedRights(held, span, new Map(used.map(({ partyId, mw }) => [partyId, mw])));
      if (terms.paysUnused)
        await appendCredits(context, 'release', null, await atDailyPrice(context, day, { borderId, flow }, unused));
      released.push(...unused);
    }
  }
  await appendEntries(
    context,
    negated(released).map((part) => ({ ...part, move: 'released' })),
  );
  return announce(context, day, released, 'released');
}

/** A direction in which intraday has sold anything, or which was curtailed since, stays as it is. */
async function undoRelease(context: Context, day: Day, since: Date): Promise<number> {
  const { db } = context;
  const span = spanOfDays(day);
  const hours = touching(span);
  const closed = [
    ...(await db.capacityRight.findMany({ where: { ...hours, horizon: 'intraday' }, distinct: ['borderId', 'flow'] })),
    ...(await db.curtailment.findMany({ where: { ...hours, createdAt: { gte: since } } })),
  ];
  const where = { NOT: closed.map(({ borderId, flow }) => ({ borderId, flow })) };
  const back = positionsOf(negated(await loadEntries(db, { ...where, ...hours, move: 'released' })), span);
  await appendEntries(
    context,
    back.map((part) => ({ ...part, move: 'released' })),
  );
  await appendCredits(context, 'release', null, negated(await loadCredits(db, span, { ...where, kind: 'release' })));
  return announce(context, day, back, 'unreleased');
}

/**
 * A job. Rights that are not nominated at the day-ahead gate go to intraday. If staff then extend the gate, their
 * holders have them again until it closes.
 */
export const releaseRights = command({
  permission: 'system',
  action: 'releaseRights',
  lock: CAPACITY_LOCK,
  input: z.object({ day: field.day }),
  async run(context, { day }) {
    const { db, now } = context;
    await shareDay(context, day);
    const closesAt = new Date((await gatesOn(db, day)).dayAhead.closes);
    const record = (row: { closesAt: Date; undone: boolean }) =>
      db.rightRelease.create({ data: { day: toDate(day), ...row, createdAt: now } });
    const last = await db.rightRelease.findFirst({ where: { day: toDate(day) }, orderBy: { id: 'desc' } });
    const stands = last && !last.undone;
    const details: { restoredMwh?: number; releasedMwh?: number } = {};
    if (stands && last.closesAt < closesAt) {
      details.restoredMwh = await undoRelease(context, day, last.createdAt);
      await record({ closesAt: last.closesAt, undone: true });
    }
    if (now > closesAt && (!last || last.closesAt < closesAt)) {
      details.releasedMwh = await release(context, day, closesAt);
      await record({ closesAt, undone: false });
    }
    return { result: details, audit: Object.keys(details).length > 0 ? { subject: day, details } : null };
  },
});
