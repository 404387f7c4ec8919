import { total } from '@/lib/engine/insight/ratios';
import { LEANING } from '@/lib/engine/insight/leaning';
import { reportTable, type ColumnOf } from '@/lib/formats/report/report';
import type { ImbalanceReview, ImbalanceSummary } from '@/lib/market/oversight/imbalance-review';
import type { Language } from '@/lib/platform/i18n/translator';
import { link, partyColumn, signsOf } from './parts';

const COVER_TONES = { covered: 'good', warning: 'warn', critical: 'bad', exceeded: 'bad' } as const;

const filterOf = (figure: string, party: string) =>
  figure.startsWith('arrears') ? { party, status: 'overdue' } : { q: party };

export function imbalanceTables(review: ImbalanceReview, language: Language) {
  const { t } = language;
  const { from, to, totals, conduct } = review;
  const about = (name: 'parties' | 'months' | 'lines' | 'conduct') => ({
    name,
    title: t(`insight.imbalance.${name}.title`),
    lead: t(`insight.imbalance.${name}.lead`, { percent: String(LEANING.percent), months: String(LEANING.months) }),
    empty: t(name === 'conduct' ? 'insight.nothing' : 'insight.imbalance.empty'),
  });
  const figure = (name: keyof ImbalanceSummary) => ({
    value: (row: ImbalanceSummary) => row[name],
    total: totals[name],
  });
  const figures: ColumnOf<ImbalanceSummary>[] = [
    { heading: t('statements.longMwh'), kind: 'energy', ...figure('longMwh') },
    { heading: t('statements.shortMwh'), kind: 'energy', ...figure('shortMwh') },
    { heading: t('insight.imbalance.withSystem'), kind: 'tenths', ...figure('withSystemPercent') },
    { heading: t('insight.netEur'), kind: 'money', signs: signsOf('net', language), ...figure('netEur') },
    {
      ...{ heading: t('insight.costEur'), kind: 'money', signs: signsOf('cost', language), ...figure('costEur') },
      note: ({ unpriced }) => unpriced > 0 && t('insight.unpriced', { count: unpriced }),
    },
  ];
  const month: ColumnOf<{ month: string }> = { heading: t('common.month'), kind: 'month', value: (row) => row.month };
  const summed = (name: 'disputes' | 'upheld' | 'arrearsAll' | 'arrearsEur', path: string) =>
    ({
      heading: t(`insight.imbalance.conduct.${name}`),
      kind: name.startsWith('arrears') ? 'money' : 'count',
      value: (row) => (Number(row[name]) === 0 ? null : row[name]),
      href: (row) => link(path, filterOf(name, row.party.code)),
      total: total(conduct, (row) => row[name]),
    }) satisfies ColumnOf<(typeof conduct)[number]>;
  return {
    parties: reportTable(about('parties'), review.parties, [
      partyColumn(
        t('common.party'),
        (row) => row.party,
        language,
        ({ party }) => link('/regulator/imbalance', { from, to, party: party.code }),
      ),
      { heading: t('insight.imbalance.share'), kind: 'tenths', value: (row) => row.sharePercent },
      ...figures,
      {
        heading: t('insight.imbalance.leaning'),
        kind: 'text',
        value: ({ leaning }) =>
          leaning && t(`insight.imbalance.leans.${leaning.side}`, { months: String(leaning.months) }),
        tone: () => 'warn',
      },
    ]),
    conduct: reportTable(about('conduct'), conduct, [
      partyColumn(t('common.party'), (row) => row.party, language),
      summed('disputes', '/regulator/disputes'),
      summed('upheld', '/regulator/disputes'),
      summed('arrearsAll', '/regulator/invoices'),
      summed('arrearsEur', '/regulator/invoices'),
      { heading: t('insight.imbalance.conduct.since'), kind: 'day', value: (row) => row.overdueSince },
      { heading: t('insight.imbalance.conduct.required'), kind: 'money', value: (row) => row.requiredAll },
      {
        heading: t('insight.imbalance.conduct.lodged'),
        kind: 'money',
        value: (row) => row.coverAll,
        href: (row) => `/regulator/guarantees/${row.party.id}`,
      },
      {
        heading: t('insight.imbalance.conduct.cover'),
        kind: 'text',
        value: ({ use }) => use && t(`guarantees.state.${use.state}`),
        tone: ({ use }) => (use ? COVER_TONES[use.state] : undefined),
      },
    ]),
    months: reportTable(about('months'), review.months, [
      { ...month, href: (row) => link('/regulator/statements', { month: row.month, q: review.party?.code }) },
      ...figures,
    ]),
    lines: reportTable(about('lines'), review.lines, [
      { ...month, href: ({ statementId }) => statementId && `/regulator/statements/${statementId}` },
      partyColumn(t('common.party'), (row) => row.party, language),
      { heading: t('insight.account'), kind: 'text', value: (row) => row.account },
      ...figures,
    ]),
  };
}
