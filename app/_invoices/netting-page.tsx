import { load } from '@/app/_lib/caller';
import type { RouteProps } from '@/app/_lib/page-props';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Table } from '@/components/ui/table';
import { unsigned } from '@/lib/engine/imbalance/totals';
import { ibr } from '@/lib/engine/rules/articles';
import { payerAndPayee } from '@/lib/formats/invoices/invoice-data';
import { bankOf, describeBalance } from '@/lib/formats/invoices/wording';
import { describeArticle } from '@/lib/formats/terms';
import { getNetting } from '@/lib/market/billing/read-netting';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { isOwnArea, whoPays, withAside, type InvoiceArea } from './parts';

export const nettingPage = (area: InvoiceArea) =>
  async function NettingPage({ params }: RouteProps<'id'>) {
    const [language, netting] = await Promise.all([getLanguage(), load(getNetting, await params)]);
    const { t, format } = language;
    const { id, number, sides, net, dueOn, lines } = netting;
    const [, payee] = payerAndPayee(net.startsWith('-') ? 'payable' : 'receivable', sides);
    return (
      <>
        <PageHeader
          title={t('billing.netting.name', { number })}
          lead={`${sides.counterparty.name} · ${format.day(netting.issuedOn)}`}
          trail={[
            { href: `${area}/invoices`, label: t('billing.nav.invoices') },
            { href: `${area}/invoices/netting`, label: t('billing.netting.title') },
          ]}
          actions={<DownloadLink href={`/files/nettings/${id}`}>PDF</DownloadLink>}
        />
        <Figures
          items={[
            {
              label: describeBalance(net, isOwnArea(area), language),
              value: format.money(unsigned(net), 'ALL'),
              note: t('billing.netting.netAmount'),
            },
            ...(dueOn
              ? [
                  {
                    label: t('billing.document.dueOn'),
                    value: format.day(dueOn),
                    note: t('billing.document.reference', { number }),
                  },
                  {
                    label: t('billing.detail.payTo'),
                    value: <span className="text-base">{payee.name}</span>,
                    note: bankOf(payee),
                  },
                ]
              : []),
          ]}
        />
        <Card
          flush
          title={t('billing.month.documents')}
          lead={t('billing.netting.basis', { article: describeArticle(ibr('13(5)–(7)'), language) })}
        >
          <Table
            caption={t('billing.month.documents')}
            rows={lines}
            columns={[
              {
                heading: t('billing.document.number'),
                total: t('common.total'),
                cell: (line) =>
                  withAside(
                    <Link href={`${area}/invoices/${line.id}`}>{line.number}</Link>,
                    t(`billing.kind.${line.kind}`),
                  ),
              },
              { heading: t('billing.document.issuedOn'), cell: (line) => format.day(line.issuedOn) },
              { heading: t('billing.document.dueOn'), cell: (line) => format.day(line.dueOn) },
              ...(['receivable', 'payable'] as const).map((side) => ({
                heading: `${whoPays(side, area, language)}, ALL`,
                numeric: true,
                cell: ({ direction, open }: (typeof lines)[number]) => direction === side && format.number(open, 2),
                total: format.number(netting[side], 2),
              })),
              {
                heading: `${t('billing.netting.left')}, ALL`,
                numeric: true,
                cell: ({ left }) => format.number(left, 2),
                total: format.number(unsigned(net), 2),
              },
            ]}
          />
        </Card>
      </>
    );
  };
