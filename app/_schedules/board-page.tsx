import { ChevronLeft, ChevronRight } from 'lucide-react';
import QueryForm from 'next/form';
import { load, userMay } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { AutoRefresh } from '@/components/live/auto-refresh';
import { GateClock } from '@/components/nominate/gate-clock';
import { Button, ButtonLink } from '@/components/ui/button';
import { Figures } from '@/components/ui/facts';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { addDays } from '@/lib/engine/time/days';
import { getScheduleBoard } from '@/lib/market/schedules/read-board';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { BordersCard } from './borders-card';
import { ExtendDialog } from './extend-dialog';
import { MismatchesCard } from './mismatches-card';
import { PartiesCard } from './parties-card';
import { boardHref, type Board } from './paths';
import { TotalsCard } from './totals-card';

export async function BoardPage({ base, ...props }: RouteProps & { base: Board }) {
  const { t, format } = await getLanguage();
  const asked = await addressOf(base, props);
  const board = await load(getScheduleBoard, asked.query);
  const { day, gates, opening, counts, totals, delivered } = board;
  const address = { ...asked, query: { ...asked.query, day } };
  const stage = delivered ? 'delivered' : gates.matched ? 'confirmed' : 'provisional';
  const netImport = totals.netExport.mwh.startsWith('-');

  return (
    <>
      {!delivered && <AutoRefresh seconds={10} />}
      <PageHeader
        title={t('schedules.board.title', { day: format.day(day) })}
        lead={t(`schedules.board.stage.${stage}`)}
        badge={<Badge tone={opening.process ? 'good' : 'neutral'}>{t(`schedules.phase.${opening.phase}`)}</Badge>}
        actions={board.extendable && (await userMay('schedules.manage')) && <ExtendDialog board={board} />}
      />
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="text-base">
          <GateClock gates={gates} now={board.now} />
        </p>
        <QueryForm key={day} action={base} prefetch={false} className="flex items-center gap-2">
          <ButtonLink href={boardHref(base, addDays(day, -1))} aria-label={t('schedules.board.dayBefore')}>
            <ChevronLeft aria-hidden />
          </ButtonLink>
          <input
            type="date"
            name="day"
            required
            defaultValue={day}
            min="2000-01-01"
            max="2099-12-31"
            aria-label={t('common.day')}
            className="control w-auto"
          />
          <Button type="submit">{t('common.open')}</Button>
          <ButtonLink href={boardHref(base, addDays(day, 1))} aria-label={t('schedules.board.dayAfter')}>
            <ChevronRight aria-hidden />
          </ButtonLink>
        </QueryForm>
      </div>
      {gates.extension && (
        <Notice tone="warn">
          {t('schedules.board.extended', {
            closes: format.instant(gates.dayAhead.closes),
            name: gates.extension.byName ?? t('common.system'),
            reason: gates.extension.reason,
          })}
        </Notice>
      )}
      <Figures
        items={[
          { label: t('schedules.board.nominated'), value: format.number(counts.nominated) },
          { label: t('schedules.board.standing.missing'), value: format.number(counts.missing) },
          { label: t('schedules.board.mismatches'), value: format.number(counts.mismatches) },
          {
            label: t(netImport ? 'schedules.board.netImport' : 'schedules.board.netExport'),
            value: `${format.number(totals.netExport.mwh.replace('-', ''), 1)} MWh`,
          },
        ]}
      />
      <MismatchesCard base={base} board={board} />
      <BordersCard base={base} board={board} />
      <PartiesCard base={base} board={board} address={address} />
      <TotalsCard board={board} />
    </>
  );
}
