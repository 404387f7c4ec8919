import { articleOf, type Price, type PricedPeriod } from '@/lib/engine/imbalance/prices';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import type { Article } from '@/lib/engine/rules/articles';
import type { Language } from './translator';

/** `Interim Balancing Rules, Article 12(2)(a)` */
export function describeArticle({ act, part }: Article, { t }: Language): string {
  if (act === 'INC') return t('common.article.inc', { part });
  return t(/^\d/.test(part) ? 'common.article.ibr' : 'common.article.ibrAnnex', { part });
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

/** Who pays is always said in words, never left to a sign. */
export function directionOf(net: DecimalText): 'pays' | 'receives' | 'even' {
  if (!/[1-9]/.test(net)) return 'even';
  return net.startsWith('-') ? 'pays' : 'receives';
}

export const unsigned = (amount: DecimalText): DecimalText => amount.replace('-', '');
