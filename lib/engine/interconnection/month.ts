import { fromScaled, type DecimalText } from '../quantities/decimal';
import { daysOf, type Day, type Month } from '../time/days';
import { periodCount } from '../time/market-time';
import { absolute, VOLUMES, whOf, type Volume, type Volumes } from './quarter';
import {
  blockAccount,
  quarterSettler,
  type AreaInputs,
  type Line,
  type SettledQuarter,
  type Stretch,
  type Values,
} from './settle';

export interface Imbalance {
  partyId: string;
  account: string;
  name: string;
  /** Long plus short, over the month. */
  wh: string;
}

/** All that a month's settlement reads, as plain data. A run keeps its own copy. */
export interface ExchangeInputs extends Stretch {
  month: Month;
  /** The code of the home area. */
  home: string;
  areas: (AreaInputs & { name: string; operatorId: string | null })[];
  /** IBR 7(5): the programme's part of the home area's schedule. */
  compensation: Values;
  /** What each line brought to the home area's metered or virtual energy. */
  lines: { code: string; virtual: boolean; values: Values }[];
  imbalances: Imbalance[];
}

export const FIGURES = [...VOLUMES, 'amount'] as const;
export type Figure = (typeof FIGURES)[number];
export type Figures = Record<Figure, DecimalText>;

export const eurText = (cents: bigint): DecimalText => fromScaled(cents, 2).toFixed(2);
export const energyText = (energy: bigint): DecimalText => fromScaled(whOf(energy), 6).toFixed(6);
export const volumeTexts = (volumes: Volumes) =>
  Object.fromEntries(VOLUMES.map((name) => [name, energyText(volumes[name])])) as Record<Volume, DecimalText>;

/** The month's days, each with the place of its first quarter-hour and their number. */
export function daySpans(month: Month): { day: Day; offset: number; count: number }[] {
  let offset = 0;
  return daysOf(month).map((day) => {
    const count = periodCount(day, 15);
    return { day, offset: (offset += count) - count, count };
  });
}

/** Decision 108, point 2: by absolute imbalance. Cents left over go to the largest remainders, so the shares add up. */
export function shareOut(cents: bigint, weights: readonly bigint[]): bigint[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0n);
  if (total === 0n) return weights.map(() => 0n);
  const size = absolute(cents);
  const parts = weights.map((weight) => ({ share: (size * weight) / total, rest: (size * weight) % total }));
  const left = Number(parts.reduce((rest, { share }) => rest - share, size));
  for (const part of parts.toSorted((a, b) => Number(b.rest - a.rest)).slice(0, left)) part.share++;
  return parts.map(({ share }) => (cents < 0n ? -share : share));
}

type Sum = Volumes & { cents: bigint; quarters: number };
const noSum = (): Sum => ({
  metered: 0n,
  scheduled: 0n,
  virtual: 0n,
  containment: 0n,
  ramping: 0n,
  unintended: 0n,
  cents: 0n,
  quarters: 0,
});

function add(sum: Sum, line: Line | undefined): void {
  if (!line || line.cents === null) return;
  for (const name of VOLUMES) sum[name] += line[name];
  sum.cents += line.cents;
  sum.quarters++;
}

/** A sum that lacks a quarter-hour has no figures. */
const figuresOf = (sum: Sum, count: number): Figures | null =>
  sum.quarters === count ? { ...volumeTexts(sum), amount: eurText(sum.cents) } : null;

/** The account that the settlement centre addresses: the home block where it settles as one, else the home area. */
export function settlingAccount({ areas, home, joint }: ExchangeInputs): string {
  const { block } = areas.find(({ code }) => code === home)!;
  return joint.includes(block) ? blockAccount(block) : home;
}

export function settleMonth(inputs: ExchangeInputs, onQuarter?: (quarter: SettledQuarter) => void) {
  const settle = quarterSettler(inputs);
  const heads = [
    ...inputs.areas.map(({ code, name, operatorId }) => ({
      key: code,
      name,
      operatorIds: operatorId ? [operatorId] : [],
    })),
    ...inputs.joint.map((code) => ({
      ...{ key: blockAccount(code), name: code },
      operatorIds: inputs.areas.flatMap(({ block, operatorId }) => (block === code && operatorId ? [operatorId] : [])),
    })),
  ].map((head) => ({ ...head, sum: noSum(), days: [] as { day: Day; figures: Figures | null }[] }));
  const unpriced: Day[] = [];
  let officialQuarters = 0;
  for (const { day, offset, count } of daySpans(inputs.month)) {
    const sums = heads.map(noSum);
    for (let index = offset; index < offset + count; index++) {
      const quarter = settle(index);
      onQuarter?.(quarter);
      heads.forEach(({ key }, at) => add(sums[at]!, quarter.lines.get(key)));
      if (quarter.official) officialQuarters++;
      else if (!inputs.inKind && quarter.reference === null && unpriced.at(-1) !== day) unpriced.push(day);
    }
    heads.forEach(({ sum, days }, at) => {
      for (const name of [...VOLUMES, 'cents'] as const) sum[name] += sums[at]![name];
      sum.quarters += sums[at]!.quarters;
      days.push({ day, figures: figuresOf(sums[at]!, count) });
    });
  }
  const home = heads.find(({ key }) => key === inputs.home)!.sum;
  const imbalances = home.quarters === inputs.count && !inputs.inKind ? inputs.imbalances : [];
  const shares = shareOut(
    home.cents,
    imbalances.map(({ wh }) => BigInt(wh)),
  );
  const compensation = inputs.compensation.reduce((sum: bigint, watts) => sum + BigInt(watts ?? 0) * 12_000n, 0n);
  return {
    ...{ inKind: inputs.inKind, home: inputs.home, quarters: inputs.count, officialQuarters, unpriced },
    compensationMwh: energyText(compensation),
    accounts: heads
      .filter(({ key, sum }) => sum.quarters > 0 || key === inputs.home)
      .map(({ sum, ...head }) => ({
        ...head,
        missing: inputs.count - sum.quarters,
        figures: figuresOf(sum, inputs.count),
      })),
    shares: imbalances.map((each, at) => ({ ...each, eur: eurText(shares[at]!) })),
  };
}

export type ExchangeSummary = ReturnType<typeof settleMonth>;

export const homeFigures = ({ accounts, home }: ExchangeSummary): Figures | null =>
  accounts.find(({ key }) => key === home)!.figures;
