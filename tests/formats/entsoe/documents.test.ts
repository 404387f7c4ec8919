import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mwOf } from '@/lib/engine/schedules/schedule';
import { HOUR_MS } from '@/lib/engine/time/days';
import { periodStarts, startOfDay } from '@/lib/engine/time/market-time';
import { readBidDocument } from '@/lib/formats/entsoe/read-bid-document';
import { readScheduleDocument } from '@/lib/formats/entsoe/read-schedule-document';
import { writeBidDocument } from '@/lib/formats/entsoe/write-capacity-documents';
import { writeScheduleDocument } from '@/lib/formats/entsoe/write-schedule-documents';
import { LIMITS } from '@/lib/formats/limits';
import { parseXml } from '@/lib/formats/xml/parse-xml';
import { leaf, writeXml } from '@/lib/formats/xml/write-xml';
import { described, noteCodes } from '../reader/files';
import { AL, bytesOf, hoursOf, ME, minute, OST, period, scheduleXml, spanOf, textOf, timeSeries } from './samples';

const DAY = spanOf('2026-01-15');
const hour = (index, count = 1) => ({ start: DAY.start + index * HOUR_MS, end: DAY.start + (index + count) * HOUR_MS });
const read = (...series) => readScheduleDocument(bytesOf(scheduleXml(DAY, series)));
const refusal = async (...series) => described(await read(...series));
const shown = ({ points }) => points.map(({ start, minutes, mw }) => `${minute(start).slice(11, 16)}/${minutes} ${mw}`);
async function values(...series) {
  const result = await read(...series);
  expect(described(result)).toEqual([]);
  return result.series.map(shown);
}

describe('reading a schedule document', () => {
  test('under A03 a value holds to the end of its Period, and under A01 every position is needed', async () => {
    const sparse = period(hour(0), 'PT15M', { 1: 50, 3: 60 });
    expect(await values(timeSeries(sparse))).toEqual([['23:00/15 50', '23:15/15 50', '23:30/15 60', '23:45/15 60']]);
    expect(await refusal(timeSeries(sparse, { curve: 'A01' }))).toEqual([
      expect.stringMatching(/^Line 4, element Period: Positions 2, 4 are missing/),
    ]);
    expect((await refusal(timeSeries(period(hour(0), 'PT15M', { 3: 60 }))))[0]).toMatch(/Positions 1–2 are missing/);
  });

  test('a gap is not filled, each point keeps its length, zero is a value and an empty series is passed over', async () => {
    const periods = period(hour(2), 'PT15M', { 1: '0.00' }) + period(hour(0), 'PT60M', { 1: '1.50' });
    const result = await read(timeSeries(periods), timeSeries(''));
    expect(result.series.map(shown)).toEqual([
      ['23:00/60 1.5', '01:00/15 0', '01:15/15 0', '01:30/15 0', '01:45/15 0'],
    ]);
    expect(noteCodes(result)).toEqual(['emptySeries']);
  });

  test('prefixes, UTF-16 and the older ESS names change nothing', async () => {
    const plain = scheduleXml(DAY, [
      timeSeries(period(hour(0, 2), 'PT60M', { 1: 5, 2: 7 }), { inParty: 'B', outParty: 'A' }),
    ]);
    const ess = `<ScheduleMessage DtdVersion="3" DtdRelease="3"><MessageIdentification v="DOC"/><MessageVersion v="1"/>
      <MessageType v="A01"/><ProcessType v="A01"/><SenderIdentification v="A"/><ReceiverIdentification v="${OST}"/>
      <MessageDateTime v="2026-01-01T09:00:00Z"/><ScheduleTimeInterval v="${minute(DAY.start)}/${minute(DAY.end)}"/>
      <Domain v="${AL}"/><ScheduleTimeSeries><SendersTimeSeriesIdentification v="S1"/><BusinessType v="A02"/>
      <InArea v="${AL}"/><OutArea v="${AL}"/><InParty v="B"/><OutParty v="A"/><MeasurementUnit v="MAW"/>
      <Period><TimeInterval v="2026-01-14T23:00Z/2026-01-15T01:00Z"/><Resolution v="PT60M "/>
      <Interval><Pos v="2"/><Qty v="7"/></Interval><Interval><Pos v="1"/><Qty v="5"/></Interval></Period>
      </ScheduleTimeSeries></ScheduleMessage>`;
    const prefixed = plain.replace(/<(\/?)/g, '<$1s:').replace('xmlns=', 'xmlns:s=');
    const reads = await Promise.all(
      [bytesOf(plain), bytesOf(ess), bytesOf(prefixed), Buffer.from(`\ufeff${plain}`, 'utf16le')].map(
        readScheduleDocument,
      ),
    );
    const said = reads.map(({ heading, series, problems }) => [
      heading,
      series.map((one) => ({ ...one, line: 0 })),
      problems,
    ]);
    expect(shown(reads[0].series[0])).toEqual(['23:00/60 5', '00:00/60 7']);
    for (const other of said) expect(other).toEqual(said[0]);
  });

  test('a period given twice counts once if it agrees, and otherwise names both lines', async () => {
    const twice = (second) =>
      timeSeries(`${period(hour(0), 'PT60M', { 1: 5 })}\n${period(hour(0), 'PT15M', { 1: second })}`);
    expect(await values(twice('5.0'))).toEqual([['23:00/60 5']]);
    expect(await refusal(twice(6))).toEqual([expect.stringMatching(/twice with different values, in row 5 and row 7/)]);
  });

  test('a stated unit is converted', async () => {
    const inUnit = async (unit) => (await values(timeSeries(period(hour(0), 'PT15M', { 1: 250 }), { unit })))[0][0];
    expect(await Promise.all(['KWT', 'KWH', 'MWH'].map(inUnit))).toEqual([
      '23:00/15 0.25',
      '23:00/15 1',
      '23:00/15 1000',
    ]);
  });

  test('every faulty value is named once', async () => {
    const points = { 1: -1, 2: '1,5', 3: '0.0001', 4: '1e9', 5: 1 };
    const { problems } = await read(
      timeSeries(period(hour(0, 4), 'PT60M', points), { curve: 'A01' }),
      timeSeries(period(hour(24), 'PT60M', { 1: 1 })),
    );
    expect(problems.map(({ code, row }) => `${row} ${code}`)).toEqual([
      '5 signedQuantity',
      '6 notANumber',
      '7 finerThanKw',
      '8 numberTooLarge',
      '9 badPosition',
      '12 outsideDocument',
    ]);
  });

  test.each([
    ['a DOCTYPE', `<!DOCTYPE a [<!ENTITY b "c">]>${scheduleXml(DAY, [])}`, /DOCTYPE/],
    ['a document cut short', scheduleXml(DAY, []).slice(0, -9), /cut short/],
    ['another document', '<Bid_MarketDocument/>', /This is Bid_MarketDocument/],
    ['half-hours', scheduleXml(DAY, [timeSeries(period(DAY, 'PT30M', { 1: 1 }))]), /15 or 60 minutes/],
    ['another unit', scheduleXml(DAY, [timeSeries(period(DAY, 'PT60M', { 1: 1 }), { unit: 'MAR' })]), /“MAR”/],
    ['too many bytes', `<a>${' '.repeat(LIMITS.maxMarketDocumentBytes)}</a>`, /limit of 8 MiB/],
    ['too many series', scheduleXml(DAY, Array(1001).fill('<TimeSeries/>')), /limit of 1000/],
    [
      'too many periods',
      scheduleXml(DAY, [timeSeries(period(hour(0, 200_000), 'PT60M', { 1: 1 }))]),
      /limit of 100000/,
    ],
  ])('%s is refused', async (_, xml, cause) => {
    expect(described(await readScheduleDocument(bytesOf(xml)))).toEqual([expect.stringMatching(cause)]);
  });
});

