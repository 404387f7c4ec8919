import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { hrefOf } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager, Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
import { listApplications } from '@/lib/market/applications/read-queue';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('site.nav.applications');

export default async function ApplicationsPage(props: RouteProps) {
  const [{ t, format }, address] = await Promise.all([getLanguage(), addressOf('/operator/applications', props)]);
  const queue = await load(listApplications, address.query);
  const tabs = queue.counts.map(({ status, count }) => ({
    href: hrefOf(address, { status, page: undefined }),
    label: `${t(`applications.review.tabs.${status}`)} (${format.number(count)})`,
    current: status === queue.status,
  }));
  return (
    <>
      <PageHeader title={t('site.nav.applications')} lead={t('applications.review.lead')} />
      <Tabs label={t('common.status')} items={tabs} />
      <Card flush>
        <ListFilters address={address} search={t('applications.review.search')} />
        <Table
          caption={t('site.nav.applications')}
          address={address}
          rows={queue.items}
          empty={t(address.query.q ? 'common.noMatch' : 'applications.review.empty')}
          columns={[
            {
              heading: t('applications.field.name'),
              sort: 'name',
              cell: ({ id, name, number, newCompany }) => (
                <>
                  <Link href={`${address.path}/${id}`}>{name}</Link>
                  <Aside>{`${number} · ${t(`applications.review.${newCompany ? 'newCompany' : 'existing'}`)}`}</Aside>
                </>
              ),
            },
            { heading: t('applications.review.annexes'), cell: ({ annexes }) => annexes.join(', ') },
            { heading: t('applications.field.nipt'), cell: ({ nipt }) => nipt ?? '–' },
            { heading: t('applications.field.eic'), cell: ({ eic }) => eic ?? '–' },
            {
              heading: t('applications.review.sent'),
              sort: 'submittedAt',
              cell: ({ submittedAt, round }) => (
                <>
                  {submittedAt && format.instant(submittedAt)}
                  {round > 1 && <Aside>{t('applications.review.resent')}</Aside>}
                </>
              ),
            },
          ]}
        />
        <Pager address={address} page={queue} />
      </Card>
    </>
  );
}
