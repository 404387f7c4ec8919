import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Empty } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { CURRENCIES } from '@/lib/engine/billing/accounts';
import { sumOf } from '@/lib/engine/billing/documents';
import { describeAccount } from '@/lib/formats/invoices/wording';
import { getTrialBalance } from '@/lib/market/ledger/read-ledger';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { accountHref, LedgerHeader, type LedgerArea } from './frame';

export const accountsPage = (area: LedgerArea) =>
  async function AccountsPage(props: RouteProps) {
    const [language, address] = await Promise.all([getLanguage(), addressOf(`${area}/ledger`, props)]);
    const { t, format } = language;
    const { accounts, ...period } = await load(getTrialBalance, address.query);
    return (
      <>
        <LedgerHeader {...{ area, address, period, language }} />
        {accounts.length === 0 && <Empty>{t('billing.ledger.empty')}</Empty>}
        {CURRENCIES.map((currency) => {
          const rows = accounts.filter((each) => each.currency === currency);
          const title = t('billing.ledger.inCurrency', { currency });
          return (
            rows.length > 0 && (
              <Card key={currency} flush title={title} lead={t('billing.ledger.signs')}>
                <Table
                  caption={title}
                  rows={rows}
                  columns={[
                    {
                      heading: t('billing.ledger.account'),
                      total: t('common.total'),
                      cell: ({ account }) => (
                        <Link href={accountHref(area, account, period)}>{describeAccount(account, language)}</Link>
                      ),
                    },
                    ...(['opening', 'debit', 'credit', 'closing'] as const).map((name) => ({
                      heading: t(`billing.ledger.${name}`),
                      numeric: true,
                      cell: (row: (typeof rows)[number]) => format.number(row[name], 2),
                      total: format.number(sumOf(rows.map((row) => row[name])), 2),
                    })),
                  ]}
                />
              </Card>
            )
          );
        })}
      </>
    );
  };
