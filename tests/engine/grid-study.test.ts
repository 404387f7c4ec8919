import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { regionalModel } from '@/lib/demo/world/grid-model';
import { elementsOf } from '@/lib/engine/grid/study/elements';
import { runStudy } from '@/lib/engine/grid/study/run-study';
import { searchShift } from '@/lib/engine/grid/study/search';
import { planShift } from '@/lib/engine/grid/study/shift';
import { STUDY_DEFAULTS } from '@/lib/engine/grid/study/study';
import { ntc } from '@/lib/formats/calc/ntc';
import { describeIslanding } from '@/lib/formats/grid/wording';
import { language } from '@/lib/platform/i18n/translator';
import { fileOf, gridOf, line, node, plant, slack } from '../support/grid-files';

const [A, M, X] = ['ANORTH1', '0COAST1', 'XAL_ME11'];
const [DIRECT, THROUGH] = [`${A}-${M}-1`, `${A}-${X}-${M}`];

/** Two stations that hold 380 kV, a direct tie line, and a stronger one through an X-node. 100 MW flow to ME. */
const border = ({ nodes = [], lines = [], amperes = 760 } = {}) => [
  ...['##N', '##ZAL', slack(A, { loadMw: 1900, mw: -2000, minMw: 0, maxMw: -4000 })],
  ...['##ZME', plant(M, { loadMw: 2100, mw: -2000, minMw: 0, maxMw: -4000 }), ...nodes, '##ZXX', node(X)],
  ...[
    '##L',
    line(A, M, { amperes }),
    line(A, X, { x: 10, amperes: 1520 }),
    line(X, M, { x: 10, amperes: 3000 }),
    ...lines,
  ],
];

function study(changes = {}, grid = gridOf(fileOf(border())), onProgress = undefined) {
  const all = elementsOf(grid).map(({ id }) => id);
  const usual = { sides: [['AL'], ['ME']], method: 'reserve', trmMw: 142, baseExchangeMw: null };
  const lists = { planned: [], outages: all, monitored: all, setAside: [], costs: [] };
  return runStudy(grid, { ...STUDY_DEFAULTS, ...usual, ...lists, ...changes }, onProgress);
}

/** The whole MW at which a lossless line between two held voltages carries this current: P = √3 V I cos(δ/2). */
function limitMw(amperes, ohms = 20) {
  const halfAngle = Math.asin((Math.sqrt(3) * amperes * ohms) / 760_000);
  return Math.floor(Math.sqrt(3) * 0.38 * amperes * Math.cos(halfAngle));
}

