import { HOUR_MS, MINUTE_MS } from '@/lib/engine/time/days';
import { startOfDay } from '@/lib/engine/time/market-time';
import { minute, scheduleXml, spanOf } from '../../formats/entsoe/samples';
import { priceDocument } from '../../formats/reader/files';
import { camt } from '../../support/bank';
import { line, node, slack, transformer } from '../../support/grid-files';
import { DAY } from './tables';

const tag = (name, ...content) => `<${name}>${content.join('')}</${name}>`;
const interval = (name, start, end) => tag(name, tag('start', minute(start)), tag('end', minute(end)));
const { start: MIDNIGHT, end: NEXT_MIDNIGHT } = spanOf(DAY);

export const at = (minutes) => startOfDay(DAY) + minutes * MINUTE_MS;

const series =
  (name, heading, point) =>
  (periods, more = '') =>
    tag(
      name,
      heading,
      more,
      ...periods.map(([hour, resolution, values]) =>
        tag(
          'Period',
          interval('timeInterval', MIDNIGHT + hour * HOUR_MS, MIDNIGHT + (hour + 1) * HOUR_MS),
          tag('resolution', resolution),
          ...Object.entries(values).map(
            ([position, value]) => `\n${tag('Point', tag('position', position), point(value))}`,
          ),
        ),
      ),
    );

/** ENTSO-E's documents. `series` takes Periods of one hour each, as `[hour, resolution, { position: value }]`. */
export const CURVES = {
  prices: {
    key: 'eur_mwh',
    series: series('TimeSeries', tag('currency_Unit.name', 'EUR'), (value) => tag('price.amount', value)),
    document: priceDocument,
  },
  schedule: {
    key: 'mw',
    series: series('TimeSeries', tag('mRID', 'S'), (value) => tag('quantity', value)),
    document: (...all) => scheduleXml(spanOf(DAY), all),
  },
  'auction document': {
    key: 'price',
    series: series(
      'Bid_TimeSeries',
      tag('auction.mRID', 'D'),
      (value) => tag('quantity', 5) + tag('price.amount', value),
    ),
    document: (...all) => tag('Bid_MarketDocument', tag('mRID', 'B'), ...all),
  },
  'energy bids': {
    key: 'price',
    series: series(
      'Bid_TimeSeries',
      tag('mRID', 'B') + tag('businessType', 'A97') + tag('flowDirection.direction', 'A01'),
      (value) => tag('quantity.quantity', 5) + tag('energy_Price.amount', value),
    ),
    document: (...all) =>
      tag('ReserveBid_MarketDocument', interval('reserveBid_Period.timeInterval', MIDNIGHT, NEXT_MIDNIGHT), ...all),
  },
};

const UCTE = [
  ...['##C 2007.05.01', '##N', '##ZAL', slack('AFIERZ11', { name: 'Fierzë' }), node('AKOMAN11', { loadMw: 50 })],
  ...[
    '##ZKS',
    node('_PRIZR11', { loadMw: 20 }),
    '##L',
    line('AFIERZ11', '_PRIZR11'),
    '##T',
    transformer('AFIERZ11', 'AKOMAN11'),
  ],
];
const MATPOWER = `function mpc = fierze % Fierzë
mpc.baseMVA = 100;
mpc.bus = [1 3 0 0 0 0 1 1 0 380; 2 1 50 5 0 0 1 1 0 380];
mpc.gen = [
  1 50 0 Inf -Inf 1 100 1 90 0;
];
mpc.branch = [1 2 0.01 0.1 0 0 0 0 0 0 1];
mpc.bus_name = {'Fierzë'; 'Koman'};`;

/** A sample of each format that is text but no table, as `[reader, format, text]`. */
export const TEXTS = [
  ...Object.entries(CURVES).map(([reader, { series, document }]) => [
    reader,
    'XML',
    `<!-- Fierzë -->\n${document(series([[0, 'PT15M', { 1: 50, 2: 0, 3: 60.5, 4: 7 }]]))}`,
  ]),
  [
    'bank',
    'XML',
    camt([
      [DAY, '1234.50', 'Faturë 7', 'A1'],
      [DAY, '-5.00', 'Komision'],
    ]).replace(/^<\?.*\n/, ''),
  ],
  ['grid', 'UCTE-DEF', UCTE.join('\n')],
  ['grid', 'MATPOWER', MATPOWER],
];

/** The least that passes for each type of attachment. */
export const SCANS = { pdf: '%PDF-1.7\n%%EOF\n', png: '\x89PNG\r\n\x1a\nIEND', jpg: '\xff\xd8\xff\xe0\xff\xd9' };
