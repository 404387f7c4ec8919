import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { addContract, addVirtualLine, endContract } from '@/lib/market/reserves/change-contracts';
import { correctContract, voidContract } from '@/lib/market/reserves/correct-contracts';
import { decideOffer, makeOffer, withdrawOffer } from '@/lib/market/reserves/change-offers';
import { decideUnit, registerUnit, withdrawUnit } from '@/lib/market/reserves/change-units';
import { getDimensioning, setRequirement } from '@/lib/market/reserves/dimensioning';
import { reserveJobs } from '@/lib/market/reserves/jobs';
import { downloadEnergyBids, getEnergyBids } from '@/lib/market/reserves/read-bids';
import {
  isProvider,
  listReserveContracts,
  listReserveOffers,
  listReserveUnits,
} from '@/lib/market/reserves/read-reserves';
import { submitEnergyBidFile, submitEnergyBids } from '@/lib/market/reserves/submit-bids';
import { refusalOf, useTestMarket } from '../../support/market';
import { addUnit, eicOf, setUpReserves, TERMS } from '../../support/reserves';

const NOW = '2026-10-01T08:00:00Z';
const market = useTestMarket(NOW);
let alfa, beta, gama, kostt, units, contract, contracts;

beforeAll(async () => {
  ({ alfa, beta, kostt, units, contract, contracts } = await setUpReserves(market, '2021-01-01', '2021-01-31'));
  gama = await market.as('participant_trader', 'GAMA');
});
beforeEach(() => market.setClock(NOW));

const codesOf = async (call) => (await refusalOf(call)).codes.map((code) => code.split('.').at(-1));
const DAYS = { validFrom: '2026-10-31', validTo: '2026-12-31' };

describe('units', () => {
  const unit = { name: 'New', products: ['mfrr'], minMw: '10', maxMw: '40', rampUpMwMin: '1', rampDownMwMin: '5' };

  it('are only for providers, with limits in order and a name of their own', async () => {
    expect([await isProvider(alfa, {}), await isProvider(gama, {})]).toEqual([true, false]);
    expect(await codesOf(registerUnit(gama, unit))).toEqual(['notProvider']);
    expect(await codesOf(registerUnit(alfa, { ...unit, name: 'Alfa 1', maxMw: '10' }))).toEqual(['limits', 'taken']);
  });

  it('are offered only once approved, and no further than their limits and ramps reach', async () => {
    const { id } = await registerUnit(beta, unit);
    const offer = () => makeOffer(beta, { ...TERMS, ...DAYS, upMw: 16, downMw: 31, unitIds: [id] });
    expect(await codesOf(offer())).toEqual(['unitNotApproved']);
    expect(await codesOf(decideUnit(market.admin, { id, decision: 'refused' }))).toEqual(['reasons']);
    await decideUnit(market.admin, { id, decision: 'approved' });
    expect((await refusalOf(offer())).reasons).toMatchObject([
      { field: 'upMw', values: { mw: '15' } },
      { field: 'downMw', values: { mw: '30' } },
    ]);
    expect(await codesOf(withdrawUnit(alfa, { id }))).toEqual(['notFound']);
    await withdrawUnit(beta, { id });
    expect((await listReserveUnits(beta, {})).map(({ name }) => name)).toEqual(['Beta 1']);
  });
});

