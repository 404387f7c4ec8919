import type { Fees } from '@/lib/engine/capacity/fees';
import { cap } from '@/lib/engine/rules/articles';
import type { Day, Month } from '@/lib/engine/time/days';
import { describeArticle } from './terms';
import type { Language } from '@/lib/platform/i18n/translator';
import { heading, paragraph, title } from './pdf/blocks';
import { figure, label, prose, table } from './pdf/table';
import { writePdf } from './pdf/write-pdf';

interface YearOfIncome {
  year: number;
  months: (Fees & { month: Month; border: string })[];
  totals: Fees;
  uses: { day: Day; purpose: 'maintenance' | 'investment'; description: string; amountEur: string }[];
  openingEur: string;
  usedEur: string;
  closingEur: string;
  now: Date;
  stamp: string;
}

const FIGURES = ['feesEur', 'refundsEur', 'netEur', 'operatorEur', 'neighbourEur'] as const;

/** CAP 3: the yearly report for the regulator. */
export function incomePdf(report: YearOfIncome, language: Language): Promise<Uint8Array> {
  const { t, format, locale } = language;
  const { months, totals, uses, now, stamp } = report;
  const name = t('income.report.title', { year: String(report.year) });
  const eur = (amount: string) => format.number(amount, 2);
  const figures = (fees: Fees) => FIGURES.map((each) => eur(fees[each]));
  const pageNumber = (page: number, pages: number) => t('documents.page', { page: `${page}`, pages: `${pages}` });

  return writePdf(
    { title: name, issuer: t('documents.issuer'), locale, date: now, stamp, footer: name, pageNumber },
    (pdf) => {
      title(pdf, name, t('site.now', { time: format.instant(now) }));
      paragraph(pdf, t('income.report.lead', { article: describeArticle(cap('3'), language) }));
      table(
        pdf,
        [prose(''), figure('EUR')],
        [
          { cells: [t('income.report.opening'), eur(report.openingEur)] },
          { cells: [t('income.figure.operatorEur'), eur(totals.operatorEur)] },
          { cells: [t('income.report.used'), eur(report.usedEur)] },
          { cells: [t('income.report.closing'), eur(report.closingEur)], strong: true },
        ],
      );

      heading(pdf, t('income.report.byMonth'));
      table(
        pdf,
        [
          label(t('common.month')),
          label(t('income.border')),
          ...FIGURES.map((each) => figure(`${t(`income.figure.${each}`)} (EUR)`)),
        ],
        [
          ...months.map((row) => ({ cells: [format.month(row.month), row.border, ...figures(row)] })),
          { cells: [t('common.total'), '', ...figures(totals)], strong: true },
        ],
      );

      heading(pdf, t('income.use.title'));
      if (uses.length === 0) return paragraph(pdf, t('income.use.empty'));
      table(
        pdf,
        [label(t('common.day')), label(t('income.use.purpose')), prose(t('income.use.description')), figure('EUR')],
        [
          ...uses.map((use) => ({
            cells: [format.day(use.day), t(`income.use.${use.purpose}`), use.description, eur(use.amountEur)],
          })),
          { cells: [t('common.total'), '', '', eur(report.usedEur)], strong: true },
        ],
      );
    },
  );
}
