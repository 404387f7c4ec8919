import { toScaled, type DecimalText } from '../quantities/decimal';

/** Inputs are whole numbers of these decimal places: of MWh, MW, MW/Hz, mHz and EUR/MWh. */
export const PLACES = { energy: 6, power: 6, k: 3, deviation: 3, price: 3 } as const;

/** Energies are worked in 48,000ths of a watt-hour, in which every formula below is exact. */
const PER_WH = 48_000n;

export const absolute = (value: bigint): bigint => (value < 0n ? -value : value);

/** Half away from zero. The divisor is positive. */
export const rounded = (value: bigint, divisor: bigint): bigint =>
  (2n * value + (value < 0n ? -divisor : divisor)) / (2n * divisor);

export const whOf = (energy: bigint): bigint => rounded(energy, PER_WH);

export interface AreaQuarter {
  k: number;
  /** The net external schedule of the quarter-hour before, of this one and of the next. */
  schedule: readonly [number, number, number];
  metered: number;
  virtual: number;
}

export const VOLUMES = ['metered', 'scheduled', 'virtual', 'containment', 'ramping', 'unintended'] as const;
export type Volume = (typeof VOLUMES)[number];
export type Volumes = Record<Volume, bigint>;

/** Exports are positive. */
export function volumesOf({ k, schedule: [before, own, after], ...given }: AreaQuarter, deviation: number): Volumes {
  const [metered, virtual] = [BigInt(given.metered) * PER_WH, BigInt(given.virtual) * PER_WH];
  const scheduled = (BigInt(own) * PER_WH) / 4n;
  // CCFR 7(1): −K × Δf × 0.25 h.
  const containment = -12n * BigInt(k) * BigInt(deviation);
  // CCFR 7(2): a ramp of ten minutes, centred on each boundary.
  const ramping = (BigInt(before + after - 2 * own) * PER_WH) / 48n;
  // CCU 7(2).
  const unintended = metered - scheduled - virtual - containment - ramping;
  return { metered, scheduled, virtual, containment, ramping, unintended };
}

/** CCFR 8(1): ramping energy is priced at zero. */
export const pricedEnergy = ({ containment, unintended }: Volumes): bigint => containment + unintended;

/** CCFR 2(5): positive where the operator is paid. */
export const amountCents = (energy: bigint, priceCents: bigint): bigint =>
  rounded(energy * priceCents, PER_WH * 1_000_000n);

export type FrequencyRule = Record<'deadbandMhz' | 'capMhz' | 'slopeEur', DecimalText>;

/** CCFR 8(2)(b), 8(3): in cents. It raises the price when the frequency is low. */
export function frequencyComponent(rule: FrequencyRule): (deviation: number, split: boolean) => bigint {
  const [deadband, cap] = [toScaled(rule.deadbandMhz, PLACES.deviation), toScaled(rule.capMhz, PLACES.deviation)];
  const slope = toScaled(rule.slopeEur, 2);
  return (deviation, split) => {
    const size = BigInt(Math.abs(deviation));
    const beyond = (size < cap ? size : cap) - deadband;
    return split || beyond <= 0n ? 0n : rounded(beyond * slope * (deviation > 0 ? -1n : 1n), 1000n);
  };
}

/** Block prices keep thirty more places, so that only the reference price is rounded. */
const FINE = 10n ** 30n;

export interface AreaPrices {
  k: number;
  dayAhead: number | null;
  imbalance: number | null;
}

/** CCFR 8(2)(a): day-ahead prices weighted by K; only a block that has none takes its imbalance price. */
export function blockPrice(areas: readonly AreaPrices[]): { fine: bigint; source: 'dayAhead' | 'imbalance' } | null {
  for (const source of ['dayAhead', 'imbalance'] as const) {
    let [sum, weight] = [0n, 0n];
    for (const area of areas) {
      if (area[source] === null) continue;
      sum += BigInt(area[source]) * BigInt(area.k);
      weight += BigInt(area.k);
    }
    if (weight > 0n) return { fine: rounded(sum * FINE, weight), source };
  }
  return null;
}

/** In millionths of a euro. */
export const shownPrice = (fine: bigint): bigint => rounded(fine * 1000n, FINE);

/** CCFR 8(2)(a): in cents, weighted by the size of each block's energy; a plain mean where all are zero. */
export function referenceCents(blocks: readonly { fine: bigint; energy: bigint }[]): bigint {
  const even = blocks.every(({ energy }) => energy === 0n);
  let [sum, total] = [0n, 0n];
  for (const { fine, energy } of blocks) {
    const weight = even ? 1n : absolute(energy);
    sum += fine * weight;
    total += weight;
  }
  // The last five places go first: they hold only the blocks' own rounding, which must not decide an exact half.
  return rounded(rounded(sum, total * 100_000n), FINE / 10_000n);
}
