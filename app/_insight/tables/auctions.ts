import { cap } from '@/lib/engine/rules/articles';
import { reportTable, type ColumnOf } from '@/lib/formats/report/report';
import { describeArticle } from '@/lib/formats/terms';
import type { AuctionReview } from '@/lib/market/oversight/auction-review';
import type { Language } from '@/lib/platform/i18n/translator';
import { link, partyColumn } from './parts';

export function auctionTables(review: AuctionReview, language: Language) {
  const { t } = language;
  const { totals } = review;
  const about = (name: 'products' | 'directions' | 'holders' | 'income') => ({
    name,
    title: t(`insight.auctions.${name}.title`),
    lead: t(`insight.auctions.${name}.lead`, { article: describeArticle(cap('3'), language) }),
    empty: t('insight.auctions.empty'),
  });
  const direction: ColumnOf<{ direction: string }> = {
    heading: t('auctions.direction'),
    kind: 'text',
    value: (row) => row.direction.replace('-', '\u00a0→\u00a0'),
  };
  const KINDS = {
    ...({ offeredMwh: 'count', requestedMwh: 'count', allocatedMwh: 'count', congestedPercent: 'tenths' } as const),
    ...({ bidders: 'tenths', priceEur: 'money', feesEur: 'money', boughtMwh: 'count', heldMwh: 'count' } as const),
    ...({ unusedMwh: 'count', unusedPercent: 'tenths' } as const),
  };
  const figures = <Name extends keyof typeof KINDS>(...names: Name[]) =>
    names.map((name): ColumnOf<Record<Name, string | number | null>> => ({
      heading: t(`insight.auctions.${name as keyof typeof KINDS}`),
      kind: KINDS[name],
      value: (row) => row[name],
      total: totals[name],
    }));
  const rights = (query: { border: string; party?: string }) =>
    link('/regulator/rights', { ...query, month: review.to });
  return {
    products: reportTable(about('products'), review.products, [
      direction,
      { heading: t('auctions.horizon'), kind: 'text', value: (row) => t(`capacity.horizon.${row.horizon}`) },
      {
        heading: t('site.nav.auctions'),
        kind: 'count',
        value: (row) => row.auctions,
        href: (row) => link('/regulator/auctions', { view: 'over', direction: row.direction, horizon: row.horizon }),
        total: totals.auctions,
      },
      ...figures('offeredMwh', 'requestedMwh', 'allocatedMwh', 'congestedPercent', 'bidders', 'priceEur', 'feesEur'),
    ]),
    directions: reportTable(about('directions'), review.directions, [
      { ...direction, href: ({ border }) => rights({ border }) },
      { heading: t('insight.auctions.buyers'), kind: 'count', value: (row) => row.buyers },
      partyColumn(t('insight.auctions.largest'), (row) => row.largest, language),
      { heading: t('insight.auctions.sharePercent'), kind: 'tenths', value: (row) => row.largestPercent },
      { heading: t('insight.auctions.concentration'), kind: 'count', value: (row) => row.concentration },
      ...figures('boughtMwh', 'unusedPercent'),
    ]),
    holders: reportTable(about('holders'), review.holders, [
      direction,
      partyColumn(
        t('common.party'),
        (row) => row.party,
        language,
        ({ border, party }) => rights({ border, party: party.code }),
      ),
      ...figures('boughtMwh'),
      { heading: t('insight.auctions.sharePercent'), kind: 'tenths', value: (row) => row.sharePercent },
      ...figures('heldMwh', 'unusedMwh', 'unusedPercent'),
    ]),
    income: reportTable(about('income'), review.income, [
      {
        heading: t('income.year'),
        kind: 'text',
        value: (row) => row.year,
        href: (row) => `/regulator/income?year=${row.year}`,
      },
      ...(
        [
          ['netEur', 'income.figure.netEur'],
          ['neighbourEur', 'income.figure.neighbourEur'],
          ['operatorEur', 'income.figure.operatorEur'],
          ['openingEur', 'income.report.opening'],
          ['usedEur', 'income.report.used'],
          ['closingEur', 'income.report.closing'],
        ] as const
      ).map(([name, label]): ColumnOf<AuctionReview['income'][number]> => ({
        heading: `${t(label)}, EUR`,
        kind: 'money',
        value: (row) => row[name],
      })),
    ]),
  };
}
