import { beforeAll, expect, it } from 'vitest';
import { announceViolations, importFrce, setFrceTargets } from '@/lib/market/control/change-frce';
import { answerIncidentRequest, openIncident, recordIncidentStep } from '@/lib/market/control/change-incidents';
import { controlJobs } from '@/lib/market/control/jobs';
import { getIncident, listControlDuties, listIncidents } from '@/lib/market/control/read-incidents';
import { downloadFrce, getControlQuality } from '@/lib/market/control/read-quality';
import { downloadControlReport, issueControlReport } from '@/lib/market/control/reports';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { refusalOf, useTestMarket } from '../../support/market';

const NOW = '2026-07-06T10:00:00Z';
const market = useTestMarket(NOW);
const month = '2026-06';
let kosovo, outsider, regulator;

function send(caller, area, mws, from = '2026-06-01T08:00:00Z') {
  const rows = mws.map((mw, i) => `${new Date(Date.parse(from) + i * 60_000).toISOString()},${mw}`);
  return importFrce(caller, { area, name: 'frce.csv', bytes: Buffer.from(['time,mw', ...rows].join('\n')) });
}
const flat = (minutes, mw) => Array(minutes).fill(mw);
const noticesOf = ({ actor }, title) =>
  market.db.notice
    .findMany({ where: { userId: actor.id } })
    .then((all) => all.filter(({ wording }) => wording.title === `control.notice.${title}`).length);
const kindOf = async (call) => (await refusalOf(call)).kind;
const codeOf = async (call) => (await refusalOf(call)).reasons[0].code.split('.').at(-1);

beforeAll(async () => {
  const { db } = market;
  const createdAt = new Date(NOW);
  for (const [code, block, mwPerHz, fcrMw] of [
    ['AL', 'AK', 45, 6],
    ['XK', 'AK', 30, 2],
    ['ME', 'SMM', 35, 4],
  ]) {
    const { id: operatorId } = await db.operator.create({
      data: { code, name: code, eic: code, areaEic: code, home: code === 'AL' },
    });
    const { id: blockId } = await db.lfcBlock.upsert({
      where: { code: block },
      create: { code: block, name: block },
      update: {},
    });
    const kFactors = { create: { validFrom: new Date('2026-01-01'), mwPerHz, createdAt } };
    await db.lfcArea.create({ data: { code, name: code, blockId, operatorId, kFactors } });
    const rest = { kFactorMwHz: mwPerHz, peakLoadMw: 1000, afrrMw: 30, mfrrUpMw: 1, mfrrDownMw: 1 };
    await db.reserveRequirement.create({ data: { operatorId, year: 2026, fcrMw, createdAt, ...rest } });
  }
  [kosovo, outsider, regulator] = [
    await market.as('neighbour', 'XK'),
    await market.as('neighbour', 'ME'),
    await market.as('regulator'),
  ];
});

it('calculates the targets, and lets published ones win until they are withdrawn', async () => {
  const levels = async () =>
    (await getControlQuality(regulator, { month })).scopes.map(({ targets }) => targets.level1Mw);
  expect(await levels()).toEqual(['29.106', '25.207', '14.553']);
  await setFrceTargets(market.admin, { year: 2026, level1Mw: '40', level2Mw: '80', source: 'Published' });
  expect(await levels()).toEqual(['40.000', '34.641', '20.000']);
  expect(await codeOf(setFrceTargets(market.admin, { year: 2026, level1Mw: '9', level2Mw: '8', source: 'x' }))).toBe(
    'levels',
  );
  await setFrceTargets(market.admin, { year: 2026, source: 'Withdrawn' });
  expect(await levels()).toEqual(['29.106', '25.207', '14.553']);
});

it('tests the block once both areas have delivered, and tells of a violation once', async () => {
  expect(await send(market.admin, 'AL', flat(60, 60))).toMatchObject({ added: 60, violations: 0 });
  expect((await getControlQuality(regulator, {})).scope).toMatchObject({
    quarter: { measured: 0, above1: null },
    allowances: null,
  });
  expect(await send(kosovo, 'XK', [...flat(20, 0), '', ...flat(9, -60)])).toMatchObject({ added: 29, violations: 1 });
  const { scope, violations } = await getControlQuality(kosovo, {});
  expect(scope).toMatchObject({ quarter: { measured: 1, missing: 91 * 96 - 1, above1: 1, above2: 1 }, gapCount: 3 });
  expect(violations).toMatchObject([{ kind: 'level2', minutes: 20, peakMw: '60.000', toldAt: new Date(NOW) }]);
  expect(await send(kosovo, 'XK', flat(22, 0))).toMatchObject({ added: 1, changed: 1, violations: 0 });
  expect(await announceViolations(market.admin, { month })).toEqual({ count: 0 });
  expect([await noticesOf(kosovo, 'violations'), await noticesOf(outsider, 'violations')]).toEqual([1, 0]);
  const { bytes } = await downloadFrce(kosovo, { area: 'XK', month });
  expect(await importFrce(kosovo, { area: 'XK', name: 'again.csv', bytes })).toMatchObject({ added: 0, changed: 0 });
});

