import QueryForm from 'next/form';
import { redirect } from 'next/navigation';
import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { AutoRefresh } from '@/components/live/auto-refresh';
import { hrefOf } from '@/components/ui/address';
import { Button, ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { Aside } from '@/components/ui/table';
import { addDays, isDay } from '@/lib/engine/time/days';
import { listOwnNominees } from '@/lib/market/drafts/list-preparations';
import { pathOfDay } from '@/lib/market/schedules/paths';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { DaysTable } from './days-table';
import { loadDays, type DayLine } from './load-days';
import { PartySwitch } from './party-switch';

export const generateMetadata = titled('site.nav.schedules');

const DAYS_SHOWN = 9;

export default async function SchedulesPage(props: RouteProps) {
  const { t, format } = await getLanguage();
  const address = await addressOf('/portal/schedules', props);
  const { for: named, from, day: wanted } = address.query;
  if (wanted && isDay(wanted)) redirect(pathOfDay(wanted, named));
  const { today, nominees } = await load(listOwnNominees, {});
  const tomorrow = addDays(today, 1);
  const first = from && isDay(from) ? from : addDays(today, -1);
  const lines = await loadDays(first, addDays(first, DAYS_SHOWN - 1), named);
  const party = lines[0]?.party;
  const isOwn = party?.code === nominees[0]?.code;
  const others: DayLine[] = [];
  for (const { code } of isOwn ? nominees.slice(1) : []) others.push(...(await loadDays(tomorrow, tomorrow, code)));
  const othersTitle = t('nominate.overview.others', { day: format.day(tomorrow) });

  return (
    <>
      <AutoRefresh seconds={15} />
      <PageHeader
        title={t('site.nav.schedules')}
        lead={t('common.marketTime')}
        badge={party && !isOwn && <Badge tone="info">{t('nominate.overview.actingFor', { party: party.name })}</Badge>}
        actions={
          <>
            <ButtonLink href={hrefOf({ path: '/portal/schedules/templates', query: { for: named } })}>
              {t('nominate.templates.title')}
            </ButtonLink>
            <ButtonLink look="primary" href={pathOfDay(tomorrow, named)}>
              {t('nominate.overview.openTomorrow')}
            </ButtonLink>
          </>
        }
      />
      <PartySwitch path={address.path} nominees={nominees} current={party?.code ?? ''} />
      {party?.leader && !party.mayNominate && (
        <Notice>{t('nominate.overview.member', { leader: party.leader.name })}</Notice>
      )}
      <Card
        flush
        title={t('nominate.overview.days')}
        actions={
          <>
            <QueryForm action={address.path} prefetch={false} className="flex gap-2">
              {named && <input type="hidden" name="for" value={named} />}
              <input required type="date" name="day" aria-label={t('nominate.overview.goTo')} className="control" />
              <Button type="submit">{t('common.open')}</Button>
            </QueryForm>
            <ButtonLink href={hrefOf(address, { from: addDays(first, -DAYS_SHOWN) })}>
              {t('nominate.overview.earlier')}
            </ButtonLink>
            <ButtonLink href={hrefOf(address, { from: addDays(first, DAYS_SHOWN) })}>
              {t('nominate.overview.later')}
            </ButtonLink>
          </>
        }
      >
        <DaysTable
          withGate
          caption={t('nominate.overview.days')}
          lines={lines}
          lead={{
            heading: t('common.day'),
            cell: ({ day }) => (
              <span className="whitespace-nowrap">
                <Link href={pathOfDay(day, named)}>{`${format.weekday(day)}, ${format.day(day)}`}</Link>
                {(day === today || day === tomorrow) && (
                  <Aside>{t(`nominate.overview.${day === today ? 'today' : 'tomorrow'}`)}</Aside>
                )}
              </span>
            ),
          }}
        />
      </Card>
      {others.length > 0 && (
        <Card flush title={othersTitle}>
          <DaysTable
            caption={othersTitle}
            lines={others}
            lead={{
              heading: t('common.party'),
              cell: (line) => (
                <>
                  <Link href={pathOfDay(line.day, line.party.code)}>{line.party.name}</Link>
                  <Aside>{line.party.code}</Aside>
                </>
              ),
            }}
          />
        </Card>
      )}
    </>
  );
}
