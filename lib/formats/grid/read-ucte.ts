import type { Branch, Grid } from '@/lib/engine/grid/model';
import { groupBy } from '../group-by';
import { plainName, type GridFindings, type Spot } from './grid-findings';
import { readNodes } from './ucte-nodes';
import { countryOf, type UcteRecord, type UcteRecords } from './ucte-records';
import { readTaps } from './ucte-taps';

const BASE_MVA = 100;
/** Real and equivalent elements in service, and a closed coupler. */
const CLOSED = ['0', '1', '2'];

type Nodes = ReturnType<typeof readNodes>;
type Link = UcteRecord<'L'> | UcteRecord<'T'>;

const idOf = (record: Link | UcteRecord<'R'> | UcteRecord<'TT'>): string =>
  [record.text('from'), record.text('to'), record.text('order')].join('-');

/** What a line and a transformer have in common. Ohms and microsiemens are at the first node's level. */
function readLink(record: Link, statuses: string[], { buses, indexOf }: Nodes) {
  const [from, to] = (['from', 'to'] as const).map((end) => {
    const index = indexOf(record.text(end));
    if (index === undefined) record.fault(end, 'unknownBus');
    return index;
  });
  if (from !== undefined && from === to) record.fault('to', 'sameEnds');
  if (record.text('order') === '') record.fault('order', 'missingValue');
  const status = record.choice('status', statuses);
  const limit = record.number('amperes');
  if (limit !== null && limit < 0) record.fault('amperes', 'negative');
  const [kv1 = 1, kv2 = 1] = [from, to].map((bus) => buses[bus ?? -1]?.baseKv);
  const ohms = kv1 ** 2 / BASE_MVA;
  const branch: Branch = {
    ...{ id: idOf(record), name: plainName(record.text('name')), kind: 'line', closed: CLOSED.includes(status) },
    ...{ from: from ?? 0, to: to ?? 0, r: 0, x: 0, g: 0, b: (record.number('b') ?? 0) * 1e-6 * ohms },
    ...{ tapAt: 'to', ratio: kv1 / kv2, shiftDeg: 0, limitA: limit || null, limitMva: null },
  };
  return { branch, status, ohms, isPlaced: from !== undefined && to !== undefined };
}

function readLine(record: UcteRecord<'L'>, nodes: Nodes, findings: GridFindings): Branch {
  const { branch, status, ohms, isPlaced } = readLink(record, ['0', '1', '2', '7', '8', '9'], nodes);
  const isCoupler = status === '2' || status === '7';
  const read = isCoupler ? record.number : record.needed;
  const [r, x] = [(read('r') ?? 0) / ohms, (read('x') ?? 0) / ohms];
  if (!isCoupler && (r !== 0 || x !== 0)) return { ...branch, r, x };
  if (!isCoupler) findings.note('asCoupler', branch.id);
  if (isPlaced && branch.ratio !== 1) record.fault('to', 'couplerLevels');
  return { ...branch, kind: 'coupler', b: 0 };
}

/** The second node has the regulated winding, and the impedance is on the first's side. */
function readTransformer(record: UcteRecord<'T'>, taps: ReturnType<typeof readTaps>, nodes: Nodes): Branch {
  const { branch, ohms } = readLink(record, ['0', '1', '8', '9'], nodes);
  const [rated1, rated2] = [record.needed('kv1'), record.needed('kv2')];
  if (rated1 <= 0) record.fault('kv1', 'notPositive');
  if (rated2 <= 0) record.fault('kv2', 'notPositive');
  const mva = record.number('mva') ?? 0;
  if (mva < 0) record.fault('mva', 'negative');
  const own = { r: record.needed('r'), x: record.needed('x') };
  const { r, x } = taps.ohms ?? own;
  if (r === 0 && x === 0) record.fault('x', 'noImpedance');
  const ratio = (branch.ratio * taps.ratio * rated2) / rated1;
  if (rated1 > 0 && rated2 > 0 && (ratio < 0.5 || ratio > 2)) record.fault('kv1', 'badRatio');
  return {
    ...{ ...branch, kind: 'transformer', r: r / ohms, x: x / ohms, g: (record.number('g') ?? 0) * 1e-6 * ohms },
    ...{ ratio, shiftDeg: taps.shiftDeg, limitMva: branch.limitA === null ? mva || null : null },
  };
}

/** Both countries' files may state a programme, each from its own side. */
function readProgrammes(records: UcteRecord<'E'>[]): Grid['programmes'] {
  const stated = new Map<string, Grid['programmes'][number] & { spot: Spot }>();
  for (const record of records) {
    const [one, other, given] = [countryOf(record.text('from')), countryOf(record.text('to')), record.needed('mw')];
    const [from, to, mw] = one < other ? [one, other, given] : [other, one, 0 - given];
    const earlier = stated.get(from + to);
    if (!earlier) stated.set(from + to, { from, to, mw, spot: record.spot });
    else if (earlier.mw !== mw)
      record.fault('mw', 'otherProgramme', { file: earlier.spot.file, line: earlier.spot.line! });
  }
  return [...stated.values()].map(({ from, to, mw }) => ({ from, to, mw }));
}

function refuseRepeats(records: readonly (Link | UcteRecord<'R'>)[]): void {
  for (const [value, [first, ...repeats]] of groupBy(records, idOf)) {
    for (const record of repeats)
      record.fault('from', 'twice', { value, file: first.spot.file, line: first.spot.line! });
  }
}

/** One grid from the records of all the files, joined at their X-nodes. */
export function readUcte(records: UcteRecords, findings: GridFindings): Grid {
  const nodes = readNodes(records.N, findings);
  refuseRepeats([...records.L, ...records.T]);
  refuseRepeats(records.R);
  const transformers = new Set(records.T.map(idOf));
  for (const record of [...records.R, ...records.TT]) {
    if (!transformers.has(idOf(record))) record.fault('from', 'unknownTransformer', { value: idOf(record) });
  }
  const [regulations, tables] = [groupBy(records.R, idOf), groupBy(records.TT, idOf)];
  const branches = [
    ...records.L.map((record) => readLine(record, nodes, findings)),
    ...records.T.map((record) => {
      const taps = readTaps(regulations.get(idOf(record))?.[0], tables.get(idOf(record)) ?? []);
      if (taps.hasTarget) findings.note('fixedTaps', idOf(record));
      return readTransformer(record, taps, nodes);
    }),
  ];
  return { baseMva: BASE_MVA, buses: nodes.buses, units: nodes.units, branches, programmes: readProgrammes(records.E) };
}
