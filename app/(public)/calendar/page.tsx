import { CalendarPlus } from 'lucide-react';
import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ComingDeadlines } from '@/components/settlement/deadlines';
import { DownloadLink } from '@/components/ui/button';
import { Card, Split } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
import { ibr } from '@/lib/engine/rules/articles';
import { DEADLINES } from '@/lib/engine/time/working-days';
import { describeArticle } from '@/lib/formats/terms';
import { getPublicCalendar } from '@/lib/market/publication/get-calendar';
import { YEARS } from '@/lib/market/rules/describe-year';
import { listDeadlines } from '@/lib/market/settlement/list-deadlines';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('publication.calendar.title');

export default async function CalendarPage(props: RouteProps) {
  const [language, { query }] = await Promise.all([getLanguage(), addressOf('/calendar', props)]);
  const { t, format, locale } = language;
  const { today, year, months, daysOff } = await load(getPublicCalendar, { year: query.year });
  const title = t('publication.calendar.deadlines', { year: String(year) });
  return (
    <>
      <PageHeader
        title={t('publication.calendar.title')}
        lead={t('publication.calendar.lead', { article: describeArticle(ibr('13'), language) })}
        actions={
          <a href={`/feeds/calendar.ics?lang=${locale}`} className="link inline-flex min-h-9 items-center gap-1.5">
            <CalendarPlus aria-hidden className="size-4" />
            {t('publication.calendar.feed')}
          </a>
        }
      />
      <Tabs
        label={t('publication.calendar.year')}
        items={[year - 1, year, year + 1]
          .filter((each) => YEARS.first <= each && each <= YEARS.last)
          .map((each) => ({ href: `/calendar?year=${each}`, label: String(each), current: each === year }))}
      />
      <Card
        flush
        title={title}
        actions={
          <DownloadLink small href={`/api/v1/public/calendar?year=${year}`}>
            JSON
          </DownloadLink>
        }
      >
        <Table
          caption={title}
          rows={months}
          columns={[
            {
              heading: t('publication.calendar.month'),
              cell: ({ month, publishedAt }) => (
                <div className="min-w-28 font-medium first-letter:uppercase">
                  {publishedAt ? (
                    <Link href={`/prices?month=${month}`}>{format.month(month)}</Link>
                  ) : (
                    format.month(month)
                  )}
                  {publishedAt && (
                    <Aside>{t('statements.prices.published', { time: format.instant(publishedAt) })}</Aside>
                  )}
                </div>
              ),
            },
            ...DEADLINES.map((name) => ({
              heading: t(`common.deadline.${name}`),
              cell: ({ calendar }: (typeof months)[number]) => (
                <span className={`whitespace-nowrap ${calendar[name] < today ? 'text-muted' : ''}`}>
                  {format.day(calendar[name])}
                </span>
              ),
            })),
          ]}
        />
      </Card>
      <Split>
        <Card flush title={t('publication.calendar.daysOff', { year: String(year) })}>
          <Table
            caption={t('publication.calendar.daysOff', { year: String(year) })}
            rows={daysOff}
            columns={[
              { heading: t('common.day'), cell: ({ day }) => `${format.weekday(day)}, ${format.day(day)}` },
              {
                heading: t('rules.calendar.holiday'),
                cell: ({ statutory, eid, decreed, movedFrom }) => (
                  <>
                    {[...statutory, ...(eid ? [eid.name] : [])]
                      .map((name) => t(`rules.holiday.${name}`))
                      .concat(decreed ?? [])
                      .join(' · ')}
                    {movedFrom && <Aside>{t('rules.calendar.kind.moved', { day: format.day(movedFrom) })}</Aside>}
                    {eid?.estimated && <Aside>{t('rules.calendar.kind.estimated')}</Aside>}
                  </>
                ),
              },
            ]}
          />
        </Card>
        <ComingDeadlines {...await load(listDeadlines, {})} />
      </Split>
    </>
  );
}
