import { articleOf, type Price, type PricedPeriod } from '@/lib/engine/imbalance/prices';
import type { Article } from '@/lib/engine/rules/articles';
import type { Language } from '@/lib/platform/i18n/translator';

/** `Interim Balancing Rules, Article 12(2)(a)` */
export function describeArticle({ act, part }: Article, { t }: Language): string {
  if (act === 'INC') return t('common.article.inc', { part });
  if (act === 'FSK' || act === 'CCFR' || act === 'CCU') return t(`interconnection.article.${act}`, { part });
  const key = ({ IBR: 'ibr', CAP: 'cap', RES: 'res' } as const)[act];
  if (/^\d/.test(part)) return t(`common.article.${key}`, { part });
  return t(`common.article.${key}Annex`, { part: act === 'IBR' ? part : part.replace(/^A/, '') });
}

/** `1.5 × 96.37 = 144.555`, with the name of the base price and the article. */
export function describePrice(price: Price, period: PricedPeriod, language: Language) {
  const { t, format } = language;
  return {
    base: t(`common.base.${price.base}`),
    formula: `${format.number(price.factor)} × ${format.exact(period[price.base] ?? '0')} = ${format.exact(price.eurPerMwh)}`,
    article: describeArticle(articleOf(price), language),
  };
}

export { directionOf, unsigned } from '@/lib/engine/imbalance/totals';
