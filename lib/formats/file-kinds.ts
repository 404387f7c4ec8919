import { SERIES_KINDS, type SeriesKind } from '@/lib/engine/series/series';
import type { files } from '@/lib/platform/i18n/messages/files';
import { MONTH_WORDS } from './cells/month-words';
import { LIMITS } from './limits';
import type { FileKind } from './read-result';
import type { Field, FieldType } from './tables/field';

export type FieldName = keyof typeof files.fields;
export type KindField = Field<FieldName> & { required: boolean };

const words = (list: string): string[] => list.split(', ');
const field =
  (required: boolean) =>
  (name: FieldName, type: FieldType, aliases: string): KindField => ({
    name,
    required,
    ...type,
    aliases: words(aliases),
  });
const required = field(true);
const optional = field(false);

const CODE: FieldType = { type: 'text', maxLength: LIMITS.maxCodeLength };
const NAME: FieldType = { type: 'text', maxLength: 200 };
const DAY: FieldType = { type: 'day' };
const FLAG: FieldType = { type: 'flag' };
const PRICE: FieldType = { type: 'decimal', places: 2 };
const ENERGY: FieldType = { type: 'decimal', places: 6, min: '0' };
const choice = (choices: Record<string, string>): FieldType => ({
  type: 'choice',
  choices: Object.fromEntries(Object.entries(choices).map(([key, list]) => [key, words(list)])),
});

const DATE = 'date, day, delivery day, delivery date, market day, data, dita, dita e levrimit, data e levrimit';
const PARTY = 'party, party code, brp, participant, pala, kodi i pales, ppb, pjesemarresi';
const POINT =
  'metering point, meter point, point code, point id, metering point id, meter, meter id, pika, pike, pika e matjes, pike matjeje, pika matese, matesi';
const PROFILE = 'standard profile, profile code, profili, profili standard, kodi i profilit';

/** A period is given by `start`, or by `date` and `hour`; so none of these is required by itself. */
const TIME_FIELDS = [
  optional(
    'start',
    { type: 'instant' },
    'start time, period start, interval start, delivery start, from, timestamp, datetime, date time, date and time, mtu, fillimi, fillim, nga, koha e fillimit, ora e fillimit, fillimi i periudhes, data dhe ora, data ora',
  ),
  optional(
    'end',
    { type: 'instant' },
    'end time, period end, interval end, delivery end, to, until, mbarimi, fundi, deri, perfundimi',
  ),
  optional('date', DAY, DATE),
  optional(
    'hour',
    { type: 'hour' },
    'hours, time, interval, time interval, period, delivery period, quarter, quarter hour, ora, ore, oret, koha, intervali, periudha, cerek ore',
  ),
  optional(
    'minutes',
    { type: 'decimal', places: 0 },
    'duration, length, resolution, period minutes, minuta, minutat, kohezgjatja',
  ),
];
const UNIT = optional('unit', CODE, 'units, uom, njesia, njesi');
const CURRENCY = optional('currency', CODE, 'monedha, valuta');
const VALIDITY = [
  required('valid_from', DAY, 'from, start, start date, e vlefshme nga, vlen nga, nga, nga data, data e fillimit'),
  optional('valid_to', DAY, 'to, until, valid until, end, end date, e vlefshme deri, vlen deri, deri, deri me'),
];

