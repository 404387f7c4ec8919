import { Card } from '@/components/ui/card';
import { Badge } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import type { CalendarYear } from '@/lib/market/rules/describe-year';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { SettleEid, StrikeDayOff } from './dialogs';

type DayOff = CalendarYear['daysOff'][number];

export async function DaysOff({ calendar, editable }: { calendar: CalendarYear; editable: boolean }) {
  const { t, format } = await getLanguage();
  const title = t('rules.calendar.daysOff', { year: String(calendar.year) });

  const names = ({ statutory, eid, decreed }: DayOff) =>
    [...statutory, ...(eid ? [eid.name] : [])]
      .map((name) => t(`rules.holiday.${name}`))
      .concat(decreed ?? [])
      .join(' · ');

  const kind = ({ movedFrom, eid, statutory }: DayOff) => (
    <span className="flex flex-wrap gap-1">
      {movedFrom && <Badge tone="info">{t('rules.calendar.kind.moved', { day: format.day(movedFrom) })}</Badge>}
      {eid?.estimated && <Badge tone="warn">{t('rules.calendar.kind.estimated')}</Badge>}
      {!movedFrom && !eid?.estimated && (
        <Badge>{t(statutory.length > 0 ? 'rules.calendar.kind.statutory' : 'rules.calendar.kind.decreed')}</Badge>
      )}
    </span>
  );

  const change = ({ day, movedFrom, eid }: DayOff) =>
    !movedFrom && (eid ? <SettleEid {...eid} /> : <StrikeDayOff day={day} />);

  return (
    <Card flush title={title}>
      <Table
        caption={title}
        rows={calendar.daysOff.map((off) => ({ ...off, id: off.day }))}
        columns={[
          {
            heading: t('common.day'),
            cell: ({ day }) => (
              <span className="whitespace-nowrap">
                <span className="inline-block w-9 text-muted">{format.weekday(day)}</span> {format.day(day)}
              </span>
            ),
          },
          { heading: t('rules.calendar.holiday'), cell: names },
          { heading: t('rules.basis'), cell: kind },
          editable && { heading: t('common.edit'), actions: true, cell: change },
        ]}
      />
    </Card>
  );
}
