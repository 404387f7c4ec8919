import { QUARTER_MS } from '../balancing/set-points';
import type { Parameters } from '../rules/parameters';
import { MINUTE_MS, type Day } from '../time/days';
import { startOfDay, type Instant } from '../time/market-time';
import { limitOf, meanMw, quarterSums, type MinuteDay } from './minutes';
import type { Levels } from './targets';

/** Of quarter-hours. Without targets, none can be called above or within. */
export interface Counts {
  measured: number;
  missing: number;
  above1: number | null;
  above2: number | null;
}

/** RES 14.2, 14.3: quarter-hour means outside each band. One that lacks a minute is missing, and is in no other count. */
export function countQuarters(days: readonly MinuteDay[], levels: Levels | null, until: Instant): Counts {
  const [limit1, limit2] = levels ? [limitOf(levels.level1Mw, 15), limitOf(levels.level2Mw, 15)] : [0, 0];
  let [measured, missing, above1, above2] = [0, 0, 0, 0];
  for (const { day, sums } of days) {
    const over = Math.max(0, Math.floor((until - startOfDay(day)) / QUARTER_MS));
    for (const sum of quarterSums(sums).subarray(0, over)) {
      if (Number.isNaN(sum)) missing++;
      else measured++;
      if (Math.abs(sum) > limit1) above1++;
      if (Math.abs(sum) > limit2) above2++;
    }
  }
  return levels && measured > 0
    ? { measured, missing, above1, above2 }
    : { measured, missing, above1: null, above2: null };
}

const VIOLATION_KINDS = ['level2', 'incident'] as const;
export type ViolationKind = (typeof VIOLATION_KINDS)[number];

export interface Violation {
  kind: ViolationKind;
  start: Instant;
  minutes: number;
  /** The minute furthest from zero, with its sign. */
  peakMw: string;
}

export type ViolationLimits = Record<ViolationKind, { mw: string | null; leastMinutes: number }>;

/** RES 14.9.1: beyond level 2 for at least 15 minutes. 14.9.2: beyond 25% of the reference incident for more than 30. */
export const violationLimits = (
  levels: Levels | null,
  parameters: Parameters,
  referenceMw = parameters.text('frce_reference_incident_mw'),
): ViolationLimits => ({
  level2: { mw: levels?.level2Mw ?? null, leastMinutes: Number(parameters.text('frce_level2_minutes')) },
  incident: {
    mw: parameters.decimal('frce_incident_percent').times(referenceMw).dividedBy(100).toFixed(),
    leastMinutes: Number(parameters.text('frce_incident_minutes')) + 1,
  },
});

export const endOf = ({ start, minutes }: Pick<Violation, 'start' | 'minutes'>): Instant => start + minutes * MINUTE_MS;

/** Runs go on across midnight and through a change of sign. A missing minute ends one. The days are ascending. */
export function findViolations(days: readonly MinuteDay[], limitsOn: (day: Day) => ViolationLimits): Violation[] {
  const limits = days.map(({ day }) => limitsOn(day));
  return VIOLATION_KINDS.flatMap((kind) => {
    const found: Violation[] = [];
    let run = { start: -1, minutes: 0, peak: 0, leastMinutes: 1 };
    function close(): void {
      const { start, minutes, peak, leastMinutes } = run;
      if (minutes >= leastMinutes) found.push({ kind, start, minutes, peakMw: meanMw(peak) });
    }
    days.forEach(({ day, sums }, index) => {
      const { mw, leastMinutes } = limits[index]![kind];
      const limit = mw === null ? Infinity : limitOf(mw);
      for (let i = 0, at = startOfDay(day); i < sums.length; i++, at += MINUTE_MS) {
        const sum = sums[i]!;
        if (Number.isNaN(sum) || Math.abs(sum) <= limit) continue;
        if (endOf(run) !== at) {
          close();
          run = { start: at, minutes: 0, peak: 0, leastMinutes };
        }
        run.minutes++;
        if (Math.abs(sum) > Math.abs(run.peak)) run.peak = sum;
      }
    });
    close();
    return found;
  }).sort((a, b) => a.start - b.start);
}
