import { MINUTE_MS } from '../time/days';
import type { Instant } from '../time/market-time';
import {
  amountCents,
  blockPrice,
  frequencyComponent,
  pricedEnergy,
  referenceCents,
  VOLUMES,
  volumesOf,
  type FrequencyRule,
  type Volumes,
} from './quarter';

export const QUARTER_MS = 15 * MINUTE_MS;

/** A whole number for each quarter-hour, or `null` where it is missing. An empty list is missing throughout. */
export type Values = (number | null)[];

export interface AreaInputs extends Record<
  'k' | 'schedule' | 'metered' | 'virtual' | 'dayAhead' | 'imbalance',
  Values
> {
  code: string;
  block: string;
  hvdc: boolean;
  /** The schedule just before and just after the stretch. Without it there is no ramp on that side. */
  edges: [number | null, number | null];
}

/** Consecutive quarter-hours. */
export interface Stretch {
  start: Instant;
  count: number;
  rule: FrequencyRule;
  /** IBR 7(4): only the deviation from the schedule is counted, and nothing is priced. */
  inKind: boolean;
  areas: AreaInputs[];
  /** CCFR 3(10): the blocks that settle as one. */
  joint: string[];
  deviation: Values;
  split: Values;
  /** In cents, with the frequency component. */
  official: Values;
}

export interface Line extends Volumes {
  priceCents: bigint | null;
  cents: bigint | null;
}

export const blockAccount = (code: string): string => `block:${code}`;

export function schedulesAround({ schedule, edges }: AreaInputs, index: number, count: number) {
  const own = schedule[index] ?? null;
  const before = index === 0 ? (edges[0] ?? own) : (schedule[index - 1] ?? null);
  const after = index === count - 1 ? (edges[1] ?? own) : (schedule[index + 1] ?? null);
  return own === null || before === null || after === null ? null : ([before, own, after] as const);
}

function volumesAt(stretch: Stretch, area: AreaInputs, index: number): Volumes | null {
  const [metered = null, virtual = null, own = null] = [area.metered[index], area.virtual[index], area.schedule[index]];
  if (metered === null || virtual === null || own === null) return null;
  if (stretch.inKind) return volumesOf({ k: 0, schedule: [own, own, own], metered, virtual }, 0);
  const [k = null, deviation = null] = [area.k[index], stretch.deviation[index]];
  const schedule = schedulesAround(area, index, stretch.count);
  return k === null || deviation === null || !schedule ? null : volumesOf({ k, schedule, metered, virtual }, deviation);
}

export const sumVolumes = (all: readonly Volumes[]): Volumes =>
  Object.fromEntries(VOLUMES.map((name) => [name, all.reduce((sum, each) => sum + each[name], 0n)])) as Volumes;

/** Gives the settlement of any one quarter-hour. What lacks an input is left out or `null`, never zero. */
export function quarterSettler(stretch: Stretch) {
  const componentOf = frequencyComponent(stretch.rule);
  const areasOf = new Map<string, AreaInputs[]>();
  for (const area of stretch.areas) areasOf.set(area.block, [...(areasOf.get(area.block) ?? []), area]);

  return (index: number) => {
    const lines = new Map<string, Line>();
    const blocks = [...areasOf].flatMap(([code, all]) => {
      // An area takes part from its first K-factor or its first metering, whichever comes first.
      const areas = all.filter(({ k, metered }) => (k[index] ?? metered[index] ?? null) !== null);
      if (areas.length === 0) return [];
      let energy: bigint | null = 0n;
      for (const area of areas) {
        const volumes = volumesAt(stretch, area, index);
        if (volumes) lines.set(area.code, Object.assign(volumes, { priceCents: null, cents: null }));
        energy = volumes && energy !== null ? energy + pricedEnergy(volumes) : null;
      }
      const price = blockPrice(
        areas.map(({ k, dayAhead, imbalance }) => ({
          k: k[index] ?? 0,
          dayAhead: dayAhead[index] ?? null,
          imbalance: imbalance[index] ?? null,
        })),
      );
      return [{ code, areas, energy, price }];
    });

    const [deviation = null, official = null] = [stretch.deviation[index], stretch.official[index]];
    const component = deviation === null || stretch.inKind ? null : componentOf(deviation, stretch.split[index] === 1);
    const weighed = blocks.flatMap(({ energy, price }) =>
      energy !== null && price ? [{ energy, fine: price.fine }] : [],
    );
    const calculated = weighed.length > 0 && weighed.length === blocks.length ? referenceCents(weighed) : null;
    const reference = component === null ? null : official === null ? calculated : BigInt(official) - component;

    function price(line: Line, hvdc: boolean): Line {
      if (stretch.inKind) line.cents = 0n;
      if (reference === null || component === null) return line;
      line.priceCents = hvdc ? reference : reference + component;
      line.cents = amountCents(pricedEnergy(line), line.priceCents);
      return line;
    }
    for (const { code, areas, energy } of blocks) {
      for (const area of areas) if (lines.has(area.code)) price(lines.get(area.code)!, area.hvdc);
      if (energy === null || !stretch.joint.includes(code)) continue;
      const whole = { ...sumVolumes(areas.map((area) => lines.get(area.code)!)), priceCents: null, cents: null };
      lines.set(
        blockAccount(code),
        price(
          whole,
          areas.every(({ hvdc }) => hvdc),
        ),
      );
    }
    return {
      start: stretch.start + index * QUARTER_MS,
      lines,
      blocks,
      reference,
      component,
      official: official !== null,
    };
  };
}

export type SettledQuarter = ReturnType<ReturnType<typeof quarterSettler>>;
