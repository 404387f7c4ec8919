import { freeByHour } from '@/lib/engine/capacity/atc';
import type { Span } from '@/lib/engine/capacity/spans';
import { isHourly, type Flow, type Horizon } from '@/lib/engine/capacity/terms';
import { HOUR_MS } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { lock, type Db } from '@/lib/platform/database/database';
import { borderById, termsOn } from '../borders/borders';
import { grantRights } from '../rights/ledger';
import { resellReturns } from '../rights/settle-returns';
import type { Context } from '../use-case/use-case';
import { spanColumns, withSpan } from './columns';
import { loadFacts } from './load-facts';
import { CAPACITY_LOCK } from './lock';

export interface Product extends Span {
  borderId: string;
  flow: Flow;
  horizon: Horizon;
}

/** The outcome of one slot: the whole span of a block product, or one hour of a daily or intraday one. */
export interface SlotOutcome {
  priceEur: string;
  awards: readonly { partyId: string; mw: number }[];
}

type Writer = Pick<Context, 'db' | 'sql' | 'now'>;

/** What an auction could offer in each slot. A block can be no more than its lowest hour. */
export async function offerableMw(db: Db, product: Product, exceptKey?: string): Promise<number[]> {
  const border = await borderById(db, product.borderId);
  const span = { start: product.start, end: product.end };
  const facts = await loadFacts(db, border, product.flow, span, exceptKey);
  // An auction can have been announced before an auction office took the border over.
  const terms = facts.terms.filter(({ start }) => termsOn(border, dayAt(start)).office === null);
  const hours = freeByHour({ ...facts, terms }, product.horizon, span);
  return isHourly(product.horizon) ? hours : [Math.min(...hours)];
}

/** Takes what is free for one auction, so that no other can offer it. A second call gives the first one's answer. */
export async function reserveOffer(
  context: Writer,
  offer: Product & { key: string; reference: string; limitMw?: number | null },
): Promise<number[]> {
  const { db, now } = context;
  const { key, reference, borderId, flow, horizon, limitMw } = offer;
  await lock(context, CAPACITY_LOCK);
  const earlier = await db.capacityOffer.findUnique({ where: { key } });
  if (earlier) return earlier.mw;
  const mw = (await offerableMw(db, offer)).map((free) => Math.min(free, limitMw ?? free));
  await db.capacityOffer.create({
    data: { key, reference, borderId, flow, horizon, ...spanColumns(offer), mw, pricesEur: [], createdAt: now },
  });
  return mw;
}

async function openOffer(context: Writer, key: string) {
  await lock(context, CAPACITY_LOCK);
  const offer = withSpan(await context.db.capacityOffer.findUniqueOrThrow({ where: { key } }));
  if (offer.allocatedAt) throw new Error(`The offer of ${offer.reference} is already allocated`);
  const free = await offerableMw(context.db, offer, key);
  return { ...offer, firmMw: offer.mw.map((mw, slot) => Math.min(mw, free[slot]!)) };
}

/** The reservation, less whatever a lower NTC or a curtailment has taken since. */
export const firmOffer = async (context: Writer, key: string): Promise<number[]> =>
  (await openOffer(context, key)).firmMw;

/**
 * Turns a reservation into rights, which is the only way in which an auction creates any. An `outcome` that is a
 * function is given the firm offer to clear against.
 */
export async function allocateOffer(
  context: Writer,
  key: string,
  outcome: readonly SlotOutcome[] | ((firmMw: number[]) => readonly SlotOutcome[]),
): Promise<void> {
  const offer = await openOffer(context, key);
  const slots = typeof outcome === 'function' ? outcome([...offer.firmMw]) : outcome;
  const { borderId, flow, horizon, reference, firmMw } = offer;
  const soldMw = slots.map(({ awards }) => awards.reduce((sum, { mw }) => sum + mw, 0));
  if (slots.length !== firmMw.length || soldMw.some((mw, slot) => mw > firmMw[slot]!)) {
    throw new RangeError(`${reference} would sell ${soldMw.join(', ')} MW of ${firmMw.join(', ')} MW`);
  }
  const grants = slots.flatMap(({ priceEur, awards }, slot) => {
    const start = offer.start + slot * HOUR_MS;
    const end = isHourly(horizon) ? start + HOUR_MS : offer.end;
    return awards.map(({ partyId, mw }) => ({ partyId, borderId, flow, horizon, reference, priceEur, start, end, mw }));
  });
  await grantRights(context, grants);
  await context.db.capacityOffer.update({
    where: { key },
    data: { allocatedAt: context.now, pricesEur: slots.map(({ priceEur }) => priceEur) },
  });
  if (horizon === 'monthly') await resellReturns(context, offer, slots[0]!.priceEur);
}

/** Frees what a cancelled auction had reserved, if anything. */
export async function withdrawOffer(context: Writer, key: string): Promise<void> {
  await lock(context, CAPACITY_LOCK);
  await context.db.capacityOffer.deleteMany({ where: { key, allocatedAt: null } });
}
