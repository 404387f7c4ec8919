import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { startOfDay } from '@/lib/engine/time/market-time';
import { REASON } from '@/lib/formats/entsoe/codes';
import { readScheduleDocument } from '@/lib/formats/entsoe/read-schedule-document';
import { writeAcknowledgement } from '@/lib/formats/entsoe/write-acknowledgement';
import {
  writeAllocationDocument,
  writeBidDocument,
  writeCapacityPublication,
  writeRightsDocument,
} from '@/lib/formats/entsoe/write-capacity-documents';
import { getDayDocument } from '@/lib/market/documents/get-day-document';
import { issueDayDocuments } from '@/lib/market/documents/issue-documents';
import { receiveBorderFile, receiveScheduleFile } from '@/lib/market/documents/receive-schedule';
import { closeDayAheadGate } from '@/lib/market/schedules/close-gate';
import { AL, bytesOf, hoursOf, ME, OST, scheduleXml, spanOf } from '../formats/entsoe/samples';
import { described } from '../formats/reader/files';
import { buying, codesOf, flat, selling, useDesk } from '../market/documents/desk';
import { giveRights, OPERATORS } from '../support/borders';
import { expectValid } from './valid-xml';

const sample = (name) => readFileSync(join(process.env.PUBLIC_DATA_DIR, 'documents', name));

test('Elering’s ESS schedule has 4 series of 24 points, and its 5.2 one lacks positions', async () => {
  const ess = await readScheduleDocument(sample('schedule-ess-v2r3.xml'));
  expect([ess.problems, ess.series.map(({ points }) => points.length)]).toEqual([[], [24, 24, 24, 24]]);
  expect(described(await readScheduleDocument(sample('schedule-v5.2.xml')))).toEqual([
    expect.stringMatching(/Positions 5–23 are missing/),
  ]);
});

test('each writer’s document validates, with awkward texts and every reason code', () => {
  const day = '2026-10-25';
  const awkward = `<&"\u0000${'😀'.repeat(600)}`;
  const heading = {
    id: awkward,
    createdAt: startOfDay(day),
    sender: OST,
    receiver: awkward,
    domain: AL,
    ...spanOf(day),
  };
  const reasons = Object.values(REASON).map((code) => ({
    code,
    text: awkward,
    seriesId: awkward,
    periods: [spanOf(day)],
  }));
  const values = { mw: 10, eurMwh: '1.25', bidMw: 20, bidEurMwh: '3', reasons: reasons.slice(0, 1) };
  const year = { start: startOfDay('2027-01-01'), end: startOfDay('2028-01-01'), ...values };
  const names = {
    bidId: '1',
    auctionId: awkward,
    contractId: 'K',
    horizon: 'daily',
    measure: 'atc',
    inArea: ME,
    outArea: AL,
  } as const;
  const series = [hoursOf(day, values).toSpliced(3, 1), [year], []].map((points) => ({ ...names, points }));
  for (const write of [writeBidDocument, writeAllocationDocument, writeRightsDocument, writeCapacityPublication])
    expectValid(write({ ...heading, series }));
  for (const write of [writeBidDocument, writeAllocationDocument, writeRightsDocument])
    expectValid(write({ ...heading, series: [] }));
  expectValid(
    writeAcknowledgement({
      ...heading,
      receiverRole: 'A08',
      received: { id: awkward, title: awkward },
      accepted: false,
      reasons,
    }),
  );
});

describe('as the use cases write them', () => {
  const { market, callers, onEveOf, send } = useDesk();

  test('every answer, schedule, anomaly report and confirmation of a 25-hour day validates', async () => {
    const day = '2026-10-25';
    onEveOf(day);
    await giveRights(market, { party: 'B', border: 'ME', flow: 'export', first: day, mw: 20 });
    const flow = (mw) => flat(day, mw, { id: 'F', type: 'A03', inArea: ME, outParty: 'B' });
    const exporting = (mw) => scheduleXml(spanOf(day), [flat(day, 20, { type: 'A01' }), flow(mw)], { sender: 'B' });
    const answers = [
      await send('A', selling(day, 'A', 'C', 10)),
      await send('C', buying(day, 'C', 'A', '8.125')),
      await send('X', selling(day, 'X', 'A', 3)),
      await send('L', scheduleXml(spanOf(day), [], { sender: 'L' })),
      await send('B', exporting(20)),
      await receiveBorderFile(callers.ME, {
        bytes: bytesOf(scheduleXml(spanOf(day), [flow(15)], { sender: OPERATORS.ME.eic })),
      }),
    ];
    expect(answers.map(codesOf)).toEqual(Array(6).fill('A01'));
    await send('B', exporting(30), { locale: 'sq' });
    for (const name of ['schedule-ess-v2r3.xml', 'schedule-v5.2.xml', 'reserve-bid.xml'])
      expect(codesOf(await receiveScheduleFile(callers.A, { name, bytes: sample(name) }))).toMatch(/^A02/);
    expectValid((await receiveScheduleFile(callers.A, { bytes: null })).acknowledgement);

    onEveOf(day, 15);
    await closeDayAheadGate(market.system, { day });
    await issueDayDocuments(market.system, { day });
    const sent = await market.db.marketDocument.findMany({ where: { direction: 'sent' } });
    expect(new Set(sent.map(({ kind }) => kind))).toEqual(new Set(['acknowledgement', 'anomaly', 'confirmation']));
    for (const { bytes } of sent) expectValid(bytes);
    for (const code of ['A', 'B', 'L', 'X', 'ME'])
      for (const document of ['schedule', 'anomaly', 'confirmation'])
        expectValid((await getDayDocument(callers[code], { day, document })).bytes);
  });
});
