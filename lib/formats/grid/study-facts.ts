import type { Flow, NtcBasis } from '@/lib/engine/capacity/terms';
import type { StudyResult, StudySettings } from '@/lib/engine/grid/study/study';
import type { Day, Month } from '@/lib/engine/time/days';
import type { Language } from '@/lib/platform/i18n/translator';
import type { TextTable } from '../calc/calculation';
import type { GridFormat } from './read-grid';

/** What a study's page and its documents are made from. */
export interface StudyData {
  number: number;
  border: Record<'home' | 'neighbour', { code: string; name: string }>;
  basis: NtcBasis;
  firstDay: Day;
  lastDay: Day;
  note: string | null;
  createdAt: Date;
  createdByName: string | null;
  finishedAt: Date | null;
  model: { name: string; month: Month; format: GridFormat; files: { name: string; sha256: string }[] };
  settings: StudySettings;
  result: StudyResult | null;
  entries: {
    flow: Flow;
    direction: string;
    ntcMw: number;
    status: 'waiting' | 'agreed' | 'differs' | 'replaced';
    answer: { ntcMw: number; note: string | null } | null;
    standingMw: number | null;
  }[];
}

export type FinishedStudy = StudyData & { result: StudyResult; finishedAt: Date };

export const studyTitle = ({ number, border: { home, neighbour } }: StudyData, { t }: Language): string =>
  t('studies.study.title', { number: String(number), border: `${home.code}–${neighbour.code}` });

export const studyPeriod = (
  { basis, firstDay, lastDay }: Pick<StudyData, 'basis' | 'firstDay' | 'lastDay'>,
  { t, format }: Language,
): string => `${t(`capacity.horizon.${basis}`)}, ${format.days(firstDay, lastDay)}`;

export function studyFacts(study: StudyData, { t, format }: Language): [label: string, value: string][] {
  const { settings, model, result, note } = study;
  const base = result && 'base' in result ? result.base : null;
  const by = { name: study.createdByName ?? t('common.system'), time: format.instant(study.createdAt) };
  const facts: [string, string | null][] = [
    [t('studies.model.one'), `${model.name}, ${format.month(model.month)}`],
    [t('studies.form.sides'), settings.sides.map((zones) => zones.join('+')).join(' ↔ ')],
    [t('studies.form.method'), t(`studies.form.methods.${settings.method}`)],
    [t('studies.form.stepMw'), format.number(settings.stepMw)],
    [t('studies.study.voltages'), `${format.number(settings.minPu)}–${format.number(settings.maxPu)}`],
    [t('studies.study.exchangeFrom'), base && t(`studies.study.exchange.${base.exchangeFrom}`)],
    [t('studies.study.tieLines'), base && format.number(base.tieLines)],
    [t('studies.study.started'), t('common.byAt', by)],
    [t('capacity.note'), note],
  ];
  return facts.filter((fact): fact is [string, string] => fact[1] !== null);
}

/** The lists as they were checked: an element on planned outage is in neither of the other two. */
export function studyLists({ settings }: StudyData, { t, format }: Language): { title: string; names: string[] }[] {
  const planned = new Set(settings.planned);
  return (['planned', 'outages', 'monitored'] as const).map((list) => {
    const names = settings[list].filter((id) => list === 'planned' || !planned.has(id));
    return { title: `${t(`studies.form.lists.${list}`)} (${format.number(names.length)})`, names };
  });
}

/** What staff decided besides the lists. */
export function choiceTables({ settings }: StudyData, { t, format }: Language): TextTable[] {
  const setAside = {
    title: t('studies.form.setAside'),
    headings: [t('studies.form.limitOf'), t('studies.result.outage'), t('studies.form.reason')],
    labels: 3,
    rows: settings.setAside.map(({ element, outage, reason }) => [
      element,
      outage ?? t('studies.form.anyState'),
      reason,
    ]),
  };
  const costs = {
    title: t('studies.form.costs'),
    headings: [t('studies.form.unit'), t('studies.form.cost')],
    labels: 1,
    rows: settings.costs.map(({ unit, cost }) => [unit, format.number(cost, 2)]),
  };
  return [setAside, costs].filter(({ rows }) => rows.length > 0);
}

export const agreementTable = ({ entries, border }: StudyData, { t, format }: Language): TextTable => ({
  title: t('studies.study.agreement'),
  headings: [
    ...[t('capacity.direction'), t('common.status')],
    ...[border.home, border.neighbour].map(({ name }) => t('capacity.ntc.figureOf', { operator: name })),
    t('capacity.ntc.stands'),
  ],
  labels: 2,
  rows: entries.map(({ direction, status, ntcMw, answer, standingMw }) => [
    direction,
    [t(`capacity.ntc.status.${status}`), answer?.note].filter(Boolean).join(': '),
    ...[ntcMw, answer?.ntcMw ?? null, status === 'replaced' ? null : standingMw].map((mw) =>
      mw === null ? '–' : format.number(mw),
    ),
  ]),
});