export const FILE_KINDS: Record<FileKind, { fields: KindField[] }> = {
  prices: {
    fields: [
      ...TIME_FIELDS,
      required(
        'eur_mwh',
        PRICE,
        'price, prices, day ahead price, day ahead, dam price, spot price, reference price, hupx, hupx price, seepex, seepex price, cmimi, cmim, cmimi hupx, cmimi i references, cmimi i dites ne avance',
      ),
      CURRENCY,
      UNIT,
      optional('area', CODE, 'bidding zone, zone, country, zona, zona e ofertimit, shteti'),
      optional('sequence', CODE, 'auction sequence, sekuenca'),
    ],
  },
  ace: {
    fields: [
      ...TIME_FIELDS,
      required(
        'ace_mw',
        { type: 'decimal', places: 6 },
        'ace, area control error, agc integral of ace, gabimi i kontrollit te zones',
      ),
    ],
  },
  system: {
    fields: [
      ...TIME_FIELDS,
      required(
        'state',
        { type: 'decimal', places: 0 },
        'system state, regulation state, gjendja, gjendja e sistemit, gjendja e rregullimit',
      ),
      required(
        'balancing_eur_mwh',
        PRICE,
        'balancing, balancing price, balancing energy price, cmimi i balancimit, cmimi i energjise balancuese',
      ),
      optional('average_eur_mwh', PRICE, 'average, average price, average balancing price, cmimi mesatar'),
      CURRENCY,
    ],
  },
  meter: {
    fields: [
      ...TIME_FIELDS,
      required('point', CODE, POINT),
      optional('injection_mwh', ENERGY, 'injection, injected, generation, production, injektimi, injektim, prodhimi'),
      optional(
        'withdrawal_mwh',
        ENERGY,
        'withdrawal, withdrawn, offtake, consumption, load, terheqja, terheqje, konsumi, konsum, ngarkesa',
      ),
      UNIT,
    ],
  },
  positions: {
    fields: [
      ...TIME_FIELDS,
      required('party', CODE, PARTY),
      optional('counterparty', CODE, 'counter party, kunderpala, pala tjeter'),
      optional('bought_mwh', ENERGY, 'bought, buy, purchase, purchases, blere, blerje, blerja, blerjet'),
      optional('sold_mwh', ENERGY, 'sold, sell, sale, sales, shitur, shitje, shitja, shitjet'),
      UNIT,
    ],
  },
  orders: {
    fields: [
      ...TIME_FIELDS,
      required('party', CODE, `${PARTY}, provider, bsp, oshb, ofruesi`),
      optional('up_mwh', ENERGY, 'up, upward, up regulation, ne rritje, rritje, lart, rregullim lart'),
      optional('down_mwh', ENERGY, 'down, downward, down regulation, ne ulje, ulje, poshte, rregullim poshte'),
      UNIT,
    ],
  },
  rates: {
    fields: [
      required('day', DAY, DATE),
      required(
        'eur_all',
        { type: 'decimal', places: 4, positive: true, max: '100000' },
        'rate, exchange rate, eur, euro, all per eur, all eur, kursi, kursi i kembimit',
      ),
    ],
  },
  parties: {
    fields: [
      required('code', CODE, 'party code, kodi, kodi i pales'),
      required('name', NAME, 'company, company name, party name, emri, emertimi, shoqeria'),
      required(
        'kind',
        choice({
          generator: 'producer, prodhues, prodhuesi, gjenerues',
          supplier: 'furnizues, furnizuesi',
          trader: 'tregtar, tregtari, tregtues',
          operator: 'network operator, system operator, operatori, operator rrjeti, operator sistemi',
          exchange: 'power exchange, bursa, burse, burse energjie',
        }),
        'type, lloji, tipi',
      ),
      optional('nipt', CODE, 'nuis, tax number'),
      optional('eic', CODE, 'eic code, kodi eic'),
      optional('address', { type: 'text', maxLength: 500 }, 'adresa'),
      optional('provider', FLAG, 'bsp, balancing service provider, oshb, ofrues i sherbimit te balancimit'),
      optional('provider_from', DAY, 'bsp from, oshb nga'),
      optional('foreign', FLAG, 'e huaj, i huaj'),
      ...VALIDITY,
    ],
  },
  memberships: {
    fields: [
      required('group', CODE, 'group code, balancing group, grupi, kodi i grupit, grupi i balancimit, grup balancimi'),
      optional('group_name', NAME, 'emri i grupit'),
      required('party', CODE, `${PARTY}, member, anetari`),
      optional('leader', FLAG, 'group leader, drejtues, drejtuesi, drejtuesi i grupit, lider, lideri, lideri i grupit'),
      ...VALIDITY,
    ],
  },
  profiles: {
    fields: [
      required('profile', CODE, PROFILE),
      optional('profile_name', NAME, 'name, emri i profilit, emri'),
      optional(
        'month',
        {
          type: 'choice',
          choices: Object.fromEntries(
            MONTH_WORDS.map((names, index) => [index + 1, [...names, String(index + 1).padStart(2, '0')]]),
          ),
        },
        'muaji',
      ),
      optional(
        'day_type',
        choice({
          working: 'working day, workday, weekday, pune, dite pune',
          saturday: 'e shtune, shtune',
          holiday: 'sunday, sunday or holiday, pushim, dite pushimi, feste, e diel, e diel ose feste',
        }),
        'type of day, lloji i dites',
      ),
      required('hour', { type: 'hour' }, 'time, interval, ora, intervali'),
      required('factor', { type: 'decimal', places: 6, min: '0', max: '1000' }, 'coefficient, koeficienti, faktori'),
    ],
  },
  points: {
    fields: [
      required('point', CODE, `${POINT}, code, kodi`),
      optional('name', NAME, 'point name, emri, emertimi'),
      required(
        'direction',
        choice({
          generation: 'production, injection, prodhim, prodhimi, gjenerim, injektim',
          consumption: 'load, withdrawal, konsum, konsumi, terheqje',
        }),
        'drejtimi',
      ),
      required('party', CODE, PARTY),
      ...VALIDITY,
      optional('profile', CODE, PROFILE),
      optional(
        'profile_mw',
        { type: 'decimal', places: 6, min: '0', max: String(LIMITS.maxPowerMw) },
        'profile power, fuqia e profilit',
      ),
      optional(
        'reader',
        CODE,
        'read by, distribution operator, dso, lexuesi, lexohet nga, operatori i shperndarjes, ossh',
      ),
    ],
  },
};

export const FILE_KIND_NAMES = [
  'prices',
  'ace',
  'system',
  'meter',
  'positions',
  'orders',
  'rates',
  'parties',
  'memberships',
  'profiles',
  'points',
] as const satisfies readonly FileKind[];

export const isSeriesKind = (kind: FileKind): kind is SeriesKind => Object.hasOwn(SERIES_KINDS, kind);
