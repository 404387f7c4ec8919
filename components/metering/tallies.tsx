import type { Tally } from '@/lib/engine/metering/read-day';
import { addMonths, type Month } from '@/lib/engine/time/days';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { showMwh } from '../statements/amounts';
import { hrefOf, type Address } from '../ui/address';
import { Tabs } from '../ui/list-controls';
import { Badge } from '../ui/status';
import type { Column } from '../ui/table';

function marksOf({ periods: { metered, estimated, missing } }: Tally, { t, format }: Language) {
  const counted = (count: number) => ({ count, shown: format.number(count) });
  if (estimated + missing === 0) return metered > 0 ? t('metering.quality.metered') : '–';
  return (
    <span className="flex flex-wrap gap-1">
      {estimated > 0 && <Badge tone="warn">{t('metering.estimatedCount', counted(estimated))}</Badge>}
      {missing > 0 && <Badge tone="bad">{t('metering.missingCount', counted(missing))}</Badge>}
    </span>
  );
}

/** Injection, withdrawal, and how much of them was not metered. */
export function tallyColumns<Row extends Tally>(total: Tally, language: Language): Column<Row>[] {
  const { t } = language;
  const energy = (side: 'injection' | 'withdrawal'): Column<Row> => ({
    heading: t(`metering.mwh.${side}`),
    numeric: true,
    cell: (row) => (row.periods.metered + row.periods.estimated > 0 ? showMwh(row[`${side}Wh`], language) : '–'),
    total: showMwh(total[`${side}Wh`], language),
  });
  const marks = { heading: t('metering.source'), cell: (row: Row) => marksOf(row, language) };
  return [energy('injection'), energy('withdrawal'), { ...marks, total: marksOf(total, language) }];
}

/** The month shown, between its neighbours. */
export async function MonthTabs({ address, month }: { address: Address; month: Month }) {
  const { t, format } = await getLanguage();
  const items = [-2, -1, 0, 1].map((step) => ({
    href: hrefOf(address, { month: addMonths(month, step), day: undefined, page: undefined }),
    label: format.month(addMonths(month, step)),
    current: step === 0,
  }));
  return <Tabs label={t('common.month')} items={items} />;
}
