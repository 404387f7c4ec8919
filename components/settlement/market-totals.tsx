import type { Totals } from '@/lib/engine/imbalance/totals';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { directionOf, unsigned } from '@/lib/formats/terms';
import { Figures } from '../ui/facts';

/** All accounts together, seen from OST. */
export async function MarketTotals({ totals }: { totals: Totals }) {
  const { t, format } = await getLanguage();
  return (
    <Figures
      items={[
        { label: t('settlement.run.partiesPay'), value: format.money(totals.debit) },
        { label: t('settlement.run.partiesReceive'), value: format.money(totals.credit) },
        {
          label: t(`settlement.run.result.${directionOf(totals.net)}`),
          value: format.money(unsigned(totals.net)),
          note: t('settlement.run.resultNote'),
        },
      ]}
    />
  );
}
