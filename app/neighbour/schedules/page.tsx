import QueryForm from 'next/form';
import { getCaller, load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { hrefOf } from '@/components/ui/address';
import { Button } from '@/components/ui/button';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { addDays } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { listBordersOfDay } from '@/lib/market/documents/list-borders';
import { getOwnBorderDay } from '@/lib/market/schedules/read-border';
import { field } from '@/lib/market/use-case/fields';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { BorderDayView } from './border-day';

export const generateMetadata = titled('site.nav.schedules');

export default async function NeighbourSchedulesPage(props: RouteProps) {
  const { t, format } = await getLanguage();
  const address = await addressOf('/neighbour/schedules', props);
  const today = dayAt((await (await getCaller()).portal.clock.now()).getTime());
  const day = field.day.safeParse(address.query.day).data ?? addDays(today, 1);
  const hasBorder = (await load(listBordersOfDay, { day })).length > 0;
  const view = hasBorder ? await load(getOwnBorderDay, { day }) : null;
  const days = [-1, 0, 1].map((offset) => {
    const each = addDays(today, offset);
    const label = `${format.weekday(each)} ${Number(each.slice(8))}`;
    return { href: hrefOf(address, { day: each }), label, current: each === day };
  });
  const title = view
    ? t('exchange.neighbour.title', { home: view.border.home.code, neighbour: view.border.code, day: format.day(day) })
    : t('site.nav.schedules');
  return (
    <>
      <PageHeader
        title={title}
        lead={t('exchange.neighbour.lead')}
        actions={
          <>
            <Tabs label={t('exchange.neighbour.days')} items={days} />
            <QueryForm key={day} action={address.path} prefetch={false} className="flex gap-2">
              <input
                type="date"
                name="day"
                defaultValue={day}
                aria-label={t('exchange.neighbour.otherDay')}
                className="control w-auto"
              />
              <Button type="submit">{t('exchange.neighbour.open')}</Button>
            </QueryForm>
          </>
        }
      />
      {view ? <BorderDayView view={view} address={address} /> : <Notice>{t('exchange.neighbour.noBorder')}</Notice>}
    </>
  );
}
