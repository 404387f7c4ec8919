import { negated, sumAmounts } from '@/lib/engine/billing/documents';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import type { InvoiceData } from '@/lib/formats/invoices/invoice-data';
import type { Language } from '@/lib/platform/i18n/translator';
import { describeReason } from '../use-case/refusal';
import type { InvoiceDetail } from './read-invoices';

/** What the page, the PDF and the UBL all print. */
export function invoiceInWords(invoice: InvoiceDetail, language: Language): InvoiceData {
  const { t, format } = language;
  const { ownNumber, ownIssuedOn, preceding } = invoice;
  const credits = sumAmounts(invoice.lines).total.startsWith('-');
  const printed = (amount: DecimalText) => (credits ? negated(amount) : amount);
  return {
    ...invoice,
    credits,
    subject: `${t(invoice.label)}, ${format.month(invoice.month)}`,
    dueOn: invoice.dueOn ?? invoice.firstDueOn,
    own: ownNumber && ownIssuedOn ? { number: ownNumber, issuedOn: ownIssuedOn } : null,
    preceding: preceding && {
      number: preceding.ownNumber ?? preceding.number,
      issuedOn: preceding.ownIssuedOn ?? preceding.issuedOn,
    },
    lines: invoice.lines.map(({ text, taxed, eur, dueEur, beforeEur, net, vat }) => ({
      ...{ text: describeReason(text, language), taxed, net: printed(net), vat: printed(vat) },
      eur: eur ? printed(eur) : null,
      correction: preceding && dueEur && beforeEur ? { dueEur, beforeEur } : null,
    })),
  };
}
