import { runStudy } from '@/lib/engine/grid/study/run-study';
import type { Violation } from '@/lib/engine/grid/study/security';
import type { StudyResult, StudySettings } from '@/lib/engine/grid/study/study';
import { Decimal } from '@/lib/engine/quantities/decimal';
import type { Language } from '@/lib/platform/i18n/translator';
import {
  capacityTable,
  describeIslanding,
  describeLimit,
  describeNoCapacity,
  directionsOf,
  directionTables,
  violationTable,
  type Direction,
} from '../grid/wording';
import type { Calculation, TextTable } from './calculation';
import { GRID_FILES, NTC_TABLES, readNtcFolder } from './read-ntc';

const rounded = (value: number | null): number | null => (value === null ? null : Number(value.toFixed(4)));

const violationJson = ({ kind, element, outage, value }: Violation) => ({
  kind,
  element,
  outage,
  value: rounded(value),
});

/** The NTC comes from the exact TRM, so TTC less `trm_mw` can be 1 MW above it. */
const trmJson = (trm: Decimal) => ({ trm_mw: Math.round(trm.toNumber()), trm_exact_mw: trm.toFixed(2) });

const directionJson = ({ from, to, limit, curve, ...figures }: Direction, trm: Decimal) => ({
  ...{ from, to, base_exchange_mw: figures.baseExchangeMw, max_shift_mw: figures.maxShiftMw },
  ...{ ttc_mw: figures.ttcMw, ...trmJson(trm), ntc_mw: figures.ntcMw },
  limit: 'outage' in limit ? violationJson(limit) : { kind: limit.kind, element: null, outage: null, value: null },
  set_aside: figures.excused.map(violationJson),
  curve: curve.map(({ shiftMw, intactPercent, worstPercent, secure }) => ({
    ...{ shift_mw: shiftMw, intact_percent: rounded(intactPercent), worst_percent: rounded(worstPercent), secure },
  })),
});

/** The direction that was asked for stands at the top, and the other under `reverse`. */
export function studyJson(
  result: StudyResult,
  { sides, trmMw }: StudySettings,
  language: Language,
  trm = new Decimal(trmMw),
) {
  const base = 'base' in result ? result.base : null;
  const shared = {
    ...{ status: result.status, secure: result.status === 'secure' },
    ...{ tie_lines: base?.tieLines ?? null, islanding_outages: base?.islanding ?? [] },
  };
  if (result.status === 'secure') {
    const [forward, reverse] = directionsOf(result, sides).map((each) => directionJson(each, trm));
    return { ...shared, ...forward, reverse, violations: [] };
  }
  return {
    ...{ ...shared, from: sides[0].join('+'), to: sides[1].join('+'), reason: describeNoCapacity(result, language) },
    ...{ base_exchange_mw: base?.exchangeMw ?? null, max_shift_mw: null, ttc_mw: null, ...trmJson(trm), ntc_mw: null },
    violations: result.status === 'insecure' ? result.violations.map(violationJson) : [],
  };
}

function studyText(
  result: StudyResult,
  { sides }: StudySettings,
  language: Language,
  trm: Decimal,
): (TextTable | string)[] {
  if (result.status !== 'secure') {
    const tables = result.status === 'insecure' ? [violationTable('violations', result.violations, language)] : [];
    return [describeNoCapacity(result, language), ...tables];
  }
  const directions = directionsOf(result, sides).map((each) => ({ ...each, trmMw: trmJson(trm).trm_mw }));
  const exact = { mw: language.format.number(trm.toNumber(), 2) };
  return [
    capacityTable(directions, language),
    ...(trm.isInteger() ? [] : [language.t('studies.result.exactTrm', exact)]),
    ...directions.flatMap((each) => [
      `${each.name}. ${describeLimit(each, language.t)}`,
      ...directionTables(each, language),
    ]),
  ];
}

export const ntc: Calculation = {
  description: 'find a border’s transfer capacity from a grid model, by AC load flow and N−1',
  tables: [...Object.values(GRID_FILES).map((file) => ({ file })), ...Object.values(NTC_TABLES)],
  async run(files, language, reading = {}) {
    const { grid, settings, trm, notes } = await readNtcFolder(files, reading, language.t);
    const result = runStudy(grid, settings);
    return {
      json: studyJson(result, settings, language, trm),
      text: () => studyText(result, settings, language, trm),
      notes: [...notes, ...describeIslanding(result, language)],
    };
  },
};
