import { bindingOf, matchTrade } from '@/lib/engine/schedules/match';
import { kwOf, MAX_MW, MW_PLACES, mwOf } from '@/lib/engine/schedules/schedule';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { dayAt, marketText } from '@/lib/engine/time/market-time';
import type { Language } from '@/lib/platform/i18n/translator';
import { LIMITS } from '../limits';
import type { Calculation, TableSpec, TextTable } from './calculation';
import { readFolder, type FolderTable } from './read-folder';

const CODE = { type: 'text', maxLength: LIMITS.maxCodeLength, required: true } as const;

const TABLES = {
  nominations: {
    file: 'nominations.csv',
    maxRows: LIMITS.maxRecords,
    fields: [
      { name: 'start', type: 'instant', required: true, aliases: ['fillimi'] },
      { name: 'declared_by', ...CODE, aliases: ['deklaruar nga', 'deklaruesi'] },
      { name: 'seller', ...CODE, aliases: ['shitësi'] },
      { name: 'buyer', ...CODE, aliases: ['blerësi'] },
      {
        name: 'mw',
        type: 'decimal',
        places: MW_PLACES,
        min: '0',
        max: String(MAX_MW),
        required: true,
        aliases: ['quantity', 'sasia', 'fuqia'],
      },
    ],
  },
  exchanges: {
    file: 'exchanges.csv',
    maxRows: 100,
    optional: true,
    fields: [{ name: 'party', ...CODE, aliases: ['pala'] }],
  },
} satisfies Record<string, TableSpec>;

interface Trade {
  start: string;
  seller: string;
  buyer: string;
  sides: Partial<Record<'seller' | 'buyer', { row: number; kw: number }>>;
}

function readTrades(table: FolderTable): Trade[] {
  const trades = new Map<string, Trade>();
  for (const { row, values } of table.records) {
    const { start = '', declared_by: party = '', seller = '', buyer = '', mw = '' } = values;
    const side = party === seller ? 'seller' : party === buyer ? 'buyer' : null;
    const when = marketText(Date.parse(start));
    if (Date.parse(start) % (15 * MINUTE_MS) !== 0)
      table.fault(row, 'files.problems.offBoundary', { minutes: 15, value: when });
    if (seller === buyer) table.fault(row, 'schedules.calc.self', { party: seller });
    if (!side) {
      table.fault(row, 'schedules.calc.outsider', { party, seller, buyer });
      continue;
    }
    const key = JSON.stringify([start, seller, buyer]);
    const trade = trades.get(key) ?? { start, seller, buyer, sides: {} };
    trades.set(key, trade);
    const kw = kwOf(mw)!;
    const first = (trade.sides[side] ??= { row, kw });
    if (first.kw !== kw) table.fault(row, 'files.problems.conflictingPeriod', { start: when, other: first.row, row });
  }
  return [...trades].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, trade]) => trade);
}

function reportOf({ start, seller, buyer, sides }: Trade, exchanges: Set<string>) {
  const [sold, bought] = [sides.seller?.kw ?? null, sides.buyer?.kw ?? null];
  const { kw, status } = matchTrade(sold, bought, bindingOf(exchanges.has(seller), exchanges.has(buyer)));
  const declared = (side: number | null) => (side === null ? null : mwOf(side));
  return { start, seller, buyer, status, mw: mwOf(kw), seller_mw: declared(sold), buyer_mw: declared(bought) };
}

function matchText(trades: ReturnType<typeof reportOf>[], { t, format }: Language): TextTable {
  const power = (mw: string | null): string => (mw === null ? '–' : format.number(mw, MW_PLACES));
  return {
    title: t('schedules.calc.trades'),
    headings: [
      ...[t('common.day'), t('schedules.calc.start'), t('schedules.calc.seller'), t('schedules.calc.buyer')],
      ...[t('common.status'), t('schedules.calc.sellerMw'), t('schedules.calc.buyerMw'), t('schedules.calc.mw')],
    ],
    labels: 5,
    rows: trades.map(({ start, seller, buyer, status, ...mw }) => [
      ...[format.day(dayAt(Date.parse(start))), format.period(Date.parse(start), 15).replace(/–\S+/, '')],
      ...[seller, buyer, t(`schedules.calc.status.${status}`), power(mw.seller_mw), power(mw.buyer_mw), power(mw.mw)],
    ]),
  };
}

export const match: Calculation = {
  description: 'match nominations by the lower value, as at the day-ahead gate',
  tables: Object.values(TABLES),
  async run(files, language, reading = {}) {
    const { tables, notes, refuseIfFaulty } = await readFolder(files, TABLES, reading, language.t);
    const declared = readTrades(tables.nominations);
    refuseIfFaulty();
    const exchanges = new Set(tables.exchanges.records.map(({ values }) => values.party!));
    const trades = declared.map((trade) => reportOf(trade, exchanges));
    return { json: { trades }, text: () => [matchText(trades, language)], notes };
  },
};
