import { unsigned } from '@/lib/engine/imbalance/totals';
import { ibr } from '@/lib/engine/rules/articles';
import type { Language } from '@/lib/platform/i18n/translator';
import { note, panel, title } from '../pdf/blocks';
import { figure, label, prose, table } from '../pdf/table';
import { writePdf } from '../pdf/write-pdf';
import { describeArticle } from '../terms';
import { payerAndPayee, type NettingData } from './invoice-data';
import { drawSides, frameOf } from './pdf-parts';
import { bankOf } from './wording';

/** IBR 13(6): (a) each invoice's date and number, (b) what the operator pays and receives, (c) the net and its direction. */
export function nettingPdf(data: NettingData, stamp: string, language: Language): Promise<Uint8Array> {
  const { t, format } = language;
  const { sides, net, dueOn } = data;
  const name = t('billing.netting.name', { number: data.number });
  const direction = net.startsWith('-') ? 'payable' : 'receivable';
  const [payer, payee] = payerAndPayee(direction, sides);
  const lek = (amount: string) => format.number(amount, 2);

  return writePdf(frameOf(name, data.createdAt, stamp, language), (pdf) => {
    title(pdf, name, format.day(data.issuedOn));
    drawSides(
      pdf,
      [
        [t('common.operator'), sides.operator],
        [t('common.party'), sides.counterparty],
      ],
      language,
    );
    table(
      pdf,
      [
        prose(t('billing.document.number')),
        label(t('billing.document.issuedOn')),
        label(t('billing.document.dueOn')),
        figure(`${t('billing.netting.receivable')} (ALL)`),
        figure(`${t('billing.netting.payable')} (ALL)`),
      ],
      [
        ...data.lines.map((line) => ({
          cells: [
            `${t(`billing.kind.${line.kind}`)} ${line.number}`,
            ...[format.day(line.issuedOn), format.day(line.dueOn)],
            ...(line.direction === 'receivable' ? [lek(line.open), ''] : ['', lek(line.open)]),
          ],
        })),
        { cells: [t('common.total'), '', '', lek(data.receivable), lek(data.payable)], strong: true },
      ],
    );
    if (dueOn) {
      panel(pdf, [
        { text: t(`billing.netting.net.${direction}`) },
        { text: format.money(unsigned(net), 'ALL'), font: 'bold', size: 14 },
        { text: t('billing.document.pays', { payer: payer.name, payee: payee.name, day: format.day(dueOn) }) },
        ...[bankOf(payee) ?? []].flat().map((text) => ({ text })),
        { text: t('billing.document.reference', { number: data.number }), font: 'bold' },
      ]);
    } else panel(pdf, [{ text: t('billing.netting.even'), font: 'bold' }]);
    note(pdf, t('billing.netting.basis', { article: describeArticle(ibr('13(5)–(7)'), language) }));
  });
}
