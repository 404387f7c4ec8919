import { describe, expect, test } from 'vitest';
import { HOUR_MS } from '@/lib/engine/time/days';
import { LIMITS } from '@/lib/formats/limits';
import { childNamed, childrenNamed, parseXml, valueNamed } from '@/lib/formats/xml/parse-xml';
import { REFUSALS_KEPT_AN_HOUR } from '@/lib/market/documents/archive';
import { archiveDocument, openSeal } from '@/lib/market/documents/archive';
import { explainReason } from '@/lib/market/documents/explain-reason';
import { getDayDocument } from '@/lib/market/documents/get-day-document';
import { issueDayDocuments } from '@/lib/market/documents/issue-documents';
import { documentJobs } from '@/lib/market/documents/jobs';
import { downloadDocument, getDocument, listDocuments } from '@/lib/market/documents/read-documents';
import { importBorderFile, receiveBorderFile, receiveScheduleFile } from '@/lib/market/documents/receive-schedule';
import { onMismatches } from '@/lib/market/documents/schedule-events';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { closeDayAheadGate } from '@/lib/market/schedules/close-gate';
import { getOwnBorderDay } from '@/lib/market/schedules/read-border';
import { getScheduleDay } from '@/lib/market/schedules/read-day';
import { language } from '@/lib/platform/i18n/translator';
import { AL, bytesOf, ME, OST, period, scheduleXml, spanOf, textOf, timeSeries } from '../../formats/entsoe/samples';
import { giveRights, OPERATORS } from '../../support/borders';
import { refusalOf } from '../../support/market';
import { buying, codesOf, EIC_OF_A, flat, reasonCodes, selling, useDesk } from './desk';

const { market, callers, onEveOf, send } = useDesk();

const inForce = async (code, day) => (await getScheduleDay(market.admin, { day, for: code })).inForce;
const firstValues = ({ series }) => series.map(({ kind, counterparty, mw }) => `${kind} ${counterparty} ${mw[0]}`);
const listed = async (caller, filter) => (await listDocuments(caller, filter)).items;
const fetched = async (caller, day, document, more = {}) =>
  (await getDayDocument(caller, { day, document, ...more })).bytes;
const same = (a, b) => Buffer.from(a).equals(b);
const notFound = async (call) => expect((await refusalOf(call)).kind).toBe('notFound');
const contextOf = async ({ actor }) => ({
  ...market.portal.database,
  portal: market.portal,
  actor,
  now: await market.portal.clock.now(),
});

