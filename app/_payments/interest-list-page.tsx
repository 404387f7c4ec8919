import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { listInterest } from '@/lib/market/payments/read-dues';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { PaymentsHeader } from './frame';
import { flowText, isOwn, type PaymentArea } from './parts';

export async function MissingRate({ area, day }: { area: PaymentArea; day: string | null }) {
  if (!day) return null;
  const { t, format } = await getLanguage();
  const action = area === '/operator' && (
    <ButtonLink href="/operator/payments/repo">{t('payments.repo.enter')}</ButtonLink>
  );
  return (
    <Notice tone="warn" action={action}>
      {t('payments.refusal.noRepo', { day: format.day(day) })}
    </Notice>
  );
}

export const interestListPage = (area: PaymentArea) =>
  async function InterestListPage(props: RouteProps) {
    const [language, address] = await Promise.all([getLanguage(), addressOf(`${area}/payments/interest`, props)]);
    const { t, format } = language;
    const late = await load(listInterest, address.query);
    return (
      <>
        <PaymentsHeader area={area} tab="interest" />
        <MissingRate area={area} day={late.missingRateOn} />
        <Card flush>
          <ListFilters address={address} search={t('payments.search')} />
          <Table
            caption={t('payments.tab.interest')}
            rows={late.items}
            empty={t(address.query.q ? 'common.noMatch' : 'payments.interest.empty')}
            columns={[
              {
                heading: t('payments.document'),
                cell: ({ id, number }) => (
                  <Link className="link whitespace-nowrap" href={`${area}/payments/interest/${id}`}>
                    {number}
                  </Link>
                ),
              },
              !isOwn(area) && { heading: t('common.party'), cell: ({ name }) => name },
              {
                heading: t('payments.flow.label'),
                cell: ({ direction }) => flowText(area, direction === 'receivable', language),
              },
              {
                heading: t('payments.dues.dueOn'),
                cell: ({ dueOn, open, currency }) => (
                  <>
                    {format.day(dueOn)}
                    <Aside>
                      {open === '0.00'
                        ? t('payments.interest.paid')
                        : t('payments.interest.running', { amount: format.money(open, currency) })}
                    </Aside>
                  </>
                ),
              },
              {
                heading: t('payments.interest.accrued'),
                numeric: true,
                cell: ({ accrued, currency }) =>
                  accrued ? format.money(accrued, currency) : t('payments.interest.noRate'),
              },
              {
                heading: t('payments.interest.outstanding'),
                numeric: true,
                cell: ({ outstanding, currency, proposal }) => (
                  <>
                    {outstanding && format.money(outstanding, currency)}
                    {proposal && <Aside>{t('payments.interest.awaitsApproval')}</Aside>}
                  </>
                ),
              },
            ]}
          />
          <Pager address={address} page={late} />
        </Card>
      </>
    );
  };