it('saves nothing of a faulty file', async () => {
  const before = await market.db.frceImport.count();
  expect((await refusalOf(send(market.admin, 'AL', [1, 'abc']))).reasons).toMatchObject([{ row: 3, field: 'mw' }]);
  expect(await codeOf(send(market.admin, 'AL', [1], NOW))).toBe('future');
  const quarters = Array.from({ length: 1440 }, (_, minute) => (minute % 15 === 0 ? 5 : ''));
  expect(await codeOf(send(market.admin, 'AL', quarters, '2026-05-31T22:00:00Z'))).toBe('coarse');
  expect(await market.db.frceImport.count()).toBe(before);
});

it('keeps an issued report as it was, and revises it after a correction', async () => {
  expect((await listControlDuties(market.admin, {})).unreported).toBe(month);
  const { id } = await issueControlReport(market.admin, { month });
  expect((await listControlDuties(market.admin, {})).unreported).toBeNull();
  const pdf = async (caller) => Buffer.from((await downloadControlReport(caller, { id, locale: 'sq' })).bytes);
  const issued = await pdf(regulator);
  expect((await pdf(kosovo)).length).toBeLessThan(issued.length);
  expect(await kindOf(pdf(outsider))).toBe('notFound');
  expect(await codeOf(issueControlReport(market.admin, { month }))).toBe('sameReport');
  await send(market.admin, null, flat(30, 0));
  expect(await getControlQuality(regulator, { month })).toMatchObject({ reportOutdated: true, violations: [] });
  expect((await pdf(regulator)).equals(issued)).toBe(true);
  expect((await issueControlReport(market.admin, { month })).revision).toBe(2);
  expect(await noticesOf(kosovo, 'report')).toBe(2);
  await expect(market.db.frceReport.deleteMany()).rejects.toThrow();
});

it('shows a neighbour the block and its own area, and an outsider nothing', async () => {
  expect((await getControlQuality(kosovo, {})).scopes.map(({ area }) => area)).toEqual([null, 'XK']);
  expect(await getControlQuality(outsider, {})).toBeNull();
  expect(await kindOf(send(kosovo, null, [1]))).toBe('forbidden');
  for (const call of [
    () => getControlQuality(kosovo, { area: 'AL' }),
    () => downloadFrce(kosovo, { area: 'AL', month }),
    () => send(kosovo, 'AL', [1]),
    () => send(outsider, 'ME', [1]),
    () => downloadFrce(outsider, { month }),
    () => openIncident(outsider, { lostMw: 1, cause: 'x' }),
  ])
    expect(await kindOf(call())).toBe('notFound');
});

it('walks an incident, with each step taken by the operator that it falls to', async () => {
  const ost = market.admin;
  expect(await codeOf(openIncident(kosovo, { lostMw: 1, cause: 'x', at: '2025-10-26T02:30' }))).toBe('repeatedTime');
  const { id } = await openIncident(kosovo, { lostMw: 520, cause: 'Two units', at: '2026-07-06T11:55' });
  const step = (caller, kind, mw?) => recordIncidentStep(caller, { id, kind, mw });
  await step(kosovo, 'ownReserve', 197);
  const { id: requestId } = await step(kosovo, 'blockReserve', 73);
  const answer = (caller, kind, costEur?) => answerIncidentRequest(caller, { id, requestId, kind, costEur });
  expect(await kindOf(step(ost, 'alarm'))).toBe('forbidden');
  expect(await kindOf(step(kosovo, 'insufficient'))).toBe('forbidden');
  expect(await kindOf(answer(kosovo, 'confirmed'))).toBe('forbidden');
  expect(await kindOf(answer(outsider, 'confirmed'))).toBe('notFound');
  expect(await kindOf(getIncident(outsider, { id }))).toBe('notFound');
  expect(await listIncidents(outsider, {})).toBeNull();
  expect(await codeOf(answer(ost, 'cost', '1'))).toBe('noCost');
  expect(await codeOf(step(kosovo, 'closed'))).toBe('unanswered');
  await answer(ost, 'confirmed');
  expect(await codeOf(answer(kosovo, 'withdrawn'))).toBe('answered');
  await step(ost, 'insufficient');
  expect(await codeOf(step(kosovo, 'closed'))).toBe('alarmOwed');
  await step(kosovo, 'alarm');

  const now = new Date('2026-07-06T14:00:00Z');
  market.setClock(now.getTime());
  for (let tick = 0; tick < 2; tick++) {
    await controlJobs.queueDue({ ...market.system, db: market.db, sql: market.sql, now, today: '2026-07-06' });
    await runQueuedJobs(market.portal);
  }
  expect([await noticesOf(kosovo, 'overdue'), await noticesOf(ost, 'overdue'), await noticesOf(ost, 'opened')]).toEqual(
    [1, 1, 1],
  );
  await step(kosovo, 'replacement', 520);
  await step(kosovo, 'closed');
  expect(await codeOf(step(kosovo, 'loadShedding', 1))).toBe('closed');
  await answer(ost, 'cost', '100');
  await answer(ost, 'cost', '12345,60');
  expect(await getIncident(regulator, { id })).toMatchObject({
    ...{ operatorName: 'XK', costEur: '12345.60', alarm: true, closed: true, side: null },
    clocks: [{ state: 'met' }, { state: 'late' }],
  });
});
