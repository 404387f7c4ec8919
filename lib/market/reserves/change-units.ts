import { z } from 'zod';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { isEic } from '@/lib/engine/quantities/identifiers';
import { MAX_RESERVE_MW } from '@/lib/engine/reserves/bids';
import { PRODUCTS } from '@/lib/engine/reserves/contract';
import { toDate } from '@/lib/platform/database/columns';
import { notify } from '../notices/notify';
import { because, field, optional } from '../use-case/fields';
import { conflict, found, refuseIfAny, type Reason } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { ownParty, providerReasons } from './providers';
import { RESERVES_LOCK } from './reserve-fields';

const MAX_UNITS = 200;

export const eicField = field.text(16).toUpperCase().refine(isEic, because('capacity.refusal.eic'));
const limit = field.decimal(1, `-${MAX_RESERVE_MW}`, `${MAX_RESERVE_MW}`);
const ramp = field.decimal(1, '0.1', `${MAX_RESERVE_MW}`);

export const registerUnit = command({
  permission: 'reserves.provide',
  action: 'registerUnit',
  lock: RESERVES_LOCK,
  input: z.object({
    name: field.text(100),
    eic: optional(eicField),
    products: z
      .array(z.enum(PRODUCTS))
      .max(PRODUCTS.length)
      .refine((chosen) => chosen.length > 0, because('reserves.refusal.noProduct'))
      .transform((chosen) => PRODUCTS.filter((product) => chosen.includes(product))),
    minMw: limit,
    maxMw: limit,
    rampUpMwMin: ramp,
    rampDownMwMin: ramp,
  }),
  async run(context, unit) {
    const { db, now, today, actorName } = context;
    const party = ownParty(context);
    const standing = await db.reserveUnit.findMany({ where: { status: { in: ['pending', 'approved'] } } });
    const own = standing.filter(({ partyId }) => partyId === party.id);
    const reasons: Reason[] = await providerReasons(context, party.id, today);
    if (new Decimal(unit.maxMw).lte(unit.minMw)) reasons.push({ code: 'reserves.refusal.limits', field: 'maxMw' });
    if (own.some(({ name }) => name === unit.name)) reasons.push({ code: 'reserves.refusal.taken', field: 'name' });
    if (unit.eic && standing.some(({ eic }) => eic === unit.eic))
      reasons.push({ code: 'reserves.refusal.taken', field: 'eic' });
    if (own.length >= MAX_UNITS)
      reasons.push({ code: 'reserves.refusal.tooMany', values: { limit: String(MAX_UNITS) } });
    refuseIfAny(reasons);

    const { id } = await db.reserveUnit.create({
      data: { ...unit, partyId: party.id, createdAt: now, createdByName: actorName },
    });
    const values = { party: party.name, unit: unit.name };
    await notify(
      context,
      { staff: 'reserves.manage' },
      { topic: 'reserves', title: 'reserves.notice.unit', values, href: '/operator/reserves?view=units' },
    );
    return { result: { id }, audit: { subject: `${party.code} ${unit.name}`, details: { after: unit } } };
  },
});

export const decisionInput = z.object({
  id: field.id,
  decision: z.enum(['approved', 'refused']),
  reasons: optional(field.prose(2000)),
});

export const decideUnit = command({
  permission: 'reserves.manage',
  action: 'decideUnit',
  lock: RESERVES_LOCK,
  input: decisionInput,
  async run(context, { id, decision, reasons }) {
    const { db, now, actorName } = context;
    const unit = found(await db.reserveUnit.findUnique({ where: { id }, include: { party: true } }));
    if (unit.status !== 'pending') throw conflict('reserves.refusal.decided');
    if (decision === 'refused' && !reasons) refuseIfAny([{ code: 'reserves.refusal.reasons', field: 'reasons' }]);
    await db.reserveUnit.update({
      where: { id },
      data: { status: decision, reasons, decidedAt: now, decidedByName: actorName },
    });
    await notify(
      context,
      { partyIds: [unit.partyId], who: 'reserves.provide' },
      {
        ...{
          topic: 'reserves',
          href: '/portal/reserves?view=units',
          values: { unit: unit.name, reasons: reasons ?? '' },
        },
        title: `reserves.notice.unitDecided.${decision}`,
        body: reasons ? 'reserves.notice.reasons' : undefined,
      },
    );
    return {
      result: undefined,
      audit: { subject: `${unit.party.code} ${unit.name}`, details: { decision, reason: reasons } },
    };
  },
});

/** A unit whose limits change is withdrawn and registered anew, so that OST approves the new figures. */
export const withdrawUnit = command({
  permission: 'reserves.provide',
  action: 'withdrawUnit',
  lock: RESERVES_LOCK,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db, today } = context;
    const party = ownParty(context);
    const unit = found(await db.reserveUnit.findFirst({ where: { id, partyId: party.id } }));
    if (unit.status !== 'pending' && unit.status !== 'approved') throw conflict('reserves.refusal.decided');
    const naming = { unitIds: { has: id }, validTo: { gte: toDate(today) } };
    const offers = await db.reserveOffer.count({ where: { ...naming, status: 'pending' } });
    if (offers + (await db.reserveContract.count({ where: { ...naming, voidedAt: null } })) > 0)
      throw conflict('reserves.refusal.unitInUse');
    await db.reserveUnit.update({ where: { id }, data: { status: 'withdrawn' } });
    return { result: undefined, audit: { subject: `${party.code} ${unit.name}` } };
  },
});
