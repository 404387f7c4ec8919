import type { Currency } from '@/lib/engine/billing/accounts';
import { unsigned } from '@/lib/engine/imbalance/totals';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import type { Day } from '@/lib/engine/time/days';
import type { Language, MessageKey } from '@/lib/platform/i18n/translator';
import { heading, note, panel, paragraph, title } from '../pdf/blocks';
import { figure, label, prose, table } from '../pdf/table';
import { writePdf } from '../pdf/write-pdf';
import { frameOf } from './pdf-parts';
import { describeBalance } from './wording';

interface AccountData {
  name: string;
  /** Whether its balance is something that a counterparty owes or is owed. */
  counterparty: boolean;
  from: Day;
  to: Day;
  sections: {
    currency: Currency;
    opening: DecimalText;
    closing: DecimalText;
    entries: { day: Day; label: MessageKey; reference: string; amount: DecimalText; balance: DecimalText }[];
  }[];
}

export function accountPdf(data: AccountData, now: Date, stamp: string, language: Language): Promise<Uint8Array> {
  const { t, format } = language;
  const name = t('billing.nav.account');
  const cents = (amount: DecimalText) => format.number(amount, 2);
  return writePdf(frameOf(`${name}, ${data.name}`, now, stamp, language), (pdf) => {
    title(pdf, name, `${data.name} · ${format.days(data.from, data.to)}`);
    if (data.sections.length === 0) paragraph(pdf, t('billing.ledger.empty'));
    for (const { currency, opening, closing, entries } of data.sections) {
      heading(pdf, t('billing.ledger.inCurrency', { currency }));
      const balanceRow = (day: Day, key: 'opening' | 'closing', amount: DecimalText) => ({
        cells: [format.day(day), t(`billing.ledger.${key}`), '', '', cents(amount)],
        strong: true,
      });
      table(
        pdf,
        [
          label(t('common.day')),
          prose(t('billing.document.description')),
          ...(['debit', 'credit', 'balance'] as const).map((key) =>
            figure(`${t(`billing.ledger.${key}`)} (${currency})`),
          ),
        ],
        [
          balanceRow(data.from, 'opening', opening),
          ...entries.map(({ day, label: what, reference, amount, balance }) => ({
            cells: [
              ...[format.day(day), `${t(what)} ${reference}`],
              ...(amount.startsWith('-') ? ['', cents(unsigned(amount))] : [cents(amount), '']),
              cents(balance),
            ],
          })),
          balanceRow(data.to, 'closing', closing),
        ],
      );
      if (!data.counterparty) continue;
      const words = `${describeBalance(closing, false, language)}: ${format.money(unsigned(closing), currency)}`;
      panel(pdf, [{ text: words, font: 'bold', size: 10 }]);
    }
    if (data.counterparty) note(pdf, t('billing.ledger.signs'));
  });
}
