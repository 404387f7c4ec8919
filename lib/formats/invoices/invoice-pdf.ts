import type { Language } from '@/lib/platform/i18n/translator';
import { note, panel, title } from '../pdf/blocks';
import { fields } from '../pdf/fields';
import type { Pdf } from '../pdf/page';
import { figure, prose, table } from '../pdf/table';
import { writePdf } from '../pdf/write-pdf';
import { payerAndPayee, sellerAndBuyer, type InvoiceData } from './invoice-data';
import { drawSides, frameOf } from './pdf-parts';
import { bankOf, describeCorrection, remarksOn, titleOfDocument } from './wording';

function drawFacts(pdf: Pdf, data: InvoiceData, { t, format }: Language): void {
  const { own, preceding, kind } = data;
  const dated = ({ number, issuedOn }: { number: string; issuedOn: string }) => `${number}, ${format.day(issuedOn)}`;
  const pairs: ([string, string] | null)[] = [
    [t('billing.document.issuedOn'), format.day(data.issuedOn)],
    kind === 'internal' ? null : [t('billing.document.dueOn'), format.day(data.dueOn)],
    [t('billing.document.month'), format.month(data.month)],
    preceding && [t(`billing.document.${kind === 'interest' ? 'chargedOn' : 'corrects'}`), dated(preceding)],
    own && [t('billing.own.title'), dated(own)],
    kind === 'internal' ? null : ['NIVF', data.nivf ?? t('billing.nivf.none')],
  ];
  fields(
    pdf,
    pairs.filter((pair) => pair !== null),
  );
  pdf.y += 8;
}

function drawLines(pdf: Pdf, data: InvoiceData, language: Language): void {
  const { t, format } = language;
  const { currency, vatPercent } = data;
  const converted = currency === 'ALL' && data.eurAll !== null;
  const row = (text: string, eur: string | null, percent: string | null, amount: string) => [
    text,
    ...(converted ? [eur ? format.number(eur, 2) : ''] : []),
    percent ? format.number(percent) : '',
    format.number(amount, 2),
  ];
  table(
    pdf,
    [
      prose(t('billing.document.description')),
      ...(converted ? [figure(`${t('billing.document.amount')} (EUR)`)] : []),
      figure(`${t('billing.document.vat')} (%)`),
      figure(`${t('billing.document.amount')} (${currency})`),
    ],
    [
      ...data.lines.map((line) => {
        const text = [line.text, describeCorrection(line, language)].filter(Boolean).join('\n');
        return { cells: row(text, line.eur, line.taxed ? vatPercent : '0', line.net) };
      }),
      { cells: row(t('billing.document.net'), null, null, data.net) },
      { cells: row(t('billing.document.vat'), null, null, data.vat) },
      { cells: row(t('common.total'), null, null, data.total), strong: true },
    ],
  );
}

/** An invoice or a note of the operator's, or the figures for the counterparty's own. */
export function invoicePdf(data: InvoiceData, stamp: string, language: Language): Promise<Uint8Array> {
  const { t, format } = language;
  const name = `${titleOfDocument(data, language)} ${data.number}`;
  const [seller, buyer] = sellerAndBuyer(data);
  const [payer, payee] = payerAndPayee(data.direction, data.sides);
  return writePdf(frameOf(name, data.createdAt, stamp, language), (pdf) => {
    title(pdf, name, data.subject);
    drawSides(
      pdf,
      [
        [t('billing.document.seller'), seller],
        [t('billing.document.buyer'), buyer],
      ],
      language,
    );
    drawFacts(pdf, data, language);
    drawLines(pdf, data, language);
    if (data.kind !== 'internal') {
      panel(pdf, [
        { text: format.money(data.total, data.currency), font: 'bold', size: 14 },
        { text: t('billing.document.pays', { payer: payer.name, payee: payee.name, day: format.day(data.dueOn) }) },
        ...[bankOf(payee) ?? []].flat().map((text) => ({ text })),
        { text: t('billing.document.reference', { number: data.number }), font: 'bold' },
      ]);
    }
    for (const remark of remarksOn(data, language)) note(pdf, remark);
  });
}