describe('offers', () => {
  const offer = (more = {}) => makeOffer(beta, { ...TERMS, ...DAYS, unitIds: [units.beta], ...more });

  it('need 30 calendar days, and become contracts on their own terms', async () => {
    expect(await codesOf(offer({ validFrom: '2026-10-30' }))).toEqual(['shortNotice']);
    expect(await codesOf(offer({ unitIds: [units.home] }))).toEqual(['unitNotApproved']);
    const { id, answerBy } = await offer({ capacityUpEur: '1,5' });
    expect(answerBy).toBe('2026-10-15');
    expect(await codesOf(withdrawUnit(beta, { id: units.beta }))).toEqual(['unitInUse']);
    expect(await codesOf(withdrawOffer(alfa, { id }))).toEqual(['notFound']);
    expect((await listReserveOffers(alfa, {})).items).toEqual([]);

    market.setClock('2026-10-15T21:59:00Z');
    await decideOffer(market.admin, { id, decision: 'approved', reference: 'BETA-2' });
    expect((await listReserveContracts(beta, {})).items[0]).toMatchObject({
      ...{ reference: 'BETA-2', model: 'local', ...DAYS, units: ['Beta 1'] },
      up: { mw: 50, capacityEur: '1.50', energy: { kind: 'factor', value: '1.2' } },
    });
    expect(await codesOf(decideOffer(market.admin, { id, decision: 'refused', reasons: 'No' }))).toEqual(['decided']);
  });

  it('are refused with reasons, and after 10 working days only with the reason for the delay', async () => {
    const { id } = await offer();
    expect(await codesOf(decideOffer(market.admin, { id, decision: 'refused' }))).toEqual(['reasons']);
    market.setClock('2026-10-15T22:00:00Z');
    const { portal, db, sql, system } = market;
    await reserveJobs.queueDue({ ...system, db, sql, now: await portal.clock.now(), today: '2026-10-16' });
    await runQueuedJobs(portal);
    expect(await db.notice.count({ where: { key: `offer/${id}/2026-10-16` } })).toBe(1);
    const refusal = { id, decision: 'refused', reasons: 'Not needed' };
    expect(await codesOf(decideOffer(market.admin, refusal))).toEqual(['lateAnswer']);
    market.setClock('2026-10-31T09:00:00Z');
    const approval = { id, decision: 'approved', reference: 'X', delayReason: 'Board' };
    expect(await codesOf(decideOffer(market.admin, approval))).toEqual(['begun']);
    await decideOffer(market.admin, { ...refusal, delayReason: 'Board' });
    const refused = (await listReserveOffers(beta, {})).items.find((each) => each.id === id);
    expect(refused).toMatchObject({ status: 'refused', reasons: 'Not needed', delayReason: 'Board' });
  });
});

describe('contracts', () => {
  const abroad = { requester: 'XK', party: 'ALFA' };

  it('never commit one unit to both operators', async () => {
    expect(await codesOf(contract('A', { ...abroad, unitIds: [units.home] }))).toEqual(['committed']);
    expect(await codesOf(contract('A', { party: 'ALFA', unitIds: [units.abroad] }))).toEqual(['committed']);
  });

  it('cross a border only as the procedure allows', async () => {
    expect(await codesOf(contract('A', { requester: 'XK', product: 'fcr' }))).toEqual(['fcrLocal']);
    expect(await codesOf(contract('A', { ...abroad, product: 'afrr' }))).toEqual(['afrrModel']);
    expect(await codesOf(contract('A', { requester: 'XK', connecting: 'ME' }))).toEqual(['notOurs']);
    const band = { requester: 'XK', product: 'afrr', upMw: 25, downMw: 25 };
    expect(await codesOf(contract('A', band))).toEqual(['noLine']);
    await addVirtualLine(market.admin, { name: 'aFRR', eic: eicOf('99TAFRR'), neighbour: 'XK', product: 'afrr' });
    await contract('AK-aFRR', band);
    expect(await codesOf(contract('A', { ...band, upMw: 376 }))).toEqual(['freeCapacity']);
  });

  it('are seen by their own sides only', async () => {
    const seen = async (caller) =>
      (await listReserveContracts(caller, {})).items.map(({ reference }) => reference).sort();
    expect(await seen(alfa)).toEqual(['ALFA-1', 'KOSTT-ALFA']);
    expect(await seen(kostt)).toEqual(['AK-aFRR', 'KOSTT-ALFA', 'KOSTT-OST']);
    for (const other of [gama, await market.as('neighbour', 'ME'), await market.as('neighbour')])
      expect(await seen(other)).toEqual([]);
  });

  it('keep their terms and their past days', async () => {
    const id = await contract('ENDS', { requester: 'XK', validFrom: '2026-09-01', validTo: '2026-12-31' });
    expect(await codesOf(endContract(market.admin, { id, validTo: '2026-09-30', reason: 'Ended' }))).toEqual([
      'lastDay',
    ]);
    await endContract(market.admin, { id, validTo: '2026-10-01', reason: 'Ended' });
    await expect(
      market.sql.query('UPDATE "ReserveContract" SET "upMw" = 1 WHERE id = $1', [contracts.alfa]),
    ).rejects.toThrow('never changes');
  });

  it('are corrected only within their units, and free their number when void', async () => {
    const raised = { ...TERMS, id: contracts.alfa, upMw: 201, reason: 'Mistyped' };
    expect(await codesOf(correctContract(market.admin, raised))).toEqual(['beyondUnits']);
    await voidContract(market.admin, { id: await contract('TWICE', { requester: 'XK' }), reason: 'Mistyped' });
    await contract('TWICE', { requester: 'XK' });
    expect(await codesOf(contract('TWICE', { requester: 'XK' }))).toEqual(['taken']);
  });
});

