import { whoPays, withAside } from '@/app/_invoices/parts';
import { load } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Badge } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { addMonths } from '@/lib/engine/time/days';
import { titleOfDocument } from '@/lib/formats/invoices/wording';
import { getMonthBilling } from '@/lib/market/billing/read-months';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { AgainstOrder } from './against-order';
import { IssueActions, IssueNotices } from './issuing';

export const generateMetadata = titled('billing.month.issuing');

export default async function MonthBillingPage({ params }: RouteProps<'month'>) {
  const [language, billing] = await Promise.all([getLanguage(), load(getMonthBilling, await params)]);
  const { t, format } = language;
  const { month, rate, revision, drafts, issued } = billing;
  return (
    <>
      <PageHeader
        title={t('billing.month.title', { month: format.month(month) })}
        lead={t('billing.month.lead')}
        trail={[{ href: '/operator/invoices', label: t('billing.nav.invoices') }]}
        actions={[addMonths(month, -1), addMonths(month, 1)].map((other) => (
          <ButtonLink key={other} look="quiet" href={`/operator/invoices/months/${other}`}>
            {other < month ? `‹ ${format.month(other)}` : `${format.month(other)} ›`}
          </ButtonLink>
        ))}
      />
      {drafts.length > 0 && (
        <Figures
          items={[
            {
              label: t('billing.month.run'),
              value: revision ? t('documents.revision', { revision }) : t('common.none'),
            },
            { label: t('billing.month.invoiceDay'), value: format.day(billing.invoiceOn) },
            { label: t('billing.month.rate'), value: rate ? format.exact(rate) : t('billing.month.missing') },
            { label: t('billing.document.dueOn'), value: format.day(billing.dueOn) },
          ]}
        />
      )}
      <IssueNotices billing={billing} language={language} />
      <Card flush title={t('billing.month.unbilled')} actions={<IssueActions billing={billing} language={language} />}>
        <Table
          caption={t('billing.month.unbilled')}
          rows={drafts}
          empty={t('billing.refusal.nothingToBill', { month: format.month(month) })}
          columns={[
            {
              heading: t('common.party'),
              cell: ({ code, name, unidentified }) =>
                withAside(
                  <>
                    {code} {unidentified && <Badge tone="warn">{t('billing.month.noNipt')}</Badge>}
                  </>,
                  name,
                ),
            },
            { heading: t('billing.document.source'), cell: ({ label }) => t(label) },
            {
              heading: t('billing.document.number'),
              cell: ({ preceding, ...draft }) =>
                withAside(
                  titleOfDocument(draft, language),
                  preceding && <Link href={`/operator/invoices/${preceding.id}`}>{preceding.number}</Link>,
                ),
            },
            { heading: `${t('billing.document.net')}, EUR`, numeric: true, cell: ({ eur }) => format.number(eur, 2) },
            {
              heading: t('billing.document.total'),
              numeric: true,
              cell: ({ total, currency, direction, kind }) =>
                withAside(
                  total ? format.money(total, currency) : '–',
                  kind !== 'internal' && whoPays(direction, '/operator', language),
                ),
            },
          ]}
        />
      </Card>
      <AgainstOrder billing={billing} language={language} />
      {issued.length > 0 && (
        <Card
          flush
          title={t('billing.month.issued')}
          actions={
            <DownloadLink small href={`/files/invoices?month=${month}`}>
              {t('billing.month.ubl')}
            </DownloadLink>
          }
        >
          <Table
            caption={t('billing.month.issued')}
            rows={issued}
            columns={[
              { heading: t('billing.document.issuedOn'), cell: ({ at }) => format.instant(at) },
              {
                heading: t('billing.month.documents'),
                cell: ({ documents: count }) => (
                  <Link href={`/operator/invoices?month=${month}`}>{t('billing.month.count', { count })}</Link>
                ),
              },
              { heading: t('billing.detail.proposedBy'), cell: ({ proposedByName }) => proposedByName },
              { heading: t('billing.detail.issuedBy'), cell: ({ closedByName }) => closedByName },
            ]}
          />
        </Card>
      )}
    </>
  );
}
