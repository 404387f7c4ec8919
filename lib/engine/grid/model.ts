/** A grid as plain data, whatever file it came from. Impedances are per unit of `baseMva` and of the buses' `baseKv`. */
export interface Grid {
  baseMva: number;
  buses: Bus[];
  units: Unit[];
  branches: Branch[];
  /** The exchange programmes that the file states. */
  programmes: { from: string; to: string; mw: number }[];
}

export interface Bus {
  id: string;
  name: string;
  /** A country, or a MATPOWER area. `null` for an X-node, which stands on a border. */
  zone: string | null;
  baseKv: number;
  /** What the bus's units hold: nothing, the voltage, or also the island's balance. */
  control: 'none' | 'voltage' | 'slack';
  /** The setpoint where the voltage is held; otherwise where the iteration starts. */
  voltagePu: number;
  angleDeg: number;
  loadMw: number;
  loadMvar: number;
  /** Drawn at 1 pu. */
  shuntMw: number;
  /** Given at 1 pu. */
  shuntMvar: number;
}

/** Generation is positive. A limit that the file does not give is `null`. */
export interface Unit {
  id: string;
  bus: number;
  mw: number;
  mvar: number;
  minMw: number | null;
  maxMw: number | null;
  minMvar: number | null;
  maxMvar: number | null;
  /** Of one more MWh. Only the order of these counts. */
  cost: number | null;
}

/** A π section, with an ideal transformer at one end. A coupler has no impedance at all. */
export interface Branch {
  id: string;
  name: string;
  kind: 'line' | 'transformer' | 'coupler';
  from: number;
  to: number;
  closed: boolean;
  r: number;
  x: number;
  /** The whole shunt admittance; half stands at each end of the section. */
  g: number;
  b: number;
  /** The bus at this end has `ratio` times the section's voltage, and leads it by `shiftDeg`. */
  tapAt: 'from' | 'to';
  ratio: number;
  shiftDeg: number;
  /** At both ends; of a transformer, at `from`. */
  limitA: number | null;
  limitMva: number | null;
}

export const RADIANS = Math.PI / 180;

export const withOpen = (grid: Grid, branches: ReadonlySet<number>): Grid => ({
  ...grid,
  branches: grid.branches.map((branch, index) => (branches.has(index) ? { ...branch, closed: false } : branch)),
});

export const zonesOf = ({ buses }: Pick<Grid, 'buses'>): string[] =>
  [...new Set(buses.flatMap(({ zone }) => zone ?? []))].sort();

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
