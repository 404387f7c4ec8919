/** What is known at a node, and so which equations it has. */
export const MODE = {
  /** Cut off from every source. */
  dead: 0,
  /** Voltage and angle: it balances its island. */
  reference: 1,
  /** Active power and voltage. */
  voltage: 2,
  /** Active and reactive power. So are the two below, whose units stand at a reactive limit. */
  load: 3,
  atMax: 4,
  atMin: 5,
} as const;

/** By node, per unit and in radians. */
export interface State {
  mode: Uint8Array;
  voltage: Float64Array;
  angle: Float64Array;
  /** The voltage's real and imaginary parts. */
  e: Float64Array;
  f: Float64Array;
  /** What the node injects at these voltages. */
  p: Float64Array;
  q: Float64Array;
}

export function createState(size: number): State {
  const all = new Float64Array(6 * size);
  const part = (index: number) => all.subarray(index * size, (index + 1) * size);
  return {
    mode: new Uint8Array(size),
    voltage: part(0),
    angle: part(1),
    e: part(2),
    f: part(3),
    p: part(4),
    q: part(5),
  };
}
