import { Aside, Table, type Column } from '@/components/ui/table';
import { priceInAll } from '@/lib/engine/imbalance/totals';
import type { PublishedPrices } from '@/lib/market/prices/get-prices';
import { getLanguage } from '@/lib/platform/i18n/request-language';

type Period = PublishedPrices['periods'][number];

export async function PriceTable({ periods, rate }: Pick<PublishedPrices, 'periods' | 'rate'>) {
  const { t, format } = await getLanguage();
  const sides = (['long', 'short'] as const).map((side): [Column<Period>, Column<Period> | false] => [
    {
      heading: `${t(`statements.prices.${side}`)}, EUR/MWh`,
      numeric: true,
      cell: (period: Period) => {
        const { eurPerMwh, factor, base } = period.prices[side];
        const source = base === 'reference' ? ` ${period.referenceSource}` : '';
        return (
          <>
            <span className="font-medium">{format.exact(eurPerMwh)}</span>
            <Aside>{`${format.number(factor)} × ${format.exact(period[base] ?? '0')}${source}`}</Aside>
          </>
        );
      },
    },
    rate !== null && {
      heading: `${t(`statements.prices.${side}`)}, ALL/MWh`,
      numeric: true,
      cell: ({ prices }: Period) => format.number(priceInAll(prices[side].eurPerMwh, rate.eurAll), 2),
    },
  ]);
  return (
    <Table
      caption={t('site.nav.prices')}
      rows={periods}
      columns={[
        {
          heading: t('common.period'),
          cell: ({ start, minutes, prices }) => (
            <span className="whitespace-nowrap tabular-nums">
              {format.period(start, minutes)}
              <Aside>{t(`common.state.${prices.state}`)}</Aside>
            </span>
          ),
        },
        // Both prices in EUR come first, so that a phone shows them without scrolling.
        ...sides.map(([inEur]) => inEur),
        ...sides.map(([, inAll]) => inAll),
      ]}
    />
  );
}