describe('a schedule document', () => {
  test('is taken once by its revision, and a repetition gets the same answer', async () => {
    const day = '2026-01-15';
    onEveOf(day);
    const xml = selling(day, EIC_OF_A, 'B', 10, { revision: 2 });
    const [first, racing] = await Promise.all([send('A', xml), send('A', xml)]);
    expect([codesOf(first), first.repeated !== racing.repeated]).toEqual(['A01', true]);

    onEveOf(day, 15);
    const late = await send('A', xml.replace('2026-01-01T09', '2026-01-14T14'));
    for (const again of [racing, late]) expect(same(again.acknowledgement, first.acknowledgement)).toBe(true);
    expect((await listed(callers.A, { day })).map(({ kind }) => kind)).toEqual(['acknowledgement', 'schedule']);

    onEveOf(day, 19);
    expect(codesOf(await send('A', selling(day, 'A', 'B', 10, { revision: 1 })))).toBe('A02 A51');
    expect(codesOf(await send('A', selling(day, 'A', 'B', 11, { revision: 2 })))).toBe('A02 A51');
    expect(await inForce('A', day)).toMatchObject({ version: 1, hash: first.receipt.hash, channel: 'file' });
    expect(codesOf(await send('A', selling(day, 'A', 'B', 11, { revision: 3, process: 'A18' })))).toBe('A01');
    expect(firstValues((await inForce('A', day)).schedule)).toEqual(['generation  11', 'sale B 11']);
  });

  test('may be of process A02, whose values are totals, and may name OST by its area', async () => {
    const day = '2026-01-20';
    onEveOf(day);
    expect(textOf((await send('L', selling(day, 'L', 'C', 10))).acknowledgement)).not.toContain('as totals');
    onEveOf(day, 19);
    const answer = await send('L', selling(day, 'L', 'C', 12, { id: 'ID', process: 'A02', receiver: AL, domain: OST }));
    expect([codesOf(answer), textOf(answer.acknowledgement)]).toEqual(['A01', expect.stringContaining('as totals')]);
    expect(firstValues((await inForce('L', day)).schedule)).toEqual(['generation  12', 'sale C 12']);
  });

  test('is refused with every reason, each with its code, its series and its periods', async () => {
    const day = '2026-01-16';
    onEveOf(day, 16);
    const series = [
      flat(day, 5, { id: 'who', outParty: 'A', inParty: 'NOBODY' }),
      timeSeries(period(spanOf(day), 'PT60M', { 1: 0, 3: 7, 5: 0 }), {
        id: 'far',
        type: 'A03',
        inArea: ME,
        outParty: 'A',
      }),
    ];
    const answer = await send('A', scheduleXml(spanOf(day), series, { receiver: 'ELSE', process: 'A19' }));
    expect(codesOf(answer)).toBe('A02 A53 A79 A57 A22 A27 A54');
    const rejected = childrenNamed(parseXml(answer.acknowledgement), 'Rejected_TimeSeries');
    expect(rejected.map((each) => [valueNamed(each, 'mRID'), ...reasonCodes(each)].join())).toEqual([
      'who,A20,A22',
      'far,A20,A27',
    ]);
    const interval = childNamed(childNamed(rejected[1], 'InError_Period'), 'timeInterval');
    expect(interval.children.map(({ value }) => value)).toEqual(['2026-01-16T01:00Z', '2026-01-16T03:00Z']);
    expect(explainReason(answer.reasons[4], language('sq'))).toMatch(/Periudhat: 02:00–04:00\.$/);
    expect(await inForce('A', day)).toBeNull();
  });

  const day = '2026-01-17';
  const withSeries = (...series) => scheduleXml(spanOf(day), series);
  const trade = (facts = {}) => flat(day, 0, { outParty: 'A', inParty: 'B', ...facts });
  test.each([
    ['A94', 'no document', '\u0000\u0001\u0002\u0003\u0004'],
    ['A94', 'nothing', ''],
    ['A94', 'a DOCTYPE', `<!DOCTYPE a>${withSeries()}`],
    ['A51', 'no revision', scheduleXml(spanOf(day), [], { revision: 1000 })],
    ['A51', 'a long identification', scheduleXml(spanOf(day), [], { id: 'x'.repeat(61) })],
    ['A04', 'a day in UTC', scheduleXml({ start: Date.parse(day), end: Date.parse(day) + 24 * HOUR_MS }, [])],
    ['A80', 'another domain', scheduleXml(spanOf(day), [], { domain: ME })],
    ['A49', 'missing positions', withSeries(trade({ curve: 'A01' }))],
    ['A46', 'a sign', withSeries(flat(day, -1, { type: 'A01' }))],
    ['A62', 'another business type', withSeries(trade({ type: 'A10' }))],
    ['A22', 'a trade of two others', withSeries(trade({ outParty: 'C' }))],
    ['A22', 'another’s generation', withSeries(flat(day, 0, { type: 'A01', inParty: 'C' }))],
    [
      'A23',
      'a flow that does not touch home',
      withSeries(trade({ type: 'A03', inArea: ME, outArea: OPERATORS.GR.areaEic })),
    ],
    ['A55', 'a series twice', withSeries(trade(), trade({ id: 'S2' }))],
    ['A55', 'an identification twice', withSeries(trade(), trade({ inParty: 'C' }))],
  ])('gets %s for %s, and is kept as it came', async (code, _, xml) => {
    onEveOf(day);
    const answer = await send('A', xml);
    expect(codesOf(answer)).toBe(`A02 ${code}`);
    expect(textOf((await downloadDocument(callers.A, { id: answer.id })).bytes)).toBe(xml);
    const { state, reasons, paired } = await getDocument(callers.A, { id: answer.id });
    expect([state, reasons.length, paired.kind]).toEqual(['refused', 1, 'acknowledgement']);
    expect(explainReason(reasons[0], language('sq'))).not.toBe(explainReason(reasons[0], language('en')));
  });

  test('for a day long past is answered, and leaves no matching on record', async () => {
    expect(codesOf(await send('A', scheduleXml(spanOf('2018-03-02'), [])))).toBe('A02 A05 A57');
    expect(await market.db.gateClosure.count({ where: { day: new Date('2018-03-02') } })).toBe(0);
  });

  test('that is too large is answered, and not kept', async () => {
    const answer = await receiveScheduleFile(callers.A, { bytes: new Uint8Array(LIMITS.maxMarketDocumentBytes + 1) });
    expect([answer.id, codesOf(answer)]).toEqual([null, 'A02 A94']);
    expect(textOf(answer.acknowledgement)).toContain('limit of 8 MiB');
  });

  test('comes from the party, from its delegate or from its leader, and from nobody else', async () => {
    const day = '2026-01-18';
    onEveOf(day);
    const forged = await send('C', selling(day, 'A', 'C', 1));
    expect(codesOf(forged)).toBe('A02 A78');
    expect(codesOf(await send('C', selling(day, 'A', 'C', 1, { sender: 'C', subject: 'A' })))).toBe('A02 A78');
    expect(codesOf(await send('B', selling(day, 'A', 'C', 1)))).toBe('A02 A78');
    expect(codesOf(await send('M', selling(day, 'M', 'C', 1)))).toBe('A02 A78');
    expect(await listed(callers.A, { day })).toEqual([]);

    const delegated = await send('A', selling(day, 'B', 'C', 2));
    expect(codesOf(await send('L', selling(day, 'M', 'C', 3, { sender: 'L', subject: 'M' })))).toBe('A01');
    expect([await inForce('B', day), await inForce('M', day)]).toMatchObject([
      { senderParty: 'A' },
      { senderParty: 'L' },
    ]);
    for (const code of ['A', 'B'])
      expect((await getDocument(callers[code], { id: delegated.id })).owner.code).toBe('B');
    for (const code of ['C', 'ME']) await notFound(downloadDocument(callers[code], { id: delegated.id }));
    await notFound(downloadDocument(await market.as('participant_viewer', 'A'), { id: delegated.id }));
    await notFound(getDayDocument(callers.C, { day, document: 'xlsx', for: 'B' }));
    await notFound(getDayDocument(callers.C, { day, document: 'csv', border: 'ME' }));
  });

  test('adds up units and contracts, leaves a gap at zero, and changes only its own interval', async () => {
    const day = '2026-10-25';
    const { start } = spanOf(day);
    const hours = (from, to) => ({ start: start + from * HOUR_MS, end: start + to * HOUR_MS });
    const gapped = (mw, facts) =>
      timeSeries(period(hours(0, 2), 'PT60M', { 1: mw }) + period(hours(3, 25), 'PT60M', { 1: mw }), facts);
    onEveOf(day);
    const whole = [
      gapped('0.1', { id: '1', type: 'A93', inParty: 'UNIT-1' }),
      gapped('0.2', { id: '2', type: 'A94', inParty: 'UNIT-2' }),
      ...['x', 'y'].map((contract) => gapped('0.15', { id: contract, contract, outParty: 'A', inParty: 'b' })),
    ];
    expect(codesOf(await send('A', scheduleXml(spanOf(day), whole)))).toBe('A01');
    const part = [
      { id: '1', type: 'A01' },
      { id: '2', outParty: 'A', inParty: 'B' },
    ].map((facts) => timeSeries(period(hours(24, 25), 'PT15M', { 1: 50, 3: 60 }), facts));
    expect(codesOf(await send('A', scheduleXml(hours(24, 25), part, { revision: 2 })))).toBe('A01');
    const expected = [...Array(8).fill('0.3'), ...Array(4).fill('0'), ...Array(84).fill('0.3'), '50', '50', '60', '60'];
    expect((await inForce('A', day)).schedule.series.map(({ mw }) => mw)).toEqual([expected, expected]);
  });
});

