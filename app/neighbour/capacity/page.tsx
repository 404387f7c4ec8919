import { BorderCapacityView } from '@/app/_capacity/border-capacity';
import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Empty } from '@/components/ui/status';
import { getNeighbourCapacity } from '@/lib/market/capacity/read-ntc';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('site.nav.capacity');

export default async function NeighbourCapacityPage(props: RouteProps) {
  const [{ t }, address] = await Promise.all([getLanguage(), addressOf('/neighbour/capacity', props)]);
  const capacity = await load(getNeighbourCapacity, address.query);
  return (
    <>
      <PageHeader
        title={t('site.nav.capacity')}
        lead={capacity && t('capacity.ntc.neighbourLead', { operator: capacity.border.home.name })}
        actions={
          capacity && (
            <ButtonLink href={`/capacity?border=${capacity.border.code}`}>{t('capacity.ntc.published')}</ButtonLink>
          )
        }
      />
      {capacity ? (
        <BorderCapacityView capacity={capacity} address={address} by="neighbour" />
      ) : (
        <Card>
          <Empty>{t('capacity.ntc.noOperator')}</Empty>
        </Card>
      )}
    </>
  );
}
