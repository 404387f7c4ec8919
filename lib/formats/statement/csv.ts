import { amountOf, type ImbalanceLine } from '@/lib/engine/imbalance/lines';
import { POSITION_CHANNELS } from '@/lib/engine/imbalance/position';
import { priceInAll } from '@/lib/engine/imbalance/totals';
import { mwhText } from '@/lib/engine/quantities/energy';
import { marketText, utcText } from '@/lib/engine/time/market-time';
import { groupBy } from '../group-by';
import { writeCsvBytes, type CsvCell } from '../tables/write-csv';
import type { StatementData } from './statement-data';
import { marksOf, servicesOf, statusOf } from './statement-facts';

type Column = readonly [heading: string, cell: (line: ImbalanceLine) => CsvCell];

function serviceColumns(data: StatementData): Column[] {
  const byPeriod = groupBy(servicesOf(data), ({ index }) => index);
  const paidWh = (index: number): bigint => (byPeriod.get(index) ?? []).reduce((sum, line) => sum + line.paidWh, 0n);
  const priceAt = (index: number) => byPeriod.get(index)?.[0].price;
  return [
    ['service_mwh', ({ index }) => priceAt(index) && mwhText(paidWh(index))],
    ['service_price_eur_mwh', ({ index }) => priceAt(index)?.eurPerMwh],
    ['service_amount_eur', ({ index }) => priceAt(index) && amountOf(paidWh(index), priceAt(index)!)],
    ['service_against_order', ({ index }) => byPeriod.get(index)?.some((line) => line.againstOrder)],
  ];
}

/** One row a period, for machines: fixed English headings and every digit. A positive amount is paid to the party. */
export function statementCsv(data: StatementData): Uint8Array {
  const { rate } = data;
  const columns: Column[] = [
    ['start', ({ period }) => utcText(period.start)],
    ['market_time', ({ period }) => marketText(period.start)],
    ['minutes', ({ period }) => period.minutes],
    ['party', () => data.party.code],
    ['account', () => data.account.code],
    ...POSITION_CHANNELS.map((name): Column => [`${name}_mwh`, ({ energies }) => mwhText(energies[name])]),
    ['imbalance_mwh', (line) => mwhText(line.imbalanceWh)],
    ['rules', ({ prices }) => prices.rules],
    ['system_state', ({ prices }) => prices.state],
    ['side', (line) => line.side],
    ['base', ({ price }) => price.base],
    ['reference_source', ({ period, price }) => (price.base === 'reference' ? period.referenceSource : null)],
    ['base_eur_mwh', ({ period, price }) => period[price.base]],
    ['factor', ({ price }) => price.factor],
    ['price_eur_mwh', ({ price }) => price.eurPerMwh],
    ['amount_eur', (line) => line.amountEur],
    ['eur_all', () => rate?.eurAll],
    ['rate_indicative', () => rate?.indicative],
    ['price_all_mwh', ({ price }) => rate && priceInAll(price.eurPerMwh, rate.eurAll)],
    ...serviceColumns(data),
    ['profile_estimate', (line) => line.estimated],
    ['spread_reading', (line) => line.spread],
    ['fallback_price', (line) => marksOf(data, line).includes('fallback')],
    ['status', () => statusOf(data)],
    ['revision', () => data.revision],
    ['demo', () => data.demo],
    ['derived_price', ({ period }) => period.derived ?? false],
  ];
  const rows = data.lines.map((line) => columns.map(([, cell]) => cell(line)));
  return writeCsvBytes([columns.map(([heading]) => heading), ...rows]);
}
