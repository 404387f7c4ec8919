import { ChangeDialog } from '@/app/_lib/register-parts';
import { Card } from '@/components/ui/card';
import { Facts, type Fact } from '@/components/ui/facts';
import { TextField } from '@/components/ui/fields';
import { Link } from '@/components/ui/link';
import { Aside, Table } from '@/components/ui/table';
import { payerAndPayee, sellerAndBuyer, type InvoiceData, type InvoiceSide } from '@/lib/formats/invoices/invoice-data';
import { bankOf, describeCorrection, identityOf, remarksOn } from '@/lib/formats/invoices/wording';
import type { InvoiceDetail } from '@/lib/market/billing/read-invoices';
import type { Language } from '@/lib/platform/i18n/translator';
import { recordNivfAction, recordOwnNivfAction } from './actions';
import { isOwnArea, type InvoiceArea } from './parts';

export interface InvoiceView {
  area: InvoiceArea;
  invoice: InvoiceDetail;
  data: InvoiceData;
  language: Language;
}

/** A party's fees have a page of their own; staff and the regulator reach them through the income report. */
function basisHref({ area, invoice }: InvoiceView, path: string): string {
  return area === '/portal' ? area + path : area + path.replace(/^\/fees/, `/income/${invoice.partyId}`);
}

export function LinesCard(view: InvoiceView) {
  const { invoice, data, language } = view;
  const { t, format } = language;
  const rows = data.lines.map((line, index) => ({ ...line, path: invoice.lines[index]?.path }));
  return (
    <Card flush title={t('billing.detail.lines')}>
      <Table
        caption={t('billing.detail.lines')}
        rows={rows}
        columns={[
          {
            heading: t('billing.document.description'),
            total: t('common.total'),
            cell: (line) => (
              <>
                {line.text}
                <Aside>{describeCorrection(line, language)}</Aside>
                {line.path && <Link href={basisHref(view, line.path)}>{t('billing.detail.derivation')}</Link>}
              </>
            ),
          },
          data.currency === 'ALL' &&
            data.eurAll !== null && { heading: 'EUR', numeric: true, cell: ({ eur }) => eur && format.number(eur, 2) },
          {
            heading: `${t('billing.document.net')}, ${data.currency}`,
            numeric: true,
            cell: ({ net }) => format.number(net, 2),
            total: format.number(data.net, 2),
          },
          {
            heading: `${t('billing.document.vat')} ${format.number(data.vatPercent)}%, ${data.currency}`,
            numeric: true,
            cell: ({ vat }) => format.number(vat, 2),
            total: format.number(data.vat, 2),
          },
        ]}
      />
      <p className="border-t border-line px-4 py-3 text-xs text-muted">{remarksOn(data, language).join(' ')}</p>
    </Card>
  );
}

export function HistoryCard({ area, invoice, language: { t, format } }: InvoiceView) {
  return (
    <Card flush title={t('billing.detail.history')}>
      <Table
        caption={t('billing.detail.history')}
        rows={invoice.clearings}
        empty={t('billing.detail.noHistory')}
        columns={[
          { heading: t('common.day'), cell: ({ day }) => format.day(day) },
          {
            heading: t('billing.document.description'),
            cell({ kind, reference }) {
              const netting = invoice.nettings.find(({ number }) => kind === 'netting' && number === reference);
              return (
                <span className="wrap-anywhere">
                  {t(`billing.posting.${kind}`)}{' '}
                  {netting ? <Link href={`${area}/invoices/netting/${netting.id}`}>{reference}</Link> : reference}
                </span>
              );
            },
          },
          {
            heading: `${t('billing.document.amount')}, ${invoice.currency}`,
            numeric: true,
            cell: ({ amount }) => format.number(amount, 2),
          },
        ]}
      />
    </Card>
  );
}

export function ParticularsCard({ area, invoice, data, language }: InvoiceView) {
  const { t, format } = language;
  const { id, kind, number, proposedByName, createdByName } = invoice;
  const [seller, buyer] = sellerAndBuyer(data);
  const [, payee] = payerAndPayee(data.direction, data.sides);
  const side = (label: string, each: InvoiceSide): Fact => ({
    label,
    value: each.name,
    note: identityOf(each, language).join(' · '),
  });
  const taxable = kind !== 'internal';
  const items: (Fact | false)[] = [
    side(t('billing.document.seller'), seller),
    side(t('billing.document.buyer'), buyer),
    taxable &&
      payee.iban !== null && {
        label: t('billing.detail.payTo'),
        value: bankOf(payee),
        note: t('billing.document.reference', { number }),
      },
    { label: t('billing.document.issuedOn'), value: format.day(data.issuedOn) },
    taxable && { label: 'NIVF', value: data.nivf ?? t('billing.nivf.none') },
    ...(isOwnArea(area)
      ? []
      : [
          proposedByName !== null && { label: t('billing.detail.proposedBy'), value: proposedByName },
          { label: t('billing.detail.issuedBy'), value: createdByName ?? t('common.system') },
          {
            label: t('billing.detail.posting'),
            value: (
              <Link href={`${area}/ledger/journal?q=${number}&from=${data.issuedOn}`}>
                {t('billing.ledger.journal')}
              </Link>
            ),
          },
        ]),
  ];
  const own = area === '/portal';
  const record = taxable && !invoice.awaited && (!own || data.seller === 'counterparty') && (
    <ChangeDialog
      small
      title={t('billing.nivf.record')}
      action={own ? recordOwnNivfAction : recordNivfAction}
      permission={own ? 'money.claim' : 'money.write'}
      hidden={{ id }}
    >
      <TextField name="nivf" label="NIVF" hint={t('billing.nivf.hint')} defaultValue={data.nivf ?? ''} />
    </ChangeDialog>
  );
  return (
    <Card title={t('billing.detail.facts')} actions={record}>
      <Facts items={items.filter((item) => item !== false)} />
    </Card>
  );
}
