import { z } from 'zod';
import { daysOfSpan } from '@/lib/engine/capacity/spans';
import { deliveringSide, REFUSAL_CAUSES } from '@/lib/engine/dispatch/steps';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { MAX_RESERVE_MW } from '@/lib/engine/reserves/bids';
import { reachMw, type UnitShare } from '@/lib/engine/reserves/units';
import { res } from '@/lib/engine/rules/articles';
import type { Db } from '@/lib/platform/database/database';
import { optionalWhole } from '../capacity/capacity-fields';
import { approvedUnits, committedUnits } from '../reserves/providers';
import { reserveMw } from '../reserves/reserve-fields';
import { field, optional } from '../use-case/fields';
import { refuseIfAny, type Reason } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { ownOrder, type Order } from './orders';
import { confirmIfReceived, confirmSteps, recordStep } from './record-step';
import { agreedMw, ANSWER, demandTurn, done } from './take-steps';

const unitInput = z.object({
  unitId: field.id,
  mw: reserveMw,
  /** The registered rate, unless a slower one is given. */
  rampMwMin: optional(field.decimal(1, '0.1', String(MAX_RESERVE_MW))),
});

/** The provider's units for the order's product. RES 8.11: `committedTo` names the contract that rules one out. */
export async function unitsFor(db: Db, order: Order) {
  const { party, product, model } = order.contract;
  if (!party) return [];
  const { first, last } = daysOfSpan(order);
  const committed = await committedUnits(db, party.id, model === 'local' ? 'other' : 'connecting', first, last);
  return (await approvedUnits(db, party.id))
    .filter(({ products }) => products.includes(product))
    .map((unit) => ({ ...unit, committedTo: committed.get(unit.id) ?? null }));
}

async function sharesOf(db: Db, order: Order, given: z.output<typeof unitInput>[]): Promise<UnitShare[]> {
  const units = await unitsFor(db, order);
  const reasons: Reason[] = [];
  const shares = given.flatMap(({ unitId, mw, rampMwMin: ramp }, index) => {
    const refuse = (name: string, reason: Reason) => (reasons.push({ ...reason, field: `units.${index}.${name}` }), []);
    if (mw === 0) return [];
    const unit = units.find(({ id }) => id === unitId);
    if (!unit || given.findIndex((each) => each.unitId === unitId) < index) {
      return refuse('mw', { code: 'reserves.refusal.unitNotApproved' });
    }
    if (unit.committedTo) {
      const values = { unit: unit.name, reference: unit.committedTo };
      return refuse('mw', { code: 'reserves.refusal.committed', values, article: res('8.11') });
    }
    const registered = unit.rampMwMin[order.direction];
    const rampMwMin = ramp ?? registered;
    if (new Decimal(rampMwMin).gt(registered)) {
      return refuse('rampMwMin', { code: 'dispatch.refusal.ramp', values: { ramp: { number: registered } } });
    }
    const most = reachMw(unit, rampMwMin, order.allowedMinutes);
    if (mw > most) {
      const values = { mw: String(most), minutes: String(order.allowedMinutes) };
      return refuse('mw', { code: 'dispatch.refusal.unitReach', values, article: res('8.5.4') });
    }
    return { unitId, name: unit.name, eic: unit.eic, mw, rampMwMin };
  });
  refuseIfAny(reasons);
  return shares;
}

/**
 * RES 13.5: accepts an order, whole or in part, or refuses it. Less than the whole needs its cause. A provider that
 * delivers across the border names its units, and what they add up to is what it accepts.
 */
export const answerOrder = command({
  ...ANSWER,
  action: 'answerOrder',
  input: z.object({
    id: field.id,
    refuse: field.flag,
    mw: optionalWhole(0, MAX_RESERVE_MW),
    units: z.array(unitInput).max(200).default([]),
    cause: optional(z.string().pipe(z.enum(REFUSAL_CAUSES))),
    text: optional(field.text(500)),
  }),
  async run(context, { id, refuse, cause, text, ...input }) {
    const order = await ownOrder(context, id);
    const { model } = order.contract;
    const [side, asked] = [deliveringSide(model), agreedMw(order)];
    demandTurn(context, order, side, 'requested');
    const units = refuse ? [] : await sharesOf(context.db, order, input.units);
    const unitsMw = units.reduce((sum, unit) => sum + unit.mw, 0);
    const namesUnits = model === 'tsoBsp' || units.length > 0;
    const mw = refuse ? 0 : (input.mw ?? (namesUnits ? unitsMw : asked));
    const refused = refuse || (mw === 0 && asked > 0);

    const reasons: Reason[] = [];
    if (!refuse && namesUnits && (unitsMw !== mw || (asked > 0 && mw === 0))) {
      reasons.push({ code: 'dispatch.refusal.units', article: res('13.5') });
    } else if ((refused || mw < asked) && !cause)
      reasons.push({ code: 'dispatch.refusal.cause', field: 'cause', article: res('13.5') });
    if (mw > asked) reasons.push({ code: 'dispatch.refusal.moreThanAsked', values: { mw: String(asked) } });
    if (cause === 'other' && !text) reasons.push({ code: 'dispatch.refusal.why', field: 'text' });
    refuseIfAny(reasons);

    const outcome = refused ? 'refused' : mw < asked ? 'partly' : 'accepted';
    await confirmSteps(context, order, side);
    await context.db.reserveOrder.update({
      where: { id },
      data: refused
        ? { status: 'refused', dueAt: null }
        : { status: 'answered', acceptedMw: mw, dueAt: new Date(order.start) },
    });
    const step = { kind: 'answer', side, mw, units, cause: outcome === 'accepted' ? null : cause, text } as const;
    await recordStep(context, order, step, `dispatch.notice.${outcome}`);
    await confirmIfReceived(context, id);
    return done(order, { outcome, mw, cause: step.cause, reason: text });
  },
});
