import type { ReactNode } from 'react';
import type { ImbalanceTotals } from '@/lib/engine/imbalance/settle-accounts';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { mwhText } from '@/lib/engine/quantities/energy';
import type { StatementRate } from '@/lib/formats/statement/statement-data';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { directionOf, unsigned } from '@/lib/formats/terms';
import type { Language } from '@/lib/platform/i18n/translator';
import type { Column } from '../ui/table';

/** Energies are shown to the kilowatt-hour. A period's own page, and the downloads, give every digit. */
export const showMwh = (wh: bigint, { format }: Language): string => format.number(mwhText(wh), 3);

interface NetProps {
  net: DecimalText;
  /** The amount is the reader's own: "you pay". */
  own?: boolean;
  quiet?: boolean;
}

export async function NetAmount({ net, own, quiet }: NetProps) {
  const { t, format } = await getLanguage();
  const direction = directionOf(net);
  const colour = quiet ? 'text-muted' : direction === 'pays' ? 'font-medium text-short' : 'font-medium';
  return (
    <span className={colour}>
      {direction !== 'even' && (
        <span className="text-xs font-normal">
          {t(own ? `common.you.${direction}` : `common.they.${direction}`).toLowerCase()}{' '}
        </span>
      )}
      {format.number(unsigned(net), 2)}
    </span>
  );
}

/** The five columns in which any list shows imbalance totals. */
export function totalsColumns<Row>(
  totalsOf: (row: Row) => ImbalanceTotals,
  language: Language,
  { own, sort, total }: { own?: boolean; sort?: string; total?: ImbalanceTotals } = {},
): Column<Row>[] {
  const { t, format } = language;
  const columns: [string, (totals: ImbalanceTotals) => ReactNode][] = [
    [t('statements.longMwh'), ({ longWh }) => showMwh(longWh, language)],
    [t('statements.shortMwh'), ({ shortWh }) => showMwh(shortWh, language)],
    [t('statements.credit'), ({ credit }) => format.number(credit, 2)],
    [t('statements.debit'), ({ debit }) => format.number(debit, 2)],
    [t('statements.net'), ({ net }) => <NetAmount net={net} own={own} />],
  ];
  return columns.map(([heading, show], index) => ({
    heading,
    numeric: true,
    sort: index === columns.length - 1 ? sort : undefined,
    cell: (row) => show(totalsOf(row)),
    total: total && show(total),
  }));
}

export function describeRate(rate: StatementRate | null, { t, format }: Language): { value: string; note?: string } {
  if (!rate) return { value: t('statements.noRate') };
  const note = t(rate.indicative ? 'statements.rateIndicative' : 'statements.rateFinal', { day: format.day(rate.day) });
  return { value: `${format.exact(rate.eurAll)} ALL/EUR`, note };
}
