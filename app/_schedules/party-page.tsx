import { load, userMay } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { copyScheduleAction, enterScheduleAction } from '@/app/_nominate/actions';
import { DayViews } from '@/app/_nominate/day-views';
import { ReceiptCard } from '@/components/nominate/receipt';
import { ScheduleEditor } from '@/components/nominate/schedule-editor';
import { hrefOf } from '@/components/ui/address';
import { ButtonLink } from '@/components/ui/button';
import { Split } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { getScheduleDay } from '@/lib/market/schedules/read-day';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { boardHref, partyHref, type Board } from './paths';

const ACTIONS = { send: enterScheduleAction, copy: copyScheduleAction };

export async function PartyDayPage({ base, ...props }: RouteProps<'day' | 'party'> & { base: Board }) {
  const language = await getLanguage();
  const { t, format } = language;
  const params = await props.params;
  const view = await load(getScheduleDay, { day: params.day, for: decodeURIComponent(params.party) });
  const { day, party, inForce, barred } = view;
  const mayEnter = await userMay('schedules.manage');
  return (
    <>
      <PageHeader
        title={party.name}
        lead={mayEnter && t('schedules.board.enterLead')}
        actions={
          <ButtonLink href={hrefOf({ path: base.replace('schedules', 'documents'), query: { day, q: party.code } })}>
            {t('site.nav.documents')}
          </ButtonLink>
        }
        trail={[{ href: boardHref(base, day), label: t('schedules.board.title', { day: format.day(day) }) }]}
      />
      <DayViews view={view} address={await addressOf(partyHref(base, day, party.code), props)}>
        {barred.length > 0 && (
          <Notice tone="warn">{barred.map((reason) => describeReason(reason, language)).join(' ')}</Notice>
        )}
        <ScheduleEditor key={`${party.code} ${day}`} view={view} actions={mayEnter ? ACTIONS : undefined} />
        <Split>{inForce && <ReceiptCard receipt={inForce} />}</Split>
      </DayViews>
    </>
  );
}
