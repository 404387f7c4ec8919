import { sum } from '../model';

/** CAP Annex 1, part 3: by each unit's room to its limit, by its present output, or in the order of cost. */
export const SHIFT_METHODS = ['reserve', 'output', 'merit'] as const;
export type ShiftMethod = (typeof SHIFT_METHODS)[number];

/** Beyond any border's capacity. It ends a search that nothing else ends. */
export const MAX_SHIFT_MW = 20_000;

export interface ShiftedUnit {
  index: number;
  /** In the solved base case. */
  mw: number;
  minMw: number | null;
  maxMw: number | null;
  cost: number | null;
}

export type ShiftEnd = 'exporterFull' | 'importerAtMinimum' | 'importerAtZero' | 'searchBound';

export interface Shift {
  /** The most that generation allows, in whole MW, and what ends it there. */
  maxMw: number;
  end: ShiftEnd;
  /** Changes `outputs` by this shift. */
  apply(outputs: Float64Array, mw: number): void;
}

interface Share {
  index: number;
  room: number;
}

const sharesOf = (units: readonly ShiftedUnit[], roomOf: (unit: ShiftedUnit) => number): Share[] =>
  units.map((unit) => ({ index: unit.index, room: roomOf(unit) })).filter(({ room }) => room > 0);

const roomIn = (shares: readonly Share[]): number => sum(shares.map(({ room }) => room));

function inProportion(shares: readonly Share[], outputs: Float64Array, mw: number): void {
  const total = roomIn(shares);
  for (const { index, room } of shares) outputs[index]! += (mw * room) / total;
}

function inTurn(shares: readonly Share[], outputs: Float64Array, mw: number): void {
  let left = Math.abs(mw);
  for (const { index, room } of shares) {
    outputs[index]! += Math.sign(mw) * Math.min(room, left);
    left -= Math.min(room, left);
  }
}

/** A unit without an upper limit has no known room to rise; one without a lower limit can fall to zero. */
export function planShift(method: ShiftMethod, rising: readonly ShiftedUnit[], falling: readonly ShiftedUnit[]): Shift {
  const inOrder = (units: readonly ShiftedUnit[], sign: number) =>
    method === 'merit' ? units.filter(({ cost }) => cost !== null).sort((a, b) => sign * (a.cost! - b.cost!)) : units;
  const up = sharesOf(inOrder(rising, 1), ({ mw, maxMw }) => (method === 'output' ? mw : (maxMw ?? mw) - mw));
  const down = sharesOf(inOrder(falling, -1), ({ mw, minMw }) => (method === 'reserve' ? mw - (minMw ?? 0) : mw));

  const ends: [ShiftEnd, number][] = [
    ['importerAtZero', sum(falling.map(({ mw }) => Math.max(0, mw)))],
    ['importerAtMinimum', roomIn(down)],
    ['exporterFull', method === 'output' && up.length > 0 ? Infinity : roomIn(up)],
    ['searchBound', MAX_SHIFT_MW],
  ];
  // The load flow leaves the reference's output a few watts off a round figure.
  const whole = ends.map(([end, mw]) => ({ end, maxMw: Math.floor(mw + 1e-3) }));
  const spread = method === 'merit' ? inTurn : inProportion;
  return {
    ...whole.reduce((first, each) => (each.maxMw < first.maxMw ? each : first)),
    apply(outputs, mw) {
      spread(up, outputs, mw);
      spread(down, outputs, -mw);
    },
  };
}
