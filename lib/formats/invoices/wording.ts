import { partsOfAccount } from '@/lib/engine/billing/accounts';
import { centsText, Decimal, type DecimalText } from '@/lib/engine/quantities/decimal';
import { ibr } from '@/lib/engine/rules/articles';
import type { Language } from '@/lib/platform/i18n/translator';
import { describeArticle } from '../terms';
import type { InvoiceData, InvoiceSide } from './invoice-data';

/** What the portal prepares for a counterparty is no invoice, and is never called one. */
export const titleOfDocument = ({ kind, seller }: Pick<InvoiceData, 'kind' | 'seller'>, { t }: Language): string =>
  seller === 'counterparty' && kind !== 'internal' ? t(`billing.prepared.${kind}`) : t(`billing.kind.${kind}`);

export function describeAccount(account: string, { t }: Language): string {
  const { role, holder } = partsOfAccount(account);
  return [holder, t(`billing.account.${role}`)].filter(Boolean).join(' · ');
}

export const identityOf = (side: InvoiceSide, { t }: Language): string[] =>
  [
    side.address,
    side.nipt && `NIPT ${side.nipt}`,
    side.registrationNumber && t('billing.document.registration', { number: side.registrationNumber }),
    side.eic && `EIC ${side.eic}`,
  ].filter((line) => typeof line === 'string');

export function bankOf({ bankName, iban, bic }: InvoiceSide): string | null {
  return (
    iban && [bankName, `IBAN ${iban.replace(/.{4}(?!$)/g, '$& ')}`, bic && `BIC ${bic}`].filter(Boolean).join(' · ')
  );
}

/** The tax is declared in ALL, also where the document is in EUR. */
export const vatInAll = ({ currency, eurAll, vat }: InvoiceData): DecimalText | null =>
  currency === 'EUR' && eurAll ? centsText(new Decimal(vat).times(eurAll)) : null;

export function reasonForNoVat({ kind, sides }: InvoiceData, { t }: Language): string {
  if (kind === 'interest' || kind === 'internal') return t(`billing.document.noVat.${kind}`);
  return t(sides.counterparty.foreign ? 'billing.document.noVat.foreign' : 'billing.document.noVat.other');
}

/** The sentences below a document's lines: its rate, its VAT and its standing. */
export function remarksOn(data: InvoiceData, language: Language): string[] {
  const { t, format } = language;
  const { eurAll, kind, seller } = data;
  const tax = vatInAll(data);
  const rate = eurAll && { rate: format.exact(eurAll), day: format.day(data.issuedOn) };
  return [
    rate && !tax && t('billing.document.rate', { ...rate, article: describeArticle(ibr('11(4)'), language) }),
    rate && tax && t('billing.document.vatInAll', { ...rate, amount: format.money(tax, 'ALL') }),
    (data.vatPercent === '0' || data.lines.some(({ taxed }) => !taxed)) && reasonForNoVat(data, language),
    seller === 'counterparty' && kind !== 'internal' && t('billing.document.notAnInvoice'),
  ].filter((remark) => typeof remark === 'string');
}

export const describeCorrection = ({ correction }: InvoiceData['lines'][number], { t, format }: Language) =>
  correction &&
  t('billing.document.correction', {
    due: format.money(correction.dueEur),
    before: format.money(correction.beforeEur),
  });

/** A balance on a counterparty's account, in words. */
export function describeBalance(amount: DecimalText, own: boolean, { t }: Language): string {
  if (new Decimal(amount).isZero()) return t('common.you.even');
  return t(`billing.direction.${own ? 'own' : 'other'}.${amount.startsWith('-') ? 'payable' : 'receivable'}`);
}

export const outcomeKey = (result: DecimalText) =>
  new Decimal(result).isZero() ? 'even' : result.startsWith('-') ? 'deficit' : 'surplus';