describe('a study', () => {
  test('ends where the weaker tie line is full after the loss of the other, in both directions', () => {
    const result = study();
    const limit = { kind: 'thermal', element: DIRECT, outage: THROUGH };
    const ttcMw = limitMw(760);
    expect(result.base).toMatchObject({ exchangeMw: 100, exchangeFrom: 'flow', tieLines: 2, outageCount: 2 });
    expect(result.export).toMatchObject({ maxShiftMw: ttcMw - 100, ttcMw, ntcMw: ttcMw - 142, limit });
    expect(result.import).toMatchObject({ baseExchangeMw: -100, maxShiftMw: ttcMw + 100, ttcMw, limit });
    expect(result.export.drawn.map(({ mw }) => mw)).toEqual([
      expect.closeTo(ttcMw / 2, 3),
      expect.closeTo(ttcMw / 2, 3),
    ]);
  });

  test('checks only the listed outages, and watches only the monitored elements', () => {
    expect(study({ outages: [] }).export).toMatchObject({ limit: { element: DIRECT, outage: null } });
    expect(study({ monitored: [THROUGH] }).export).toMatchObject({ ttcMw: limitMw(1520), limit: { outage: DIRECT } });
  });

  test('passes a limit that is set aside for one outage, and says that it is broken', () => {
    const { export: result } = study({ setAside: [{ element: DIRECT, outage: THROUGH, reason: 'Intertrip' }] });
    expect(result).toMatchObject({ ttcMw: limitMw(1520), excused: [{ element: DIRECT, outage: THROUGH }] });
    expect(study({ setAside: [{ element: DIRECT, outage: DIRECT, reason: '' }] }).export.ttcMw).toBe(limitMw(760));
  });

  test('takes planned outages out first, and finds a single tie line insecure', () => {
    expect(study({ planned: [DIRECT], outages: [] }).export.ttcMw).toBe(limitMw(1520));
    expect(study({ planned: [DIRECT] })).toMatchObject({
      status: 'insecure',
      violations: [{ kind: 'separation', outage: THROUGH }],
    });
    expect(study({ planned: [DIRECT, THROUGH] })).toEqual({ status: 'apart' });
  });

  test('is limited by a voltage, or by a load flow with no solution', () => {
    const [load, far] = ['0MIDST1', { x: 150, amperes: 9000 }];
    const lines = [...border({ nodes: [node(load)] }).slice(0, -3), line(A, load, far), line(load, M, far)];
    const limitAt = (minPu) => study({ minPu, outages: [] }, gridOf(fileOf(lines))).export;
    // The middle of a lossless line stands at cos(δ/2), and P = V² sin δ / X.
    const ttcMw = Math.floor((380 ** 2 * Math.sin(2 * Math.acos(0.9))) / 300);
    expect(limitAt(0.9)).toMatchObject({ ttcMw, limit: { kind: 'lowVoltage', element: load } });
    expect(limitAt(0.5)).toMatchObject({ ttcMw: Math.floor(380 ** 2 / 300), limit: { kind: 'noSolution' } });
  });

  test('reports an insecure base case with its violations, the worst first', () => {
    const result = study({}, gridOf(fileOf(border({ amperes: 70 }))));
    expect(result).toMatchObject({
      status: 'insecure',
      violationCount: 2,
      violations: [{ outage: THROUGH }, { outage: null }],
    });
    expect(result.export).toBeUndefined();
  });

  test('goes on after an outage that only cuts a station off, and names it', () => {
    const grid = gridOf(fileOf(border({ nodes: [node('0SPUR_1')], lines: [line(M, '0SPUR_1')] })));
    expect(study({}, grid)).toMatchObject({ base: { islanding: [`${M}-0SPUR_1-1`] }, export: { ttcMw: limitMw(760) } });
  });

  test('finds the sides apart even where a station across the border stays fed', () => {
    const [home, inland, fed] = [['AEAST_1', 'AWEST_1', 'ASOUTH1'], '0INLND1', '0RADIL1'];
    const nodes = [node(inland), node(fed), '##ZAL', ...home.map((id) => node(id))];
    const lines = [line(M, inland), ...[fed, ...home].map((id) => line(A, id))];
    const grid = gridOf(fileOf(border({ nodes, lines })));
    expect(study({ planned: [DIRECT], outages: [THROUGH] }, grid)).toMatchObject({
      status: 'insecure',
      violations: [{ kind: 'separation', outage: THROUGH }],
    });
    expect(study({ planned: [DIRECT, THROUGH], outages: [] }, grid)).toEqual({ status: 'apart' });
  });

  test('names the stations that its planned outages cut off', () => {
    const grid = gridOf(fileOf(border({ nodes: [node('0SPUR_1', { loadMw: 30 })], lines: [line(M, '0SPUR_1')] })));
    const result = study({ planned: [`${M}-0SPUR_1-1`] }, grid);
    expect(describeIslanding(result, language('en'))).toEqual([expect.stringMatching(/30\.0 MW.*0SPUR_1/)]);
    expect(describeIslanding(study(), language('en'))).toEqual([]);
  });

  test('takes the base exchange as given, or else from the model’s programme', () => {
    const grid = gridOf(fileOf(border({ lines: ['##E', 'ME AL   -80.0'] })));
    expect(study({}, grid).export).toMatchObject({ baseExchangeMw: 80, ttcMw: limitMw(760) - 20 });
    expect(study({ baseExchangeMw: -900 }, grid).export).toMatchObject({ ttcMw: limitMw(760) - 1000, ntcMw: 0 });
  });

  test('between sets of countries gives one figure whatever the step, and a progress that only grows', () => {
    const [grid, progress] = [gridOf(...regionalModel()), []];
    const sides = [['AL', 'XK'], ['ME']];
    const result = study(
      {
        sides,
        outages: elementsOf(grid)
          .filter(({ tie }) => tie)
          .map(({ id }) => id),
      },
      grid,
      (part) => progress.push(part),
    );
    expect(result).toMatchObject({ status: 'secure', base: { tieLines: 3 } });
    const coarse = study(
      {
        sides,
        stepMw: 1000,
        outages: elementsOf(grid)
          .filter(({ tie }) => tie)
          .map(({ id }) => id),
      },
      grid,
    );
    expect([coarse.export.ttcMw, coarse.import.ttcMw]).toEqual([result.export.ttcMw, result.import.ttcMw]);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(progress.at(-1)).toBeLessThanOrEqual(1);
  });
});

