import { unzipSync } from 'fflate';
import { extractText } from 'unpdf';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { regionalModel } from '@/lib/demo/world/grid-model';
import { ntc } from '@/lib/formats/calc/ntc';
import { answerNtc } from '@/lib/market/capacity/change-ntc';
import { getAtc } from '@/lib/market/capacity/read-atc';
import { getNeighbourCapacity } from '@/lib/market/capacity/read-ntc';
import { enqueue } from '@/lib/market/jobs/enqueue';
import { startWorker } from '@/lib/market/jobs/start-worker';
import { cancelStudy, proposeStudy, startStudy } from '@/lib/market/studies/change-studies';
import * as models from '@/lib/market/studies/read-models';
import * as studies from '@/lib/market/studies/read-studies';
import { finishStudy, runStudies } from '@/lib/market/studies/run-studies';
import { uploadGridModel } from '@/lib/market/studies/upload-model';
import { language } from '@/lib/platform/i18n/translator';
import { makeGrid } from '../../bench/make-grid';
import { setUpBorders } from '../../support/borders';
import { fileOf, matpowerCase, node } from '../../support/grid-files';
import { refusalOf, useTestMarket } from '../../support/market';

const market = useTestMarket('2026-10-05T09:00:00Z');
const [TIE_400, TIE_220] = ['AKRYEQ1-XKR_GO11-0GORJE1', 'ALIQEN2-XLI_GO21-0GORJE2'];
let modelId, neighbour, agreed;

const upload = (files, month = '2026-11') => uploadGridModel(market.admin, { name: 'Made-up', month, files });
const start = (changes = {}) =>
  startStudy(market.admin, {
    ...{ modelId, border: 'ME', basis: 'monthly', firstDay: '2026-11-01', lastDay: '2026-11-30', method: 'reserve' },
    ...changes,
  });
const read = ({ id }) => studies.getStudy(market.admin, { id });
const eventually = (check) => vi.waitFor(check, { timeout: 50_000, interval: 100 });

async function calculated(changes) {
  const started = await start(changes);
  await runStudies(market.portal);
  return read(started);
}

beforeAll(async () => {
  await setUpBorders(market);
  neighbour = await market.as('neighbour', 'ME');
  modelId = (await upload(regionalModel())).id;
});

test('a model is summarised, and its files are kept as they came', async () => {
  const { summary, files, notes } = await models.getGridModel(market.admin, { id: modelId });
  expect(summary.counts).toMatchObject({ buses: 23, lines: 18, transformers: 6, looseEnds: 0 });
  expect(summary.zones.map(({ zone, loadMw }) => `${zone} ${loadMw}`)).toEqual([
    'AL 1200',
    'GR 1400',
    'ME 810',
    'XK 640',
  ]);
  const surplus = summary.zones.reduce((total, zone) => total + zone.generationMw - zone.loadMw, 0);
  expect(surplus).toBeCloseTo(summary.flow.lossesMw, 3);
  expect(notes).toMatchObject([{ code: 'joined', count: 6 }]);
  const { bytes } = await models.getGridModelFile(market.admin, { id: modelId, file: files[1].id });
  expect([...bytes]).toEqual([...regionalModel()[1].bytes]);
});

test('one faulty line refuses every file, by its line and column', async () => {
  const before = await market.db.storedFile.count();
  const { reasons } = await refusalOf(
    upload([...regionalModel(), fileOf(['##N', '##ZMK', node('YWEST_1', { loadMw: 'x' })], 'MK.uct')]),
  );
  expect(reasons).toMatchObject([
    { code: 'studies.files.problems.notANumber', field: 'MK.uct', row: 3, values: { column: '34' } },
  ]);
  expect(await market.db.storedFile.count()).toBe(before);
});

test.each([
  [{ basis: 'yearly' }, ['studies.refusal.notJanuary']],
  [{ lastDay: '2026-12-01' }, ['studies.refusal.otherMonth']],
  [{ sides: [['ME'], ['AL']] }, ['studies.refusal.wrongSide', 'studies.refusal.wrongSide']],
  [
    { sides: [['AL', 'RS'], ['ME']], planned: ['NONE'] },
    ['studies.settings.unknownZone', 'studies.settings.unknownElement'],
  ],
  [{ monitored: [TIE_220], planned: [TIE_220] }, ['studies.settings.nothingMonitored']],
  [{ setAside: [{ element: TIE_220, reason: ' ' }] }, ['common.refusal.required']],
  [{ method: 'merit', costs: [{ unit: 'AUJEVA1', cost: '10' }] }, ['studies.settings.noCosts']],
  [{ minPu: '90' }, ['common.refusal.tooLarge']],
])('a study is refused for %j', async (changes, codes) => {
  expect((await refusalOf(start(changes))).codes).toEqual(codes);
});