test('a template is prefilled, goes back in on a short day, and is refused on another page', async () => {
  const day = '2026-03-29';
  onEveOf(day);
  await send('C', selling(day, 'C', 'A', 4));
  const csv = textOf(await fetched(callers.A, day, 'csv'));
  expect(csv.split('\r\n').slice(0, 4)).toEqual([
    'Party,Date,Hour,Generation (MW),Consumption (MW),Purchase C (MW),Sale B (MW)',
    ...['00:00-01:00', '01:00-02:00', '03:00-04:00'].map((hour) => `A,${day},${hour},0,0,0,0`),
  ]);
  const filled = csv.replaceAll(',0,0,0,0', ',0,4,4,');
  expect(codesOf(await send('A', filled, { day: '2026-03-30' }))).toBe('A02 A04');
  expect(codesOf(await send('A', filled, { for: 'B' }))).toBe('A02 A78');
  expect((await send('A', filled, { day })).receipt.number).toBe(1);
  expect(await send('A', filled, { day })).toMatchObject({ repeated: true, receipt: { number: 1 } });

  const workbook = await fetched(callers.A, day, 'xlsx', { minutes: '15', locale: 'sq' });
  expect(codesOf(await receiveScheduleFile(callers.A, { bytes: workbook }))).toBe('A01');
  expect((await inForce('A', day)).schedule.series.map(({ mw }) => mw)).toEqual(Array(2).fill(Array(92).fill('4')));
  expect(await send('A', filled)).toMatchObject({ repeated: false, receipt: { number: 3 } });
});

