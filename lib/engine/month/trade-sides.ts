import { resampleEnergy, withoutMissing } from '../series/resample';
import type { DayValues } from '../series/series';
import type { Finding } from './findings';
import type { Grid, GridDay } from './grid';
import type { MonthRegister } from './register';

function addNet(sum: BigInt64Array, { offset, periods }: GridDay, sold: BigInt64Array, bought: BigInt64Array): void {
  for (let i = 0; i < periods; i++) sum[offset + i]! += sold[i]! - bought[i]!;
}

function countDiffering(difference: BigInt64Array, offset: number, count: number): number {
  let periods = 0;
  for (let i = offset; i < offset + count; i++) if (difference[i] !== 0n) periods++;
  return periods;
}

/**
 * Annex D: both sides of a confirmed trade hold the same value. Each party is settled on its own positions, so a
 * difference blocks nothing, but staff are shown it. A party that gives only its totals cannot be compared.
 */
export function openTradeSides({ parties }: MonthRegister, grid: Grid) {
  const places = new Map(parties.map(({ code }, place) => [code, place]));
  /** For each party and day: 1 once it names a counterparty, 2 once it gives a total. */
  const forms = new Uint8Array(parties.length * grid.days.length);
  /** For each pair of parties: what the two say that they sold, less what they say that they bought. */
  const differences = new Map<number, BigInt64Array>();

  function add(party: string, counterparty: string, at: GridDay, { minutes, channels }: DayValues): void {
    const [own, other] = [places.get(party), places.get(counterparty)];
    if (own === undefined) return;
    forms[own * grid.days.length + at.index]! |= counterparty ? 1 : 2;
    if (other === undefined) return;
    const pair = Math.min(own, other) * parties.length + Math.max(own, other);
    let difference = differences.get(pair);
    if (!difference) differences.set(pair, (difference = new BigInt64Array(grid.periods)));
    const bought = resampleEnergy(withoutMissing(channels[0]!), minutes, grid.minutes);
    const sold = resampleEnergy(withoutMissing(channels[1]!), minutes, grid.minutes);
    addNet(difference, at, sold, bought);
  }

  function close(): { findings: Finding[] } {
    const findings: Finding[] = [];
    for (const [pair, difference] of [...differences].sort(([a], [b]) => a - b)) {
      const sides = [Math.floor(pair / parties.length), pair % parties.length];
      const [party = null, subject = null] = sides.map((place) => parties[place]?.code);
      for (const { day, index, offset, periods: count } of grid.days) {
        if (sides.some((place) => forms[place * grid.days.length + index] !== 1)) continue;
        const periods = countDiffering(difference, offset, count);
        if (periods > 0) findings.push({ kind: 'unmatched', day, party, subject, periods });
      }
    }
    return { findings };
  }

  return { add, close };
}
