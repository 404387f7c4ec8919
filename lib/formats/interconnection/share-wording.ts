import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { fsk } from '@/lib/engine/rules/articles';
import type { Language } from '@/lib/platform/i18n/translator';
import { describeArticle } from '../terms';
import { whoPays } from './statement-pdf';

/** An account's part of the settlement between operators. Positive amounts are received. */
export interface ExchangeShare extends Record<'eur' | 'totalEur' | 'ownMwh' | 'allMwh', DecimalText> {
  revision: number;
  billed: boolean;
  /** It was worked out from other imbalances than those of the statement's run. */
  otherImbalances: boolean;
}

/** The page, the PDF and the workbook say the same. */
export function shareWording(share: ExchangeShare, name: string, language: Language) {
  const { t, format } = language;
  const basis = t('interconnection.share.basis', {
    total: whoPays('OST', share.totalEur, language),
    own: format.exact(share.ownMwh, 3),
    all: format.exact(share.allMwh, 3),
  });
  return {
    title: t('interconnection.share.title'),
    outcome: whoPays(name, share.eur, language),
    billing: t(`interconnection.share.${share.billed ? 'billed' : 'indicative'}`),
    basis: share.otherImbalances ? `${basis} ${t('interconnection.share.otherImbalances')}` : basis,
    source: `${t('interconnection.share.revision', { revision: share.revision })} · ${describeArticle(fsk('2'), language)}`,
  };
}
