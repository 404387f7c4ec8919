import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { AnnouncementIndex } from '@/components/announcements/announcement-index';
import { PageHeader } from '@/components/ui/page-header';
import { listAnnouncements } from '@/lib/market/publication/read-announcements';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('publication.nav.announcements');

export default async function AnnouncementsPage(props: RouteProps) {
  const [{ t }, address] = await Promise.all([getLanguage(), addressOf('/announcements', props)]);
  return (
    <>
      <PageHeader title={t('publication.nav.announcements')} lead={t('publication.announcements.lead')} />
      <AnnouncementIndex address={address} list={await load(listAnnouncements, address.query)} />
    </>
  );
}
