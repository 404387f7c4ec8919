import { z } from 'zod';
import { negated } from '@/lib/engine/capacity/positions';
import { takeRights } from '@/lib/engine/capacity/reduce-rights';
import { clip, stretchesOfHours, sumByHour, spanOfMonth, type Span } from '@/lib/engine/capacity/spans';
import type { Flow } from '@/lib/engine/capacity/terms';
import { firstDayOf, lastDayOf, monthOf } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import type { Db } from '@/lib/platform/database/database';
import type { RightReturn } from '@/lib/platform/database/generated/client';
import { borderById, directionName, termsOn } from '../borders/borders';
import {
  directionFields,
  MAX_MW,
  placeOrRefuse,
  referenceField,
  spanValues,
  wholeField,
} from '../capacity/capacity-fields';
import { spanColumns, touching, withSpan } from '../capacity/columns';
import { CAPACITY_LOCK } from '../capacity/lock';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import { conflict, found, refuseIfAny } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { appendCredits, appendEntries, loadEntries, loadPositions } from './ledger';
import { deadlineOf, lateReasons, ownParty, takeOwn, TRADE } from './own-rights';
import { tellOfCuts } from './tell-of-cuts';
import { trimNominations } from './trim-nominations';

/** The month's auctions, from the moment that each opens. */
export const monthlyOffers = (db: Db, { borderId, flow, ...span }: Span & { borderId: string; flow: Flow }) =>
  db.capacityOffer.findMany({ where: { borderId, flow, horizon: 'monthly', ...touching(span) } });

export const isOnOffer = async (db: Db, row: RightReturn): Promise<boolean> =>
  (await monthlyOffers(db, withSpan(row))).some(({ allocatedAt }) => !allocatedAt);

/** Yearly rights go back for one whole month, to be sold in its auction at that auction's price. */
export const returnRights = command({
  ...TRADE,
  action: 'returnRights',
  input: z.object({ ...directionFields, reference: referenceField, month: field.month, mw: wholeField(1, MAX_MW) }),
  async run(context, { border: code, flow, reference, month, mw }) {
    const { db, now, actorName } = context;
    const { border } = await placeOrRefuse(
      db,
      { border: code, firstDay: firstDayOf(month), lastDay: lastDayOf(month) },
      'month',
    );
    const span = spanOfMonth(month);
    const right = { partyId: ownParty(context).id, borderId: border.id, flow, reference, mw };
    const { taken, reasons } = await takeOwn(context, { ...right, ...span });
    const { office, horizons } = termsOn(border, firstDayOf(month));
    const [auction] = await monthlyOffers(db, { ...right, ...span });
    if (taken.some(({ horizon }) => horizon !== 'yearly')) reasons.push({ code: 'rights.refusal.notYearly' });
    if (office) reasons.push({ code: 'rights.refusal.returnToOffice', values: { office } });
    else if (!horizons.includes('monthly')) reasons.push({ code: 'rights.refusal.noMonthly' });
    if (auction)
      reasons.push({ code: 'rights.refusal.auctionOpened', field: 'month', values: { reference: auction.reference } });
    refuseIfAny([...reasons, ...lateReasons(now, await deadlineOf(db, span), 'month')]);

    const { id } = await db.rightReturn.create({
      data: { ...right, ...spanColumns(span), createdAt: now, createdByName: actorName },
    });
    await appendEntries(
      context,
      negated(taken).map((entry) => ({ ...entry, move: 'returned', causeId: id })),
    );
    await trimNominations(context, { ...right, ...span }, reference);
    return {
      result: { id },
      audit: { subject: reference, details: { direction: directionName(border, flow), month, mw } },
    };
  },
});

/** A curtailment passes returned rights by. When they come back, it takes and refunds whatever exceeds its limit. */
async function curtailRestored(context: Context, row: RightReturn): Promise<void> {
  const { db } = context;
  const { partyId, borderId, flow, reference, mw } = row;
  const month = withSpan(row);
  const curtailments = await db.curtailment.findMany({
    where: { borderId, flow, ...touching(month) },
    orderBy: { limitMw: 'asc' },
  });
  for (const curtailment of curtailments.map(withSpan)) {
    const span = clip(curtailment, month);
    const held = await loadPositions(db, span, { borderId, flow });
    const own = held.filter((part) => part.partyId === partyId && part.reference === reference);
    const [allMw, ownMw] = [sumByHour(span, held), sumByHour(span, own)];
    const overMw = allMw.map((all, hour) => Math.min(all - curtailment.limitMw, ownMw[hour]!, mw));
    const cuts = stretchesOfHours(span.start, overMw).flatMap((over) => takeRights(own, over, over.mw));
    await appendEntries(
      context,
      negated(cuts).map((cut) => ({ ...cut, move: 'curtailed', causeId: curtailment.id })),
    );
    await appendCredits(context, 'curtailment', curtailment.id, cuts);
    const direction = directionName(await borderById(db, borderId), flow);
    await tellOfCuts(
      context,
      { direction, limit: curtailment.limitMw, reason: curtailment.reason, ...spanValues(span) },
      cuts,
    );
  }
}

async function restore(context: Context, row: RightReturn) {
  const { id, partyId, reference, start, mw } = row;
  await appendEntries(context, negated(await loadEntries(context.db, { partyId, causeId: id })));
  await curtailRestored(context, row);
  await context.db.rightReturn.update({ where: { id }, data: { status: 'restored' } });
  return { result: undefined, audit: { subject: reference, details: { month: monthOf(dayAt(start.getTime())), mw } } };
}

export const takeBackReturn = command({
  ...TRADE,
  action: 'takeBackReturn',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const row = found(await context.db.rightReturn.findFirst({ where: { id, partyId: ownParty(context).id } }));
    if (row.status !== 'waiting' || (await isOnOffer(context.db, row))) throw conflict('rights.refusal.returnFirm');
    return restore(context, row);
  },
});

/** No auction took the rights in time, so their holder has them again before nominations open. */
export const restoreReturn = command({
  permission: 'system',
  action: 'restoreReturn',
  lock: CAPACITY_LOCK,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const row = found(await context.db.rightReturn.findUnique({ where: { id } }));
    if (row.status !== 'waiting' || (await isOnOffer(context.db, row))) return { result: undefined, audit: null };
    const month = monthOf(dayAt(row.start.getTime()));
    await notify(
      context,
      { partyIds: [row.partyId], who: 'rights.trade' },
      {
        ...{ topic: 'capacity', title: 'rights.notice.restored', href: `/portal/rights?month=${month}` },
        values: { mw: row.mw, reference: row.reference, month: { month } },
      },
    );
    return restore(context, row);
  },
});
