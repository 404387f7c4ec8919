import type { LinearSolver } from './eliminate';
import type { Pattern } from './pattern';

/** A pivot may be this much smaller than the largest of its column, if its row is shorter. */
const THRESHOLD = 0.1;

/** Calls `visit` with each number of the matrix that is not zero. */
export function forEachEntry(
  { size, start, later }: Pattern,
  blocks: Float64Array,
  visit: (row: number, column: number, value: number) => void,
): void {
  function visitBlock(block: number, row: number, column: number): void {
    for (let part = 0; part < 4; part++) {
      const value = blocks[4 * block + part]!;
      if (value !== 0) visit(2 * row + (part >> 1), 2 * column + (part & 1), value);
    }
  }
  for (let node = 0; node < size; node++) {
    visitBlock(node, node, node);
    for (let edge = start[node]!; edge < start[node + 1]!; edge++) {
      visitBlock(size + 2 * edge, node, later[edge]!);
      visitBlock(size + 2 * edge + 1, later[edge]!, node);
    }
  }
}

/** Gaussian elimination that chooses its rows. Slow; for a pivot that vanishes, as beside a series capacitor. */
export const eliminateWithPivoting: LinearSolver = (pattern, blocks, vector) => {
  const rows = Array.from(vector, (right) => ({ entries: new Map<number, number>(), right }));
  type Row = (typeof rows)[number];
  const waiting = rows.map(() => new Set<Row>());
  forEachEntry(pattern, blocks, (row, column, value) => {
    rows[row]!.entries.set(column, value);
    waiting[column]!.add(rows[row]!);
  });

  const pivots: Row[] = [];
  for (const [column, candidates] of waiting.entries()) {
    const sizeOf = (row: Row) => Math.abs(row.entries.get(column)!);
    const largest = [...candidates].reduce((most, row) => Math.max(most, sizeOf(row)), 0);
    if (!(largest > 0 && largest < Infinity)) return false;
    const pivot = [...candidates]
      .filter((row) => sizeOf(row) >= THRESHOLD * largest)
      .reduce((best, row) => (row.entries.size < best.entries.size ? row : best));
    pivots.push(pivot);
    for (const other of pivot.entries.keys()) waiting[other]!.delete(pivot);
    for (const row of candidates) {
      const factor = row.entries.get(column)! / pivot.entries.get(column)!;
      row.entries.delete(column);
      row.right -= factor * pivot.right;
      for (const [other, value] of pivot.entries) {
        if (other === column) continue;
        row.entries.set(other, (row.entries.get(other) ?? 0) - factor * value);
        waiting[other]!.add(row);
      }
    }
  }

  for (let column = pivots.length - 1; column >= 0; column--) {
    const { entries, right } = pivots[column]!;
    let rest = right;
    for (const [other, value] of entries) if (other !== column) rest -= value * vector[other]!;
    vector[column] = rest / entries.get(column)!;
  }
  return true;
};
