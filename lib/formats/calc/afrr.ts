import { automaticCents, billedSums, capacityEur, centsAsEur, mwhOf, sampleWs } from '@/lib/engine/balancing/energy';
import {
  gapsIn,
  MAX_SET_POINT_MW,
  QUARTER_MS,
  SAMPLE_MS,
  SAMPLES_PER_QUARTER,
  noSamples,
  sumQuarters,
  type SampleDay,
} from '@/lib/engine/balancing/set-points';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { daysBetween } from '@/lib/engine/time/days';
import { dayAt, marketText, startOfDay, utcText } from '@/lib/engine/time/market-time';
import type { Language, Translate } from '@/lib/platform/i18n/translator';
import { readSetPoints, SET_POINT_FIELDS, SET_POINT_LIMITS } from '../balancing/read-set-points';
import { LIMITS } from '../limits';
import { describeNote } from '../problems';
import { FolderRefusal, type Calculation, type TableSpec, type TextTable } from './calculation';
import { MAX_CAUSES_IN_A_FILE, readFolder, withRemedy } from './read-folder';
import { readSettings, SETTINGS_TABLE, type SettingType } from './read-settings';

const SAMPLES: TableSpec = { file: 'setpoints.csv', fields: SET_POINT_FIELDS, maxRows: SET_POINT_LIMITS.maxRows };
const SETTINGS_FILE: TableSpec = { ...SETTINGS_TABLE, optional: undefined };

const MAX_PRICE = LIMITS.maxPriceEurPerMwh;
const POWER: SettingType = { kind: 'number', min: 0, max: MAX_SET_POINT_MW, places: 3 };
const FEE: SettingType = { kind: 'number', min: 0, max: MAX_PRICE, places: 2 };
const PRICE: SettingType = { ...FEE, min: -MAX_PRICE };
const NEEDED = {
  ...{ up_mw: POWER, down_mw: POWER, capacity_up_eur_mw_h: FEE, capacity_down_eur_mw_h: FEE },
  ...{ energy_up_eur_mwh: PRICE, energy_down_eur_mwh: PRICE },
};
const SETTINGS = new Map<string, SettingType>([
  ...Object.entries(NEEDED),
  ['netted', { kind: 'choice', choices: ['yes', 'no'] }],
]);

type Terms = Record<keyof typeof NEEDED, string> & { netted?: string };

function named(file: string, causes: string[], count: number, t: Translate): string[] {
  const listed = causes.slice(0, MAX_CAUSES_IN_A_FILE);
  const more = count > listed.length ? [t('files.command.moreProblems', { count: String(count - listed.length) })] : [];
  return [...listed, ...more].map((cause) => `${file}: ${cause}`);
}

/** The quarter-hours from the first sample to the last. A sample that any of them lacks is refused, never taken as zero. */
function quartersOf(given: SampleDay[], t: Translate) {
  const recorded = given.flatMap(({ day, watts }) =>
    sumQuarters(watts).flatMap((sums, index) =>
      sums.missing < SAMPLES_PER_QUARTER ? [{ ...sums, start: startOfDay(day) + index * QUARTER_MS }] : [],
    ),
  );
  const [first, end] = [recorded[0]!.start, recorded.at(-1)!.start + QUARTER_MS];
  const span = daysBetween(dayAt(first), dayAt(end - 1));
  if (span.length > SET_POINT_LIMITS.maxDays) {
    const cause = t('files.problems.tooManyDays', { limit: String(SET_POINT_LIMITS.maxDays) });
    throw new FolderRefusal([`${SAMPLES.file}: ${cause}`]);
  }
  const gaps = gapsIn(span.map((day) => given.find((each) => each.day === day) ?? { day, watts: noSamples(day) }))
    .map((gap) => ({ start: Math.max(gap.start, first), end: Math.min(gap.end, end) }))
    .filter((gap) => gap.start < gap.end);
  if (gaps.length === 0) return recorded;
  const causes = gaps.slice(0, MAX_CAUSES_IN_A_FILE).map((gap) =>
    t('balancing.calc.gap', {
      count: (gap.end - gap.start) / SAMPLE_MS,
      first: marketText(gap.start),
      last: marketText(gap.end - SAMPLE_MS),
    }),
  );
  throw new FolderRefusal(named(SAMPLES.file, causes, gaps.length, t));
}

