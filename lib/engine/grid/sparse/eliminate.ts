import type { Pattern } from './pattern';

/** A multiplier beyond this means a pivot so small that the step would lose most of its digits. */
const MAX_MULTIPLIER = 1e7;

/**
 * Solves a system of 2 × 2 blocks, each stored by rows, and leaves the answer in `vector`. Gives `false` where it
 * cannot. It may overwrite both arrays either way.
 */
export type LinearSolver = (pattern: Pattern, blocks: Float64Array, vector: Float64Array) => boolean;

/** Block LU in the pattern's fixed order: no search, no allocation, only arithmetic. */
export const eliminate: LinearSolver = ({ size, start, later, targets }, blocks, vector) => {
  const edges = 4 * size;
  for (let node = 0, step = 0; node < size; node++) {
    const at = 4 * node;
    const scale = 1 / (blocks[at]! * blocks[at + 3]! - blocks[at + 1]! * blocks[at + 2]!);
    if (!Number.isFinite(scale)) return false;
    const i0 = blocks[at + 3]! * scale;
    const i1 = -blocks[at + 1]! * scale;
    const i2 = -blocks[at + 2]! * scale;
    const i3 = blocks[at]! * scale;
    const y0 = i0 * vector[2 * node]! + i1 * vector[2 * node + 1]!;
    const y1 = i2 * vector[2 * node]! + i3 * vector[2 * node + 1]!;
    vector[2 * node] = y0;
    vector[2 * node + 1] = y1;

    const first = start[node]!;
    const end = start[node + 1]!;
    for (let across = first; across < end; across++) {
      const upper = edges + 8 * across;
      const u0 = i0 * blocks[upper]! + i1 * blocks[upper + 2]!;
      const u1 = i0 * blocks[upper + 1]! + i1 * blocks[upper + 3]!;
      const u2 = i2 * blocks[upper]! + i3 * blocks[upper + 2]!;
      const u3 = i2 * blocks[upper + 1]! + i3 * blocks[upper + 3]!;
      if (!(Math.abs(u0) + Math.abs(u1) + Math.abs(u2) + Math.abs(u3) < MAX_MULTIPLIER)) return false;
      blocks[upper] = u0;
      blocks[upper + 1] = u1;
      blocks[upper + 2] = u2;
      blocks[upper + 3] = u3;
      const row = 2 * later[across]!;
      vector[row]! -= blocks[upper + 4]! * y0 + blocks[upper + 5]! * y1;
      vector[row + 1]! -= blocks[upper + 6]! * y0 + blocks[upper + 7]! * y1;

      for (let down = first; down < end; down++) {
        const lower = edges + 8 * down + 4;
        const l0 = blocks[lower]!;
        const l1 = blocks[lower + 1]!;
        const l2 = blocks[lower + 2]!;
        const l3 = blocks[lower + 3]!;
        const target = 4 * targets[step++]!;
        blocks[target]! -= l0 * u0 + l1 * u2;
        blocks[target + 1]! -= l0 * u1 + l1 * u3;
        blocks[target + 2]! -= l2 * u0 + l3 * u2;
        blocks[target + 3]! -= l2 * u1 + l3 * u3;
      }
    }
  }

  for (let node = size - 1; node >= 0; node--) {
    let x0 = vector[2 * node]!;
    let x1 = vector[2 * node + 1]!;
    for (let edge = start[node]!, end = start[node + 1]!; edge < end; edge++) {
      const upper = edges + 8 * edge;
      const column = 2 * later[edge]!;
      x0 -= blocks[upper]! * vector[column]! + blocks[upper + 1]! * vector[column + 1]!;
      x1 -= blocks[upper + 2]! * vector[column]! + blocks[upper + 3]! * vector[column + 1]!;
    }
    vector[2 * node] = x0;
    vector[2 * node + 1] = x1;
  }
  return true;
};
