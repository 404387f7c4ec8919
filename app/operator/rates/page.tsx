import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ChangeDialog, ImportLink } from '@/app/_lib/register-parts';
import { SeriesChart } from '@/components/charts/series-chart';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
import { listRates } from '@/lib/market/registers/rates';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { enterRateAction } from './actions';

export const generateMetadata = titled('site.nav.rates');

async function RateDialog({ rate }: { rate?: { day: string; eurAll: string } }) {
  const { t, format } = await getLanguage();
  const dialog = rate
    ? ({
        title: t('registers.rates.correctDay', { day: format.day(rate.day) }),
        trigger: t('registers.rates.correct'),
        hidden: { day: rate.day },
        look: 'quiet',
        small: true,
      } as const)
    : ({ title: t('registers.rates.enter'), look: 'primary' } as const);
  return (
    <ChangeDialog {...dialog} permission="data.write" action={enterRateAction}>
      <p>{t('registers.rates.enterText')}</p>
      {!rate && <TextField name="day" type="date" label={t('common.day')} />}
      <TextField name="eurAll" inputMode="decimal" label={t('registers.rates.rate')} defaultValue={rate?.eurAll} />
    </ChangeDialog>
  );
}

export default async function RatesPage(props: RouteProps) {
  const [{ t, format }, address] = await Promise.all([getLanguage(), addressOf('/operator/rates', props)]);
  const rates = await load(listRates, address.query);
  const points = rates.items
    .toSorted((a, b) => a.day.localeCompare(b.day))
    .map(({ day, eurAll }, index) => ({
      label: format.day(day),
      tick: index % 10 === 0 ? format.day(day) : undefined,
      values: [eurAll],
    }));
  const byAt = ({ createdByName, createdAt }: { createdByName: string | null; createdAt: Date }) =>
    t('common.byAt', { name: createdByName ?? t('common.system'), time: format.instant(createdAt) });
  const years = rates.years.map((year) => ({ value: year, label: year }));
  return (
    <>
      <PageHeader
        title={t('site.nav.rates')}
        lead={t('registers.rates.lead')}
        actions={
          <>
            <ImportLink kind="rates" />
            <RateDialog />
          </>
        }
      />
      {points.length > 1 && (
        <Card>
          <SeriesChart
            fitted
            title={t('site.nav.rates')}
            unit="ALL/EUR"
            shape="steps"
            places={4}
            series={[{ name: t('registers.rates.rate'), colour: 'accent' }]}
            points={points}
          />
        </Card>
      )}
      <Card flush>
        {years.length > 1 && (
          <ListFilters
            address={address}
            filters={[{ name: 'year', label: t('registers.rates.year'), options: years }]}
          />
        )}
        <Table
          caption={t('site.nav.rates')}
          address={address}
          rows={rates.items.map((rate) => ({ ...rate, id: rate.day }))}
          empty={t(years.length > 0 ? 'common.noMatch' : 'registers.rates.empty')}
          columns={[
            { heading: t('common.day'), sort: 'day', cell: ({ day }) => format.day(day) },
            { heading: t('registers.rates.rate'), numeric: true, cell: ({ eurAll }) => format.exact(eurAll) },
            {
              heading: t('registers.rates.entered'),
              cell: (rate) => (
                <>
                  {rate.fileName ?? t('registers.rates.byHand')}
                  <Aside>{byAt(rate)}</Aside>
                </>
              ),
            },
            {
              heading: t('registers.rates.replaced'),
              cell: ({ replaced }) =>
                replaced.map((rate, index) => (
                  <div key={index}>
                    <s>{format.exact(rate.eurAll)}</s>
                    <Aside>{byAt(rate)}</Aside>
                  </div>
                )),
            },
            { heading: t('registers.actions'), actions: true, cell: (rate) => <RateDialog rate={rate} /> },
          ]}
        />
        <Pager address={address} page={rates} />
      </Card>
    </>
  );
}
