import { load } from '@/app/_lib/caller';
import { AnnouncementList, wordsIn } from '@/components/announcements/parts';
import { ComingDeadlines } from '@/components/settlement/deadlines';
import { ButtonLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { getMarketToday } from '@/lib/market/publication/get-today';
import { listFrontAnnouncements } from '@/lib/market/publication/read-announcements';
import { listDeadlines } from '@/lib/market/settlement/list-deadlines';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { BordersToday } from './_today/borders-today';
import { LatestPrices } from './_today/latest-prices';
import { NextAuctions } from './_today/next-auctions';

export default async function FrontPage() {
  const [{ t, format, locale }, { today, gates, pricedMonth }, { pinned, latest }, deadlines] = await Promise.all([
    getLanguage(),
    load(getMarketToday, {}),
    load(listFrontAnnouncements, {}),
    load(listDeadlines, {}),
  ]);
  const figures = gates.map(({ day, phase, dayAhead, intraday }) => {
    const next = {
      notOpen: dayAhead.opens,
      dayAhead: dayAhead.closes,
      between: intraday.opens,
      intraday: intraday.closes,
      closed: intraday.closes,
    };
    return {
      label: t('publication.today.nominations', { day: format.day(day) }),
      value: t(`publication.today.phase.${phase}`),
      note: t(`publication.today.next.${phase}`, { time: format.instant(next[phase]) }),
    };
  });
  return (
    <>
      <PageHeader
        title={t('site.front.title')}
        lead={t('site.front.lead')}
        actions={
          <ButtonLink look="primary" href="/apply">
            {t('site.front.apply')}
          </ButtonLink>
        }
      />
      {pinned.map((announcement) => (
        <Notice key={announcement.id} tone="warn">
          <Link href={`/announcements/${announcement.id}`} className="font-medium underline underline-offset-2">
            {wordsIn(locale, announcement).title}
          </Link>
        </Notice>
      ))}
      <Figures items={figures} />
      <Split>
        <Stack>
          <LatestPrices month={pricedMonth} />
          <BordersToday day={today} />
          <NextAuctions />
        </Stack>
        <Stack>
          {latest.length > 0 && (
            <Card flush title={t('publication.nav.announcements')}>
              <AnnouncementList items={latest} path="/announcements" />
            </Card>
          )}
          <ComingDeadlines {...deadlines} />
        </Stack>
      </Split>
    </>
  );
}
