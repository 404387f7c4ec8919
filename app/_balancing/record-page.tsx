import { load, userMay } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { MonthStepper } from '@/components/capacity/parts';
import { SeriesChart } from '@/components/charts/series-chart';
import { hrefOf } from '@/components/ui/address';
import { DownloadLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { sumOf } from '@/lib/engine/balancing/statements';
import { getSetPointMonth } from '@/lib/market/balancing/read-set-points';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { comparisonColumns, keeperName, sidesText, StateBadge, stateOf, type ReserveArea } from './parts';
import { DeliveriesCard, GapsCard, sampleTime, SignOffCard, UploadCard } from './record-cards';

export const recordPage = (area: ReserveArea) =>
  async function SetPointMonthPage(props: RouteProps<'id'>) {
    const [language, { id }] = await Promise.all([getLanguage(), props.params]);
    const { t, format } = language;
    const { path, query } = await addressOf(`${area}/set-points/${id}`, props);
    const record = await load(getSetPointMonth, { id, month: query.month });
    const { contract, month, days, twoSided, basis, beyondBand, deliveries } = record;
    const missing = days.reduce((sum, { settling }) => sum + settling.missing, 0);
    const differing = days.reduce((sum, day) => sum + day.differing, 0);
    const energies = days.flatMap(({ settling }) => settling.netMwh ?? []);
    const standing = { ...record, missing };
    const writes = await userMay('setPoints.write');
    return (
      <>
        <PageHeader
          title={contract.reference}
          lead={sidesText(contract, language)}
          trail={[{ href: `${area}/set-points?month=${month}`, label: t('balancing.nav.setPoints') }]}
          badge={<StateBadge standing={standing} />}
          actions={
            <>
              <MonthStepper address={{ path, query: {} }} month={month} />
              <DownloadLink
                href={hrefOf({ path: '/files/set-points', query: { contract: contract.reference, month } })}
              >
                CSV
              </DownloadLink>
            </>
          }
        />
        <Figures
          items={[
            {
              label: t('balancing.points.net'),
              value: energies.length > 0 ? `${format.number(sumOf(energies).toFixed(), 3)} MWh` : '–',
              note: t('balancing.points.netNote', { operator: keeperName(contract, basis) }),
            },
            { label: t('balancing.points.missing'), value: format.number(missing) },
            ...(twoSided ? [{ label: t('balancing.points.differing'), value: format.number(differing) }] : []),
          ]}
        />
        {beyondBand.first !== null && (
          <Notice tone="warn">
            {t('balancing.points.beyond', { count: beyondBand.count, time: sampleTime(beyondBand.first, language) })}
          </Notice>
        )}
        <Split>
          <Stack>
            {writes && deliveries.length > 0 && record.gaps.length > 0 && <GapsCard record={record} />}
            <Card flush title={t('balancing.points.byDay')} lead={t('balancing.points.wholeOnly')}>
              {energies.length > 0 && (
                <div className="p-4">
                  <SeriesChart
                    title={t('balancing.points.byDay')}
                    unit="MWh"
                    shape="bars"
                    places={3}
                    series={[{ name: t('balancing.points.net'), colour: 'accent' }]}
                    points={days.map((row, index) => ({
                      label: format.day(row.day),
                      tick: index % 3 === 0 ? String(Number(row.day.slice(8))) : undefined,
                      values: [row.settling.netMwh],
                    }))}
                  />
                </div>
              )}
              <Table
                caption={t('balancing.points.byDay')}
                rows={days}
                empty={t('balancing.points.noDays')}
                columns={[
                  {
                    heading: t('common.day'),
                    cell: ({ day }) => <Link href={`${path}/${day}`}>{format.day(day)}</Link>,
                  },
                  ...comparisonColumns(contract, language),
                ]}
              />
            </Card>
            <DeliveriesCard record={record} />
          </Stack>
          <Stack>
            {twoSided && (
              <SignOffCard record={record} differing={differing} signable={writes && stateOf(standing) === 'toSign'} />
            )}
            {writes && <UploadCard record={record} />}
          </Stack>
        </Split>
      </>
    );
  };
