import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { AnnouncementIndex } from '@/components/announcements/announcement-index';
import { ButtonLink } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { listDeskAnnouncements } from '@/lib/market/publication/read-announcements';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('publication.nav.announcements');

export default async function DeskAnnouncementsPage(props: RouteProps) {
  const [{ t }, address] = await Promise.all([getLanguage(), addressOf('/operator/announcements', props)]);
  return (
    <>
      <PageHeader
        title={t('publication.nav.announcements')}
        lead={t('publication.desk.lead')}
        actions={
          (await userMay('announcements.write')) && (
            <ButtonLink look="primary" href="/operator/announcements/new">
              {t('publication.desk.write')}
            </ButtonLink>
          )
        }
      />
      <AnnouncementIndex address={address} list={await load(listDeskAnnouncements, address.query)} />
    </>
  );
}
