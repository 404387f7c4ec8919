import { priceInAll } from '@/lib/engine/imbalance/totals';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { marketText, utcText } from '@/lib/engine/time/market-time';
import { input, lineSheet, STYLE, text, writeWorkbook } from '../statement/xlsx-cells';
import { writeCsvBytes } from '../tables/write-csv';
import { writePriceDocument, type PricePublication } from './write-price-document';

export const PRICE_FILE_FORMATS = ['csv', 'xlsx', 'xml'] as const;

type Period = PricePublication['periods'][number];
type Column = [heading: string, value: (period: Period) => string | null, numberFormat?: string];

function columnsOf(eurAll: DecimalText | null): Column[] {
  const sides = (['long', 'short'] as const).flatMap((side): Column[] => [
    [`${side}_factor`, ({ prices }) => prices[side].factor, STYLE.factor],
    [`${side}_eur_mwh`, ({ prices }) => prices[side].eurPerMwh, STYLE.price],
    [`${side}_all_mwh`, ({ prices }) => eurAll && priceInAll(prices[side].eurPerMwh, eurAll), STYLE.price],
  ]);
  return [
    ['start', ({ start }) => utcText(start)],
    ['market_time', ({ start }) => marketText(start)],
    ['minutes', ({ minutes }) => String(minutes), '0'],
    ['rules', ({ prices }) => prices.rules],
    ['state', ({ prices }) => prices.state],
    ['reference_eur_mwh', ({ reference }) => reference, STYLE.price],
    ['reference_source', ({ referenceSource }) => referenceSource],
    ['balancing_eur_mwh', ({ balancing }) => balancing, STYLE.price],
    ['average_eur_mwh', ({ average }) => average, STYLE.price],
    ...sides,
  ];
}

/** IBR 11(5): a month's published prices, with what each was made from. */
export async function writeImbalancePrices(
  format: (typeof PRICE_FILE_FORMATS)[number],
  publication: PricePublication & { rate: { eurAll: DecimalText } | null },
): Promise<Uint8Array> {
  if (format === 'xml') return writePriceDocument(publication);
  const { periods, rate } = publication;
  const columns = columnsOf(rate?.eurAll ?? null);
  if (format === 'csv') {
    return writeCsvBytes([
      columns.map(([heading]) => heading),
      ...periods.map((period) => columns.map(([, value]) => value(period))),
    ]);
  }
  const sheetColumns = columns.map(([heading, value, numberFormat]) => ({
    key: heading,
    heading,
    width: numberFormat ? 18 : 26,
    cell(period: Period) {
      const content = value(period);
      return content === null ? null : numberFormat ? input(content, numberFormat) : text(content);
    },
  }));
  return writeWorkbook([lineSheet('prices', sheetColumns, periods).worksheet]);
}