describe('a study that finds a capacity', () => {
  test('becomes the NTC behind the ATC only once the neighbour has answered', async () => {
    agreed = await calculated({ setAside: [{ element: 'AUJEVA2-ALIQEN2-1', reason: '=Split the busbar' }] });
    const { id, result } = agreed;
    expect(result.import).toMatchObject({ trmMw: 142, limit: { element: TIE_220, outage: TIE_400 } });
    expect(await studies.listStudiesToPropose(market.admin, {})).toMatchObject([{ id }]);
    expect(
      await market.db.notice.count({ where: { userId: market.admin.actor.id, href: `/operator/studies/${id}` } }),
    ).toBe(1);

    const published = async () => JSON.stringify(await getAtc(market.anonymous, { month: '2026-11' }));
    const { ids } = await proposeStudy(market.admin, { id });
    expect((await refusalOf(proposeStudy(market.admin, { id }))).codes).toEqual(['studies.refusal.proposed']);
    expect(await published()).not.toContain(`"atcMw":${result.export.ntcMw}`);
    await answerNtc(neighbour, { ids });
    expect(await published()).toContain(`"atcMw":${result.export.ntcMw}`);
    expect(await read(agreed)).toMatchObject({
      standing: 'answered',
      entries: [{ standingMw: result.export.ntcMw }, { standingMw: result.import.ntcMw }],
    });
    expect(await studies.listStudiesToPropose(market.admin, {})).toEqual([]);
  });

  test('is recomputed from its inputs by calc ntc, and prints in both languages', async () => {
    const document = async (name, locale) =>
      (await studies.getStudyDocument(market.admin, { id: agreed.id, document: name, locale })).bytes;
    const folder = unzipSync(await document('inputs', 'en'));
    const { json } = await ntc.run(new Map(Object.entries(folder)), language('en'));
    expect(json).toEqual(JSON.parse(Buffer.from(folder['result.json']).toString()));
    expect(json.ntc_mw).toBe(agreed.result.export.ntcMw);
    for (const [locale, marked] of [
      ['en', 'Limiting element'],
      ['sq', 'Elementi kufizues'],
    ]) {
      const { text } = await extractText(new Uint8Array(await document('pdf', locale)), { mergePages: true });
      for (const part of [marked, TIE_220, '=Split the busbar', `${json.ttc_mw} 142 ${json.ntc_mw}`])
        expect(text).toContain(part);
    }
  });

  test('shows nothing of its grid to the neighbour, the regulator or the audit trail', async () => {
    const queries = Object.values({ ...models, ...studies }).filter((each) => each.kind === 'query');
    expect(queries).toHaveLength(8);
    for (const caller of [neighbour, await market.as('regulator')]) {
      for (const query of queries) expect((await refusalOf(query(caller, { id: agreed.id }))).kind).toBe('forbidden');
    }
    const seen = await getNeighbourCapacity(neighbour, {});
    expect(seen.versions.items[0].study).toEqual({ number: agreed.number });
    const { rows } = await market.sql.query('SELECT * FROM "AuditEntry"');
    expect(JSON.stringify([seen, rows])).not.toMatch(/GORJE|AUJEVA|busbar/);
  });

  test('is proposed by the market desk alone, and can never be changed', async () => {
    expect((await refusalOf(proposeStudy(await market.as('dispatcher'), { id: agreed.id }))).kind).toBe('forbidden');
    expect((await refusalOf(cancelStudy(await market.as('settlement'), { id: agreed.id }))).kind).toBe('forbidden');
    expect((await refusalOf(cancelStudy(market.admin, { id: agreed.id }))).codes).toEqual(['studies.refusal.ended']);
    for (const change of [
      `UPDATE "GridStudy" SET "result" = '{}'`,
      'DELETE FROM "GridStudy"',
      `UPDATE "GridModel" SET "grid" = ''`,
    ]) {
      await expect(market.sql.query(change)).rejects.toThrow(/Grid(Study|Model)/);
    }
  });
});

test('an insecure base case cannot be proposed, and a dead worker’s study is taken over', async () => {
  const { id } = await start({ maxPu: '1.05' });
  await market.db.gridStudy.update({ where: { id }, data: { status: 'running', tries: 1, aliveAt: new Date() } });
  await runStudies(market.portal);
  expect((await read({ id })).status).toBe('running');
  await market.db.gridStudy.update({ where: { id }, data: { aliveAt: new Date(Date.now() - 60_000) } });
  await runStudies(market.portal);
  await finishStudy(market.system, { id, tries: 1, result: null });
  const { standing, result } = await read({ id });
  expect([standing, result.violations[0].kind]).toEqual(['insecure', 'highVoltage']);
  expect((await refusalOf(proposeStudy(market.admin, { id }))).codes).toEqual(['studies.refusal.noCapacity']);
});

test('a long study holds up no job, is handed back when its worker stops, and ends when it is cancelled', async () => {
  const large = await upload([matpowerCase(makeGrid(1200))]);
  const study = await start({ modelId: large.id, sides: [['1'], ['2']], stepMw: '10', minPu: '0.5', maxPu: '1.5' });
  const worker = await startWorker(market.portal);
  try {
    await eventually(async () => expect((await read(study)).percent).toBeGreaterThan(0));
    const now = await market.portal.clock.now();
    const id = await market.portal.database.transaction((connection) =>
      enqueue({ ...connection, ...market.system, now }, 'remindOfLicences', {}),
    );
    await eventually(async () => expect((await market.db.job.findUnique({ where: { id } })).status).toBe('done'));
    expect((await read(study)).status).toBe('running');
  } finally {
    await worker.stop();
  }
  expect(await read(study)).toMatchObject({ status: 'queued', percent: 0 });

  const running = runStudies(market.portal);
  await eventually(async () => expect((await read(study)).status).toBe('running'));
  await cancelStudy(market.admin, { id: study.id });
  await running;
  expect(await read(study)).toMatchObject({ standing: 'cancelled', result: null });
});
