import { MAX_SET_POINT_MW, QUARTER_MS } from '@/lib/engine/balancing/set-points';
import { minuteGaps, noMinutes, type MinuteDay } from '@/lib/engine/control/minutes';
import { countQuarters, findViolations, violationLimits } from '@/lib/engine/control/quality';
import { DEFAULT_PARAMETERS } from '@/lib/engine/rules/catalogue';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { DAY_MS, daysBetween, MINUTE_MS } from '@/lib/engine/time/days';
import { startOfDay, utcText } from '@/lib/engine/time/market-time';
import { FRCE_LIMITS, readFrce } from '../control/read-frce';
import { countsTable, gapsTable, violationsTable } from '../control/wording';
import { describeNote } from '../problems';
import { FolderRefusal, type Calculation, type TableSpec } from './calculation';
import { MAX_CAUSES_IN_A_FILE, readFolder, withRemedy } from './read-folder';
import { readSettings, SETTINGS_TABLE, type SettingType } from './read-settings';

const FILE = 'frce.csv';
const SETTINGS_FILE: TableSpec = { ...SETTINGS_TABLE, optional: undefined };
const LEVEL: SettingType = { kind: 'number', min: 0.001, max: MAX_SET_POINT_MW, places: 3 };
const SETTINGS = new Map<string, SettingType>([
  ['level1_mw', LEVEL],
  ['level2_mw', LEVEL],
  // The least value keeps “3,000” from being read as 3 MW.
  ['reference_incident_mw', { kind: 'number', min: 100, max: 10_000, places: 3 }],
]);

const refusal = (file: string, ...causes: string[]) => new FolderRefusal(causes.map((cause) => `${file}: ${cause}`));

/** From the quarter-hour of the first value to that of the last. */
function spanOf(days: MinuteDay[]) {
  const quarterAt = ({ day, sums }: MinuteDay, find: 'findIndex' | 'findLastIndex') =>
    startOfDay(day) + Math.floor(sums[find]((sum) => !Number.isNaN(sum)) / 15) * QUARTER_MS;
  return { start: quarterAt(days[0]!, 'findIndex'), end: quarterAt(days.at(-1)!, 'findLastIndex') + QUARTER_MS };
}

export const frce: Calculation = {
  description: 'count FRCE against its two levels, and find the violations',
  tables: [{ file: FILE }, SETTINGS_FILE],
  async run(files, language, reading = {}) {
    const { t } = language;
    const bytes = files.get(FILE);
    if (!bytes) throw refusal(FILE, t('calc.problems.noFile'));
    const read = await readFrce({ name: FILE, bytes }, reading);
    const causes = read.problems.slice(0, MAX_CAUSES_IN_A_FILE).map((problem) => withRemedy(problem, t));
    const more = read.problemCount - causes.length;
    if (more > 0) causes.push(t('files.command.moreProblems', { count: String(more) }));
    if (causes.length > 0) throw refusal(FILE, ...causes);

    const { tables, notes, refuseIfFaulty } = await readFolder(files, { settings: SETTINGS_FILE }, reading, t);
    const given = new Map(readSettings([tables.settings], SETTINGS).map(({ name, value }) => [name, value]));
    refuseIfFaulty();
    const lacking = ['level1_mw', 'level2_mw'].filter((name) => !given.has(name));
    if (lacking.length > 0)
      throw refusal(SETTINGS_FILE.file, ...lacking.map((name) => t('calc.problems.noSetting', { name })));
    const levels = { level1Mw: given.get('level1_mw')!, level2Mw: given.get('level2_mw')! };
    if (Number(levels.level2Mw) < Number(levels.level1Mw))
      throw refusal(SETTINGS_FILE.file, t('control.refusal.levels'));

    const filled = read.days.filter(({ sums }) => sums.some((sum) => !Number.isNaN(sum)));
    if (filled.length === 0) throw refusal(FILE, t('control.refusal.noMinutes'));
    const span = spanOf(filled);
    if (span.end - span.start > (FRCE_LIMITS.maxDays + 1) * DAY_MS)
      throw refusal(FILE, t('files.problems.tooManyDays', { limit: String(FRCE_LIMITS.maxDays) }));
    const byDay = new Map(filled.map(({ day, sums }) => [day, sums]));
    const days = daysBetween(filled[0]!.day, filled.at(-1)!.day).map((day) => ({
      day,
      sums: byDay.get(day) ?? noMinutes(day),
    }));

    const counted = countQuarters(days, levels, span.end);
    const counts = { ...counted, missing: (span.end - span.start) / QUARTER_MS - counted.measured };
    const violations = findViolations(days, (day) =>
      violationLimits(levels, parametersOn(DEFAULT_PARAMETERS, day), given.get('reference_incident_mw')),
    );
    const gaps = minuteGaps(days, span.end)
      .map(({ start, end }) => ({ start: Math.max(start, span.start), end }))
      .filter(({ start, end }) => start < end);
    return {
      json: {
        ...{ intervals: counts.measured, missing_intervals: counts.missing },
        ...{ above_level1: counts.above1, above_level2: counts.above2 },
        violations: violations.map(({ kind, start, minutes, peakMw }) => ({
          kind,
          start: utcText(start),
          minutes,
          peak_mw: peakMw,
        })),
        gaps: gaps.map(({ start, end }) => ({ start: utcText(start), minutes: (end - start) / MINUTE_MS })),
      },
      text: () => [
        countsTable([{ ...counts, name: language.format.days(days[0]!.day, days.at(-1)!.day) }], language),
        violations.length > 0 ? violationsTable(violations, language) : t('control.violations.none'),
        ...(gaps.length > 0 ? [gapsTable(gaps, language)] : []),
      ],
      notes: [
        ...read.notes.map((note) => `${FILE}: ${describeNote(note, t)}`),
        ...(gaps.length > 0 ? [`${FILE}: ${t('control.gaps.lead')}`] : []),
        ...notes,
      ],
    };
  },
};
