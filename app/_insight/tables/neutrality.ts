import type { Outcomes } from '@/lib/engine/billing/neutrality';
import { directionOf, unsigned } from '@/lib/engine/imbalance/totals';
import { reportTable, type ColumnOf } from '@/lib/formats/report/report';
import type { NeutralityReview } from '@/lib/market/oversight/neutrality-review';
import type { Language } from '@/lib/platform/i18n/translator';
import { link, signsOf } from './parts';

/** IBR 15(2), in one sentence. */
export function tariffAnswer({ year, months, totals, complete }: NeutralityReview, { t, format }: Language): string {
  if (months.length === 0) return t('insight.neutrality.empty', { year: String(year) });
  const { result } = totals.all;
  const values = { year: String(year), next: String(year + 1), amount: format.money(unsigned(result), 'ALL') };
  const answer = t(`insight.neutrality.answer.${directionOf(result)}`, values);
  return complete ? answer : `${answer} ${t('insight.neutrality.soFar')}`;
}

export function neutralityTables(review: NeutralityReview, language: Language) {
  const { t } = language;
  const about = (name: 'months' | 'rows' | 'years' | 'unpaid') => ({
    name,
    title: t(`insight.neutrality.tables.${name}`),
    empty: t('insight.neutrality.empty', { year: String(review.year) }),
  });
  const signs = signsOf('result', language);
  const amounts = (totals?: Outcomes): ColumnOf<Outcomes>[] =>
    (
      [
        ['all', 'receipts'],
        ['all', 'payments'],
        ['all', 'result'],
        ['eur', 'result'],
      ] as const
    ).map(([currency, name]) => ({
      heading: `${t(`insight.neutrality.${name}`)}, ${currency.toUpperCase()}`,
      kind: 'money',
      signs: name === 'result' ? signs : undefined,
      value: (row) => row[currency][name],
      total: totals?.[currency][name],
    }));
  const month: ColumnOf<{ month: string }> = { heading: t('common.month'), kind: 'month', value: (row) => row.month };
  return {
    months: reportTable(about('months'), review.months, [
      { ...month, href: (row) => link('/regulator/invoices', { month: row.month }) },
      ...amounts(review.totals),
    ]),
    rows: reportTable(about('rows'), review.rows, [
      month,
      {
        heading: t('insight.neutrality.source'),
        kind: 'text',
        value: (row) => t(row.label),
        href: (row) => link('/regulator/invoices', { month: row.month, source: row.source }),
      },
      ...amounts(review.totals),
    ]),
    years: reportTable(about('years'), review.byYear, [
      {
        heading: t('income.year'),
        kind: 'text',
        value: (row) => row.year,
        href: (row) => `/regulator/ledger/neutrality?year=${row.year}`,
      },
      ...amounts(),
    ]),
    unpaid: reportTable({ ...about('unpaid'), lead: t('insight.neutrality.unpaidLead') }, review.unpaid, [
      {
        heading: t('insight.neutrality.currency'),
        kind: 'text',
        value: (row) => row.currency,
        href: () => '/regulator/invoices?status=open',
      },
      { heading: t('insight.neutrality.receivable'), kind: 'money', value: (row) => row.receivable },
      { heading: t('insight.neutrality.payable'), kind: 'money', value: (row) => row.payable },
    ]),
  };
}
