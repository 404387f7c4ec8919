import type { AutomaticLine } from '@/lib/engine/balancing/lines';
import { manualMwh } from '@/lib/engine/balancing/statements';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { marketText } from '@/lib/engine/time/market-time';
import type { Language } from '@/lib/platform/i18n/translator';
import {
  formula,
  header,
  input,
  lineSheet,
  STYLE,
  text,
  writeWorkbook,
  type Cell,
  type LineSheet,
} from '../statement/xlsx-cells';
import {
  editionText,
  formulaOf,
  mwOf,
  PRODUCT_NAMES,
  remarksOn,
  whoPays,
  type StatementDocument,
} from './statement-wording';

type Quarter = AutomaticLine & { reference: string };

const priceCell = (eur: string | null | undefined): Cell => (eur ? input(eur, STYLE.price) : null);

const capacitySheet = ({ capacity }: StatementDocument, { t }: Language) =>
  lineSheet(
    t('balancing.capacity.title'),
    [
      { key: 'contract', heading: t('balancing.contract'), width: 24, cell: ({ reference }) => text(reference) },
      { key: 'product', heading: t('balancing.product'), cell: ({ product }) => text(PRODUCT_NAMES[product]) },
      {
        key: 'direction',
        heading: t('balancing.direction'),
        cell: ({ direction }) => text(t(`balancing.${direction}`)),
      },
      { key: 'mw', heading: 'MW', cell: ({ mw }) => input(String(mw), '0') },
      { key: 'fee', heading: t('balancing.figure.fee'), cell: ({ priceEur }) => priceCell(priceEur) },
      { key: 'hours', heading: t('balancing.figure.hours'), cell: ({ hours }) => input(hours, '0.00') },
      {
        key: 'amount',
        heading: t('balancing.figure.amountEur'),
        cell: ({ amountEur }, at) => formula(`${at('mw')}*${at('fee')}*${at('hours')}`, amountEur, STYLE.amount),
      },
    ],
    capacity,
  );

const manualSheet = ({ manual }: StatementDocument, { t }: Language) =>
  lineSheet(
    t('balancing.manual.title'),
    [
      { key: 'order', heading: t('balancing.manual.order'), width: 18, cell: ({ protocol }) => text(protocol) },
      { key: 'period', heading: t('common.period'), width: 26, cell: ({ period }) => text(marketText(period)) },
      { key: 'contract', heading: t('balancing.contract'), width: 24, cell: ({ reference }) => text(reference) },
      {
        key: 'direction',
        heading: t('balancing.direction'),
        cell: ({ direction }) => text(t(`balancing.${direction}`)),
      },
      { key: 'mw', heading: 'MW', cell: ({ mw }) => input(mw, '0') },
      { key: 'minutes', heading: t('balancing.figure.minutes'), cell: ({ minutes }) => input(String(minutes), '0') },
      {
        key: 'mwh',
        heading: t('balancing.figure.mwh'),
        cell: (line, at) => formula(`${at('mw')}*${at('minutes')}/60`, manualMwh([line]), STYLE.mwh),
      },
      {
        key: 'factor',
        heading: t('balancing.figure.factor'),
        cell: ({ price }) => (price.kind === 'factor' ? input(price.value, STYLE.factor) : null),
      },
      { key: 'exchange', heading: t('balancing.figure.exchange'), cell: ({ exchange }) => priceCell(exchange?.eur) },
      {
        key: 'price',
        heading: t('balancing.figure.price'),
        cell: ({ exchange, priceEur, asService }, at) =>
          exchange && priceEur && !asService
            ? formula(`${at('factor')}*${at('exchange')}`, priceEur, STYLE.price)
            : priceCell(priceEur),
      },
      {
        key: 'amount',
        heading: t('balancing.figure.amountEur'),
        cell: ({ direction, amountEur }, at) =>
          amountEur === null
            ? null
            : formula(`${direction === 'up' ? '' : '-'}${at('mwh')}*${at('price')}`, amountEur, STYLE.amount),
      },
    ],
    manual,
  );

