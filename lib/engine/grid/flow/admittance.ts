import { RADIANS, type Branch, type Grid } from '../model';
import { blockAt, type Pattern } from '../sparse/pattern';

/** The nodal admittance matrix by rows, each row with its diagonal first. */
export interface Admittance {
  rowStart: Int32Array;
  column: Int32Array;
  /** The block of the Jacobian that each entry feeds. */
  block: Int32Array;
  g: Float64Array;
  b: Float64Array;
  /** How many branches in service make each entry. */
  branchCount: Int32Array;
  /** For each branch, the real and imaginary parts of Yff, Yft, Ytf and Ytt; zeros where it is open or a coupler. */
  terms: Float64Array;
  /** The four entries that those are added to. */
  entries: Int32Array;
}

export const conducts = ({ closed, kind }: Branch): boolean => closed && kind !== 'coupler';

/** With y = 1/(r + jx), h half the shunt, and t the complex ratio at end 1: Y11 = (y + h)/|t|², Y12 = −y/t*, Y21 = −y/t, Y22 = y + h. */
function termsOf({ r, x, g, b, ratio, shiftDeg, tapAt }: Branch): number[] {
  const [yg, yb] = [r / (r * r + x * x), -x / (r * r + x * x)];
  const [cos, sin] = [Math.cos(shiftDeg * RADIANS) / ratio, Math.sin(shiftDeg * RADIANS) / ratio];
  const y22 = [yg + g / 2, yb + b / 2];
  const y11 = y22.map((part) => part / (ratio * ratio));
  const y12 = [yb * sin - yg * cos, -yg * sin - yb * cos];
  const y21 = [-yb * sin - yg * cos, yg * sin - yb * cos];
  return tapAt === 'from' ? [...y11, ...y12, ...y21, ...y22] : [...y22, ...y21, ...y12, ...y11];
}

/** Puts a branch in service (1), or takes it out (−1). */
export function switchBranch({ g, b, branchCount, terms, entries }: Admittance, branch: number, sign: 1 | -1): void {
  for (let term = 4 * branch; term < 4 * branch + 4; term++) {
    const entry = entries[term]!;
    g[entry]! += sign * terms[2 * term]!;
    b[entry]! += sign * terms[2 * term + 1]!;
    branchCount[entry]! += sign;
  }
}

export function buildAdmittance(grid: Grid, nodeOf: Int32Array, pattern: Pattern): Admittance {
  const rows = Array.from({ length: pattern.size }, (_, node) => [node]);
  for (const { from, to } of grid.branches.filter(conducts)) {
    const [one, other] = [nodeOf[from]!, nodeOf[to]!];
    if (rows[one]!.includes(other)) continue;
    rows[one]!.push(other);
    rows[other]!.push(one);
  }
  const rowStart = new Int32Array(pattern.size + 1);
  rows.forEach((row, node) => (rowStart[node + 1] = rowStart[node]! + row.length));
  const count = rowStart[pattern.size]!;
  const matrix: Admittance = {
    rowStart,
    column: new Int32Array(count),
    block: new Int32Array(count),
    g: new Float64Array(count),
    b: new Float64Array(count),
    branchCount: new Int32Array(count),
    terms: new Float64Array(8 * grid.branches.length),
    entries: new Int32Array(4 * grid.branches.length),
  };
  rows.forEach((row, node) =>
    row.forEach((other, index) => {
      matrix.column[rowStart[node]! + index] = other;
      matrix.block[rowStart[node]! + index] = blockAt(pattern, node, other);
    }),
  );

  const entryAt = (row: number, column: number): number => rowStart[row]! + rows[row]!.indexOf(column);
  grid.branches.forEach((branch, index) => {
    if (!conducts(branch)) return;
    const [from, to] = [nodeOf[branch.from]!, nodeOf[branch.to]!];
    matrix.terms.set(termsOf(branch), 8 * index);
    matrix.entries.set([entryAt(from, from), entryAt(from, to), entryAt(to, from), entryAt(to, to)], 4 * index);
    switchBranch(matrix, index, 1);
  });
  grid.buses.forEach(({ shuntMw, shuntMvar }, bus) => {
    matrix.g[rowStart[nodeOf[bus]!]!]! += shuntMw / grid.baseMva;
    matrix.b[rowStart[nodeOf[bus]!]!]! += shuntMvar / grid.baseMva;
  });
  return matrix;
}
