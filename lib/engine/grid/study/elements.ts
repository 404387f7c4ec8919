import { sum, type Grid } from '../model';

/** What goes out of service as one: a branch, or a tie line's two halves on either side of an X-node. */
export interface Element {
  id: string;
  name: string;
  kind: 'line' | 'transformer' | 'coupler';
  branches: number[];
  /** Buses. */
  from: number;
  to: number;
  /** Of the higher end. */
  kv: number;
  /** It leaves its zone. */
  tie: boolean;
}

/** The two sets of zones that exchange: the first exports a positive exchange. */
export type Sides = readonly [readonly string[], readonly string[]];

/** The closed branches at each X-node. */
function halvesOf({ buses, branches }: Grid): Map<number, number[]> {
  const halves = new Map<number, number[]>();
  branches.forEach(({ from, to, closed }, index) => {
    for (const bus of closed ? [from, to] : []) {
      if (buses[bus]!.zone === null) halves.set(bus, [...(halves.get(bus) ?? []), index]);
    }
  });
  return halves;
}

const farEnd = ({ branches }: Grid, index: number, bus: number): number =>
  branches[index]!.from === bus ? branches[index]!.to : branches[index]!.from;

/** The elements in service, in the order of the file. */
export function elementsOf(grid: Grid): Element[] {
  const { buses, branches } = grid;
  const halves = halvesOf(grid);
  const joinsTwo = (bus: number): boolean =>
    halves.get(bus)?.length === 2 && halves.get(bus)!.every((half) => buses[farEnd(grid, half, bus)]!.zone !== null);
  const between = (from: number, to: number) => ({
    ...{ from, to, kv: Math.max(buses[from]!.baseKv, buses[to]!.baseKv) },
    tie: buses[from]!.zone !== buses[to]!.zone,
  });
  return branches.flatMap(({ id, name, kind, from, to, closed }, index): Element[] => {
    if (!closed) return [];
    const middle = [from, to].find(joinsTwo);
    if (middle === undefined) return [{ id, name, kind, branches: [index], ...between(from, to) }];
    const pair = halves.get(middle)!;
    if (pair[0] !== index) return [];
    const [one, other] = pair.map((half) => farEnd(grid, half, middle)) as [number, number];
    const joined = [one, middle, other].map((bus) => buses[bus]!.id).join('-');
    return [
      { id: joined, name: name || branches[pair[1]!]!.name, kind: 'line', branches: pair, ...between(one, other) },
    ];
  });
}

export const sideOf = ({ buses }: Pick<Grid, 'buses'>, sides: Sides, bus: number): number =>
  sides.findIndex((zones) => zones.includes(buses[bus]!.zone ?? ''));

/** A tie line between the sides, as the branch ends where its flow is read: places in `branchFlows`, and their weights. */
export type Crossing = { at: number; weight: number }[];

/** An exchange is read at the X-node; on a tie line without one, as the mean of its two ends. */
export function crossingsOf(grid: Grid, sides: Sides): Crossing[] {
  const toward = (bus: number): number => [0.5, -0.5][sideOf(grid, sides, bus)] ?? 0;
  const direct = grid.branches.flatMap(({ from, to, closed }, index) =>
    closed && toward(from) * toward(to) < 0
      ? [[from, to].map((bus, end) => ({ at: 4 * index + 2 * end, weight: toward(bus) }))]
      : [],
  );
  const joined = [...halvesOf(grid)].map(([middle, halves]) =>
    halves.map((half) => ({
      at: 4 * half + (grid.branches[half]!.from === middle ? 0 : 2),
      weight: -toward(farEnd(grid, half, middle)),
    })),
  );
  const crosses = (ends: Crossing) => ends.some(({ weight }) => weight > 0) && ends.some(({ weight }) => weight < 0);
  return [...direct, ...joined.filter(crosses)];
}

/** From the first side to the second. */
export const flowOver = (crossings: readonly Crossing[], flows: Float64Array): number =>
  sum(crossings.flat().map(({ at, weight }) => weight * flows[at]!));

/** The elements as staff choose among them. */
export const listElements = (grid: Grid) =>
  elementsOf(grid).map(({ id, name, kind, kv, tie, from, to }) => {
    const ends = [grid.buses[from]!, grid.buses[to]!];
    const places = [...new Set(ends.map((bus) => bus.name).filter(Boolean))].join(' – ');
    return {
      id,
      name: name || places,
      kind,
      kv,
      tie,
      buses: ends.map((bus) => bus.id),
      zones: ends.map(({ zone }) => zone),
    };
  });

export type ListedElement = ReturnType<typeof listElements>[number];

/**
 * After CAP Annex 1, part 4: these zones' grids from 110 kV, and every interconnection from 220 kV. A level that the
 * file does not state counts as high enough.
 */
export const listedByMethod = (elements: readonly ListedElement[], within: readonly string[]): string[] =>
  elements
    .filter(({ kind, kv, tie, zones }) => {
      const lowestKv = zones.some((zone) => within.includes(zone ?? '')) ? 110 : tie ? 220 : null;
      return kind !== 'coupler' && lowestKv !== null && (kv === 0 || kv >= lowestKv);
    })
    .map(({ id }) => id);
