import { expect, test } from 'vitest';
import { readPrices } from '@/lib/formats/prices/read-prices';
import { file, noteCodes, period, priceDocument, prices, priceValues, problemsOf, timeSeries } from './files';

const QUARTERS = period('00:00', '01:00', 'PT15M', { 1: 50, 3: 60 });
const hour = (price, options?) => timeSeries(period('00:00', '01:00', 'PT60M', { 1: price }), options);

test('under A03 a value holds to the end of its Period; under A01 a missing position is unpublished', async () => {
  expect(await priceValues(priceDocument(timeSeries(QUARTERS)))).toEqual(['50', '50', '60', '60']);
  const read = await readPrices(file(priceDocument(timeSeries(QUARTERS, { curve: 'A01' }))));
  expect(read).toMatchObject({ points: [{ cents: 5000n }, { cents: 6000n }], unpublished: 2, area: 'HU' });
});

test('each point keeps its length, a gap stays a gap, and prefixes and empty series change nothing', async () => {
  const periods = period('00:00', '01:00', 'PT60M', { 1: 0 }) + period('02:00', '02:15', 'PT15M', { 1: -5 });
  const xml = priceDocument(timeSeries('', { currency: 'HUF' }), timeSeries(periods));
  for (const text of [xml, xml.replace(/<(\/?)/g, '<$1p:').replace('xmlns', 'xmlns:p')])
    expect(await prices(text)).toEqual(['2026-01-14T00:00:00Z 60 0', '2026-01-14T02:00:00Z 15 -5']);
});

test('the hour between two Periods is counted', async () => {
  const periods = period('00:00', '01:00', 'PT60M', { 1: 1 }) + period('02:00', '03:00', 'PT60M', { 1: 2 });
  expect((await readPrices(file(priceDocument(timeSeries(periods))))).unpublished).toBe(1);
});

test.each([
  [hour(1), hour(2, { contract: 'A07' }), 'dayAheadOnly'],
  [hour(1, { sequence: 1 }), hour(2, { sequence: 2 }), 'firstSequence'],
  [hour(1), timeSeries(QUARTERS), 'firstSequence'],
])('day-ahead sequence 1 is taken in either order, and says so (%#)', async (wanted, other, note) => {
  for (const xml of [priceDocument(wanted, other), priceDocument(other, wanted)]) {
    expect(await priceValues(xml)).toEqual(['1']);
    expect(noteCodes(await readPrices(file(xml)))).toEqual([note]);
  }
});

test('a table’s second sequence is passed over, and its zones must be one', async () => {
  const table = (area) =>
    `start,area,sequence,price\n2026-01-14 00:00,${area},Sequence 2,2\n2026-01-14 00:00,BZN|RS,Sequence 1,1`;
  expect(await readPrices(file(table('Serbia')))).toMatchObject({ points: [{ cents: 100n }], area: 'RS' });
  expect(await problemsOf('prices', table('BZN|HU'))).toMatchObject([{ code: 'severalAreas' }]);
});

test.each([
  ['otherCurrency', priceDocument(hour(1, { currency: 'HUF' }))],
  ['noDayAhead', priceDocument(hour(1, { contract: 'A07' }))],
  ['conflictingPeriod', priceDocument(hour(1), hour(2))],
  ['severalAreas', priceDocument(hour(1), hour(1, { area: '10YCS-SERBIATSOV' }))],
  ['badPosition', priceDocument(timeSeries(period('00:00', '01:00', 'PT60M', { 1: 1, 2: 1 })))],
  ['badInterval', priceDocument(timeSeries(period('01:00', '00:00', 'PT60M', { 1: 1 })))],
  ['otherLength', priceDocument(timeSeries(period('00:00', '01:00', 'PT1M', { 1: 1 })))],
  ['otherCurveType', priceDocument(hour(1, { curve: 'A05' }))],
  ['notANumber', priceDocument(hour('1,5'))],
  ['tooManyPlaces', priceDocument(timeSeries(period('00:00', '01:00', 'PT15M', { 1: 1.234 })))],
  ['doctype', `<!DOCTYPE a [<!ENTITY b "1">]>${priceDocument(hour('&b;'))}`],
  ['malformedXml', priceDocument(hour(1)).slice(0, -30)],
  ['notAPriceDocument', priceDocument(hour(1)).replace('A44', 'A85')],
  [
    'acknowledgement',
    '<Acknowledgement_MarketDocument><Reason><text>No data</text></Reason></Acknowledgement_MarketDocument>',
  ],
])('refused as %s', async (code, xml) => expect(await problemsOf('prices', xml)).toMatchObject([{ code }]));
