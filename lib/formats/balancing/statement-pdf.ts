import { manualMwh } from '@/lib/engine/balancing/statements';
import { dayAt } from '@/lib/engine/time/market-time';
import type { Language } from '@/lib/platform/i18n/translator';
import { heading, note, panel, paragraph, title } from '../pdf/blocks';
import { fields } from '../pdf/fields';
import type { Pdf } from '../pdf/page';
import { figure, label, prose, table } from '../pdf/table';
import { writePdf } from '../pdf/write-pdf';
import { unsigned } from '../terms';
import {
  editionText,
  formulaOf,
  ordersOf,
  priceText,
  PRODUCT_NAMES,
  remarksOn,
  SUMMED,
  whoPays,
  type StatementDocument,
} from './statement-wording';

function drawSummary(pdf: Pdf, statement: StatementDocument, language: Language): void {
  const { t, format } = language;
  const { requester, provider, totals, difference, comparedWith, lacking } = statement;
  fields(pdf, [
    [t('balancing.requester'), requester.name],
    [t('balancing.provider'), provider.name],
    [t('balancing.figure.upMwh'), format.number(totals.upMwh, 3)],
    [t('balancing.figure.downMwh'), format.number(totals.downMwh, 3)],
  ]);
  pdf.y += 6;
  panel(pdf, [
    { text: format.money(unsigned(totals.netEur)), font: 'bold', size: 14 },
    { text: `${whoPays(statement, language)}. ${t('balancing.beforeVat')}.` },
  ]);
  if (lacking.length > 0)
    panel(
      pdf,
      [{ text: t('balancing.edition.lacking'), font: 'bold' }, ...lacking.map((text) => ({ text }))],
      'warning',
    );
  const change = t('balancing.edition.difference', { revision: String(comparedWith) });
  table(
    pdf,
    [prose(''), figure('EUR'), ...(difference ? [figure(`${change} (EUR)`)] : [])],
    SUMMED.map((name) => ({
      cells: [
        t(`balancing.total.${name}`),
        ...[totals, ...(difference ? [difference] : [])].map((each) => format.number(each[name], 2)),
      ],
      strong: name === 'netEur',
    })),
  );
  note(pdf, `${t('balancing.sign')} ${t('common.marketTime')}`);
  for (const remark of remarksOn(statement, language)) paragraph(pdf, remark);
}

function drawLines(pdf: Pdf, statement: StatementDocument, language: Language): void {
  const { t, format } = language;
  const { capacity, automatic, manual, totals } = statement;
  const figures = (
    ...names: ('fee' | 'hours' | 'minutes' | 'mwh' | 'price' | 'amountEur' | `${'up' | 'down'}${'Mwh' | 'Eur'}`)[]
  ) => names.map((name) => figure(t(`balancing.figure.${name}`)));
  const total = (blanks: number, amount: string) => ({
    cells: [t('common.total'), ...Array<string>(blanks).fill(''), format.number(amount, 2)],
    strong: true,
  });
  function open(part: 'capacity' | 'automatic' | 'manual'): void {
    heading(pdf, t(`balancing.${part}.title`));
    note(pdf, formulaOf(part, statement, language));
  }

  if (capacity.length > 0) {
    open('capacity');
    const rows = capacity.map(({ reference, product, direction, mw, priceEur, hours, whenActivated, amountEur }) => ({
      cells: [
        whenActivated ? `${reference} (${t('balancing.capacity.whenActivated')})` : reference,
        ...[PRODUCT_NAMES[product], t(`balancing.${direction}`), format.number(mw), format.exact(priceEur)],
        ...[format.number(hours), format.exact(amountEur)],
      ],
    }));
    const names = [prose(t('balancing.contract')), label(t('balancing.product')), label(t('balancing.direction'))];
    table(
      pdf,
      [...names, figure('MW'), ...figures('fee', 'hours', 'amountEur')],
      [...rows, total(5, totals.capacityEur)],
    );
  }
  if (manual.length > 0) {
    open('manual');
    const rows = ordersOf(manual, language).flatMap(({ protocol, product, direction, time, lines }) =>
      lines.map((line) => ({
        band: [protocol, PRODUCT_NAMES[product], t(`balancing.${direction}`), time].join(' · '),
        cells: [
          `${format.day(dayAt(line.period))}, ${format.period(Math.max(line.period, line.start), line.minutes)}`,
          ...[format.number(line.mw), format.number(line.minutes), format.number(manualMwh([line]), 3)],
          ...[priceText(line, language), line.amountEur === null ? '–' : format.number(line.amountEur, 4)],
        ],
      })),
    );
    const columns = [label(t('common.period')), figure('MW'), ...figures('minutes', 'mwh', 'price', 'amountEur')];
    table(pdf, columns, [...rows, total(4, totals.manualEur)]);
  }
  if (automatic.length > 0) {
    open('automatic');
    const rows = automatic.map(({ reference, day, missing, upMwh, downMwh, upEur, downEur, amountEur }) => ({
      band: reference,
      cells: [
        format.day(day) +
          (missing > 0 ? ` (${t('balancing.automatic.missing', { count: format.number(missing) })})` : ''),
        ...[upMwh, downMwh].map((mwh) => format.number(mwh, 3)),
        ...[upEur, downEur, amountEur].map((eur) => format.number(eur, 2)),
      ],
    }));
    const columns = [label(t('common.day')), ...figures('upMwh', 'downMwh', 'upEur', 'downEur', 'amountEur')];
    table(pdf, columns, [...rows, total(4, totals.automaticEur)]);
  }
}

/** The summary, then capacity by contract, each activation by the period, and aFRR by the day. */
export function reserveStatementPdf(statement: StatementDocument, language: Language): Promise<Uint8Array> {
  const { t, format, locale } = language;
  const { month, run, requester, provider, demo, now } = statement;
  const name = `${t('balancing.title')}, ${format.month(month)}`;
  return writePdf(
    {
      ...{ title: name, issuer: t('documents.issuer'), locale, date: run?.publishedAt ?? now },
      stamp: [demo && 'Demo', !run && t('balancing.edition.provisional')].filter(Boolean).join(' · ').toUpperCase(),
      footer: `${name} · ${t('balancing.points.sides', { provider: provider.name, requester: requester.name })}`,
      pageNumber: (page, pages) => t('documents.page', { page: `${page}`, pages: `${pages}` }),
    },
    (pdf) => {
      title(pdf, name, editionText(statement, language));
      drawSummary(pdf, statement, language);
      drawLines(pdf, statement, language);
    },
  );
}
