import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { Badge } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { listPayments, PAYMENT_STATES, type PaymentState } from '@/lib/market/payments/read-payments';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { PaymentsHeader } from './frame';
import { flowText, isOwn, type PaymentArea } from './parts';

const TONES = { unmatched: 'warn', applied: 'good', advance: 'info', reversed: 'neutral' } as const;

export async function StateBadge({ state }: { state: PaymentState }) {
  const { t } = await getLanguage();
  return <Badge tone={TONES[state]}>{t(`payments.state.${state}`)}</Badge>;
}

export const historyPage = (area: PaymentArea) =>
  async function HistoryPage(props: RouteProps) {
    const [language, address] = await Promise.all([getLanguage(), addressOf(`${area}/payments/history`, props)]);
    const { t, format } = language;
    const payments = await load(listPayments, address.query);
    const { q, state: chosen } = address.query;
    const queue = area === '/operator' && chosen === 'unmatched';
    const states = area === '/operator' ? PAYMENT_STATES : (['applied', 'advance'] as const);
    const options = states.map((value) => ({ value, label: t(`payments.state.${value}`) }));
    return (
      <>
        <PaymentsHeader area={area} tab={queue ? 'unmatched' : 'history'} />
        <Card flush>
          <ListFilters
            address={address}
            search={t('payments.search')}
            filters={[{ name: 'state', label: t('common.status'), options }]}
          />
          <Table
            caption={t('payments.tab.history')}
            address={address}
            rows={payments.items}
            empty={t(
              queue && !q ? 'payments.payment.noUnmatched' : q || chosen ? 'common.noMatch' : 'payments.payment.empty',
            )}
            columns={[
              {
                heading: t('payments.payment.number'),
                cell: ({ id, number }) => (
                  <Link className="link whitespace-nowrap" href={`${area}/payments/${id}`}>
                    {number}
                  </Link>
                ),
              },
              {
                heading: t('common.day'),
                sort: 'day',
                cell: ({ paidOn }) => <span className="whitespace-nowrap">{format.day(paidOn)}</span>,
              },
              !isOwn(area) && { heading: t('common.party'), cell: ({ holder, name }) => holder?.name ?? name },
              {
                heading: t('payments.reference'),
                cell: ({ reference }) => <span className="line-clamp-2 wrap-anywhere">{reference}</span>,
              },
              {
                heading: t('payments.amount'),
                sort: 'amount',
                numeric: true,
                cell: ({ amount, currency, incoming }) => (
                  <>
                    {format.money(amount, currency)}
                    <Aside>{flowText(area, incoming, language)}</Aside>
                  </>
                ),
              },
              {
                heading: t('common.status'),
                cell: ({ state, doubt, uses }) => (
                  <>
                    <StateBadge state={state} />
                    <Aside>
                      {state === 'unmatched' && doubt
                        ? t(`payments.doubt.${doubt}`)
                        : uses.map(({ number }) => number).join(', ')}
                    </Aside>
                  </>
                ),
              },
            ]}
          />
          <Pager address={address} page={payments} />
        </Card>
      </>
    );
  };