function afrrReport(recorded: ReturnType<typeof quartersOf>, terms: Terms) {
  let [upCents, downCents] = [0n, 0n];
  const quarters = recorded.map((sums) => {
    const { upW, downW } = billedSums(sums, terms.netted !== 'no');
    const [up, down] = [automaticCents(upW, terms.energy_up_eur_mwh), automaticCents(downW, terms.energy_down_eur_mwh)];
    upCents += up;
    downCents += down;
    return { start: utcText(sums.start), net_mwh: mwhOf(sampleWs(upW - downW)), amount_eur: centsAsEur(up - down) };
  });
  const hours = new Decimal(quarters.length).dividedBy(4).toFixed();
  const capacity = centsText(
    capacityEur(terms.up_mw, terms.capacity_up_eur_mw_h, hours).plus(
      capacityEur(terms.down_mw, terms.capacity_down_eur_mw_h, hours),
    ),
  );
  const net = centsText(new Decimal(capacity).plus(centsAsEur(upCents - downCents)));
  return {
    quarters,
    capacity_eur: capacity,
    up_eur: centsAsEur(upCents),
    down_eur: centsAsEur(downCents),
    net_eur: net,
  };
}

function afrrText({ quarters, ...totals }: ReturnType<typeof afrrReport>, { t, format }: Language): TextTable[] {
  return [
    {
      title: t('balancing.automatic.title'),
      headings: [t('balancing.quarter'), t('balancing.figure.netMwh'), t('balancing.figure.amountEur')],
      labels: 1,
      rows: quarters.map(({ start, net_mwh, amount_eur }) => [
        `${format.day(dayAt(Date.parse(start)))} ${format.period(Date.parse(start), 15)}`,
        format.number(net_mwh, 6),
        format.number(amount_eur, 2),
      ]),
    },
    {
      title: t('balancing.sign'),
      headings: ['', 'EUR'],
      labels: 1,
      rows: (Object.keys(totals) as (keyof typeof totals)[]).map((name) => [
        t(`balancing.calc.${name}`),
        format.number(totals[name], 2),
      ]),
    },
  ];
}

export const afrr: Calculation = {
  description: 'settle aFRR capacity and energy from four-second set-points',
  tables: [SAMPLES, SETTINGS_FILE],
  async run(files, language, reading = {}) {
    const { t } = language;
    const bytes = files.get(SAMPLES.file);
    if (!bytes) throw new FolderRefusal([`${SAMPLES.file}: ${t('calc.problems.noFile')}`]);
    const read = await readSetPoints({ name: SAMPLES.file, bytes }, reading);
    const causes = read.problems.slice(0, MAX_CAUSES_IN_A_FILE).map((problem) => withRemedy(problem, t));
    if (causes.length > 0) throw new FolderRefusal(named(SAMPLES.file, causes, read.problemCount, t));

    const { tables, notes, refuseIfFaulty } = await readFolder(files, { settings: SETTINGS_FILE }, reading, t);
    const given = Object.fromEntries(readSettings([tables.settings], SETTINGS).map(({ name, value }) => [name, value]));
    refuseIfFaulty();
    const lacking = Object.keys(NEEDED).filter((name) => !(name in given));
    if (lacking.length > 0)
      throw new FolderRefusal(
        lacking.map((name) => `${SETTINGS_FILE.file}: ${t('calc.problems.noSetting', { name })}`),
      );

    const report = afrrReport(quartersOf(read.days, t), given as Terms);
    const own = read.notes.map((note) => `${SAMPLES.file}: ${describeNote(note, t)}`);
    return { json: report, text: () => afrrText(report, language), notes: [...own, ...notes] };
  },
};
