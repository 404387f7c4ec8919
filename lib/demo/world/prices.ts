import type { StateCode } from '@/lib/engine/imbalance/prices';
import type { PriceSource } from '@/lib/engine/rules/catalogue';
import type { Hour } from './hours';
import { drift, noise } from './noise';
import { clearness, daylight, peak, yearly } from './shapes';

const DEMAND = { working: 0, saturday: -14, holiday: -26 };

/** Peaks in the morning and the evening. Sun, or wind in the small hours of a Sunday, can push a price below zero. */
export function dayAheadCents(hour: Hour): Record<PriceSource, number> {
  const level = 104 + 14 * yearly(hour, 10) + 20 * drift('gas', hour.index, 130) + DEMAND[hour.dayType];
  const peaks = 26 * peak(hour, 8, 2) + (62 + 30 * drift('evening', hour.index, 24)) * peak(hour, 19, 2.4);
  const sun = 105 * daylight(hour) ** 1.5 * clearness(hour);
  const gale = hour.dayType === 'holiday' ? 110 * Math.max(0, 0.3 + drift('gale', hour.index, 24)) ** 0.5 : 0;
  const price = level + peaks - sun - (16 + gale) * peak(hour, 3.5, 2.6) + 5 * noise('HUPX', hour.index);
  const hupx = price < 0 ? price / 4 : price;
  // SEEPEX takes no bids below zero.
  const seepex = Math.max(0, hupx * 0.98 + 3 + 6 * drift('SEEPEX', hour.index, 4));
  return { HUPX: Math.round(hupx * 100), SEEPEX: Math.round(seepex * 100) };
}

export interface OfficialState {
  state: StateCode;
  balancingCents: number;
  averageCents: number | null;
}

const BALANCED_KWH = 1500;
const BOTH_WAYS_KWH = 5000;

/** INC 2: the state follows the sum of all imbalances, and balancing costs more the shorter the system is. */
export function officialState(hour: Hour, imbalanceKwh: number, referenceCents: number): OfficialState {
  const premium =
    Math.max(Math.abs(referenceCents), 2000) * (0.06 * noise('bids', hour.index) - imbalanceKwh / 120_000);
  const prices = { balancingCents: Math.round(referenceCents + premium), averageCents: null };
  if (Math.abs(imbalanceKwh) < BALANCED_KWH) return { ...prices, state: 0 };
  if (Math.abs(imbalanceKwh) < BOTH_WAYS_KWH && noise('both ways', hour.index) > 0.3) {
    return { ...prices, state: 2, averageCents: Math.round(referenceCents + 400 * noise('average', hour.index)) };
  }
  return { ...prices, state: imbalanceKwh < 0 ? -1 : 1 };
}
