import { addDays } from '@/lib/engine/time/days';
import { periodStarts } from '@/lib/engine/time/market-time';

export const DAY = '2026-01-31';

/** What a column holds where it is not one text throughout. */
export const [START, DATE, FIGURE, CODE] = ['start', 'date', 'figure', 'code'].map((name) => Symbol(name));

const start = ['start', 'Fillimi', START];
const since = ['valid_from', 'E vlefshme nga', DATE];
const party = ['party', 'Pala', 'KËRÇOVA'];
const border = [
  ['out_area', 'Nga zona', 'AL'],
  ['in_area', 'Në zonën', 'ME'],
  ['first_day', 'Dita e parë', DATE],
];
const PRICE = { unit: 'EUR/MWh', signed: true };
const SAMPLED = { minutes: 15, instants: true, unit: 'MW', signed: true, key: 'mw' };

/**
 * A sample of each table. A column is `[heading, Albanian heading, content]`. The figure comes back under `key`, or
 * else under its heading. A `level` comes back for each quarter of its hour. `refuses` names the forms that this table cannot settle, each with its reason.
 */
export const TABLES = {
  prices: { columns: [start, ['eur_mwh', 'Çmimi', FIGURE]], ...PRICE, level: true },
  ace: { columns: [start, ['ace_mw', 'Gabimi i kontrollit të zonës', FIGURE]], unit: 'MW', signed: true, level: true },
  system: {
    columns: [start, ['state', 'Gjendja', '1'], ['balancing_eur_mwh', 'Çmimi i balancimit', FIGURE]],
    ...PRICE,
    level: true,
  },
  meter: { columns: [start, ['point', 'Pika e matjes', 'PIKË'], ['injection_mwh', 'Injektimi', FIGURE]], unit: 'MWh' },
  positions: { columns: [start, party, ['sold_mwh', 'Shitje', FIGURE]], unit: 'MWh' },
  orders: { columns: [start, party, ['up_mwh', 'Në rritje', FIGURE]], unit: 'MWh' },
  rates: {
    columns: [
      ['day', 'Data', DATE],
      ['eur_all', 'Kursi i këmbimit', FIGURE],
    ],
    positive: true,
  },
  parties: { columns: [['code', 'Kodi', CODE], ['name', 'Emri', 'Dritë e Re'], ['kind', 'Lloji', 'trader'], since] },
  memberships: { columns: [['group', 'Grupi', CODE], party, since] },
  profiles: {
    columns: [
      ['profile', 'Profili', 'SHTËPI'],
      ['hour', 'Ora', START],
      ['factor', 'Koeficienti', FIGURE],
    ],
    clock: true,
    below: 1000,
  },
  points: {
    columns: [
      ['point', 'Pika e matjes', CODE],
      ['direction', 'Drejtimi', 'consumption'],
      party,
      since,
      ['profile_mw', 'Fuqia e profilit', FIGURE],
    ],
    unit: 'MW',
  },
  schedule: { columns: [start, ['Sale KËRÇOVA', 'Shitje te KËRÇOVA', FIGURE]], unit: 'MW', key: 'mw' },
  'auction table': {
    columns: [
      ['hour', 'Ora', START],
      ['mw', 'Sasia', '5'],
      ['eur_mwh', 'Çmimi', FIGURE],
    ],
    ...{ unit: 'EUR/MWh', key: 'price', rowsRepeat: true },
    // A party may make several bids for an hour, so the second 02:00 may as well be a second bid for the first.
    refuses: { autumn: 'repeatedHour', backwards: 'repeatedHour', spring: 'notAnHour' },
  },
  'energy bids': {
    columns: [
      ['bid', 'Oferta', 'Mbrëmje'],
      ['direction', 'Drejtimi', 'up'],
      start,
      ['mw', 'Fuqia', '5'],
      ['eur_mwh', 'Çmimi', FIGURE],
    ],
    ...{ ...PRICE, key: 'price' },
  },
  ntc: { columns: [...border, ['basis', 'Baza', 'monthly'], ['ntc_mw', 'NTC (MW)', FIGURE]], unit: 'MW', whole: true },
  rights: {
    columns: [
      party,
      ['auction', 'Ankandi', 'M1'],
      ['horizon', 'Afati', 'daily'],
      ...border,
      ['capacity_mw', 'Kapaciteti', '5'],
      ['price_eur_mwh', 'Çmimi', FIGURE],
    ],
    unit: 'EUR/MWh',
  },
  bank: {
    columns: [
      ['date', 'Data', DATE],
      ['amount', 'Shuma', FIGURE],
      ['reference', 'Referenca', 'Faturë 7'],
      ['currency', 'Monedha', 'ALL'],
    ],
    ...{ positive: true, rowsRepeat: true },
  },
  'set-points': {
    columns: [
      ['time', 'Koha', START],
      ['mw', 'Vlera e kërkuar', FIGURE],
    ],
    ...SAMPLED,
  },
  frce: {
    columns: [
      ['time', 'Koha', START],
      ['mw', 'Vlera', FIGURE],
    ],
    ...SAMPLED,
  },
  ...Object.fromEntries(
    Object.entries({
      metering: {
        columns: [
          ['line', 'Linja', 'FIERZË'],
          ['export_mwh', 'Eksporti', FIGURE],
        ],
        unit: 'MWh',
      },
      frequency: { columns: [['deviation_mhz', 'Devijimi', FIGURE]] },
      areas: {
        columns: [
          ['area', 'Zona', 'AL'],
          ['schedule_mw', 'Programi', FIGURE],
        ],
        unit: 'MW',
      },
      prices: { columns: [['price_eur_mwh', 'Çmimi', FIGURE]], ...PRICE },
      statement: { columns: [['amount_eur', 'Shuma', FIGURE]], unit: 'EUR' },
      compensation: { columns: [['export_mw', 'Eksporti', FIGURE]], unit: 'MW' },
    }).map(([kind, { columns, ...rest }]) => [
      `exchange ${kind}`,
      {
        columns: [start, ...columns],
        minutes: 15,
        signed: true,
        ...rest,
      },
    ]),
  ),
};

export const has = (table, content) => table.columns.some((column) => column[2] === content);

/** A row for each period of the day, or for each of some days. No two have the same figure. */
export function rowsOf(table, day = DAY) {
  const starts = has(table, START) ? periodStarts(day, table.minutes ?? 60) : Array(5).fill(null);
  const special = [table.below ? 234.5 : 1234.5, table.positive ? 0.5 : 0, table.signed ? -7.25 : 1.25];
  return starts.map((instant, index) => {
    const figure = special[index] ?? index + 0.75;
    return {
      instant,
      day: instant ? day : addDays(day, -index),
      code: `Ë${index}`,
      figure: table.whole ? Math.floor(figure) : figure,
    };
  });
}
