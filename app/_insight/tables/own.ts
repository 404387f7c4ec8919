import { dayPath, periodPath } from '@/components/statements/view';
import { reportTable, type ColumnOf } from '@/lib/formats/report/report';
import type { OwnInsight } from '@/lib/market/insight/own-insight';
import type { Language } from '@/lib/platform/i18n/translator';
import { partyColumn, signsOf } from './parts';

const statementPath = (id: string): string => `/portal/statements/${id}`;

export const hourText = (hour: number): string => [hour, hour + 1].map((each) => `${each}`.padStart(2, '0')).join('–');

export function ownTables({ months, days, hours, savings, totals }: OwnInsight, language: Language) {
  const { t } = language;
  const about = (name: 'months' | 'hours' | 'savings' | 'days') => ({
    name,
    title: t(`insight.own.${name}.title`),
    lead: t(`insight.own.${name}.lead`),
    empty: t(name === 'savings' ? 'insight.own.savings.empty' : 'insight.own.empty'),
  });
  const month: ColumnOf<{ month: string; preliminary: boolean; statementId: string }> = {
    heading: t('common.month'),
    kind: 'month',
    value: (row) => row.month,
    note: (row) => row.preliminary && t('insight.own.preliminary'),
    href: (row) => statementPath(row.statementId),
  };
  const cost = { heading: t('insight.costEur'), kind: 'money', signs: signsOf('cost', language) } as const;
  const net = { kind: 'money', signs: signsOf('net', language) } as const;
  return {
    months: reportTable(about('months'), months, [
      month,
      partyColumn(t('insight.account'), (row) => row.account, language),
      { heading: t('statements.longMwh'), kind: 'energy', value: (row) => row.longMwh, total: totals.longMwh },
      { heading: t('statements.shortMwh'), kind: 'energy', value: (row) => row.shortMwh, total: totals.shortMwh },
      {
        heading: t('insight.netEur'),
        kind: 'money',
        signs: signsOf('ownNet', language),
        value: (row) => row.netEur,
        total: totals.netEur,
      },
      {
        ...cost,
        value: (row) => row.costEur,
        note: ({ unpriced }) => unpriced > 0 && t('insight.unpriced', { count: unpriced }),
        total: totals.costEur,
      },
      { ...cost, heading: t('insight.costPerMwh'), value: (row) => row.costEurPerMwh, total: totals.costEurPerMwh },
    ]),
    savings: reportTable(about('savings'), savings, [
      month,
      partyColumn(t('insight.member'), (row) => row.party, language),
      { heading: t('insight.own.savings.alone'), ...net, value: (row) => row.aloneEur },
      { heading: t('insight.own.savings.share'), ...net, value: (row) => row.netEur },
      {
        heading: t('insight.differenceEur'),
        kind: 'money',
        signs: signsOf('saving', language),
        value: (row) => row.savingEur,
        total: totals.savingEur,
      },
    ]),
    hours: reportTable(about('hours'), hours, [
      { heading: t('insight.own.hours.hour'), kind: 'text', value: (row) => hourText(row.hour) },
      { heading: t('insight.own.hours.error'), kind: 'energy', value: (row) => row.errorMw },
      { heading: t('insight.own.hours.percent'), kind: 'tenths', value: (row) => row.errorPercent },
      {
        heading: t('insight.own.hours.bias'),
        kind: 'energy',
        signs: signsOf('side', language),
        value: (row) => row.biasMw,
      },
      { ...cost, value: (row) => row.costEur },
      {
        heading: t('insight.own.hours.worst'),
        kind: 'instant',
        value: ({ worst }) => worst && new Date(worst.start).toISOString(),
        href: ({ worst }) => worst && periodPath(statementPath(worst.source), worst.index),
      },
    ]),
    days: reportTable(about('days'), days.toReversed(), [
      {
        heading: t('common.day'),
        kind: 'day',
        value: (row) => row.day,
        href: (row) => dayPath(statementPath(row.statementId), row.day),
      },
      { heading: t('insight.volumeMwh'), kind: 'energy', value: (row) => row.errorMwh },
      { ...cost, value: (row) => row.costEur },
    ]),
  };
}
