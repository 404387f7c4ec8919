export const POSITION_CHANNELS = ['injection', 'withdrawal', 'bought', 'sold', 'up', 'down'] as const;
export type PositionChannel = (typeof POSITION_CHANNELS)[number];

/** Bits of `Position.marks`. */
export const MARK = {
  /** The party is settled in this account in this period. Without this bit all its energies are zero. */
  settled: 1,
  /** IBR 8(6): a standard profile stands in for a reading. */
  estimated: 2,
  /** An hourly reading was spread evenly over quarter-hours. */
  spread: 4,
  /** Left out of a preliminary figure, because an input is not in. */
  leftOut: 8,
} as const;

/** One party's watt-hours in one account, period by period. */
export type Position = Record<PositionChannel, BigInt64Array> & { marks: Uint8Array };

export type Energies = Record<PositionChannel, bigint>;

export function emptyPosition(
  periods: number,
  zerosOf = (count: number): BigInt64Array => new BigInt64Array(count),
): Position {
  const zeros = (): BigInt64Array => zerosOf(periods);
  const marks = new Uint8Array(periods);
  return { injection: zeros(), withdrawal: zeros(), bought: zeros(), sold: zeros(), up: zeros(), down: zeros(), marks };
}

export const hasMark = (position: Position, period: number, mark: number): boolean =>
  ((position.marks[period] ?? 0) & mark) !== 0;

/** The energies of one period, summed over the positions. */
export function energiesAt(positions: readonly Position[], period: number): Energies {
  const sum = (channel: PositionChannel): bigint =>
    positions.reduce((total, position) => total + (position[channel][period] ?? 0n), 0n);
  return Object.fromEntries(POSITION_CHANNELS.map((channel) => [channel, sum(channel)])) as Energies;
}

/** IBR 8 and Annex D: the realised balance less the planned one. Positive is long. */
export const imbalanceOf = ({ injection, withdrawal, bought, sold, up, down }: Energies): bigint =>
  injection - withdrawal - (sold + up - (bought + down));

/** `imbalanceOf` for every period at once. Inputs are bounded far below 64 bits; saying so lets V8 use machine words. */
export function imbalancesOf({ injection, withdrawal, bought, sold, up, down }: Position): BigInt64Array {
  const imbalances = new BigInt64Array(injection.length);
  for (let i = 0; i < imbalances.length; i++) {
    imbalances[i] = BigInt.asIntN(64, injection[i]! - withdrawal[i]! - (sold[i]! + up[i]! - (bought[i]! + down[i]!)));
  }
  return imbalances;
}
