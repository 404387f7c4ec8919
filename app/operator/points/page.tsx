import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ImportLink, loadPartyOptions } from '@/app/_lib/register-parts';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ListFilters } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { listPoints } from '@/lib/market/registers/read-points';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { AddPointDialog, loadProfileOptions, loadReaderOptions } from './point-fields';
import { PointsTable } from './points-table';

export const generateMetadata = titled('site.nav.points');

export default async function PointsPage(props: RouteProps) {
  const [{ t }, address] = await Promise.all([getLanguage(), addressOf('/operator/points', props)]);
  const [points, parties, profiles, readers] = await Promise.all([
    load(listPoints, address.query),
    loadPartyOptions(),
    loadProfileOptions(),
    loadReaderOptions(),
  ]);
  const filters = [
    { name: 'party', label: t('common.party'), options: parties },
    { name: 'profile', label: t('registers.points.profile'), options: profiles },
    { name: 'reader', label: t('metering.reader'), options: readers },
  ];
  const filtered = address.query.q || filters.some(({ name }) => address.query[name]);
  return (
    <>
      <PageHeader
        title={t('site.nav.points')}
        lead={t('registers.points.lead')}
        actions={
          <>
            <ButtonLink href="/operator/points/exemptions">{t('metering.exemptions.title')}</ButtonLink>
            <ImportLink kind="points" />
            <AddPointDialog />
          </>
        }
      />
      <Card flush>
        <ListFilters address={address} search={t('registers.points.search')} filters={filters} />
        <PointsTable
          points={points}
          address={address}
          empty={t(filtered ? 'common.noMatch' : 'registers.points.empty')}
        />
      </Card>
    </>
  );
}
