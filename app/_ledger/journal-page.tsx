import type { ReactNode } from 'react';
import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { Aside, Table } from '@/components/ui/table';
import { unsigned } from '@/lib/engine/imbalance/totals';
import { describeAccount } from '@/lib/formats/invoices/wording';
import { listJournal } from '@/lib/market/ledger/read-ledger';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { accountHref, LedgerHeader, postingCell, type LedgerArea } from './frame';

export const journalPage = (area: LedgerArea) =>
  async function JournalPage(props: RouteProps) {
    const [language, address] = await Promise.all([getLanguage(), addressOf(`${area}/ledger/journal`, props)]);
    const { t, format } = language;
    const journal = await load(listJournal, address.query);
    type Row = (typeof journal.items)[number];
    const lines = (legs: Row['legs'], content: (leg: Row['legs'][number]) => ReactNode) =>
      legs.map((leg, index) => (
        <span key={index} className="block h-6 leading-6 whitespace-nowrap">
          {content(leg)}
        </span>
      ));
    return (
      <>
        <LedgerHeader {...{ area, address, period: journal, language }} />
        <Card flush>
          <ListFilters address={address} search={t('billing.ledger.search')} />
          <Table
            caption={t('billing.ledger.journal')}
            rows={journal.items}
            empty={t(address.query.q ? 'common.noMatch' : 'billing.ledger.empty')}
            columns={[
              { heading: t('billing.ledger.transaction'), cell: ({ transaction }) => transaction },
              {
                heading: t('billing.document.description'),
                cell: (row) => (
                  <>
                    {postingCell(area, row, language)}
                    <Aside>{`${format.day(row.day)} · ${row.createdByName ?? t('common.system')}`}</Aside>
                  </>
                ),
              },
              {
                heading: t('billing.ledger.account'),
                cell: ({ legs }) =>
                  lines(legs, ({ account }) => (
                    <Link href={accountHref(area, account, journal)} className="link inline-block">
                      {describeAccount(account, language)}
                    </Link>
                  )),
              },
              ...(['debit', 'credit'] as const).map((side) => ({
                heading: t(`billing.ledger.${side}`),
                numeric: true,
                cell: ({ legs }: Row) =>
                  lines(
                    legs,
                    ({ amount, currency }) =>
                      amount.startsWith('-') === (side === 'credit') && format.money(unsigned(amount), currency),
                  ),
              })),
            ]}
          />
          <Pager address={address} page={journal} />
        </Card>
      </>
    );
  };
