import { exactInstant } from '@/app/_documents/receive';
import { ScheduleFiles } from '@/app/_documents/schedule-files';
import { PeriodGrid } from '@/components/grid/period-grid';
import { AutoRefresh } from '@/components/live/auto-refresh';
import { hrefOf, type Address } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Tabs } from '@/components/ui/list-controls';
import { Aside, Table } from '@/components/ui/table';
import { linesOf, minutesOf, mwValues } from '@/lib/engine/schedules/lines';
import type { Schedule } from '@/lib/engine/schedules/schedule';
import { periodStarts } from '@/lib/engine/time/market-time';
import type { BorderDay } from '@/lib/market/schedules/read-border';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { BorderFigures } from './border-figures';
import { flowColumns } from './flow-columns';
import { ValuesForm } from './values-form';

export async function BorderDayView({ view, address }: { view: BorderDay; address: Address }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { day, border, inForce, theirs, confirmed, versions } = view;
  const schedules = [inForce?.schedule ?? null, theirs, confirmed];
  const coarsest = minutesOf(schedules.flatMap((each) => Object.values(linesOf(each))));
  const minutes = address.query.minutes === '15' ? 15 : coarsest;
  const valuesOf = (schedule: Schedule | null) =>
    Object.fromEntries(Object.entries(linesOf(schedule)).map(([key, line]) => [key, mwValues(line, minutes)]));
  const labels = periodStarts(day, minutes).map((start) => ({ label: format.period(start, minutes) }));
  const [home, far] = [border.home.code, border.code];
  const names = { import: `${far} → ${home}`, export: `${home} → ${far}`, net: t('exchange.neighbour.net', { home }) };
  const lengths = [
    { href: hrefOf(address, { minutes: undefined }), label: t('exchange.neighbour.hours'), current: minutes === 60 },
    { href: hrefOf(address, { minutes: '15' }), label: t('exchange.neighbour.quarters'), current: minutes === 15 },
  ];
  const standing = valuesOf(confirmed);
  return (
    <>
      {view.opening[15].phase !== 'closed' && <AutoRefresh seconds={10} />}
      <BorderFigures view={view} />
      <Card
        title={t('exchange.editor.caption')}
        lead={t('exchange.neighbour.valuesLead')}
        actions={coarsest === 60 && <Tabs label={t('exchange.neighbour.length')} items={lengths} />}
      >
        <ValuesForm
          key={`${day}/${minutes}`}
          {...{ day, minutes, names }}
          rows={labels.map((row, index) => ({ ...row, locked: index < view.opening[minutes].firstOpen }))}
          ours={valuesOf(inForce?.schedule ?? null)}
          version={inForce?.version ?? 0}
          theirs={valuesOf(theirs)}
          parties={view.parties.map(({ code, name }) => ({ code, name }))}
        />
      </Card>
      <ScheduleFiles day={day} />
      {Object.keys(standing).length > 0 && (
        <Card title={t('exchange.neighbour.confirmed')}>
          <PeriodGrid
            caption={t('exchange.neighbour.confirmed')}
            rowHeading={t('exchange.editor.period')}
            rows={labels}
            columns={flowColumns(Object.keys(standing), standing, labels.length, names)}
            values={standing}
          />
        </Card>
      )}
      {versions.length > 0 && (
        <Card flush title={t('exchange.neighbour.versions')}>
          <Table
            caption={t('exchange.neighbour.versions')}
            rows={versions}
            columns={[
              { heading: t('exchange.neighbour.number'), cell: ({ version }) => version },
              {
                heading: t('exchange.archive.receivedAt'),
                cell: ({ receivedAt, senderName }) => (
                  <>
                    {exactInstant(receivedAt, language)}
                    <Aside>{senderName}</Aside>
                  </>
                ),
              },
              {
                heading: t('exchange.neighbour.channel'),
                cell: ({ channel, reason }) => (
                  <>
                    {t(`schedules.channel.${channel}`)}
                    <Aside>{reason}</Aside>
                  </>
                ),
              },
              {
                heading: t('exchange.archive.receiptHash'),
                cell: ({ hash }) => <code className="text-xs wrap-anywhere">{hash}</code>,
              },
            ]}
          />
        </Card>
      )}
    </>
  );
}
