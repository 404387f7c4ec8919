import { MISSING, missingValues, tallyOf, type DayValues } from './series';

/** By the quarter-hour: whether any of these series of one day has a value. */
export function quartersCovered(series: readonly DayValues[], quarters: number): Uint8Array {
  const covered = new Uint8Array(quarters);
  for (const { minutes, channels } of series) {
    const size = minutes / 15;
    channels[0]?.forEach((value, index) => {
      if (value !== MISSING) covered.fill(1, index * size, (index + 1) * size);
    });
  }
  return covered;
}

export const countValues = ({ channels: [first] }: DayValues): number => (first ? tallyOf(first).count : 0);

export interface Merged {
  /** The day as it now stands. It shares no memory with the old one. */
  values: DayValues;
  /** Of the values sent, how many replace another one, and how many repeat it. */
  changed: number;
  unchanged: number;
  /** Old values that the resend covers and gives no value for. */
  removed: number;
}

export interface Resend {
  /** Absent where other series of the party cover the periods, or where they are withdrawn. */
  sent?: DayValues;
  /** By the quarter-hour. Within it only the resend counts; outside it the old values stay. */
  covered: Uint8Array;
  /** The energy that the resend has no column for. It keeps its old values. */
  untouchedChannel?: number;
}

/** Lays a resend over a stored day. Gives `null` if the result would mix hours and quarter-hours. */
export function mergeDay(old: DayValues, { sent, covered, untouchedChannel }: Resend): Merged | null {
  const size = old.minutes / 15;
  const sameLength = !sent || sent.minutes === old.minutes;
  const channels =
    sent?.channels.map((values) => values.slice()) ?? old.channels.map(({ length }) => missingValues(length));
  const merged = {
    values: { day: old.day, minutes: (sent ?? old).minutes, channels },
    changed: 0,
    unchanged: 0,
    removed: 0,
  };

  for (const [index, first] of (old.channels[0] ?? []).entries()) {
    if (first === MISSING) continue;
    let quarters = 0;
    for (let quarter = index * size; quarter < (index + 1) * size; quarter++) quarters += covered[quarter] ?? 0;
    const kept = old.channels[untouchedChannel ?? -1]?.[index] ?? 0n;
    const replacedWhole = quarters === size && kept === 0n;
    if ((quarters > 0 && quarters < size) || (!sameLength && !replacedWhole)) return null;
    if (!sameLength) continue;
    if (quarters === 0) {
      channels.forEach((values, channel) => (values[index] = old.channels[channel]![index]!));
      continue;
    }

    const wasSent = channels[0]![index] !== MISSING;
    if (kept !== 0n) {
      channels.forEach(
        (values, channel) => (values[index] = channel === untouchedChannel ? kept : wasSent ? values[index]! : 0n),
      );
    }
    const same = channels.every((values, channel) => values[index] === old.channels[channel]![index]);
    if (wasSent) merged[same ? 'unchanged' : 'changed']++;
    else if (!same) merged.removed++;
  }
  return sameLength ? merged : { ...merged, changed: countValues(merged.values) };
}
