import { ChevronLeft, ChevronRight } from 'lucide-react';
import { ScheduleFiles } from '@/app/_documents/schedule-files';
import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { copyScheduleAction } from '@/app/_nominate/actions';
import { DayViews, viewOf } from '@/app/_nominate/day-views';
import { ReceiptCard } from '@/components/nominate/receipt';
import { ScheduleEditor } from '@/components/nominate/schedule-editor';
import { hrefOf } from '@/components/ui/address';
import { ButtonLink } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { addDays } from '@/lib/engine/time/days';
import { periodCount } from '@/lib/engine/time/market-time';
import { getScheduleDraft } from '@/lib/market/drafts/drafts';
import { listSchedulePreparations } from '@/lib/market/drafts/list-preparations';
import { getScheduleDay } from '@/lib/market/schedules/read-day';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { saveTemplateAction } from '../actions';
import { PartySwitch } from '../party-switch';

export const generateMetadata = titled('site.nav.schedules');

const ACTIONS = { copy: copyScheduleAction, saveTemplate: saveTemplateAction };

export default async function ScheduleDayPage(props: RouteProps<'day'>) {
  const language = await getLanguage();
  const { t, format } = language;
  const { day } = await props.params;
  const address = await addressOf(`/portal/schedules/${day}`, props);
  const named = address.query.for;
  const view = await load(getScheduleDay, { day, for: named });
  const { party, nominees, inForce, barred } = view;
  const editing = viewOf(address) === 'declared';
  const mayEdit = editing && party.mayNominate && (await userMay('schedules.submit'));
  const desk = mayEdit ? await load(getScheduleDraft, { day, for: named }) : undefined;
  const [standing] =
    editing && !inForce ? await load(listSchedulePreparations, { first: day, last: day, for: named }) : [];
  const hours = periodCount(day, 60);
  const dayHref = (step: number) =>
    hrefOf({ path: `/portal/schedules/${addDays(day, step)}`, query: { for: named, view: address.query.view } });

  return (
    <>
      <PageHeader
        title={`${format.weekday(day)}, ${format.day(day)}`}
        trail={[{ href: hrefOf({ path: '/portal/schedules', query: { for: named } }), label: t('site.nav.schedules') }]}
        badge={
          <>
            {party.code !== nominees[0]?.code && (
              <Badge tone="info">{t('nominate.overview.actingFor', { party: party.name })}</Badge>
            )}
            {hours !== 24 && <Badge tone="warn">{t('nominate.day.hours', { count: hours })}</Badge>}
          </>
        }
        actions={
          <>
            <ButtonLink small href={dayHref(-1)}>
              <ChevronLeft aria-hidden />
              {t('nominate.day.previous')}
            </ButtonLink>
            <ButtonLink small href={dayHref(1)}>
              {t('nominate.day.next')}
              <ChevronRight aria-hidden />
            </ButtonLink>
          </>
        }
      />
      <DayViews
        view={view}
        address={address}
        beside={<PartySwitch path={address.path} nominees={nominees} current={party.code} />}
      >
        {party.leader && !party.mayNominate ? (
          <Notice>{t('nominate.overview.member', { leader: party.leader.name })}</Notice>
        ) : (
          barred.length > 0 && (
            <Notice tone="warn">{barred.map((reason) => describeReason(reason, language)).join(' ')}</Notice>
          )
        )}
        {standing?.planned && <Notice>{t('nominate.day.planned', { name: standing.planned })}</Notice>}
        {standing?.refused && (
          <Notice tone="bad" title={t('nominate.day.standingRefused', { name: standing.refused.name })}>
            {standing.refused.reasons.map((reason, index) => (
              <p key={index}>{describeReason(reason, language)}</p>
            ))}
          </Notice>
        )}
        <ScheduleEditor key={`${party.code} ${day}`} view={view} desk={desk} actions={desk && ACTIONS} />
        {inForce && <ReceiptCard receipt={inForce} />}
        <ScheduleFiles day={day} party={named} />
      </DayViews>
    </>
  );
}
