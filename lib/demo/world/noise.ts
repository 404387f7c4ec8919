// Chance that depends only on a name and a moment, so that an hour is the same whenever the demo is filled.

const seeds = new Map<string, number>();

function seedOf(name: string): number {
  let seed = seeds.get(name);
  if (seed === undefined) {
    seed = [...name].reduce((hash, char) => Math.imul(hash ^ char.charCodeAt(0), 0x01000193), 0x811c9dc5);
    seeds.set(name, seed);
  }
  return seed;
}

/** Between −1 and 1, and unrelated to its neighbours. The mixing is MurmurHash3's last step. */
export function noise(name: string, index: number): number {
  let hash = seedOf(name) ^ Math.imul(index, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) / 2 ** 31;
}

/** Between −1 and 1, changing smoothly over about `span` steps, as weather does. */
export function drift(name: string, index: number, span: number): number {
  const knot = Math.floor(index / span);
  const part = (1 - Math.cos((index / span - knot) * Math.PI)) / 2;
  return noise(name, knot) * (1 - part) + noise(name, knot + 1) * part;
}