describe('a shift', () => {
  const unit = (index, mw, minMw, maxMw, cost) => ({ index, mw, minMw, maxMw, cost });
  const rising = [unit(0, 100, 0, 400, 50), unit(1, 300, 0, 400, 10)];
  const falling = [unit(2, 200, 100, 300, 20), unit(3, 600, 300, 900, 5)];

  test.each([
    ['reserve', 200, [250, 350, 150, 450], 400, 'importerAtMinimum'],
    ['output', 600, [250, 750, 50, 150], 800, 'importerAtZero'],
    ['merit', 250, [250, 400, 0, 550], 400, 'exporterFull'],
  ])('by %s', (method, mw, expected, maxMw, end) => {
    const [shift, outputs] = [planShift(method, rising, falling), Float64Array.of(100, 300, 200, 600)];
    shift.apply(outputs, mw);
    expect({ ...shift, outputs: [...outputs] }).toMatchObject({ outputs: expected, maxMw, end });
  });
});

test('the search finds the last secure MW, whichever state binds first', () => {
  const limits = fc.array(fc.nat(3000), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(limits, fc.integer({ min: 10, max: 1000 }), fc.nat(3000), (states, stepMw, maxMw) => {
      // A verdict names only one state that fails, and not always the one that binds.
      const probe = {
        assess: (mw) => states.find((limit) => mw > limit) ?? 'secure',
        isSecure: (verdict) => verdict === 'secure',
        stillFails: (mw, limit) => mw > limit,
      };
      const { shiftMw, beyond } = searchShift(probe, 'secure', stepMw, maxMw);
      expect([shiftMw, beyond]).toEqual([
        Math.min(maxMw, ...states),
        Math.min(...states) < maxMw ? Math.min(...states) : null,
      ]);
    }),
    { seed: 3 },
  );
});

describe('the folder of calc ntc', () => {
  const SETTINGS = ['name,value', 'from,al', 'to,ME', 'shift,reserve'];
  async function run(files) {
    const all = Object.entries({ 'grid.uct': border(), 'settings.csv': SETTINGS, ...files }).filter(
      ([, lines]) => lines,
    );
    return (await ntc.run(new Map(all.map(([name, lines]) => [name, fileOf(lines).bytes])), language('en'))).json;
  }

  test('gives both directions, and takes lists, costs and an agreed TRM', async () => {
    expect(await run({})).toMatchObject({
      from: 'AL',
      ...{ trm_mw: 141, trm_exact_mw: '141.42', ttc_mw: limitMw(760), ntc_mw: limitMw(760) - 142 },
      limit: { outage: THROUGH },
      reverse: { from: 'ME', trm_mw: 141 },
    });
    const result = await run({
      'settings.csv': [...SETTINGS.slice(0, 3), 'shift,merit', 'trm_mw,50'],
      'costs.csv': ['unit,cost', `${A},10`, `${M},20.5`],
      'elements.csv': ['element,planned,outage,monitored', `${DIRECT},yes,no,no`, `${THROUGH},no,no,yes`],
    });
    expect(result).toMatchObject({ tie_lines: 1, trm_mw: 50, trm_exact_mw: '50.00', ntc_mw: limitMw(1520) - 50 });
  });

  test('gives no figure for an insecure base case', async () => {
    const result = await run({ 'settings.csv': [...SETTINGS, 'max_pu,1'], 'grid.uct': border({ amperes: 100 }) });
    expect(result).toMatchObject({ secure: false, ntc_mw: null, violations: [{ kind: 'thermal', element: DIRECT }] });
  });

  test.each([
    [{ 'grid.uct': null }, /^grid.uct: The folder needs either/],
    [{ 'grid.uct': border({ lines: [line(A, 'AXXXXX1')] }) }, /^grid.uct: Line 12, column 10/],
    [{ 'settings.csv': SETTINGS.slice(0, 3) }, /^settings.csv: A row for shift is missing/],
    [{ 'settings.csv': SETTINGS.with(2, 'to,ME+GR') }, /^settings.csv: Row 3: .*no country or area “GR”/],
    [{ 'settings.csv': SETTINGS.with(2, 'to,AL') }, /^settings.csv: Row 3: AL cannot be on both sides/],
    [{ 'settings.csv': [...SETTINGS, 'min_pu,90'] }, /^settings.csv: Row 5: min_pu cannot be/],
    [{ 'settings.csv': SETTINGS.with(3, 'shift,merit') }, /^costs.csv: .*at least one unit in AL/],
    [{ 'set-aside.csv': ['element,outage,reason', 'NOWHERE,,Why'] }, /^set-aside.csv: Row 2: “NOWHERE” is neither/],
  ])('is refused with the file, the row and the cause (%#)', async (files, cause) => {
    await expect(run(files)).rejects.toThrow(cause);
  });
});
