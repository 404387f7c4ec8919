import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { hrefOf } from '@/components/ui/address';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Empty } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { partsOfAccount, PARTY_ROLES } from '@/lib/engine/billing/accounts';
import { unsigned } from '@/lib/engine/imbalance/totals';
import { describeAccount, describeBalance } from '@/lib/formats/invoices/wording';
import { getAccountStatement } from '@/lib/market/ledger/account-statement';
import { pageNumberOf, slicePage } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { PeriodForm, postingCell, type LedgerArea } from './frame';

export const accountStatementPage = (area: LedgerArea | '/portal') =>
  async function AccountStatementPage(props: RouteProps) {
    const own = area === '/portal';
    const path = own ? '/portal/ledger' : `${area}/ledger/statement`;
    const [language, address] = await Promise.all([getLanguage(), addressOf(path, props)]);
    const { t, format } = language;
    const { party, account, counterparty, from, to, sections } = await load(getAccountStatement, address.query);
    const { role, holder } = partsOfAccount(account ?? '');
    const file = {
      path: '/files/ledger/statement',
      query: { party: party?.code, account: account ?? undefined, from, to },
    };
    const cents = (amount: string) => format.number(amount, 2);
    return (
      <>
        <PageHeader
          title={own ? t('billing.nav.account') : (party?.name ?? describeAccount(account ?? '', language))}
          lead={counterparty && t('billing.ledger.signs')}
          trail={own ? undefined : [{ href: `${area}/ledger`, label: t('billing.nav.ledger') }]}
          actions={
            <>
              {holder && PARTY_ROLES.some((each) => each === role) && (
                <ButtonLink href={hrefOf({ path, query: { party: holder, from, to } })}>
                  {t('billing.ledger.wholeParty', { party: holder })}
                </ButtonLink>
              )}
              <DownloadLink href={hrefOf(file, { format: 'pdf' })}>PDF</DownloadLink>
              <DownloadLink href={hrefOf(file, { format: 'csv' })}>CSV</DownloadLink>
            </>
          }
        />
        <PeriodForm address={address} period={{ from, to }} language={language} />
        {sections.length === 0 ? (
          <Empty>{t('billing.ledger.empty')}</Empty>
        ) : (
          <Figures
            items={sections.map(({ currency, closing }) => ({
              label: `${counterparty ? describeBalance(closing, own, language) : t('billing.ledger.closing')}, ${currency}`,
              value: cents(counterparty ? unsigned(closing) : closing),
              note: format.day(to),
            }))}
          />
        )}
        {sections.map(({ currency, opening, closing, entries }) => {
          const title = t('billing.ledger.inCurrency', { currency });
          const page = slicePage(entries, pageNumberOf(address.query));
          return (
            <Card
              key={currency}
              flush
              title={title}
              lead={`${t('billing.ledger.opening')}: ${format.money(opening, currency)}`}
            >
              <Table
                caption={title}
                rows={page.items}
                columns={[
                  { heading: t('common.day'), cell: ({ day }) => format.day(day), total: format.day(to) },
                  {
                    heading: t('billing.document.description'),
                    cell: (row) => postingCell(area, row, language),
                    total: t('billing.ledger.closing'),
                  },
                  {
                    heading: t('billing.ledger.debit'),
                    numeric: true,
                    cell: ({ amount }) => !amount.startsWith('-') && cents(amount),
                  },
                  {
                    heading: t('billing.ledger.credit'),
                    numeric: true,
                    cell: ({ amount }) => amount.startsWith('-') && cents(unsigned(amount)),
                  },
                  {
                    heading: t('billing.ledger.balance'),
                    numeric: true,
                    cell: ({ balance }) => cents(balance),
                    total: cents(closing),
                  },
                ]}
              />
              <Pager address={address} page={page} />
            </Card>
          );
        })}
      </>
    );
  };