describe('writing', () => {
  const heading = { id: 'D', createdAt: DAY.start, sender: 'A', receiver: OST, domain: AL, ...DAY };

  test('text stays text', () => {
    const root = parseXml(writeXml('a', 'urn:x', leaf('b', '</b><c>&"\u0000\ud800ë', { v2: '"<' })));
    expect(root.children).toMatchObject([{ name: 'b', value: '</b><c>&"\ufffd\ufffdë', children: [] }]);
  });

  test('a schedule reads back as it was written, with its gaps, on any day', async () => {
    const days = fc.constantFrom('2026-03-29', '2026-10-25', '2026-01-15');
    const kilowatts = fc.array(fc.option(fc.nat(1e8)), { minLength: 100, maxLength: 100 });
    await fc.assert(
      fc.asyncProperty(days, fc.constantFrom<15 | 60>(15, 60), kilowatts, async (day, minutes, kw) => {
        const points = periodStarts(day, minutes).flatMap((start, at) =>
          kw[at] === null ? [] : { start, end: start + minutes * 60_000, minutes, mw: mwOf(kw[at]) },
        );
        const series = [{ id: '1', version: 1, businessType: 'A01' as const, points }];
        const bytes = writeScheduleDocument({ ...heading, ...spanOf(day), revision: 1, processType: 'A01', series });
        const result = await readScheduleDocument(bytes);
        expect(result.problems).toEqual([]);
        expect(result.series[0].points).toEqual(points.map(({ start, minutes, mw }) => ({ start, minutes, mw })));
      }),
      { seed: 451, numRuns: 30 },
    );
  });

  const bid = (points) =>
    textOf(writeBidDocument({ ...heading, series: [{ bidId: '1', auctionId: 'X', inArea: ME, outArea: AL, points }] }));
  const offer = { mw: '10', eurMwh: '1.25' };

  test.each([
    ['2026-01-01', '2027-01-01', 'P1Y'],
    ['2026-03-01', '2026-04-01', 'P1M'],
    ['2026-10-19', '2026-10-26', 'P7D'],
    ['2026-10-25', '2026-10-26', 'P1D'],
  ])('a bid from %s to %s is one step of %s', async (first, next, resolution) => {
    const point = { start: startOfDay(first), end: startOfDay(next), ...offer };
    expect(bid([point])).toContain(`<resolution>${resolution}<`);
    expect(await readBidDocument(bytesOf(bid([point])))).toMatchObject({
      problems: [],
      heading: { id: 'D', revision: 1, sender: 'A' },
      series: [{ bidId: '1', auctionId: 'X', inArea: ME, outArea: AL, points: [point] }],
    });
  });

  test('an hour without a point is no bid, and other terms are refused', async () => {
    const xml = bid(hoursOf('2026-10-25', offer));
    const sparse = await readBidDocument(bytesOf(xml.replace(/<Point><position>3<.*/, '')));
    expect([sparse.problems, sparse.series[0].points.length]).toEqual([[], 24]);
    const changed = xml.replace('>EUR<', '>ALL<').replace('<blockBid>A02', '<blockBid>A01').replace('>1.25<', '>x<');
    expect(described(await readBidDocument(bytesOf(changed)))).toEqual(
      [/in ALL/, /block/, /“x” is not a number/].map((cause) => expect.stringMatching(cause)),
    );
    expect(described(await readBidDocument(bytesOf(xml.replace('PT60M', 'PT2H'))))[0]).toMatch(/whole steps/);
  });
});
