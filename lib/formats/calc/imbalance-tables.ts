import { POSITION_CHANNELS } from '@/lib/engine/imbalance/position';
import { MWH_PLACES } from '@/lib/engine/quantities/energy';
import { LIMITS } from '../limits';
import type { Field } from '../tables/field';

const CODE = { type: 'text', maxLength: LIMITS.maxCodeLength, required: true } as const;
const START = { name: 'start', type: 'instant', required: true } as const;
const within = (limit: number, places: number) =>
  ({ type: 'decimal', places, min: String(-limit), max: String(limit) }) as const;
const PRICE = within(LIMITS.maxPriceEurPerMwh, 2);
const ENERGY = { ...within(LIMITS.maxEnergyMwh, MWH_PLACES), min: '0', required: true } as const;

/** The columns of `positions.csv`, in the order in which a statement's inputs write them. */
export const POSITION_FIELDS = [
  START,
  { name: 'party', ...CODE },
  { name: 'account', ...CODE },
  ...POSITION_CHANNELS.map((channel) => ({ name: `${channel}_mwh` as const, ...ENERGY })),
] satisfies Field[];

/** The columns of `system.csv`. One that a period's rule set does not use may be empty. */
export const SYSTEM_FIELDS = [
  START,
  { name: 'minutes', type: 'decimal', places: 0, required: true },
  { name: 'reference_eur_mwh', ...PRICE },
  // An hour's mean of four quarters has two places more than they have.
  { name: 'ace_mw', ...within(LIMITS.maxPowerMw, 8) },
  { name: 'state', type: 'decimal', places: 0, min: '-1', max: '2' },
  { name: 'balancing_eur_mwh', ...PRICE },
  { name: 'average_eur_mwh', ...PRICE },
] as const satisfies Field[];
