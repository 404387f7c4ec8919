/** Products of blocks in one elimination. A real grid needs about ten for each bus. */
export const MAX_ELIMINATION_STEPS = 5_000_000;

export class TooMeshed extends Error {}

/**
 * Where the factors of a matrix with a graph's shape are not zero. Nodes are numbered in the order of elimination.
 * Block `k` is node k's diagonal; edge `e` has block `size + 2e` above the diagonal and the next one below it.
 */
export interface Pattern {
  size: number;
  blockCount: number;
  /** Node k's edges to later nodes are `start[k]` up to `start[k + 1]`, and `later` holds those nodes, ascending. */
  start: Int32Array;
  later: Int32Array;
  /** For each node, and each pair of its edges, the block that their product changes. */
  targets: Int32Array;
}

/** Minimum degree (Tinney's second scheme). Fills `neighbours` in, and leaves each node with its later ones. */
function orderByDegree(neighbours: Set<number>[]): { order: number[]; steps: number } {
  const byDegree: number[][] = [];
  const file = (node: number) => (byDegree[neighbours[node]!.size] ??= []).push(node);
  neighbours.forEach((_, node) => file(node));
  const done = new Uint8Array(neighbours.length);
  const order: number[] = [];
  let steps = 0;
  for (let degree = 0; order.length < neighbours.length;) {
    const node = byDegree[degree]?.pop();
    if (node === undefined) degree++;
    // A node is filed again whenever its degree changes, so an entry can be out of date.
    if (node === undefined || done[node] || neighbours[node]!.size !== degree) continue;
    done[node] = 1;
    order.push(node);
    steps += degree * degree;
    if (steps > MAX_ELIMINATION_STEPS) throw new TooMeshed();
    for (const one of neighbours[node]!) {
      const own = neighbours[one]!;
      own.delete(node);
      for (const other of neighbours[node]!) if (other !== one) own.add(other);
      file(one);
      degree = Math.min(degree, own.size);
    }
  }
  return { order, steps };
}

export function blockAt({ size, start, later }: Pattern, row: number, column: number): number {
  if (row === column) return row;
  const last = Math.max(row, column);
  let edge = start[Math.min(row, column)]!;
  while (later[edge] !== last) edge++;
  return size + 2 * edge + (row > column ? 1 : 0);
}

/** `placeOf` gives each of the graph's nodes its number in the pattern. */
export function analyse(size: number, edges: readonly (readonly [number, number])[]) {
  const neighbours = Array.from({ length: size }, () => new Set<number>());
  for (const [one, other] of edges) {
    if (one === other) continue;
    neighbours[one]!.add(other);
    neighbours[other]!.add(one);
  }
  const { order, steps } = orderByDegree(neighbours);
  const placeOf = new Int32Array(size);
  const start = new Int32Array(size + 1);
  order.forEach((node, place) => {
    placeOf[node] = place;
    start[place + 1] = start[place]! + neighbours[node]!.size;
  });
  const later = new Int32Array(start[size]!);
  order.forEach((node, place) => {
    let edge = start[place]!;
    for (const other of neighbours[node]!) later[edge++] = placeOf[other]!;
    later.subarray(start[place], edge).sort();
  });

  const pattern: Pattern = { size, blockCount: size + 2 * later.length, start, later, targets: new Int32Array(steps) };
  for (let node = 0, step = 0; node < size; node++) {
    for (let across = start[node]!; across < start[node + 1]!; across++) {
      for (let down = start[node]!; down < start[node + 1]!; down++) {
        pattern.targets[step++] = blockAt(pattern, later[down]!, later[across]!);
      }
    }
  }
  return { pattern, placeOf };
}