function automaticSheet(quarters: readonly Quarter[], { t }: Language) {
  const direction = (name: 'up' | 'down') => [
    {
      key: `${name}Sum`,
      heading: t(`balancing.figure.${name}Sum`),
      cell: (line: Quarter) => (line.missing > 0 ? null : input(mwOf(line[`${name}W`]), STYLE.mwh)),
    },
    {
      key: `${name}Price`,
      heading: t(`balancing.figure.${name}Price`),
      cell: (line: Quarter) => priceCell(line[`${name}PriceEur`]),
    },
    {
      key: name,
      heading: t(`balancing.figure.${name}Eur`),
      // Rounding first keeps a spreadsheet's binary error from cutting a whole cent away.
      cell: ({ amounts }: Quarter, at: (key: string) => string) =>
        amounts &&
        formula(`TRUNC(ROUND(${at(`${name}Sum`)}*${at(`${name}Price`)}/9,8))/100`, amounts[`${name}Eur`], STYLE.cents),
    },
  ];
  return lineSheet<Quarter>(
    t('balancing.automatic.title'),
    [
      { key: 'contract', heading: t('balancing.contract'), width: 24, cell: ({ reference }) => text(reference) },
      { key: 'start', heading: t('balancing.quarter'), width: 26, cell: ({ start }) => text(marketText(start)) },
      { key: 'missing', heading: t('balancing.points.missing'), cell: ({ missing }) => input(String(missing), '0') },
      ...direction('up'),
      ...direction('down'),
      {
        key: 'amount',
        heading: t('balancing.figure.amountEur'),
        cell: ({ amounts }, at) =>
          amounts &&
          formula(
            `${at('up')}-${at('down')}`,
            new Decimal(amounts.upEur).minus(amounts.downEur).toFixed(),
            STYLE.cents,
          ),
      },
    ],
    quarters,
  );
}

/** A workbook whose formulas lead from each hour of capacity, each order and each quarter-hour of aFRR to the totals. */
export function reserveStatementXlsx(statement: StatementDocument, quarters: readonly Quarter[], language: Language) {
  const { t, format } = language;
  const { totals, requester, provider, month, lacking, difference, comparedWith } = statement;
  const parts: [part: 'capacity' | 'automatic' | 'manual', sheet: LineSheet, count: number][] = [
    ['capacity', capacitySheet(statement, language), statement.capacity.length],
    ['automatic', automaticSheet(quarters, language), quarters.length],
    ['manual', manualSheet(statement, language), statement.manual.length],
  ];
  const bold = { fontWeight: 'bold' } as const;
  const change = (name: keyof typeof totals) => (difference ? [input(difference[name], STYLE.cents)] : []);
  const top: Cell[][] = [
    [text(`${t('balancing.title')}, ${format.month(month)}`, { ...bold, fontSize: 14 })],
    [text(editionText(statement, language))],
    [text(t('balancing.requester')), text(requester.name)],
    [text(t('balancing.provider')), text(provider.name)],
    [],
    [
      header(''),
      header('EUR'),
      ...(difference ? [header(t('balancing.edition.difference', { revision: String(comparedWith) }))] : []),
    ],
  ];
  const sums = parts.map(([part, sheet, count]) => [
    text(t(`balancing.total.${part}Eur`)),
    count === 0
      ? input('0', STYLE.cents)
      : formula(`ROUND(ROUND(SUM(${sheet.address('amount', 0, count - 1)}),7),2)`, totals[`${part}Eur`], STYLE.cents),
    ...change(`${part}Eur`),
  ]);
  const net = formula(`SUM(B${top.length + 1}:B${top.length + sums.length})`, totals.netEur, STYLE.cents);
  const used = parts.filter(([, , count]) => count > 0);
  const remarks = [
    `${whoPays(statement, language)}. ${t('balancing.beforeVat')}. ${t('balancing.sign')}`,
    ...lacking,
    ...remarksOn(statement, language),
    ...used.map(([part]) => `${t(`balancing.${part}.title`)}: ${formulaOf(part, statement, language)}`),
  ];
  const summary = {
    sheet: t('documents.workbook.summary'),
    data: [
      ...top,
      ...sums,
      [text(t('balancing.total.netEur'), bold), net, ...change('netEur')],
      [],
      ...remarks.map((remark) => [text(remark)]),
    ],
    columns: [{ width: 34 }, { width: 20 }, { width: 26 }],
  };
  return writeWorkbook([summary, ...used.map(([, { worksheet }]) => worksheet)]);
}
