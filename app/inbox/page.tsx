import { ChevronRight } from 'lucide-react';
import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { Card, Split } from '@/components/ui/card';
import { Form } from '@/components/ui/form';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Empty } from '@/components/ui/status';
import { countUnreadNotices, listNotices } from '@/lib/market/notices/inbox';
import { TOPICS } from '@/lib/market/notices/notify';
import { inWords } from '@/lib/market/notices/wording';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { markReadAction, openNoticeAction } from './actions';
import { Preferences } from './preferences';

export const generateMetadata = titled('site.nav.inbox');

export default async function InboxPage(props: RouteProps) {
  const [language, address] = await Promise.all([getLanguage(), addressOf('/inbox', props)]);
  const { t, format } = language;
  const [notices, unread] = await Promise.all([load(listNotices, address.query), load(countUnreadNotices, {})]);
  const filtered = Boolean(address.query.topic || address.query.state);
  const newest = notices.page === 1 && !address.query.topic && address.query.state !== 'read' && notices.items[0];
  return (
    <>
      <PageHeader
        title={t('site.nav.inbox')}
        actions={
          unread > 0 &&
          newest && (
            <Form
              action={markReadAction}
              look="secondary"
              submit={t('notices.markAll')}
              hidden={{ upTo: String(newest.sequence) }}
            />
          )
        }
      />
      <Split>
        <Card flush>
          <ListFilters
            address={address}
            filters={[
              {
                name: 'topic',
                label: t('notices.topic'),
                options: TOPICS.map((value) => ({ value, label: t(`notices.topics.${value}`) })),
              },
              {
                name: 'state',
                label: t('common.status'),
                options: (['unread', 'read'] as const).map((value) => ({ value, label: t(`notices.${value}`) })),
              },
            ]}
          />
          {notices.total === 0 && <Empty>{t(filtered ? 'notices.noMatch' : 'notices.empty')}</Empty>}
          <form action={openNoticeAction}>
            <ul className="divide-y divide-line">
              {notices.items.map(({ id, topic, wording, href, createdAt, unread }) => {
                const { title, body } = inWords(wording, language);
                return (
                  <li key={id}>
                    <button
                      name="id"
                      value={id}
                      className="flex w-full items-center gap-3 px-4 py-3 text-left -outline-offset-2 hover:bg-canvas"
                    >
                      <span className="min-w-0 flex-1 wrap-anywhere">
                        <span className={`block ${unread ? 'font-semibold' : ''}`}>{title}</span>
                        {body && <span className="block whitespace-pre-line text-muted">{body}</span>}
                        <span className="mt-0.5 block text-xs text-muted">
                          {`${t(`notices.topics.${topic}`)} · ${format.instant(createdAt)}`}
                        </span>
                      </span>
                      {unread && <Badge tone="info">{t('notices.new')}</Badge>}
                      <ChevronRight aria-hidden className={`size-4 shrink-0 text-muted ${href ? '' : 'invisible'}`} />
                    </button>
                  </li>
                );
              })}
            </ul>
          </form>
          <Pager address={address} page={notices} />
        </Card>
        <Preferences />
      </Split>
    </>
  );
}