test('a member’s template does not show its leader the trades from before it joined', async () => {
  onEveOf('2026-01-10');
  expect(codesOf(await send('M', selling('2026-01-10', 'M', 'X', 1)))).toBe('A01');
  const headings = async (caller) => textOf(await fetched(caller, '2026-01-11', 'csv', { for: 'M' })).split('\r')[0];
  expect(await headings(callers.M)).toContain('Sale X');
  expect(await headings(callers.L)).not.toContain('Sale X');
});

test('a date that reads two ways is settled by the day’s page, and otherwise refused', async () => {
  onEveOf('2026-02-03');
  const rows = Array.from({ length: 24 }, (_, hour) => `02/03/2026,${hour + 1},1,1`);
  const csv = ['date,hour,generation,consumption', ...rows].join('\n');
  expect((await send('C', csv)).reasons[0].code).toBe('files.problems.ambiguousDate');
  expect(codesOf(await send('C', csv, { day: '2026-02-03' }))).toBe('A01');
});

test('anomalies and confirmations say what differs, and are archived once as they were fetched', async () => {
  const day = '2026-02-10';
  onEveOf(day);
  await notFound(fetched(callers.A, day, 'schedule'));
  await send('A', selling(day, 'A', 'C', 10, { id: 'MINE' }));
  await send('C', buying(day, 'C', 'A', 8, { id: 'PRIVATE' }));
  await send('X', selling(day, 'X', 'A', 3));
  const anomaly = await fetched(callers.A, day, 'anomaly');
  const entries = childrenNamed(parseXml(anomaly), 'Anomaly_MarketDocument').map((entry) => {
    const series = childNamed(entry, 'TimeSeries');
    const [point] = childrenNamed(childNamed(series, 'Period'), 'Point');
    return [valueNamed(entry, 'marketParticipant.mRID'), valueNamed(point, 'quantity'), ...reasonCodes(series)].join();
  });
  expect(entries).toEqual(['X,3,A09,A28', `${EIC_OF_A},10,A09,A29`, 'C,8,A09,A29']);
  expect(textOf(anomaly)).not.toContain('PRIVATE');
  await notFound(fetched(callers.A, day, 'confirmation'));

  onEveOf(day, 15);
  await closeDayAheadGate(market.system, { day });
  const confirmation = await fetched(callers.A, day, 'confirmation');
  const root = parseXml(confirmation);
  const outcomes = childrenNamed(root, 'Imposed_TimeSeries', 'Confirmed_TimeSeries').map((series) => {
    const [point] = childrenNamed(childNamed(series, 'Period'), 'Point');
    return [
      valueNamed(series, 'mRID'),
      valueNamed(point, 'quantity'),
      ...reasonCodes(series),
      ...reasonCodes(point),
    ].join();
  });
  expect(outcomes).toEqual(['purchase:X,3,A30', 'generation,10,A88', 'sale:C,8,A63,A44']);
  expect([valueNamed(root, 'confirmed_MarketDocument.mRID'), valueNamed(root, 'type'), ...reasonCodes(root)]).toEqual([
    'MINE',
    'A08',
    'A07',
  ]);
  expect(reasonCodes(parseXml(await fetched(callers.C, day, 'confirmation')))).toEqual(['A06']);

  await documentJobs.queueDue({ ...(await contextOf(market.system)), today: day });
  await runQueuedJobs(market.portal);
  await onMismatches(await contextOf(market.system), day, { parties: ['A'], borders: [] });
  expect(await issueDayDocuments(market.system, { day })).toBe(0);
  for (const [kind, bytes] of Object.entries({ anomaly, confirmation })) {
    const kept = await listed(callers.A, { day, kind });
    expect(kept).toHaveLength(1);
    expect(same((await downloadDocument(callers.A, kept[0])).bytes, bytes)).toBe(true);
  }
  expect((await receiveScheduleFile(callers.A, { bytes: await fetched(callers.A, day, 'schedule') })).repeated).toBe(
    true,
  );
});

