import type { PublicAnnouncement } from '@/lib/market/publication/read-announcements';
import type { Page } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Address } from '../ui/address';
import { Card } from '../ui/card';
import { ListFilters, Pager } from '../ui/list-controls';
import { Empty } from '../ui/status';
import { AnnouncementList, topicChoice } from './parts';

export async function AnnouncementIndex({ address, list }: { address: Address; list: Page<PublicAnnouncement> }) {
  const language = await getLanguage();
  const { t } = language;
  const { q, topic } = address.query;
  return (
    <Card flush>
      <ListFilters address={address} search={t('publication.announcements.search')} filters={[topicChoice(language)]} />
      <AnnouncementList items={list.items} path={address.path} />
      {list.total === 0 && <Empty>{t(q || topic ? 'common.noMatch' : 'publication.announcements.empty')}</Empty>}
      <Pager address={address} page={list} />
    </Card>
  );
}
