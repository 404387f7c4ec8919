import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { MonthStepper } from '@/components/capacity/parts';
import { rangeText, spanText } from '@/components/capacity/wording';
import { hrefOf, type Address } from '@/components/ui/address';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Empty, Notice } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { clip, joinEqual, overlaps, spanOfDays } from '@/lib/engine/capacity/spans';
import { HORIZONS, type Horizon } from '@/lib/engine/capacity/terms';
import { cap } from '@/lib/engine/rules/articles';
import { daysOf } from '@/lib/engine/time/days';
import { ATC_FORMATS } from '@/lib/formats/capacity/write-atc';
import { getAtc, type DirectionAtc, type PublishedAtc } from '@/lib/market/capacity/read-atc';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { describeArticle } from '@/lib/formats/terms';
import { AtcChart } from './atc-chart';
import { Derivation } from './derivation';

export const generateMetadata = titled('site.nav.capacity');

/** More lines than this are shown a day at a time. */
const MAX_STRETCHES = 60;

interface Props {
  atc: PublishedAtc;
  address: Address;
  direction: DirectionAtc;
  shown: DirectionAtc['horizons'][number];
}

async function Overview({ atc: { month, directions }, address, direction, shown }: Props) {
  const { t, format } = await getLanguage();
  function cellOf(row: DirectionAtc, horizon: Horizon) {
    const own = row.horizons.find((each) => each.horizon === horizon);
    if (!own) return <span className="px-1.5 text-muted">–</span>;
    const values = own.stretches.map(({ atcMw }) => atcMw);
    return (
      <Link
        href={`${hrefOf(address, { border: row.border, flow: row.flow, horizon })}#direction`}
        aria-current={row === direction && own === shown ? 'true' : undefined}
        className="inline-block min-w-7 rounded px-1.5 py-0.5 text-accent underline decoration-accent/30 underline-offset-4 aria-[current]:bg-accent aria-[current]:text-white aria-[current]:no-underline"
      >
        <span className="sr-only">{`${row.name}, ${t(`capacity.horizon.${horizon}`)}: `}</span>
        {rangeText(Math.min(...values), Math.max(...values), format)}
      </Link>
    );
  }
  return (
    <Card
      flush
      title={t('capacity.atc.overview')}
      lead={t('capacity.atc.overviewLead')}
      actions={ATC_FORMATS.map((each) => (
        <DownloadLink key={each} small href={`/api/v1/public/atc?month=${month}&format=${each}`}>
          {each.toUpperCase()}
        </DownloadLink>
      ))}
    >
      <Table
        caption={t('capacity.atc.overview')}
        rows={directions}
        columns={[
          {
            heading: t('capacity.direction'),
            cell: ({ name }) => <span className="font-medium whitespace-nowrap">{name}</span>,
          },
          ...HORIZONS.map((horizon) => ({
            heading: t(`capacity.horizon.${horizon}`),
            numeric: true,
            cell: (row: DirectionAtc) => cellOf(row, horizon),
          })),
        ]}
      />
    </Card>
  );
}

async function Direction({ atc, address, direction, shown: { horizon, stretches } }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const days = daysOf(atc.month);
  // What is left changes with every later sale, so only a day's view shows it.
  const steps = joinEqual(stretches.map((each) => ({ ...each, freeMw: 0, excessMw: 0 })));
  const long = steps.length > MAX_STRETCHES;
  const day = days.find((each) => each === address.query.day);
  const listedDay = day ?? (long ? (days.find((each) => each === atc.today) ?? days[0]) : undefined);
  const listed = listedDay ? spanOfDays(listedDay) : atc.span;
  const title = `${direction.name}, ${t(`capacity.horizon.${horizon}`).toLowerCase()}`;
  const works = atc.maintenances.filter(({ border, flow }) => border === direction.border && flow === direction.flow);
  return (
    <div id="direction" className="scroll-mt-4">
      <Card
        flush
        title={title}
        lead={`${t(`capacity.atc.formula.${horizon}`)} (${describeArticle(cap('A1'), language)})`}
      >
        <div className="space-y-4 border-b border-line p-4">
          <Tabs
            label={t('common.day')}
            items={[undefined, ...days].map((each) => ({
              href: hrefOf(address, { day: each }),
              label: each ? String(Number(each.slice(8))) : t('capacity.atc.wholeMonth'),
              current: each === day,
            }))}
          />
          <AtcChart title={title} span={day ? listed : atc.span} stretches={stretches} />
          {works.map((work) => (
            <Notice
              key={work.id}
              tone={work.cancelledAt ? 'neutral' : 'warn'}
              title={`${t('capacity.maintenance.title')}: −${format.number(work.reductionMw)} MW, ${spanText(work, format)}`}
            >
              {work.reason}
              {work.cancelledAt &&
                `. ${t('capacity.maintenance.cancelled', { time: format.instant(work.cancelledAt) })}`}
            </Notice>
          ))}
          <h3 className="font-semibold">{t('capacity.atc.derivation')}</h3>
        </div>
        <Derivation
          horizon={horizon}
          showsFree={!!listedDay}
          stretches={(listedDay ? stretches : steps)
            .filter((each) => overlaps(each, listed))
            .map((each) => clip(each, listed))}
        />
      </Card>
    </div>
  );
}

export default async function PublicCapacityPage(props: RouteProps) {
  const [{ t }, address] = await Promise.all([getLanguage(), addressOf('/capacity', props)]);
  const { month, border, flow = 'export', horizon = 'daily' } = address.query;
  const atc = await load(getAtc, { month });
  const wanted = atc.directions.filter((each) => each.flow === flow);
  const direction = wanted.find((each) => each.border === border) ?? wanted[0] ?? atc.directions[0];
  const shown = direction?.horizons.find((each) => each.horizon === horizon) ?? direction?.horizons[0];
  return (
    <>
      <PageHeader
        title={t('site.nav.capacity')}
        lead={t('capacity.atc.lead')}
        actions={<MonthStepper address={address} month={atc.month} />}
      />
      {direction && shown ? (
        <>
          <Overview {...{ atc, address, direction, shown }} />
          <Direction {...{ atc, address, direction, shown }} />
        </>
      ) : (
        <Card>
          <Empty>{t('capacity.atc.empty')}</Empty>
        </Card>
      )}
    </>
  );
}
