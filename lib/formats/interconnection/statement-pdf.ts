import { FIGURES, type Figure, type Figures } from '@/lib/engine/interconnection/month';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { ccfr, ccu, ibr } from '@/lib/engine/rules/articles';
import type { Day, Month } from '@/lib/engine/time/days';
import type { Language } from '@/lib/platform/i18n/translator';
import { note, panel, paragraph, title } from '../pdf/blocks';
import { figure, label, table } from '../pdf/table';
import { writePdf } from '../pdf/write-pdf';
import { describeArticle, unsigned } from '../terms';

interface Statement {
  month: Month;
  inKind: boolean;
  run: { revision: number; reason: string | null; publishedAt: Date } | null;
  comparedWith: number | null;
  account: {
    name: string;
    figures: Figures | null;
    difference: Figures | null;
    days: { day: Day; figures: Figures | null }[];
  };
  now: Date;
  demo: boolean;
}

export const figureText = (figures: Figures | null, name: Figure, { format }: Language): string =>
  figures ? format.number(figures[name], name === 'amount' ? 2 : 3) : '–';

export function whoPays(name: string, amount: string, { t, format }: Language): string {
  const sign = new Decimal(amount).cmp(0);
  return t(`interconnection.pays.${sign > 0 ? 'receives' : sign < 0 ? 'pays' : 'nothing'}`, {
    name,
    amount: format.money(unsigned(amount)),
  });
}

export const editionText = (run: { revision: number } | null, { t }: Language): string =>
  run ? t('interconnection.revision', { revision: run.revision }) : t('interconnection.provisional');

export function exchangeStatementPdf(
  { month, inKind, run, comparedWith, account, now, demo }: Statement,
  language: Language,
) {
  const { t, format, locale } = language;
  const heading = t('interconnection.statement', { month: format.month(month) });
  const subtitle = `${account.name} · ${editionText(run, language)}`;
  const cells = (first: string, figures: Figures | null) => [
    first,
    ...FIGURES.map((name) => figureText(figures, name, language)),
  ];
  return writePdf(
    {
      title: heading,
      issuer: 'OST',
      locale,
      date: run?.publishedAt ?? now,
      stamp: demo ? 'DEMO' : '',
      footer: subtitle,
      pageNumber: (page, pages) => `${page} / ${pages}`,
    },
    (pdf) => {
      title(pdf, heading, subtitle);
      const outcome = !account.figures
        ? t('interconnection.incomplete')
        : inKind
          ? t('interconnection.inKind')
          : whoPays(account.name, account.figures.amount, language);
      panel(pdf, [{ text: outcome, font: 'bold', size: 12 }], account.figures ? 'accent' : 'warning');
      if (run?.reason) paragraph(pdf, t('interconnection.reasonGiven', { reason: run.reason }));
      table(
        pdf,
        [label(t('common.day')), ...FIGURES.map((name) => figure(t(`interconnection.figure.${name}`)))],
        [
          ...account.days.map(({ day, figures }) => ({ cells: cells(day.slice(8), figures) })),
          { cells: cells(t('common.total'), account.figures), strong: true },
          ...(account.difference
            ? [{ cells: cells(t('interconnection.against', { revision: comparedWith! }), account.difference) }]
            : []),
        ],
      );
      const articles = (inKind ? [ibr('7(4)–(5)')] : [ccfr('7–8'), ccu('7–8')]).map((article) =>
        describeArticle(article, language),
      );
      note(pdf, `${t('interconnection.sign')} ${articles.join('; ')}.`);
    },
  );
}
