import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { SeriesChart } from '@/components/charts/series-chart';
import { hrefOf } from '@/components/ui/address';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Table } from '@/components/ui/table';
import { SAMPLE_MS } from '@/lib/engine/balancing/set-points';
import { marketText, timeAt } from '@/lib/engine/time/market-time';
import { mwOf } from '@/lib/formats/balancing/statement-wording';
import { getSetPointDay } from '@/lib/market/balancing/read-set-points';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { comparisonColumns, keeperSeries, keepersOf, sidesText, type ReserveArea } from './parts';

export const recordDayPage = (area: ReserveArea) =>
  async function SetPointDayPage(props: RouteProps<'id' | 'day'>) {
    const [language, { id, day }] = await Promise.all([getLanguage(), props.params]);
    const { t, format } = language;
    const { path, query } = await addressOf(`${area}/set-points/${id}/${day}`, props);
    const { contract, month, quarters, opened } = await load(getSetPointDay, { id, day, quarter: query.quarter });
    const keepers = keepersOf(contract);
    const samplesTitle = t('balancing.points.samplesOf', { period: format.period(opened.start, 15) });
    const file = hrefOf({ path: '/files/set-points', query: { contract: contract.reference, month, day } });
    return (
      <>
        <PageHeader
          title={format.day(day)}
          lead={sidesText(contract, language)}
          trail={[
            { href: `${area}/set-points?month=${month}`, label: t('balancing.nav.setPoints') },
            { href: `${area}/set-points/${id}?month=${month}`, label: contract.reference },
          ]}
          actions={<DownloadLink href={file}>CSV</DownloadLink>}
        />
        <Card title={samplesTitle}>
          <SeriesChart
            title={samplesTitle}
            unit="MW"
            shape="steps"
            places={3}
            series={keeperSeries(contract)}
            points={opened.watts.home.map((_, index) => {
              const at = opened.start + index * SAMPLE_MS;
              const values = keepers.map(({ side }) => opened.watts[side][index] ?? null);
              return {
                label: marketText(at).slice(11, 19),
                tick: index % 30 === 0 ? timeAt(at) : undefined,
                values: values.map((watts) => (watts === null ? null : mwOf(watts))),
              };
            })}
          />
        </Card>
        <Card flush title={t('balancing.points.byQuarter')} lead={t('balancing.points.wholeOnly')}>
          <div className="p-4">
            <SeriesChart
              title={t('balancing.points.byQuarter')}
              unit="MWh"
              shape="steps"
              places={3}
              series={keeperSeries(contract)}
              points={quarters.map((row) => ({
                label: format.period(row.start, 15),
                tick: row.index % 12 === 0 ? timeAt(row.start) : undefined,
                values: keepers.map(({ side }) => row[side].netMwh),
              }))}
            />
          </div>
          <Table
            caption={t('balancing.points.byQuarter')}
            rows={quarters}
            columns={[
              {
                heading: t('balancing.quarter'),
                cell: ({ index, start }) => <Link href={`${path}?quarter=${index}`}>{format.period(start, 15)}</Link>,
              },
              ...comparisonColumns(contract, language),
            ]}
          />
        </Card>
      </>
    );
  };
