import { halvesOf } from '../series/series';

/*
 * The per-period loop. A product of watt-hours and a scaled price does not fit in 64 bits, and a BigInt for each is
 * slow. So both are cut into two digits of 20 bits, and the digits' products are summed apart. Every such sum is a
 * whole number below 2^53, which a double holds exactly. A period with a larger factor is multiplied as BigInts.
 */
/** Each adds less than 2^41 to a sum. */
const PERIODS_A_BLOCK = 2 ** 12;

/** Each period's price for a long account, and then for a short one, in whole units. */
export interface ScaledPrices {
  exact: bigint[];
  /** The same, and exact below 2^53. */
  numbers: Float64Array;
}

export const scaledPricesOf = (exact: bigint[]): ScaledPrices => ({ exact, numbers: Float64Array.from(exact, Number) });

/** All without a sign. The amounts are in the prices' units times watt-hours. */
export interface Amounts {
  credit: bigint;
  debit: bigint;
  longWh: bigint;
  shortWh: bigint;
}

function addExactly(amounts: Amounts, wh: bigint, price: bigint): void {
  const amount = wh * price;
  if (amount < 0n) amounts.debit -= amount;
  else amounts.credit += amount;
  if (wh < 0n) amounts.shortWh -= wh;
  else amounts.longWh += wh;
}

/**
 * Fills `sums` with the credit's three digits, the debit's three, and the long and the short energy. Gives the
 * periods that it left out. Its numbers are written in place: in a bundle, a module's constants are variables.
 */
function sumDigits(own: Int32Array, netted: Int32Array, prices: Float64Array, sums: Float64Array): number[] {
  const large: number[] = [];
  for (let i = 0; i < own.length; i += 2) {
    const high = own[i + 1]!;
    const wh = high * 2 ** 32 + (own[i]! >>> 0);
    const price = prices[i + (netted[i + 1]! >>> 31)]!;
    const energy = Math.abs(wh);
    const rate = Math.abs(price);
    if (energy >= 2 ** 40 || rate >= 2 ** 40) {
      large.push(i / 2);
      continue;
    }
    const energyHigh = (energy * 2 ** -20) | 0;
    const energyLow = energy - energyHigh * 2 ** 20;
    const rateHigh = (rate * 2 ** -20) | 0;
    const rateLow = rate - rateHigh * 2 ** 20;
    const at = 3 * ((high >>> 31) ^ (price < 0 ? 1 : 0));
    sums[at]! += energyLow * rateLow;
    sums[at + 1]! += energyLow * rateHigh + energyHigh * rateLow;
    sums[at + 2]! += energyHigh * rateHigh;
    sums[6 + (high >>> 31)]! += energy;
  }
  return large;
}

/** Each period's `own` imbalance, at the price that the sign of the `netted` one gives. */
export function sumAmounts(own: BigInt64Array, netted: BigInt64Array, { exact, numbers }: ScaledPrices): Amounts {
  const amounts = { credit: 0n, debit: 0n, longWh: 0n, shortWh: 0n };
  for (let start = 0; start < own.length; start += PERIODS_A_BLOCK) {
    const blockOf = (values: BigInt64Array) => halvesOf(values.subarray(start, start + PERIODS_A_BLOCK));
    const sums = new Float64Array(8);
    for (const index of sumDigits(blockOf(own), blockOf(netted), numbers.subarray(2 * start), sums)) {
      const period = start + index;
      addExactly(amounts, own[period]!, exact[2 * period + Number(netted[period]! < 0n)]!);
    }
    const whole = (at: number): bigint => BigInt(sums[at]!);
    const joined = (at: number): bigint => whole(at) + (whole(at + 1) << 20n) + (whole(at + 2) << 40n);
    amounts.credit += joined(0);
    amounts.debit += joined(3);
    amounts.longWh += whole(6);
    amounts.shortWh += whole(7);
  }
  return amounts;
}