describe('dimensioning', () => {
  const needs = {
    operator: 'AL',
    year: 2021,
    fcrMw: 8,
    kFactorMwHz: 75,
    peakLoadMw: 1500,
    mfrrUpMw: 73,
    mfrrDownMw: 35,
  };

  it('keeps aFRR at the formula and at last year’s amount', async () => {
    expect(await codesOf(setRequirement(market.admin, { ...needs, afrrMw: 43 }))).toEqual(['belowFormula']);
    expect(await setRequirement(market.admin, needs)).toEqual({ afrrMw: 44 });
    const next = { ...needs, year: 2022, peakLoadMw: 1240 };
    expect(await codesOf(setRequirement(market.admin, { ...next, afrrMw: 40 }))).toEqual(['belowLastYear']);
    expect(await setRequirement(market.admin, next)).toEqual({ afrrMw: 44 });
    expect(await codesOf(setRequirement(market.admin, { ...needs, afrrMw: 45 }))).toEqual(['aboveNextYear']);
  });

  it('sets the needs against the contracts, less the aFRR supplied to the neighbour', async () => {
    await contract('ALFA-aFRR', { product: 'afrr', party: 'ALFA', unitIds: [units.home], upMw: 60, downMw: 60 });
    const { areas } = await getDimensioning(market.admin, { year: 2021 });
    const upward = ({ rows }) =>
      rows
        .filter(({ direction }) => direction === 'up')
        .map(({ needMw, contractedMw }) => [needMw, ...contractedMw.slice(0, 2)]);
    expect(areas.map(upward)).toEqual([
      [
        [8, 0, 0],
        [44, 35, 0],
        [73, 73, 0],
      ],
      [
        [null, 0, 0],
        [null, 25, 0],
        [null, 197, 0],
      ],
    ]);
  });
});

