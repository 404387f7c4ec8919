import { Tabs } from '@/components/ui/list-controls';
import type { Column } from '@/components/ui/table';
import type { Fees } from '@/lib/engine/capacity/fees';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';

export const INCOME_FIGURES = ['feesEur', 'refundsEur', 'netEur', 'operatorEur', 'neighbourEur'] as const;

export const feeColumns = (names: readonly (keyof Fees)[], totals: Fees, { t, format }: Language): Column<Fees>[] =>
  names.map((name) => ({
    heading: `${t(`income.figure.${name}`)}, EUR`,
    numeric: true,
    cell: (line) => format.number(line[name], 2),
    total: format.number(totals[name], 2),
  }));

export async function YearTabs({ path, year, years }: { path: string; year: number; years: number[] }) {
  const { t } = await getLanguage();
  const items = years.map((each) => ({ href: `${path}?year=${each}`, label: String(each), current: each === year }));
  return years.length > 1 && <Tabs label={t('income.year')} items={items} />;
}
