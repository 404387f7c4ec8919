import { load } from '@/app/_lib/caller';
import { SeriesChart } from '@/components/charts/series-chart';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Table } from '@/components/ui/table';
import { sumTotals, VOLUMES } from '@/lib/engine/balancing/statements';
import { addMonths } from '@/lib/engine/time/days';
import { PRODUCT_NAMES } from '@/lib/formats/balancing/statement-wording';
import { getReserveYear } from '@/lib/market/balancing/read-statements';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function YearCard({ path, year }: { path: string; year: string }) {
  const { t, format } = await getLanguage();
  const { rows } = await load(getReserveYear, { year });
  const title = t('balancing.year.title', { year });
  const points = Array.from({ length: 12 }, (_, index) => {
    const month = addMonths(`${year}-01`, index);
    const own = rows.filter((row) => row.home && row.month === month);
    const { capacityEur, energyEur } = sumTotals(own);
    const values = own.length > 0 ? [capacityEur, energyEur] : [null, null];
    return { label: format.month(month), tick: format.monthOfYear(index + 1).slice(0, 3), values };
  });
  return (
    <Card flush title={title} lead={t('balancing.year.lead')}>
      {rows.length > 0 && (
        <div className="p-4">
          <SeriesChart
            title={title}
            unit="EUR"
            shape="bars"
            series={[
              { name: t('balancing.total.capacityEur'), colour: 'accent' },
              { name: t('balancing.total.energyEur'), colour: 'short' },
            ]}
            points={points}
          />
        </div>
      )}
      <Table
        caption={title}
        rows={rows}
        empty={t('balancing.year.empty')}
        columns={[
          {
            heading: t('common.month'),
            cell: ({ month }) => <Link href={`${path}?month=${month}`}>{format.month(month)}</Link>,
          },
          { heading: t('balancing.requester'), cell: ({ requester }) => requester },
          { heading: t('balancing.product'), cell: ({ product }) => PRODUCT_NAMES[product] },
          ...VOLUMES.map((name) => ({
            heading: t(`balancing.figure.${name}`),
            numeric: true,
            cell: (row: (typeof rows)[number]) => format.number(row[name], 3),
          })),
          ...(['capacityEur', 'energyEur', 'netEur'] as const).map((name) => ({
            heading: `${t(`balancing.total.${name}`)} (EUR)`,
            numeric: true,
            cell: (row: (typeof rows)[number]) => format.number(row[name], 2),
          })),
        ]}
      />
    </Card>
  );
}
