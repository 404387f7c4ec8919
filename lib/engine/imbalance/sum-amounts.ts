import { halvesOf } from '../series/series';

/*
 * The per-period loop. A product of watt-hours and a scaled price does not fit in 64 bits, and a BigInt for each is
 * slow. So both are cut into two digits of 20 bits, and the digits' products are summed apart. Every such sum is a
 * whole number below 2^53, which a double holds exactly. A period with a larger factor is multiplied as BigInts.
 */
const DIGIT = 2 ** 20;
const MAX_FACTOR = DIGIT * DIGIT;
/** Each adds less than 2^41 to a sum. */
const PERIODS_A_BLOCK = 2 ** 12;

/** Each period's price for a long account, and then for a short one, in whole units. */
export interface ScaledPrices {
  exact: bigint[];
  /** The same, and exact below `MAX_FACTOR`. */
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

const [CREDIT, DEBIT, LONG, SHORT] = [0, 3, 6, 7];

function addExactly(amounts: Amounts, wh: bigint, price: bigint): void {
  const amount = wh * price;
  if (amount < 0n) amounts.debit -= amount;
  else amounts.credit += amount;
  if (wh < 0n) amounts.shortWh -= wh;
  else amounts.longWh += wh;
}

/** Each period's `own` imbalance, at the price that the sign of the `netted` one gives. */
export function sumAmounts(own: BigInt64Array, netted: BigInt64Array, { exact, numbers }: ScaledPrices): Amounts {
  const amounts = { credit: 0n, debit: 0n, longWh: 0n, shortWh: 0n };
  const [ownHalves, nettedHalves] = [halvesOf(own), halvesOf(netted)];
  for (let start = 0; start < own.length; start += PERIODS_A_BLOCK) {
    const sums = new Float64Array(8);
    for (let i = start, end = Math.min(own.length, start + PERIODS_A_BLOCK); i < end; i++) {
      const side = 2 * i + (nettedHalves[2 * i + 1]! >>> 31);
      const wh = ownHalves[2 * i + 1]! * 2 ** 32 + (ownHalves[2 * i]! >>> 0);
      const price = numbers[side]!;
      const energy = Math.abs(wh);
      const rate = Math.abs(price);
      if (energy >= MAX_FACTOR || rate >= MAX_FACTOR) {
        addExactly(amounts, own[i]!, exact[side]!);
        continue;
      }
      const energyHigh = Math.floor(energy / DIGIT);
      const energyLow = energy - energyHigh * DIGIT;
      const rateHigh = Math.floor(rate / DIGIT);
      const rateLow = rate - rateHigh * DIGIT;
      const at = Number(wh * price < 0) * DEBIT;
      sums[at]! += energyLow * rateLow;
      sums[at + 1]! += energyLow * rateHigh + energyHigh * rateLow;
      sums[at + 2]! += energyHigh * rateHigh;
      sums[LONG + (ownHalves[2 * i + 1]! >>> 31)]! += energy;
    }
    const whole = (at: number): bigint => BigInt(sums[at]!);
    const joined = (at: number): bigint => whole(at) + (whole(at + 1) << 20n) + (whole(at + 2) << 40n);
    amounts.credit += joined(CREDIT);
    amounts.debit += joined(DEBIT);
    amounts.longWh += whole(LONG);
    amounts.shortWh += whole(SHORT);
  }
  return amounts;
}
