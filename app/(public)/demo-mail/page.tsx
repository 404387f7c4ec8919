import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Empty } from '@/components/ui/status';
import { listDemoMail } from '@/lib/market/notices/outbox';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('notices.demo.title');

export default async function DemoMailPage(props: RouteProps) {
  const [{ t, format }, { path, query }] = await Promise.all([getLanguage(), addressOf('/demo-mail', props)]);
  const address = { path, query: { q: query.q ?? query.to, page: query.page } };
  const mails = await load(listDemoMail, address.query);
  return (
    <>
      <PageHeader title={t('notices.demo.title')} lead={t('notices.demo.lead')} />
      <Card flush>
        <ListFilters address={address} search={t('notices.outbox.to')} />
        {mails.total === 0 && <Empty>{t(address.query.q ? 'common.noMatch' : 'notices.outbox.empty')}</Empty>}
        <div className="divide-y divide-line">
          {mails.items.map(({ id, to, locale, title, body, href, createdAt }) => (
            <article key={id} className="flex flex-wrap items-center gap-3 px-4 py-3">
              <div className="min-w-0 flex-1 basis-72 wrap-anywhere">
                <p className="text-xs text-muted">{`${to} · ${format.instant(createdAt)}`}</p>
                <h2 lang={locale} className="font-semibold">
                  {title}
                </h2>
                {body && (
                  <p lang={locale} className="whitespace-pre-line text-muted">
                    {body}
                  </p>
                )}
              </div>
              {href && (
                <ButtonLink small href={href}>
                  {t('notices.demo.follow')}
                </ButtonLink>
              )}
            </article>
          ))}
        </div>
        <Pager address={address} page={mails} />
      </Card>
    </>
  );
}
