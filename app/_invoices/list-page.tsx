import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Table } from '@/components/ui/table';
import { ibr } from '@/lib/engine/rules/articles';
import { describeArticle } from '@/lib/formats/terms';
import { INVOICE_FILTERS, listInvoices } from '@/lib/market/billing/read-invoices';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { documentColumn, isOwnArea, statusBadge, whoPays, withAside, type InvoiceArea } from './parts';
import { UnbilledMonths } from './unbilled-months';

export const invoicesPage = (area: InvoiceArea) =>
  async function InvoicesPage(props: RouteProps) {
    const [language, address] = await Promise.all([getLanguage(), addressOf(`${area}/invoices`, props)]);
    const { t, format } = language;
    const list = await load(listInvoices, address.query);
    const option = (value: string, label: string) => ({ value, label });
    const sources = list.sources.map(({ name, label }) => option(name, t(label)));
    return (
      <>
        <PageHeader
          title={t('billing.nav.invoices')}
          lead={t('billing.list.lead', { article: describeArticle(ibr('13(4)'), language) })}
          actions={
            <>
              {area !== '/neighbour' && (
                <ButtonLink href={`${area}/invoices/netting`}>{t('billing.netting.title')}</ButtonLink>
              )}
              {area === '/operator' && (
                <>
                  <ButtonLink href="/operator/invoices/details">{t('billing.seller.title')}</ButtonLink>
                  <ButtonLink href="/operator/invoices/months" look="primary">
                    {t('billing.month.issuing')}
                  </ButtonLink>
                </>
              )}
            </>
          }
        />
        {list.balances.length > 0 && (
          <Figures
            items={list.balances.map(({ currency, direction, open, count }) => ({
              label: `${whoPays(direction, area, language)}, ${currency}`,
              value: format.number(open, 2),
              note: t('billing.list.openCount', { count }),
            }))}
          />
        )}
        {area === '/operator' && <UnbilledMonths />}
        <Card flush>
          <ListFilters
            address={address}
            search={t(isOwnArea(area) ? 'billing.own.number' : 'billing.list.search')}
            filters={[
              {
                name: 'month',
                label: t('common.month'),
                options: list.months.map((each) => option(each, format.month(each))),
              },
              {
                name: 'source',
                label: t('billing.document.source'),
                options: isOwnArea(area) ? sources : [...sources, option('losses', t('billing.account.losses'))],
              },
              {
                name: 'status',
                label: t('common.status'),
                options: INVOICE_FILTERS.map((each) => option(each, t(`billing.status.${each}`))),
              },
            ]}
          />
          <Table
            caption={t('billing.nav.invoices')}
            address={address}
            rows={list.items}
            empty={t(list.months.length > 0 ? 'common.noMatch' : 'billing.list.empty')}
            columns={[
              documentColumn(area, language),
              !isOwnArea(area) && { heading: t('common.party'), cell: ({ code, name }) => withAside(code, name) },
              {
                heading: t('billing.document.source'),
                sort: 'month',
                cell: ({ label, month }) => withAside(t(label), format.month(month)),
              },
              {
                heading: t('billing.document.dueOn'),
                cell: ({ dueOn, kind }) => (dueOn && kind !== 'internal' ? format.day(dueOn) : '–'),
              },
              {
                heading: t('billing.document.total'),
                sort: 'total',
                numeric: true,
                cell: ({ total, currency, direction, kind }) =>
                  withAside(format.money(total, currency), kind !== 'internal' && whoPays(direction, area, language)),
              },
              { heading: t('billing.document.open'), numeric: true, cell: ({ open }) => format.number(open, 2) },
              { heading: t('common.status'), cell: (item) => statusBadge(item, area, language) },
            ]}
          />
          <Pager address={address} page={list} />
        </Card>
      </>
    );
  };
