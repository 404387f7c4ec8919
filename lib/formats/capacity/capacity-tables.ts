import type { Field } from '../tables/field';

const mw = (name: string, aliases: string[], required = false): Field => ({
  ...{ name, aliases, required },
  ...{ type: 'decimal', places: 0, min: '0' },
});

const DIRECTION_AND_PERIOD: Field[] = [
  {
    name: 'out_area',
    type: 'text',
    maxLength: 16,
    required: true,
    aliases: ['from area', 'out domain', 'nga zona', 'zona dalëse'],
  },
  {
    name: 'in_area',
    type: 'text',
    maxLength: 16,
    required: true,
    aliases: ['to area', 'in domain', 'në zonën', 'zona hyrëse'],
  },
  {
    name: 'first_day',
    type: 'day',
    required: true,
    aliases: ['day', 'date', 'delivery day', 'valid from', 'dita e parë', 'dita', 'data'],
  },
  { name: 'last_day', type: 'day', aliases: ['valid to', 'dita e fundit'] },
  { name: 'from_hour', type: 'text', maxLength: 30, aliases: ['from time', 'nga ora'] },
  { name: 'until_hour', type: 'text', maxLength: 30, aliases: ['to hour', 'to time', 'deri në orën'] },
];

const LONG_TERM = {
  yearly: ['year', 'annual', 'vjetor', 'vjetore'],
  monthly: ['month', 'mujor', 'mujore'],
};

/** The columns of the two tables that staff import, in the order of their templates. */
export const CAPACITY_TABLES = {
  ntc: [
    ...DIRECTION_AND_PERIOD,
    {
      name: 'basis',
      type: 'choice',
      choices: LONG_TERM,
      required: true,
      aliases: ['horizon', 'timeframe', 'baza', 'afati'],
    },
    mw('ttc_mw', []),
    mw('trm_mw', []),
    mw('ntc_mw', []),
    { name: 'note', type: 'text', maxLength: 500, aliases: ['comment', 'shënim', 'shënimi'] },
  ],
  rights: [
    {
      name: 'party',
      type: 'text',
      maxLength: 40,
      required: true,
      aliases: ['holder', 'participant', 'eic', 'pala', 'mbajtësi'],
    },
    {
      name: 'auction',
      type: 'text',
      maxLength: 60,
      required: true,
      aliases: ['auction id', 'reference', 'ankandi', 'referenca'],
    },
    {
      ...{ name: 'horizon', type: 'choice', required: true, aliases: ['timeframe', 'auction type', 'afati'] },
      choices: { ...LONG_TERM, weekly: ['week', 'javor'], daily: ['day', 'ditor'], intraday: ['brenda ditës'] },
    },
    ...DIRECTION_AND_PERIOD,
    mw('capacity_mw', ['allocated', 'allocated capacity', 'quantity', 'mw', 'kapaciteti'], true),
    {
      ...{ name: 'price_eur_mwh', type: 'decimal', places: 2, min: '0', max: '100000', required: true },
      aliases: ['auction price', 'marginal price', 'çmimi'],
    },
  ],
} satisfies Record<string, Field[]>;

export type CapacityTable = keyof typeof CAPACITY_TABLES;
export const CAPACITY_TABLE_NAMES = ['ntc', 'rights'] as const satisfies CapacityTable[];

export const MAX_CAPACITY_ROWS = 10_000;
