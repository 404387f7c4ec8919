import { z } from 'zod';
import { HORIZONS } from '@/lib/engine/capacity/terms';
import { isEic } from '@/lib/engine/quantities/identifiers';
import type { Day } from '@/lib/engine/time/days';
import { endOfDay, startOfDay } from '@/lib/engine/time/market-time';
import { toDate, toDay, toOptionalDate, validityOf } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { MAX_MW, optionalWhole, wholeField } from '../capacity/capacity-fields';
import { CAPACITY_LOCK } from '../capacity/lock';
import { because, field, optional } from '../use-case/fields';
import { conflict, found, refuseIfAny, type Reason } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { homeOperator } from './borders';

const CHANGE = { permission: 'capacity.write', lock: CAPACITY_LOCK } as const;

const eic = field.text(16).toUpperCase().refine(isEic, because('capacity.refusal.eic'));
const areaCode = field
  .text(8)
  .toUpperCase()
  .refine((text) => /^[A-Z]{2,8}$/.test(text), because('capacity.refusal.areaCode'));
const operatorFields = { name: field.text(200), eic, areaEic: eic };
const dateFields = { validFrom: field.day, validTo: optional(field.day) };

const termFields = {
  horizons: z
    .array(z.enum(HORIZONS))
    .max(HORIZONS.length)
    .refine((chosen) => chosen.length > 0, because('capacity.refusal.noHorizon'))
    .transform((chosen) => HORIZONS.filter((horizon) => chosen.includes(horizon))),
  tieLines: wholeField(1, 50),
  agreedTrmMw: optionalWhole(0, MAX_MW),
  yearlyPercent: field.decimal(2, '0', '100'),
  office: optional(field.text(100)),
  paysUnused: field.flag,
  coupled: field.flag,
};

async function takenReasons(db: Db, wanted: { code?: string; eic: string; areaEic: string }, id?: string) {
  const others = await db.operator.findMany({ where: { id: { not: id } } });
  return (['code', 'eic', 'areaEic'] as const)
    .filter((name) => others.some((other) => other[name] === wanted[name]))
    .map((name): Reason => ({ code: 'capacity.refusal.taken', field: name }));
}

const dateReasons = ({ validFrom, validTo }: { validFrom: Day; validTo: Day | null }): Reason[] =>
  validTo && validTo < validFrom ? [{ code: 'common.refusal.endBeforeStart', field: 'validTo' }] : [];

/** The operator that runs this market. There is one, and it comes before any border. */
export const addHomeOperator = command({
  ...CHANGE,
  action: 'addHomeOperator',
  input: z.object({ code: areaCode, ...operatorFields }),
  async run({ db }, operator) {
    if (await homeOperator(db)) throw conflict('capacity.refusal.homeExists');
    refuseIfAny(await takenReasons(db, operator));
    const { id } = await db.operator.create({ data: { ...operator, home: true } });
    return { result: { id }, audit: { subject: operator.code, details: { after: operator } } };
  },
});

export const editOperator = command({
  ...CHANGE,
  action: 'editOperator',
  input: z.object({ id: field.id, ...operatorFields }),
  async run({ db }, { id, ...after }) {
    const { code, name, eic, areaEic } = found(await db.operator.findUnique({ where: { id } }));
    refuseIfAny(await takenReasons(db, after, id));
    await db.operator.update({ where: { id }, data: after });
    return { result: undefined, audit: { subject: code, details: { before: { name, eic, areaEic }, after } } };
  },
});

/** A neighbour, its border and the first terms. */
export const addBorder = command({
  ...CHANGE,
  action: 'addBorder',
  input: z.object({ code: areaCode, ...operatorFields, ...dateFields, ...termFields }),
  async run({ db, now, actorName }, input) {
    const { code, name, eic, areaEic, validFrom, validTo, ...terms } = input;
    if (!(await homeOperator(db))) throw conflict('capacity.refusal.noHome');
    refuseIfAny([...(await takenReasons(db, input)), ...dateReasons(input)]);
    const { id } = await db.border.create({
      data: {
        validFrom: toDate(validFrom),
        validTo: toOptionalDate(validTo),
        neighbour: { create: { code, name, eic, areaEic } },
        terms: { create: { ...terms, validFrom: toDate(validFrom), createdAt: now, createdByName: actorName } },
      },
    });
    return { result: { id }, audit: { subject: code, details: { after: input } } };
  },
});

export const changeBorderDates = command({
  ...CHANGE,
  action: 'changeBorderDates',
  input: z.object({ id: field.id, ...dateFields }),
  async run({ db }, { id, ...after }) {
    const border = found(await db.border.findUnique({ where: { id }, include: { neighbour: true } }));
    const reasons = dateReasons(after);
    const outside = {
      validFrom: { start: { lt: new Date(startOfDay(after.validFrom)) } },
      validTo: after.validTo && { end: { gt: new Date(endOfDay(after.validTo)) } },
    };
    for (const [name, hours] of Object.entries(outside)) {
      if (!hours) continue;
      const where = { borderId: id, ...hours };
      const inUse = (await db.capacityRight.findFirst({ where })) ?? (await db.capacityOffer.findFirst({ where }));
      if (inUse)
        reasons.push({ code: 'capacity.refusal.rightsOutside', field: name, values: { reference: inUse.reference } });
    }
    refuseIfAny(reasons);
    await db.border.update({
      where: { id },
      data: { validFrom: toDate(after.validFrom), validTo: toOptionalDate(after.validTo) },
    });
    return {
      result: undefined,
      audit: { subject: border.neighbour.code, details: { before: validityOf(border), after } },
    };
  },
});

/** New terms from a delivery day on. Those of days that are over stay as they were. */
export const setBorderTerms = command({
  ...CHANGE,
  action: 'setBorderTerms',
  input: z.object({ id: field.id, validFrom: field.day, ...termFields }),
  async run({ db, now, today, actorName }, { id, ...after }) {
    const border = found(await db.border.findUnique({ where: { id }, include: { neighbour: true } }));
    const first = toDay(border.validFrom);
    const earliest = first > today || !(await db.capacityRight.findFirst({ where: { borderId: id } })) ? first : today;
    if (after.validFrom < earliest) {
      refuseIfAny([{ code: 'capacity.refusal.termsTooEarly', field: 'validFrom', values: { day: { day: earliest } } }]);
    }
    await db.borderTerms.create({
      data: { ...after, borderId: id, validFrom: toDate(after.validFrom), createdAt: now, createdByName: actorName },
    });
    return { result: undefined, audit: { subject: border.neighbour.code, details: { after } } };
  },
});