describe('priced bids', () => {
  const day = '2026-10-25';
  const bid = (name, direction, mw, price, count = 25) => ({
    name,
    product: 'mfrr',
    direction,
    mw: Array(count).fill(mw),
    eurMwh: Array(count).fill(price),
  });
  const send = (bids, more = {}) => submitEnergyBids(alfa, { day, minutes: 60, bids, ...more });
  const file = (text, more = {}) => submitEnergyBidFile(alfa, { day, name: 'bids', bytes: Buffer.from(text), ...more });
  const standing = async () => (await getEnergyBids(alfa, { day })).sheet.bids;

  beforeAll(async () => {
    market.setClock(NOW);
    const days = { validFrom: '2026-10-01', validTo: '2026-10-30' };
    await addContract(market.admin, {
      ...TERMS,
      ...days,
      reference: 'ALFA-2',
      requester: 'AL',
      connecting: 'AL',
      party: 'ALFA',
      unitIds: [units.home],
    });
    await addUnit(market, alfa, 'Alfa 3', { maxMw: '50' });
  });

  it('need a market rule set, a contract, and units that reach', async () => {
    expect(await codesOf(submitEnergyBids(beta, { day, minutes: 60, bids: [bid('a', 'up', '5', '9')] }))).toEqual([
      'noContract',
    ]);
    expect(await codesOf(send([bid('a', 'up', '250', '90'), bid('b', 'up', '201', '95')]))).toEqual([
      'bidsBeyondUnits',
    ]);
    expect(await codesOf(send([bid('a', 'up', '5', '9', 24)]))).toEqual(['periodCount']);
    expect(new Set(await codesOf(send([bid('a', 'up', '5', '')])))).toEqual(new Set(['bidCell']));
    expect(await codesOf(send([bid('a', 'up', '5', '9'), bid('a', 'down', '5', '9')]))).toEqual(['bidName']);
    expect(await codesOf(send(Array.from({ length: 21 }, (_, n) => bid(`b${n}`, 'up', '1', '9'))))).toEqual([
      'tooManyBids',
    ]);
    market.setClock('2021-01-10T08:00:00Z');
    expect(await codesOf(send([bid('a', 'up', '5', '9', 24)], { day: '2021-01-11' }))).toEqual(['interim']);
  });

  it.each(['csv', 'xlsx', 'xml'])('come back from their own %s on a 25-hour day', async (format) => {
    const rising = { ...bid('↑1', 'up', '20', ''), eurMwh: Array.from({ length: 25 }, (_, hour) => `${hour - 1},5`) };
    await send([rising, bid('d', 'down', '10', '0')]);
    const before = await standing();
    expect(before.map(({ points }) => points.length)).toEqual([25, 1]);
    const { bytes } = await downloadEnergyBids(alfa, { day, format });
    await send([]);
    expect(await standing()).toEqual([]);
    await file(bytes);
    expect(await standing()).toEqual(before);
  });

  it('are read from a table as people save it, and refused by row', async () => {
    const head = 'Ofertat\r\n\r\nOferta;Drejtimi;Fillimi;MW;Çmimi\r\n';
    const { bids } = await file(`${head}A;Rritje;25.10.2026 02:00;5;10,50\r\nA;Rritje;25.10.2026 02:00;6;11\r\n`, {
      dryRun: true,
    });
    expect(bids[0].points.map(({ start, mw, priceEur }) => [new Date(start).toISOString(), mw, priceEur])).toEqual([
      ['2026-10-25T00:00:00.000Z', 5, '10.50'],
      ['2026-10-25T01:00:00.000Z', 6, '11.00'],
    ]);
    const { reasons } = await refusalOf(
      file(`${head}A;up;25.10.2026 09:00;5;10\nA;up;25.10.2026 09:00;6;10\nB;up;25.10.2026 09:10;1;1`),
    );
    expect(reasons).toMatchObject([
      { code: 'files.problems.conflictingPeriod', row: 5 },
      { code: 'reserves.refusal.bidQuarter', row: 6 },
    ]);
    expect(await codesOf(file(`${head}A;up;26.10.2026 09:00;5;10`))).toEqual(['otherDay']);
  });

  it('are refused in a document from another sender, or on conditions', async () => {
    const xml = Buffer.from((await downloadEnergyBids(alfa, { day, format: 'xml' })).bytes).toString();
    expect(await codesOf(submitEnergyBidFile(beta, { day, name: 'a.xml', bytes: Buffer.from(xml) }))).toEqual([
      'heading',
      'heading',
    ]);
    expect(await codesOf(file(xml.replace('<divisible>A01', '<divisible>A02')))).toEqual(['conditionalBid']);
    expect(await codesOf(file(xml.replace('>EUR<', '>ALL<')))).toEqual(['otherCurrency']);
    expect(await codesOf(file(xml.replace('>A97<', '>A96<')))).toEqual(['bidCode']);
    expect(await codesOf(file(xml.replace('quantity>20<', 'quantity>20.5<')))).toEqual(['bidValue']);
    expect(await codesOf(file(xml, { day: '2026-10-24' }))).toEqual(['documentDay']);
    expect(await codesOf(downloadEnergyBids(beta, { day, format: 'csv', party: 'ALFA' }))).toEqual(['notFound']);
  });

  it('close 30 minutes before each period, and keep what has closed', async () => {
    const { version } = await send([bid('a', 'up', '20', '90')]);
    market.setClock('2026-10-25T09:30:01Z');
    expect(await codesOf(send([bid('a', 'up', '20', '95')]))).toEqual(['bidClosed']);
    expect(await codesOf(send([], { basedOn: version - 1 }))).toEqual(['stale']);
    await send([], { basedOn: version });
    expect((await standing())[0].points).toEqual([
      { start: Date.parse('2026-10-24T22:00Z'), end: Date.parse('2026-10-25T10:15Z'), mw: 20, priceEur: '90.00' },
    ]);
  });
});
