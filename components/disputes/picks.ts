/** More than any month has periods. */
const MAX_INDEX = 2999;

/** `3-5,9`: periods by their place in the month, short enough for an address. */
export function writePicks(indexes: readonly number[]): string {
  const all = new Set(indexes);
  const firsts = [...all].filter((index) => !all.has(index - 1)).sort((a, b) => a - b);
  return firsts
    .map((first) => {
      let last = first;
      while (all.has(last + 1)) last++;
      return last === first ? `${first}` : `${first}-${last}`;
    })
    .join(',');
}

export function readPicks(text: string): number[] {
  const indexes = new Set<number>();
  for (const [, first, last = first] of text.matchAll(/(\d+)(?:-(\d+))?/g)) {
    for (let index = Number(first); index <= Math.min(Number(last), MAX_INDEX); index++) indexes.add(index);
  }
  return [...indexes];
}
