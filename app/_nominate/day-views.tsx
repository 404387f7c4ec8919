import type { ReactNode } from 'react';
import { AutoRefresh } from '@/components/live/auto-refresh';
import { ConfirmedDay } from '@/components/nominate/confirmed-day';
import { hrefOf, type Address } from '@/components/ui/address';
import { ButtonLink } from '@/components/ui/button';
import { Tabs } from '@/components/ui/list-controls';
import { Notice } from '@/components/ui/status';
import type { ScheduleDay } from '@/lib/market/schedules/read-day';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { ScheduleHistory } from './schedule-history';

const VIEWS = ['declared', 'confirmed', 'versions'] as const;

export const viewOf = ({ query }: Address) => VIEWS.find((each) => each === query.view) ?? 'declared';

interface Props {
  view: ScheduleDay;
  /** Its `view`, `show` and `against` are used here. */
  address: Address;
  /** The first tab: the editor, and whatever goes with it. */
  children: ReactNode;
  /** At the other end of the row of tabs. */
  beside?: ReactNode;
}

/** A party's day as declared, as confirmed, and version by version: the same for the party and for staff. */
export async function DayViews({ view, address, children, beside }: Props) {
  const { t, format } = await getLanguage();
  const current = viewOf(address);
  const { gates, inForce, cuts } = view;
  const to = (name: (typeof VIEWS)[number]) =>
    hrefOf(address, { view: name === 'declared' ? undefined : name, show: undefined, against: undefined });
  return (
    <>
      {view.opening[15].phase !== 'closed' && <AutoRefresh seconds={current === 'declared' ? 4 : 10} />}
      <div className="flex flex-wrap items-center justify-between gap-3">
        <Tabs
          label={t('nominate.day.views')}
          items={VIEWS.map((name) => ({ href: to(name), label: t(`nominate.day.${name}`), current: name === current }))}
        />
        {beside}
      </div>
      {gates.extension && !gates.matched && (
        <Notice title={t('nominate.day.extended', { time: format.instant(gates.dayAhead.closes) })}>
          {t('nominate.day.because', { reason: gates.extension.reason })}
        </Notice>
      )}
      {inForce?.reason && (
        <Notice tone="warn" title={t('nominate.day.byOst', { version: inForce.version })}>
          {t('nominate.day.because', { reason: inForce.reason })}
        </Notice>
      )}
      {current === 'declared' && cuts.length > 0 && (
        <Notice
          tone="warn"
          action={
            <ButtonLink small href={to('confirmed')}>
              {t('nominate.day.seeConfirmed')}
            </ButtonLink>
          }
        >
          {t('nominate.day.differs', { count: cuts.length })}
        </Notice>
      )}
      {current === 'declared' && children}
      {current === 'confirmed' && <ConfirmedDay view={view} />}
      {current === 'versions' && <ScheduleHistory day={view.day} party={view.party.code} address={address} />}
    </>
  );
}
