import type { Span } from '@/lib/engine/capacity/spans';
import { HORIZONS } from '@/lib/engine/capacity/terms';
import type { Edition } from '@/lib/engine/publication/editions';
import type { Range } from '@/lib/engine/publication/range';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { z } from 'zod';

const instant = z.iso.datetime();
const decimal = (description: string) => z.string().meta({ description, example: '12.5' });
const area = z.string().meta({ description: 'An area’s code.', example: 'AL' });
const stretch = { from: area, to: area, horizon: z.enum(HORIZONS), start: instant, end: instant };

export const COMPONENTS = ['knx1', 'knx2', 'knx3', 'knx4', 'knx5', 'knx6'] as const;

/** All that each series gives the public, in the order of its files' columns. Stored versions hold these names. */
export const SERIES_ROWS = {
  'imbalance-prices': z.object({
    start: instant,
    market_time: z.string(),
    minutes: z.int(),
    rules: z.string(),
    state: z.enum(['shortage', 'balanced', 'surplus', 'both']),
    reference_eur_mwh: decimal('The day-ahead price.').nullable(),
    reference_source: z.string().nullable(),
    balancing_eur_mwh: decimal('P, the balancing energy price.').nullable(),
    average_eur_mwh: decimal('M, its average.').nullable(),
    long_factor: decimal('Times the price that `long_base` names.'),
    long_eur_mwh: decimal('What a long party receives.'),
    long_all_mwh: decimal('At `eur_all`.').nullable(),
    short_factor: decimal('Times the price that `short_base` names.'),
    short_eur_mwh: decimal('What a short party pays.'),
    short_all_mwh: decimal('At `eur_all`.').nullable(),
    long_base: z.enum(['reference', 'balancing', 'average']),
    short_base: z.enum(['reference', 'balancing', 'average']),
    eur_all: decimal('The Bank of Albania’s rate known at publication.').nullable(),
    rate_on: z.iso.date().nullable(),
    state_source: z
      .enum(['official', 'derived'])
      .meta({ description: '`derived` where the state, P and M follow from the activations.' }),
  }),
  atc: z.object({
    ...stretch,
    ntc_mw: decimal('The agreed NTC, less maintenance and curtailment.'),
    allocated_mw: decimal('Held from the longer horizons.'),
    atc_mw: decimal('What this horizon may sell: NTC less allocated, or the agreed share of the yearly NTC.'),
  }),
  'auction-results': z.object({
    ...stretch,
    auction: z.string(),
    auction_id: z.uuid(),
    offered_mw: decimal('Offered.'),
    requested_mw: decimal('All admitted bids together.'),
    allocated_mw: decimal('Sold.'),
    marginal_eur_mwh: decimal('What every winner pays.'),
    bidders: decimal('How many took part.'),
    winners: decimal('How many won.'),
    cleared_at: instant,
  }),
  'incentive-components': z.object({
    start: instant,
    end: instant,
    ...(Object.fromEntries(COMPONENTS.map((name) => [name, decimal('A share of the price.').nullable()])) as Record<
      (typeof COMPONENTS)[number],
      z.ZodNullable<z.ZodString>
    >),
    absolute: z
      .enum(['yes', 'no'])
      .meta({ description: 'Whether they are taken of a negative price’s absolute value.' }),
    basis: z.string().nullable().meta({ description: 'The decisions behind values that differ from the act’s.' }),
  }),
};

export type SeriesName = keyof typeof SERIES_ROWS;
export const SERIES_NAMES = Object.keys(SERIES_ROWS) as SeriesName[];

export type RowOf<Name extends SeriesName> = z.output<(typeof SERIES_ROWS)[Name]>;
export type SeriesRow = RowOf<SeriesName>;

export function spanOfRow(row: SeriesRow): Span {
  const start = Date.parse(row.start);
  return { start, end: 'minutes' in row ? start + row.minutes * MINUTE_MS : Date.parse(row.end) };
}

/** A series over a range: for each month one edition, with its rows. */
export interface Published<Row extends SeriesRow = SeriesRow> {
  series: SeriesName;
  range: Range;
  parts: (Edition & { rows: Row[] })[];
  /** The operators and areas that XML names by their EIC. */
  areas: { code: string; eic: string; areaEic: string; home: boolean }[];
}
