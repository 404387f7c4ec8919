import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { AnnouncementBody, AnnouncementFacts, wordsIn } from '@/components/announcements/parts';
import { Card } from '@/components/ui/card';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { getAnnouncement } from '@/lib/market/publication/read-announcements';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('publication.nav.announcements');

export default async function AnnouncementPage(props: RouteProps<'id'>) {
  const { id } = await props.params;
  const [{ t, format, locale }, { path, query }] = await Promise.all([
    getLanguage(),
    addressOf(`/announcements/${id}`, props),
  ]);
  const { announcement, shown } = await load(getAnnouncement, { id, version: query.version });
  const { versions, withdrawnAt } = announcement;
  const { title, body } = wordsIn(locale, shown);
  return (
    <>
      <PageHeader
        title={title}
        lead={<AnnouncementFacts announcement={announcement} />}
        trail={[{ href: '/announcements', label: t('publication.nav.announcements') }]}
      />
      {withdrawnAt && (
        <Notice tone="warn">{t('publication.announcements.withdrawnAt', { time: format.instant(withdrawnAt) })}</Notice>
      )}
      {shown.version < versions.length && <Notice tone="warn">{t('publication.series.superseded')}</Notice>}
      <Card>
        <AnnouncementBody>{body}</AnnouncementBody>
      </Card>
      {versions.length > 1 && (
        <Tabs
          label={t('publication.series.versions', { count: versions.length })}
          items={versions.map(({ version, publishedAt }) => ({
            href: `${path}?version=${version}`,
            label: t('publication.series.published', { version, time: format.instant(publishedAt) }),
            current: version === shown.version,
          }))}
        />
      )}
    </>
  );
}
