import type { Unsolved } from '@/lib/engine/grid/flow/load-flow';
import type { FlowReport } from '@/lib/engine/grid/flow/report';
import type { Sides } from '@/lib/engine/grid/study/elements';
import type { Violation } from '@/lib/engine/grid/study/security';
import type { DirectionResult, StudyResult } from '@/lib/engine/grid/study/study';
import type { Language, Translate } from '@/lib/platform/i18n/translator';
import type { TextTable } from '../calc/calculation';
import { listed } from '../findings';

export type SecureResult = Extract<StudyResult, { status: 'secure' }>;

/** Export first: from the first side to the second. */
export const directionsOf = (result: SecureResult, sides: Sides) =>
  (['export', 'import'] as const).map((flow, exporter) => {
    const [from, to] = [sides[exporter]!.join('+'), sides[1 - exporter]!.join('+')];
    return { ...result[flow], flow, from, to, name: `${from} → ${to}` };
  });

export type Direction = ReturnType<typeof directionsOf>[number];

export const describeUnsolved = ({ status, bus }: Unsolved, t: Translate): string =>
  t(`studies.flow.${status}`, { bus: bus ?? '' });

export type FlowSummary = Omit<FlowReport, 'buses' | 'branches'> & { iterations: number };

export function describeFlow(flow: FlowSummary, { t, format }: Language): string[] {
  const named = (ids: string[]) => ({ count: format.number(ids.length), names: listed(ids) });
  return [
    t('studies.flow.converged', { iterations: String(flow.iterations), losses: format.number(flow.lossesMw, 1) }),
    t('studies.flow.references', named(flow.references)),
    ...(flow.atReactiveLimit.length > 0 ? [t('studies.flow.atLimit', named(flow.atReactiveLimit))] : []),
    ...(flow.dead.length > 0
      ? [t('studies.flow.dead', { ...named(flow.dead), mw: format.number(flow.unservedMw, 1) })]
      : []),
  ];
}

export function describeLimit({ limit }: Pick<DirectionResult, 'limit'>, t: Translate): string {
  if (!('outage' in limit)) return t('studies.result.limitedBy', { limit: t(`studies.result.end.${limit.kind}`) });
  const what = t(`studies.result.reached.${limit.kind}`, { element: limit.element ?? '' });
  const { outage } = limit;
  return t('studies.result.limitedBy', {
    limit:
      outage === null ? t('studies.result.whenIntact', { what }) : t('studies.result.afterOutage', { what, outage }),
  });
}

/** Why a study gives no capacity. */
export function describeNoCapacity(result: Exclude<StudyResult, SecureResult>, { t, format }: Language): string {
  if (result.status === 'insecure')
    return t('studies.result.insecure', { count: format.number(result.violationCount) });
  return result.status === 'apart' ? t('studies.result.apart') : describeUnsolved(result.cause, t);
}

export function describeIslanding(result: StudyResult, { t, format }: Language): string[] {
  if (!('base' in result)) return [];
  const { islanding, leftOut } = result.base;
  const named = (ids: string[]) => ({ count: format.number(ids.length), names: listed(ids) });
  return [
    ...(leftOut
      ? [t('studies.result.leftOut', { ...named(leftOut.buses), mw: format.number(leftOut.loadMw, 1) })]
      : []),
    ...(islanding.length > 0 ? [t('studies.result.islanding', named(islanding))] : []),
  ];
}

export const capacityTable = (directions: Direction[], { t, format }: Language): TextTable => ({
  title: t('studies.result.capacity'),
  headings: (['direction', 'baseExchange', 'maxShift', 'ttc', 'trm', 'ntc'] as const).map((key) =>
    t(`studies.result.${key}`),
  ),
  labels: 1,
  rows: directions.map(({ name, baseExchangeMw, maxShiftMw, ttcMw, trmMw, ntcMw }) => [
    name,
    ...[baseExchangeMw, maxShiftMw, ttcMw, trmMw, ntcMw].map((mw) => format.number(mw)),
  ]),
});

export function violationTable(
  title: 'violations' | 'excused',
  violations: Violation[],
  { t, format }: Language,
): TextTable {
  const figure = (kind: Violation['kind'], value: number): string =>
    kind === 'thermal'
      ? `${format.number(value, 1)}%`
      : t('studies.result.perUnit', { value: format.number(value, 3) });
  return {
    title: t(`studies.result.${title}`),
    headings: (['violation', 'element', 'outage', 'value'] as const).map((key) => t(`studies.result.${key}`)),
    labels: 3,
    rows: violations.map(({ kind, element, outage, value }) => [
      t(`studies.result.kind.${kind}`),
      element ?? '',
      outage ?? t('studies.result.intact'),
      value === null ? '' : figure(kind, value),
    ]),
  };
}

/** What stands behind one direction's figure. */
export function directionTables({ loadings, excused }: DirectionResult, language: Language): TextTable[] {
  const { t, format } = language;
  const highest = {
    title: t('studies.result.loadings'),
    headings: (['element', 'outage', 'loading'] as const).map((key) => t(`studies.result.${key}`)),
    labels: 2,
    rows: loadings.map(({ element, outage, percent }) => [
      element,
      outage ?? t('studies.result.intact'),
      format.number(percent, 1),
    ]),
  };
  return [highest, violationTable('excused', excused, language)].filter(({ rows }) => rows.length > 0);
}
