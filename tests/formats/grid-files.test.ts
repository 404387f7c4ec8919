import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { solveFiles } from '@/lib/cli/loadflow';
import { regionalModel } from '@/lib/demo/world/grid-model';
import { GRID_LIMITS } from '@/lib/formats/grid/grid-findings';
import { readGrid } from '@/lib/formats/grid/read-grid';
import { ucteLine } from '@/lib/formats/grid/write-ucte';
import {
  fileOf,
  gridOf,
  line,
  node,
  plant,
  refusalOfFiles,
  regulation,
  slack,
  transformer,
} from '../support/grid-files';

const [A, B, M, X] = ['ANORTH1', 'ASOUTH1', '0COAST1', 'XAL_ME11'];
const NODES = ['##N', '##ZAL', slack(A, { name: 'Ujëvarë' }), node(B, { loadMw: 100 })];
const solved = (...files) => solveFiles(files.map((lines) => fileOf(lines))).json;
const busOf = ({ buses }, id) => buses.find(({ bus }) => bus === id);

describe('UCTE-DEF', () => {
  test('is read from its columns, with generation counted as positive', () => {
    const { buses, units, branches } = gridOf(
      fileOf([
        ...['##C 2007.05.01', '##N', '##ZAL'],
        'ANORTH11 North        0 2 399.00 10.0000 5.00000 -300.00 -20.000 -50.000 -400.00 90.0000 -120.00',
        'ASOUTH21 South        0 0        100.000 25.0000',
        'ASOUTH11              0 0              0       0',
        '##L',
        'ANORTH11 ASOUTH11 A 8 14.440 28.880 100.0000   1500 Spare',
        '##T',
        'ASOUTH11 ASOUTH21 1 0 380.0 231.0 300.0 0.0000 72.200 0.000000 0.0000        Bank',
      ]),
    );
    expect(buses[0]).toMatchObject({
      name: 'North',
      zone: 'AL',
      baseKv: 380,
      control: 'voltage',
      voltagePu: 1.05,
      loadMvar: 5,
    });
    expect(units).toMatchObject([{ mw: 300, mvar: 20, minMw: 50, maxMw: 400, minMvar: -90, maxMvar: 120 }]);
    const near = (value) => expect.closeTo(value, 12);
    expect(branches).toMatchObject([
      {
        id: 'ANORTH11-ASOUTH11-A',
        name: 'Spare',
        closed: false,
        r: near(0.01),
        x: near(0.02),
        b: near(0.1444),
        limitA: 1500,
      },
      { kind: 'transformer', closed: true, x: near(0.05), ratio: near(1.05), limitA: null, limitMva: 300 },
    ]);
  });

  test('knows zone KS and codes that start with _ as Kosovo', () => {
    const grid = gridOf(
      fileOf([...NODES, '##ZKS', node('_FUSHA1'), '##E', ucteLine('E', { from: 'KS', to: 'AL', mw: 40 })]),
    );
    expect(grid.buses.at(-1)).toMatchObject({ id: '_FUSHA1', zone: 'XK' });
    expect(grid.programmes).toEqual([{ from: 'AL', to: 'XK', mw: -40 }]);
  });

  test('joins two countries at an X-node, with nothing on a third, open line', () => {
    const { branches, buses } = solved(
      [...NODES, '##ZXX', node(X, { loadMw: 75 }), '##L', line(A, B), line(A, X), line(B, X, { status: 8, b: 300 })],
      ['##N', '##ZME', node(M, { loadMw: 80 }), '##ZXX', node(X, { mw: -70 }), '##L', line(X, M)],
    );
    expect(buses.map(({ energised }) => energised)).toEqual([true, true, true, true]);
    expect(branches.map(({ p_from_mw }) => p_from_mw)).toEqual([100, 80, 0, 80]);
    expect(branches[2]).toMatchObject({ q_from_mvar: 0, q_to_mvar: 0 });
  });

  test('keeps the injection of an X-node whose other side is not in the model', () => {
    const { branches } = solved([...NODES, '##ZXX', node(X, { loadMw: 75 }), '##L', line(A, B), line(A, X)]);
    expect(branches[1].p_from_mw).toBe(75);
  });

  test.each([2, 0])(
    'gives both ends of a coupler to an X-node one voltage, and the coupler its flow (status %i)',
    (status) => {
      const result = solved([
        ...NODES,
        '##ZXX',
        node(X, { loadMw: 30, loadMvar: 9 }),
        '##L',
        line(A, B),
        line(B, X, { status, x: 0 }),
      ]);
      const { voltage_pu, angle_deg } = busOf(result, B);
      expect(voltage_pu).toBeLessThan(1);
      expect(busOf(result, X)).toMatchObject({ voltage_pu, angle_deg });
      expect(result.branches[1]).toMatchObject({ kind: 'coupler', p_from_mw: 30, q_from_mvar: 9 });
    },
  );

  const ANGLE = { angleStep: 2, angleTaps: 16, angleTap: 5 };
  const degrees = (radians) => (radians * 180) / Math.PI;
  test.each([
    ['a tap', { ratioStep: 1.5, ratioTaps: 9, ratioTap: -4 }, [], 0.94, 0],
    ['a symmetrical shifter', { ...ANGLE, theta: 90, type: 'SYMM' }, [], 1, degrees(2 * Math.atan(0.05))],
    ['a quadrature booster', { ...ANGLE, theta: 90, type: 'ASYM' }, [], Math.sqrt(1.01), degrees(Math.atan(0.1))],
    ['a shifter at 60°', { ...ANGLE, theta: 60 }, [], Math.sqrt(1.11), degrees(Math.atan(Math.sqrt(0.0075) / 1.05))],
    ['a row of its table', { ...ANGLE, theta: 90 }, [4, 5], 1.05, -5],
  ])('sets the second node’s voltage by %s', (_, fields, taps, voltage, angle) => {
    const table = taps.map((tap) =>
      ucteLine('TT', { from: A, to: B, order: 1, tap, r: 0, x: 9, step: tap, angle: -tap }),
    );
    const lines = ['##N', '##ZAL', slack(A), node(B), '##T', transformer(A, B), '##R', regulation(A, B, fields)];
    const bus = busOf(solved([...lines, '##TT', ...table]), B);
    expect([bus.voltage_pu, bus.angle_deg]).toEqual([expect.closeTo(voltage, 8), expect.closeTo(angle, 6)]);
  });

  test('is the same however it was saved', () => {
    const text = [...NODES, '##L', line(A, B)].join('\n');
    const saved = [
      Buffer.from(`\ufeff${text.replaceAll('\n', '  \r\n\r\n')}\r\n\x1a`),
      Buffer.from(text.replaceAll('\n', '\r')),
      Buffer.from(text.normalize('NFD')),
      Buffer.from(text.replace('Ujëvarë  ', 'Ujëvarë')),
      iconv.encode(text, 'windows-1250'),
      iconv.encode(text, 'utf-16le', { addBOM: true }),
    ];
    for (const bytes of saved) expect(gridOf({ name: 'a.txt', bytes })).toEqual(gridOf(fileOf(text)));
  });

  test('gives the same flows from several files in any order as from one', () => {
    const files = regionalModel();
    const flows = (given) =>
      Object.fromEntries(solveFiles(given).json.branches.map((each) => [each.id, each.p_from_mw.toFixed(3)]));
    expect(flows(files.toReversed())).toEqual(
      flows([{ name: 'all.uct', bytes: Buffer.concat(files.map(({ bytes }) => bytes)) }]),
    );
  });

  test.each([
    [[node(M, { loadMw: '1,5' })], /Line 5, column 34: “1,5” is not a number/],
    [[node(M, { loadMw: '' })], /Line 5, column 34: A value is needed/],
    [[`${node(M, { mw: -1500.5 })}0`], /Line 5, column 57: .*must be blank/],
    [[node(M, { type: 5 })], /Line 5, column 25: “5” is not one of/],
    [[plant(M, { kv: 1.05 })], /Line 5, column 27: .*380 kV level cannot hold 1.05/],
    [[node('0COAST')], /Line 5, column 1: .*seventh character/],
    [[node(B)], /Line 5, column 1: ASOUTH1 is already given in line 4 of grid.uct/],
    [['##N', node(M)], /Line 6, column 1: .*no country/],
    [['##C', 'a\0'], /Line 6, column 2: A zero byte/],
    [['##LINES'], /Line 5, column 1: “##LINES” starts no block/],
    [['##L', line(A, M)], /Line 6, column 10: .*no node “0COAST1”/],
    [['##L', line(A, A)], /Line 6, column 10: Both ends/],
    [['##L', line(A, B).slice(0, 28)], /Line 6, column 30: A value is needed/],
    [['##L', line(A, B, { status: 3 })], /Line 6, column 21/],
    [['##L', line(A, B, { amperes: -5 })], /Line 6, column 46: -5 cannot be negative/],
    [['##L', line(A, B), line(A, B)], /Line 7, column 1: .*already given in line 6/],
    [[node('ASOUTH2'), '##L', line(A, 'ASOUTH2', { status: 2 })], /Line 7, column 10: .*two voltage levels/],
    [['##T', transformer(A, B, { x: 0 })], /Line 6, column 48: Only a coupler/],
    [['##T', transformer(A, B, { kv2: 110 })], /Line 6, column 23: The rated voltages/],
    [['##R', regulation(A, B, {})], /Line 6, column 1: .*no transformer/],
    [
      ['##T', transformer(A, B), '##R', regulation(A, B, { ratioStep: 1, ratioTaps: 3, ratioTap: 4 })],
      /Line 8, column 30/,
    ],
    [['##E', 'AL ME   100.0', 'ME AL   100.0'], /Line 7, column 7: Line 6 .* another exchange/],
  ])('refuses %j with its line and column', (lines, cause) => {
    const files = [fileOf([...NODES, ...lines])];
    expect(refusalOfFiles(files)).toEqual([expect.stringMatching(new RegExp(`^grid.uct: ${cause.source}`))]);
    expect(refusalOfFiles(files, 'sq')[0]).toMatch(/^grid.uct: Rreshti \d, kolona \d/);
  });
});

const CASE = `function mpc = made_up
%% a comment, with mpc.bus = [ in it
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
	1	3	0	0	0	0	1	1	10	220	1	1.1	0.9;
	2	2	50	10	0	0	2	1	0	220	1	1.1	0.9; % its unit is off
	7	4	5	0	0	0	2	1	0	220	1	1.1	0.9
];
mpc.gen = [1, 40, 0, Inf, -Inf, 1.02, 100, 1, 90, 0; 2 10 0 5 -5 1.05 100 0 20 0];
mpc.branch = [
	1	2	1e-2	.1	0	80	0	0	0	0	1;
	2	7	0.01	0.1	0	0 ...
		0	0	0	0	1;
];
mpc.gencost = [2 0 0 3 0.1 20 0 0; 1 0 0 2 0 0 20 600];
mpc.bus_name = {'Bay''s; 100%'; 'Two'; 'Off'};
`;

describe('a MATPOWER case', () => {
  test('is read without being run', () => {
    const { buses, units, branches } = gridOf(fileOf(CASE));
    expect(buses).toMatchObject([
      { id: '1', name: "Bay's; 100%", zone: '1', control: 'slack', voltagePu: 1.02, angleDeg: 10 },
      { id: '2', control: 'none' },
      { id: '7' },
    ]);
    expect(units).toMatchObject([{ id: '1-1', maxMvar: null, minMvar: null, maxMw: 90, cost: 28 }]);
    expect(branches).toMatchObject([
      { r: 0.01, x: 0.1, limitMva: 80, closed: true },
      { limitMva: null, closed: false },
    ]);
    expect(gridOf(fileOf(CASE.replace('100 0 20', '100 1 20'))).units[1].cost).toBe(30);
  });

  test.each([
    [`${CASE}mpc.branch(:, 3) = mpc.branch(:, 3) / 4;`, /Line 18, column 1: .*is code/],
    [CASE.replace('= 100;', '= 100 * 2;'), /Line 4, column 19: “\*” is code/],
    [CASE.replace('\t50\t', '\t5o\t'), /Line 7, column 6: “5o” is not a number/],
    [CASE.replace('\t50\t', '\t50,5\t'), /Line 7, column \d+: The row has 14 values where 13/],
    [CASE.replace('\t2\t7\t', '\t2\t8\t'), /Line 13, column 4: .*no node “8”/],
    [CASE.slice(0, CASE.indexOf('\t2\t7')), /Line 11, column 1: The table mpc.branch has no closing bracket/],
    [CASE.replace(/mpc.gen =.*/, ''), /The case lacks mpc.gen/],
  ])('is refused with its line and column (%#)', (text, cause) => {
    expect(refusalOfFiles([fileOf(text, 'case.m')])).toEqual([expect.stringMatching(cause)]);
  });
});

test('what is no model, or is beyond a limit, is refused as that', () => {
  const refusal = (...files) => refusalOfFiles(files).join('\n');
  expect(refusal(fileOf(' \n'))).toMatch(/empty/);
  expect(refusal(fileOf('PK\x03\x04\0\0'))).toMatch(/neither UCTE-DEF nor/);
  expect(refusal(fileOf('##N'))).toMatch(/no nodes/);
  expect(refusal(fileOf(NODES), fileOf(CASE, 'case.m'))).toMatch(/^case.m: .*cannot be merged/);
  expect(refusal({ name: 'big.uct', bytes: new Uint8Array(GRID_LIMITS.maxBytes + 1) })).toMatch(/limit .* 16 MiB/);
  expect(refusal(fileOf(`##N${'\n'.repeat(GRID_LIMITS.maxLines)}`))).toMatch(/limit of 200000/);
  expect(refusal(fileOf(['##N', ...Array(GRID_LIMITS.maxBuses + 1).fill('x')]))).toMatch(/limit .* 20000 nodes/);
  expect(refusal(fileOf([...NODES, ...Array(150).fill(node(B))]))).toMatch(/not listed: 50/);
});

test('a damaged file is refused or solved, and never crashes', () => {
  const texts = [CASE, Buffer.concat(regionalModel().map(({ bytes }) => bytes)).toString()];
  const damage = fc.tuple(
    fc.constantFrom(...texts),
    fc.nat(),
    fc.nat(3),
    fc.constantFrom('', ' ', '0', '9', '-', '\n', ';', 'X'),
  );
  fc.assert(
    fc.property(damage, ([text, place, length, put]) => {
      const file = fileOf(text.slice(0, place % text.length) + put + text.slice((place % text.length) + length));
      const read = readGrid([file]);
      if (!read.grid) expect(read.problems).not.toEqual([]);
      else expect(solveFiles([file]).json.buses.every(({ voltage_pu }) => voltage_pu >= 0)).toBe(true);
    }),
    { seed: 7, numRuns: 150 },
  );
});
