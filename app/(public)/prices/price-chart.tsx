import type { Range } from '@/lib/engine/publication/range';
import type { RowOf } from '@/lib/formats/publication/series';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { RowsChart } from '../_series/rows-chart';

export async function PriceChart({ range, rows }: { range: Range; rows: RowOf<'imbalance-prices'>[] }) {
  const { t } = await getLanguage();
  return (
    <RowsChart
      {...{ range, rows }}
      title={t('site.nav.prices')}
      unit="EUR/MWh"
      lines={[
        { name: t('common.base.reference'), colour: 'muted', dashed: true, value: (row) => row.reference_eur_mwh },
        { name: t('statements.prices.short'), colour: 'short', value: (row) => row.short_eur_mwh },
        { name: t('statements.prices.long'), colour: 'accent', value: (row) => row.long_eur_mwh },
      ]}
    />
  );
}
