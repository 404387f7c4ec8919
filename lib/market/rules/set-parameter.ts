import { z } from 'zod';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { PARAMETER_NAMES, PARAMETERS, type ParameterName } from '@/lib/engine/rules/catalogue';
import { entryOn, isParameterValue } from '@/lib/engine/rules/parameters';
import { firstDayOf, lastDayOf, monthOf, type Day } from '@/lib/engine/time/days';
import { toDate, toOptionalDate } from '@/lib/platform/database/columns';
import { announceApprovalOff } from '../settlement/second-approval';
import { field, optional } from '../use-case/fields';
import { refuseIfAny, type Reason } from '../use-case/refusal';
import { command, MARKET_DATA } from '../use-case/use-case';
import { loadParameters } from './load-rules';

function checkValue(name: ParameterName, value: string): Reason[] {
  if (isParameterValue(name, value)) return [];
  const { type } = PARAMETERS[name];
  if (type.kind !== 'number') return [{ code: 'common.refusal.invalid', field: 'value' }];
  const { min, max, places } = type;
  return [{ code: 'rules.refusal.number', field: 'value', values: { min: String(min), max: String(max), places } }];
}

function checkDays(name: ParameterName, validFrom: Day, validTo: Day | null): Reason[] {
  const { wholeMonths } = PARAMETERS[name];
  const reasons: Reason[] = [];
  if (wholeMonths && validFrom !== firstDayOf(monthOf(validFrom))) {
    reasons.push({ code: 'rules.refusal.firstOfMonth', field: 'validFrom' });
  }
  if (validTo && validTo < validFrom) {
    reasons.push({ code: 'common.refusal.endBeforeStart', field: 'validTo' });
  } else if (wholeMonths && validTo && validTo !== lastDayOf(monthOf(validTo))) {
    reasons.push({ code: 'rules.refusal.lastOfMonth', field: 'validTo' });
  }
  return reasons;
}

/** Puts a value in force for a stretch of delivery days, over whatever was entered for them before. */
export const setParameter = command({
  action: 'setParameter',
  permission: 'rules.write',
  lock: MARKET_DATA,
  input: z.object({
    name: z.enum(PARAMETER_NAMES),
    value: field.text(40).transform((text) => text.replace(',', '.')),
    validFrom: field.day,
    validTo: optional(field.day),
    basis: field.text(300),
  }),
  async run(context, { name, value: typed, validFrom, validTo, basis }) {
    const { db, now, actorName } = context;
    refuseIfAny([...checkValue(name, typed), ...checkDays(name, validFrom, validTo)]);
    const value = PARAMETERS[name].type.kind === 'number' ? new Decimal(typed).toFixed() : typed;
    const before = entryOn(await loadParameters(db), name, validFrom)?.value ?? null;
    const validity = { validFrom: toDate(validFrom), validTo: toOptionalDate(validTo) };
    await db.parameter.create({ data: { name, value, ...validity, basis, createdAt: now, createdByName: actorName } });
    if (name === 'second_approval' && value === 'no') await announceApprovalOff(context, validFrom, basis);
    return {
      result: undefined,
      audit: { subject: name, details: { before, value, validFrom, validTo, reason: basis } },
    };
  },
});
