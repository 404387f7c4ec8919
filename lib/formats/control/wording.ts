import type { Stretch } from '@/lib/engine/balancing/set-points';
import type { Counts, Violation } from '@/lib/engine/control/quality';
import { monthsOfQuarter, type Quarter, type Scope, type ScopeFigures } from '@/lib/engine/control/report';
import { MINUTE_MS } from '@/lib/engine/time/days';
import type { Language } from '@/lib/platform/i18n/translator';
import type { TextTable } from '../calc/calculation';

// The page, the PDF and `calc frce` show the same tables.

export const quarterName = (quarter: Quarter, { t }: Language): string =>
  t('control.quarter', { number: quarter.slice(6), year: monthsOfQuarter(quarter)[0]!.slice(0, 4) });

export const scopeName = ({ area, name }: Scope, { t }: Language): string =>
  t(area === null ? 'control.block' : 'control.area', { name });

export function basisText({ targets, area }: Scope, { t, format: { number } }: Language): string {
  if (!targets) return t(area === null ? 'control.targets.noK' : 'control.targets.noFcr');
  if (targets.basis === 'entered') return t('control.targets.entered', { source: targets.source });
  if (targets.basis === 'alone') return t('control.targets.alone');
  if (targets.basis === 'fcr')
    return t('control.targets.fcr', { own: number(targets.fcrMw), all: number(targets.blockFcrMw) });
  const [k, all] = [number(targets.kMwPerHz), number(targets.synchronousK)];
  return t('control.targets.kFactor', { k, all, r1: number(targets.r1), r2: number(targets.r2) });
}

export function countsTable(rows: (Counts & { name: string })[], { t, format }: Language): TextTable {
  const share = (above: number | null, measured: number) =>
    above === null ? '–' : `${format.number(above)} (${format.number(((100 * above) / measured).toFixed(1), 1)}%)`;
  return {
    title: t('control.counts.title'),
    headings: [
      t('common.period'),
      ...(['measured', 'missing', 'above1', 'above2'] as const).map((each) => t(`control.counts.${each}`)),
    ],
    labels: 1,
    rows: rows.map(({ name, measured, missing, above1, above2 }) => [
      ...[name, format.number(measured), format.number(missing)],
      ...[share(above1, measured), share(above2, measured)],
    ]),
  };
}

export const periodsTable = (scope: ScopeFigures, quarter: Quarter, language: Language): TextTable =>
  countsTable(
    [
      ...scope.months.map((counts) => ({ ...counts, name: language.format.month(counts.month) })),
      { ...scope.quarter, name: quarterName(quarter, language) },
      { ...scope.year, name: language.t('control.counts.year') },
    ],
    language,
  );

export const violationsTable = (violations: readonly Violation[], { t, format }: Language): TextTable => ({
  title: t('control.violations.title'),
  headings: [t('control.start'), t('control.violations.kind'), t('control.minutes'), t('control.violations.peak')],
  labels: 2,
  rows: violations.map(({ kind, start, minutes, peakMw }) => [
    ...[format.instant(start), t(`control.violations.${kind}`), format.number(minutes), format.number(peakMw, 3)],
  ]),
});

export const gapsTable = (gaps: readonly Stretch[], { t, format }: Language): TextTable => ({
  title: t('control.gaps.title'),
  headings: [t('control.start'), t('control.end'), t('control.minutes')],
  labels: 2,
  rows: gaps.map(({ start, end }) => [
    format.instant(start),
    format.instant(end),
    format.number((end - start) / MINUTE_MS),
  ]),
});