test('a neighbour gives and sees the values of its own border, and staff can bring its file', async () => {
  const day = '2026-02-12';
  onEveOf(day);
  await giveRights(market, { party: 'A', border: 'ME', flow: 'export', first: day, mw: 20 });
  const flow = (mw, inArea = ME) =>
    flat(day, mw, { id: 'F', type: 'A03', inArea, outArea: AL, outParty: EIC_OF_A, inParty: 'ABROAD' });
  expect(codesOf(await send('A', scheduleXml(spanOf(day), [flat(day, 20, { type: 'A01' }), flow(20)])))).toBe('A01');

  const from = (code, series, revision = 1) => ({
    bytes: bytesOf(scheduleXml(spanOf(day), [series], { sender: OPERATORS[code].eic, revision })),
  });
  expect(codesOf(await receiveBorderFile(callers.GR, from('ME', flow(1))))).toBe('A02 A78');
  expect(codesOf(await receiveBorderFile(callers.GR, from('GR', flow(1))))).toBe('A02 A23');
  const own = await receiveBorderFile(callers.ME, from('ME', flow(15)));
  expect(firstValues((await getOwnBorderDay(callers.ME, { day })).inForce.schedule)).toEqual(['export A 15']);
  expect(textOf(await fetched(callers.ME, day, 'anomaly'))).toContain('<quantity>20<');
  for (const code of ['GR', 'A']) await notFound(getDocument(callers[code], { id: own.id }));
  await notFound(fetched(callers.GR, day, 'anomaly', { border: 'ME' }));
  await notFound(fetched(callers.ME, day, 'schedule', { for: 'A' }));

  const table = textOf(await fetched(callers.ME, day, 'csv')).replaceAll(',15\r', ',18\r');
  const brought = { bytes: bytesOf(table), reason: 'By mail' };
  expect(codesOf(await importBorderFile(market.admin, { ...brought, border: 'GR' }))).toBe('A02 A78');
  expect(codesOf(await importBorderFile(market.admin, { ...brought, border: 'ME' }))).toBe('A01');
  expect((await getOwnBorderDay(callers.ME, { day })).inForce).toMatchObject({ channel: 'staff', reason: 'By mail' });
  onEveOf(day, 15);
  await closeDayAheadGate(market.system, { day });
  await issueDayDocuments(market.system, { day });
  const [confirmation] = await listed(callers.ME, { day, kind: 'confirmation' });
  expect(textOf((await downloadDocument(callers.ME, confirmation)).bytes)).toContain('<quantity>18<');
});

describe('the archive', () => {
  const entry = () =>
    ({ direction: 'received', kind: 'bid', partyId: callers.C.actor.party.id, bytes: bytesOf('<a/>') }) as const;

  test('shows a sealed bid only to its bidder, until every gate that it names has closed', async () => {
    const context = await contextOf(callers.C);
    const { id, sha256 } = await archiveDocument(context, {
      ...entry(),
      name: 'Ofertë_100%.xml',
      seals: ['one', 'two'],
    });
    const readers = [market.admin, await market.as('regulator')];
    for (const q of ['ofertë_100%', sha256.slice(0, 12)])
      expect(await listed(callers.C, { q })).toMatchObject([{ id }]);
    for (const key of ['one', 'two']) {
      for (const reader of readers) {
        expect((await listDocuments(reader, { kind: 'bid' })).total).toBe(0);
        await notFound(getDocument(reader, { id }));
        await notFound(downloadDocument(reader, { id }));
      }
      await openSeal(context, key);
    }
    for (const reader of readers) expect(await listed(reader, { kind: 'bid', q: 'made-up c' })).toMatchObject([{ id }]);
    expect(await listed(callers.A, { kind: 'bid' })).toEqual([]);
  });

  test('never changes', async () => {
    for (const statement of ['UPDATE "MarketDocument" SET "name" = \'\'', 'DELETE FROM "MarketDocument"'])
      await expect(market.sql.query(statement)).rejects.toThrow(/never changes/);
  });

  test('stops keeping a flood of refusals, and still takes a sound schedule', async () => {
    const day = '2026-05-05';
    onEveOf(day);
    const context = await contextOf(callers.C);
    for (let count = 0; count < REFUSALS_KEPT_AN_HOUR.count; count++)
      await archiveDocument(context, {
        ...entry(),
        kind: 'schedule',
        name: 'x',
        reasons: [{ code: 'exchange.refusal.revision' }],
      });
    const refused = await send('C', '<a/>');
    expect([refused.id, codesOf(refused)]).toEqual([null, 'A02 A94']);
    expect(await send('C', selling(day, 'C', 'A', 1))).toMatchObject({
      id: expect.any(String),
      receipt: { number: 1 },
    });
  });
});
