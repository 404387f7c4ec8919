import type { Currency } from '@/lib/engine/billing/accounts';
import type { Outcomes } from '@/lib/engine/billing/neutrality';
import { unsigned } from '@/lib/engine/imbalance/totals';
import { ibr } from '@/lib/engine/rules/articles';
import type { Month } from '@/lib/engine/time/days';
import type { Language, MessageKey } from '@/lib/platform/i18n/translator';
import { heading, note, panel, paragraph, title } from '../pdf/blocks';
import { figure, prose, table } from '../pdf/table';
import { writePdf } from '../pdf/write-pdf';
import { describeArticle } from '../terms';
import { frameOf } from './pdf-parts';
import { outcomeKey } from './wording';

interface NeutralityData {
  year: number;
  months: (Outcomes & { month: Month })[];
  sources: (Outcomes & { label: MessageKey })[];
  totals: Outcomes;
  uninvoiced: Month[];
  unpaid: { currency: Currency; receivable: string; payable: string }[];
}

/** What a reader must know beside the result. */
export const remarksOnYear = ({ uninvoiced, unpaid }: NeutralityData, { t, format }: Language): string[] => [
  ...(uninvoiced.length > 0
    ? [t('billing.neutrality.uninvoiced', { months: uninvoiced.map(format.month).join(', ') })]
    : []),
  ...unpaid.map(({ currency, receivable, payable }) =>
    t('billing.neutrality.unpaid', {
      receivable: format.money(receivable, currency),
      payable: format.money(payable, currency),
    }),
  ),
];

export const OUTCOME_FIGURES = [
  ['receipts', 'all'],
  ['payments', 'all'],
  ['result', 'all'],
  ['result', 'eur'],
] as const;

/** IBR 9(5), 15: the year's result of the balancing account, for next year's tariff. */
export function neutralityPdf(data: NeutralityData, now: Date, stamp: string, language: Language): Promise<Uint8Array> {
  const { t, format } = language;
  const { totals, year } = data;
  const name = t('billing.neutrality.name', { year: String(year) });
  const columns = OUTCOME_FIGURES.map(([what, unit]) =>
    figure(`${t(`billing.neutrality.${what}`)} (${unit.toUpperCase()})`),
  );
  const cells = (label: string, row: Outcomes) => [
    label,
    ...OUTCOME_FIGURES.map(([what, unit]) => format.number(row[unit][what], 2)),
  ];
  const total = { cells: cells(t('common.total'), totals), strong: true };

  return writePdf(frameOf(name, now, stamp, language), (pdf) => {
    title(pdf, name, t('billing.neutrality.addressee'));
    paragraph(pdf, t('billing.neutrality.lead', { article: describeArticle(ibr('9(5), 15'), language) }));
    panel(pdf, [
      { text: t(`billing.neutrality.${outcomeKey(totals.all.result)}`) },
      { text: format.money(unsigned(totals.all.result), 'ALL'), font: 'bold', size: 14 },
      { text: t('billing.neutrality.tariff', { year: String(year + 1) }) },
    ]);
    heading(pdf, t('billing.neutrality.bySource'));
    table(
      pdf,
      [prose(t('billing.document.source')), ...columns],
      [...data.sources.map((row) => ({ cells: cells(t(row.label), row) })), total],
    );
    heading(pdf, t('billing.neutrality.byMonth'));
    table(
      pdf,
      [prose(t('common.month')), ...columns],
      [...data.months.map((row) => ({ cells: cells(format.month(row.month), row) })), total],
    );
    for (const remark of remarksOnYear(data, language)) paragraph(pdf, remark);
    note(pdf, t('billing.neutrality.method'));
    note(pdf, t('site.now', { time: format.instant(now) }));
  });
}
