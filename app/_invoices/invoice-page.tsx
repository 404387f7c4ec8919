import { load } from '@/app/_lib/caller';
import type { RouteProps } from '@/app/_lib/page-props';
import { DownloadLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { PageHeader } from '@/components/ui/page-header';
import { Table } from '@/components/ui/table';
import { titleOfDocument } from '@/lib/formats/invoices/wording';
import { invoiceInWords } from '@/lib/market/billing/invoice-in-words';
import { getInvoice } from '@/lib/market/billing/read-invoices';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { HistoryCard, LinesCard, ParticularsCard } from './invoice-cards';
import { OwnInvoice } from './own-invoice';
import { documentColumn, isOwnArea, statusBadge, whoPays, type InvoiceArea } from './parts';

export const invoicePage = (area: InvoiceArea) =>
  async function InvoicePage({ params }: RouteProps<'id'>) {
    const [language, invoice] = await Promise.all([getLanguage(), load(getInvoice, await params)]);
    const { t, format } = language;
    const data = invoiceInWords(invoice, language);
    const view = { area, invoice, data, language };
    const { id, currency, dueOn } = invoice;
    const payable = invoice.kind !== 'internal';
    const related = [invoice.preceding ?? [], invoice.following].flat();
    return (
      <>
        <PageHeader
          title={`${titleOfDocument(invoice, language)} ${invoice.number}`}
          lead={isOwnArea(area) ? data.subject : `${invoice.name} · ${data.subject}`}
          trail={[{ href: `${area}/invoices`, label: t('billing.nav.invoices') }]}
          badge={statusBadge(invoice, area, language)}
          actions={
            <>
              <DownloadLink href={`/files/invoices/${id}/pdf`}>PDF</DownloadLink>
              {payable && <DownloadLink href={`/files/invoices/${id}/ubl`}>UBL</DownloadLink>}
            </>
          }
        />
        {payable && (
          <Figures
            items={[
              {
                label: whoPays(invoice.direction, area, language),
                value: format.money(invoice.total, currency),
                note: t('billing.document.total'),
              },
              { label: t('billing.document.open'), value: format.money(invoice.open, currency) },
              { label: t('billing.document.dueOn'), value: dueOn ? format.day(dueOn) : t('billing.own.dueOnReceipt') },
            ]}
          />
        )}
        <Split>
          <Stack>
            <LinesCard {...view} />
            {payable && invoice.seller === 'counterparty' && <OwnInvoice invoice={invoice} />}
            {payable && <HistoryCard {...view} />}
            {related.length > 0 && (
              <Card flush title={t('billing.detail.related')}>
                <Table
                  caption={t('billing.detail.related')}
                  rows={related}
                  columns={[
                    documentColumn(area, language),
                    { heading: t('billing.document.issuedOn'), cell: ({ issuedOn }) => format.day(issuedOn) },
                    {
                      heading: t('billing.document.total'),
                      numeric: true,
                      cell: (row) => format.money(row.total, row.currency),
                    },
                    { heading: t('common.status'), cell: (row) => statusBadge(row, area, language) },
                  ]}
                />
              </Card>
            )}
          </Stack>
          <ParticularsCard {...view} />
        </Split>
      </>
    );
  };
