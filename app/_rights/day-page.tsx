import { Stepper } from '@/components/capacity/parts';
import { rangeText } from '@/components/capacity/wording';
import { SeriesChart } from '@/components/charts/series-chart';
import { hrefOf } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Empty } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { addDays, monthOf, type Day } from '@/lib/engine/time/days';
import { periodStarts, timeAt } from '@/lib/engine/time/market-time';
import { getRightsDay, type RightsDay } from '@/lib/market/rights/read-rights';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load } from '../_lib/caller';
import { addressOf } from '../_lib/page-props';
import { isStaff, PartyName, RightsDownloads, type RightsProps } from './frame';

const MOVES = ['granted', 'transferred', 'returned', 'curtailed', 'released'] as const;

async function DirectionCard({
  day,
  of,
  showsHolders,
}: {
  day: Day;
  of: RightsDay['directions'][number];
  showsHolders: boolean;
}) {
  const { t, format } = await getLanguage();
  const { direction, moves, held, nominated, holders } = of;
  const starts = periodStarts(day, 60);
  const lines = [
    ...MOVES.filter((move) => moves[move].some((mw) => mw !== 0)).map((move) => ({ name: move, mw: moves[move] })),
    { name: 'held', mw: held },
    { name: 'nominated', mw: nominated },
  ] as const;
  return (
    <Card flush title={direction}>
      <div className="border-b border-line p-4">
        <SeriesChart
          title={direction}
          unit="MW"
          shape="steps"
          places={0}
          series={[
            { name: t('rights.day.granted'), colour: 'muted' },
            { name: t('rights.day.held'), colour: 'accent' },
            { name: t('rights.day.nominated'), colour: 'short' },
          ]}
          points={starts.map((start, hour) => ({
            label: format.period(start, 60),
            tick: timeAt(start).slice(0, 2),
            values: [moves.granted[hour], held[hour], nominated[hour]].map(String),
          }))}
        />
      </div>
      <div className="text-xs whitespace-nowrap [&_td]:px-1.5 [&_th]:px-1.5 [&_tr>:first-child]:pl-4 [&_tr>:last-child]:pr-4">
        <Table
          caption={`${direction}: ${t('rights.day.hours')}`}
          rows={lines}
          columns={[
            {
              heading: t('rights.day.hours'),
              cell: ({ name }) => (
                <span className={name === 'held' ? 'font-semibold' : undefined}>{t(`rights.day.${name}`)}</span>
              ),
            },
            ...starts.map((start, hour) => ({
              heading: timeAt(start).slice(0, 2),
              numeric: true,
              cell: ({ name, mw }: (typeof lines)[number]) => (
                <span className={name === 'held' ? 'font-semibold' : undefined}>{format.number(mw[hour]!)}</span>
              ),
            })),
          ]}
        />
      </div>
      {showsHolders && (
        <div className="border-t border-line">
          <Table
            caption={`${direction}: ${t('rights.import.holders')}`}
            rows={holders}
            columns={[
              { heading: t('common.party'), cell: ({ party }) => <PartyName party={party} /> },
              {
                heading: t('rights.day.heldMw'),
                numeric: true,
                cell: ({ leastMw, mostMw }) => rangeText(leastMw, mostMw, format),
              },
              { heading: t('rights.day.heldMwh'), numeric: true, cell: ({ mwh }) => format.number(mwh) },
              {
                heading: `${t('rights.day.released')}, MWh`,
                numeric: true,
                cell: ({ releasedMwh }) => format.number(releasedMwh),
              },
              {
                heading: t('rights.day.nominatedMwh'),
                numeric: true,
                cell: ({ nominatedMwh }) => format.number(nominatedMwh),
              },
            ]}
          />
        </div>
      )}
    </Card>
  );
}

export async function RightsDayPage({ base, ...props }: RightsProps<'day'>) {
  const [{ t, format }, { query }, params] = await Promise.all([getLanguage(), addressOf(base, props), props.params]);
  const { day, party, directions } = await load(getRightsDay, { ...query, day: params.day });
  const to = (other: Day) => ({ href: hrefOf({ path: `${base}/days/${other}`, query }), label: format.day(other) });
  return (
    <>
      <PageHeader
        title={`${format.weekday(day)}, ${format.day(day)}`}
        lead={isStaff(base) && party?.name}
        trail={[{ href: hrefOf({ path: base, query }, { month: monthOf(day) }), label: t('site.nav.rights') }]}
        actions={
          <>
            {directions.length > 0 && <RightsDownloads base={base} query={{ day, party: query.party }} />}
            <Stepper label={format.day(day)} previous={to(addDays(day, -1))} next={to(addDays(day, 1))} />
          </>
        }
      />
      {directions.map((each) => (
        <DirectionCard key={each.direction} day={day} of={each} showsHolders={!party} />
      ))}
      {directions.length === 0 && (
        <Card>
          <Empty>{t('rights.day.empty')}</Empty>
        </Card>
      )}
    </>
  );
}
