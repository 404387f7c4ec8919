import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { Badge, Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { listDues } from '@/lib/market/payments/read-dues';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { PayDialog } from './dialogs';
import { PaymentsHeader } from './frame';
import { DocumentLink, flowText, isOwn, totalsText, type PaymentArea } from './parts';

export const duesPage = (area: PaymentArea) =>
  async function DuesPage(props: RouteProps) {
    const [language, address] = await Promise.all([getLanguage(), addressOf(`${area}/payments`, props)]);
    const { t, format } = language;
    const dues = await load(listDues, address.query);
    const own = isOwn(area);
    const side = (incoming: boolean) => {
      const { open, overdue } = incoming ? dues.receivable : dues.payable;
      const amount = totalsText(overdue, language);
      return {
        label: own ? flowText(area, incoming, language) : t(`payments.dues.${incoming ? 'toOperator' : 'byOperator'}`),
        value: totalsText(open, language),
        note: overdue.length > 0 ? t('payments.dues.ofWhichOverdue', { amount }) : t('payments.dues.noneOverdue'),
      };
    };
    const advances = (
      [
        ['overpaidTo', dues.overpaidToOperator],
        ['overpaidBy', dues.overpaidByOperator],
      ] as const
    )
      .filter(([, totals]) => totals.length > 0)
      .map(([name, totals]) => ({
        label: t(`payments.dues.${name}`),
        value: totalsText(totals, language),
        note: t('payments.dues.overpaidNote'),
      }));
    const options = [
      { value: 'overdue', label: t('payments.dues.overdue') },
      { value: 'receivable', label: flowText(area, true, language) },
      { value: 'payable', label: flowText(area, false, language) },
    ];
    return (
      <>
        <PaymentsHeader area={area} tab="dues" />
        <Figures items={[side(true), side(false), ...advances]} />
        {own && dues.receivable.open.length > 0 && <Notice>{t('payments.dues.quote')}</Notice>}
        <Card flush>
          <ListFilters
            address={address}
            search={t('payments.search')}
            filters={[{ name: 'show', label: t('payments.dues.show'), options }]}
          />
          <Table
            caption={t('payments.tab.dues')}
            rows={dues.items}
            empty={t(address.query.q ? 'common.noMatch' : 'payments.dues.empty')}
            columns={[
              {
                heading: t('payments.document'),
                cell: ({ id, number, month, ownNumber }) => (
                  <>
                    <DocumentLink area={area} id={id} number={number} />
                    <Aside>{[format.month(month), ownNumber].filter(Boolean).join(' · ')}</Aside>
                  </>
                ),
              },
              !own && { heading: t('common.party'), cell: ({ name }) => name },
              {
                heading: t('payments.flow.label'),
                cell: ({ direction }) => flowText(area, direction === 'receivable', language),
              },
              {
                heading: t('payments.dues.dueOn'),
                cell: ({ id, dueOn, daysLate, kind }) => (
                  <div className="flex flex-wrap items-center gap-x-2">
                    {dueOn ? format.day(dueOn) : t('payments.dues.awaited')}
                    {daysLate > 0 && <Badge tone="bad">{t('payments.dues.late', { days: daysLate })}</Badge>}
                    {daysLate > 0 && kind !== 'interest' && (
                      <Link href={`${area}/payments/interest/${id}`}>{t('payments.tab.interest')}</Link>
                    )}
                  </div>
                ),
              },
              {
                heading: t('payments.dues.open'),
                numeric: true,
                cell: ({ open, total, currency }) => (
                  <>
                    {format.money(open, currency)}
                    {open !== total && <Aside>{t('payments.dues.of', { total: format.number(total, 2) })}</Aside>}
                  </>
                ),
              },
              area === '/operator' && {
                heading: t('payments.actions'),
                actions: true,
                cell: (document) => <PayDialog document={document} />,
              },
            ]}
          />
          <Pager address={address} page={dues} />
        </Card>
      </>
    );
  };
