import { byProduct, centsOf, eurOf, MAX_BID_EUR_MWH, MAX_BID_MW, type Bid } from '@/lib/engine/auctions/bids';
import type { GridValues } from '../grid/model';
import { faultOf } from '../grid/numbers';

export const MW_RULE = { places: 0, max: MAX_BID_MW };
export const PRICE_RULE = { places: 2, max: MAX_BID_EUR_MWH };

/** Hour by hour, a row is an hour and each bid has two columns. For a single product, a row is a bid. */
export interface Layout {
  hourly: boolean;
  products: number;
  maxBids: number;
}

export interface Place {
  product: number;
  rank: number;
}

export const cellOf = ({ hourly }: Layout, { product, rank }: Place, part: 'mw' | 'eur_mwh') => ({
  column: `${part}${hourly ? rank : 0}`,
  row: hourly ? product : rank,
});

export function valuesOf(layout: Layout, bids: readonly Bid[]): GridValues {
  const values: Record<string, string[]> = {};
  byProduct(bids, layout.products).forEach((own, product) =>
    own.forEach(({ mw, cents }, rank) => {
      for (const [part, text] of [
        ['mw', String(mw)],
        ['eur_mwh', eurOf(cents)],
      ] as const) {
        const { column, row } = cellOf(layout, { product, rank }, part);
        (values[column] ??= Array<string>(layout.hourly ? layout.products : layout.maxBids).fill(''))[row] = text;
      }
    }),
  );
  return values;
}

export type Typed = Place & { mw: string; eur_mwh: string };

/** Every pair of cells with something in it. Spreadsheets fill the hours without a bid with 0 MW. */
export function typedBids(layout: Layout, values: GridValues): Typed[] {
  const typed: Typed[] = [];
  for (let product = 0; product < layout.products; product++) {
    for (let rank = 0; rank < layout.maxBids; rank++) {
      const [mw = '', eur_mwh = ''] = (['mw', 'eur_mwh'] as const).map((part) => {
        const { column, row } = cellOf(layout, { product, rank }, part);
        return values[column]?.[row];
      });
      if (mw === '' ? eur_mwh !== '' : Number(mw) !== 0) typed.push({ product, rank, mw, eur_mwh });
    }
  }
  return typed;
}

/** Those that can be costed. */
export const soundBids = (typed: readonly Typed[]): (Bid & Place)[] =>
  typed.flatMap(({ product, rank, mw, eur_mwh }) =>
    mw && eur_mwh && !faultOf(mw, MW_RULE) && !faultOf(eur_mwh, PRICE_RULE)
      ? { product, rank, mw: Number(mw), cents: centsOf(eur_mwh) }
      : [],
  );
