import type { Admittance } from './admittance';

/** Numbers the parts that the branches in service hold together, and counts their nodes. */
export function findIslands({ rowStart, column, branchCount }: Admittance) {
  const size = rowStart.length - 1;
  const islandOf = new Int32Array(size).fill(-1);
  const queue = new Int32Array(size);
  const sizes: number[] = [];
  for (let seed = 0; seed < size; seed++) {
    if (islandOf[seed]! >= 0) continue;
    islandOf[seed] = sizes.length;
    queue[0] = seed;
    let found = 1;
    for (let next = 0; next < found; next++) {
      const node = queue[next]!;
      for (let entry = rowStart[node]! + 1, end = rowStart[node + 1]!; entry < end; entry++) {
        const other = column[entry]!;
        if (islandOf[other]! >= 0 || branchCount[entry] === 0) continue;
        islandOf[other] = sizes.length;
        queue[found++] = other;
      }
    }
    sizes.push(found);
  }
  return { islandOf, sizes };
}
