import { directionOf, totalsOf, unsigned } from '@/lib/engine/imbalance/totals';
import { ibr, inc, type Article } from '@/lib/engine/rules/articles';
import type { documents } from '@/lib/platform/i18n/messages/documents';
import type { Language } from '@/lib/platform/i18n/translator';
import type { StatementData } from './statement-data';
import { MARKS, marksOf, statusOf, type Mark } from './statement-facts';

export type ColumnName = keyof typeof documents.column;

const MARK_ARTICLES: Record<Mark, Article> = {
  estimated: ibr('8(6)'),
  spread: ibr('3(g)'),
  fallback: ibr('11(3)'),
  derived: inc('2'),
};

export type Wording = ReturnType<typeof wordingOf>;

/** The sentences that the PDF and the workbook share, so that the two cannot say different things. */
export function wordingOf(data: StatementData, { t, format }: Language) {
  const { party, rate, revision, groups, publishedAt } = data;
  const article = ({ act, part }: Article): string => `${act}\u00a0${part}`;
  const status = statusOf(data);
  const cautions = [...(data.demo ? ['demo' as const] : []), ...(status === 'published' ? [] : [status])];
  const rateArticle = article(ibr('11(4)'));
  const marked = data.lines.flatMap((line) => marksOf(data, line));

  return {
    article,
    column: (name: ColumnName, unit?: string): string => t(`documents.column.${name}`) + (unit ? ` (${unit})` : ''),
    letters: (marks: readonly Mark[]): string =>
      MARKS.filter((mark) => marks.includes(mark))
        .map((mark) => t(`documents.marks.${mark}.letter`))
        .join(' '),
    title: t(`documents.title.${data.kind}`),
    subtitle:
      format.month(data.month) +
      (revision === null ? '' : ` · ${t('documents.revision', { revision: `${revision}` })}`),
    stamp: cautions.map((caution) => t(`documents.stamp.${caution}`)).join(' · '),
    warnings: cautions.map((caution) => t(`documents.warning.${caution}`)),
    resultOf: t(`documents.result.${data.kind}`, { month: format.month(data.month) }),
    result: t(`documents.result.${directionOf(data.totals.net)}`, { amount: format.money(unsigned(data.totals.net)) }),
    shareBasis: data.kind === 'share' ? [t('documents.result.shareBasis', { leader: data.account.name })] : [],
    notInvoice: `${t('documents.notInvoice')} ${t('documents.excludesVat')}`,
    partyLines: [
      party.address,
      party.nipt && `NIPT: ${party.nipt}`,
      party.eic && `EIC: ${party.eic}`,
      t('documents.partyCode', { code: party.code }),
      groups.length > 0 && t('documents.group', { names: groups.join(', ') }),
    ].filter((line): line is string => Boolean(line)),
    runLines: [
      t('documents.calculatedAt', { at: format.instant(data.calculatedAt) }),
      ...(publishedAt === null ? [] : [t('documents.publishedAt', { at: format.instant(publishedAt) })]),
      t('documents.dataVersion', { version: String(data.dataVersion) }),
      t('documents.reference', { id: data.id }),
    ],
    allHeading: rate?.indicative ? t('documents.rate.indicativeColumn') : 'ALL',
    rate: rate
      ? t(rate.indicative ? 'documents.rate.indicative' : 'documents.rate.final', {
          rate: format.exact(rate.eurAll),
          day: format.day(rate.day),
          article: rateArticle,
        })
      : t('documents.rate.none', { article: rateArticle }),
    method: [
      t('documents.method.imbalance', { article: article(ibr('8')), netting: article(ibr('8(7)')) }),
      t('documents.method.rounding'),
    ],
    serviceMethod: t('documents.services.method', { article: article(ibr('12(2)–(3)')) }),
    againstOrder: data.members.flatMap(({ name, serviceLines }) => {
      const amounts = serviceLines.filter((line) => line.againstOrder).map((line) => line.amountEur);
      const { credit, debit } = totalsOf(amounts);
      const sums = { periods: format.number(amounts.length), credit: format.money(credit), debit: format.money(debit) };
      return amounts.length > 0 ? [t('documents.services.againstOrder', { name, ...sums })] : [];
    }),
    legend: MARKS.filter((mark) => marked.includes(mark)).map((mark) =>
      t('documents.marks.legend', {
        letter: t(`documents.marks.${mark}.letter`),
        meaning: t(`documents.marks.${mark}.meaning`),
        article: article(MARK_ARTICLES[mark]),
        periods: format.number(marked.filter((each) => each === mark).length),
      }),
    ),
  };
}

/** What each part of a document is drawn from. */
export interface Statement extends Language {
  data: StatementData;
  words: Wording;
}

export const inLanguage = (data: StatementData, language: Language): Statement => ({
  ...language,
  data,
  words: wordingOf(data, language),
});
