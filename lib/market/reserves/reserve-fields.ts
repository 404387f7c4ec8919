import { z } from 'zod';
import { MAX_ENERGY_EUR_MWH, MAX_RESERVE_MW } from '@/lib/engine/reserves/bids';
import { PRODUCTS } from '@/lib/engine/reserves/contract';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { addDays } from '@/lib/engine/time/days';
import { toDate } from '@/lib/platform/database/columns';
import { wholeField } from '../capacity/capacity-fields';
import { field } from '../use-case/fields';
import type { Reason } from '../use-case/refusal';

/** Held by whatever changes units, contracts, bids or orders, so that each limit sees all that came before. */
export const RESERVES_LOCK = 'reserves';

const MAX_TERM_DAYS = 5 * 366;
const MAX_FACTOR = 100;
const MAX_UNITS = 100;

export const reserveMw = wholeField(0, MAX_RESERVE_MW);
const capacityEur = field.decimal(2, '0', '10000');
const energy = field.decimal(6, `-${MAX_ENERGY_EUR_MWH}`, `${MAX_ENERGY_EUR_MWH}`);

/** What an offer and a contract share. */
export const termsInput = z.object({
  product: z.enum(PRODUCTS),
  unitIds: z
    .array(field.id)
    .max(MAX_UNITS)
    .default([])
    .transform((ids) => [...new Set(ids)]),
  upMw: reserveMw,
  downMw: reserveMw,
  capacityUpEur: capacityEur,
  capacityDownEur: capacityEur,
  pricing: z.enum(['fixed', 'factor']),
  energyUp: energy,
  energyDown: energy,
  validFrom: field.day,
  validTo: field.day,
});
export type Terms = z.output<typeof termsInput>;

export function termReasons(terms: Terms): Reason[] {
  const reasons: Reason[] = [];
  if (terms.validTo < terms.validFrom) reasons.push({ code: 'common.refusal.endBeforeStart', field: 'validTo' });
  if (terms.validTo >= addDays(terms.validFrom, MAX_TERM_DAYS)) {
    reasons.push({ code: 'capacity.refusal.spanTooLong', field: 'validTo', values: { limit: MAX_TERM_DAYS } });
  }
  for (const name of ['energyUp', 'energyDown'] as const) {
    const value = new Decimal(terms[name]);
    if (terms.pricing === 'fixed' && value.decimalPlaces() > 2) {
      reasons.push({ code: 'common.refusal.number', field: name, values: { places: 2 } });
    }
    if (terms.pricing === 'factor' && (value.lt(0) || value.gt(MAX_FACTOR))) {
      reasons.push({ code: 'reserves.refusal.factor', field: name, values: { limit: String(MAX_FACTOR) } });
    }
  }
  return reasons;
}

export const termColumns = (terms: Terms) => ({
  ...termsInput.parse(terms),
  validFrom: toDate(terms.validFrom),
  validTo: toDate(terms.validTo),
});
