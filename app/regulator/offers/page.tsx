import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { OffersView } from '@/app/_reserves/offers';
import { PageHeader } from '@/components/ui/page-header';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('reserves.nav.reserves');

export default async function OffersPage(props: RouteProps) {
  const [{ t }, address] = await Promise.all([getLanguage(), addressOf('/regulator/offers', props)]);
  return (
    <>
      <PageHeader title={t('reserves.nav.reserves')} />
      <OffersView staff address={address} />
    </>
  );
}
