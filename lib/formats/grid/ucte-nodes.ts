import type { Bus, Unit } from '@/lib/engine/grid/model';
import { plainName, type GridFindings } from './grid-findings';
import type { UcteRecord } from './ucte-records';

/** By the seventh character of a node's code. */
const LEVELS_KV = [750, 380, 220, 150, 120, 110, 70, 27, 330, 500];
const SETPOINT_PU = { min: 0.5, max: 1.5 };

/** The file counts generation as negative, and programs differ on which limit they then call the lower. */
function rangeOf(low: number | null, high: number | null): [number | null, number | null] {
  const [min, max] = [low === null ? null : 0 - low, high === null ? null : 0 - high];
  return min !== null && max !== null && min > max ? [max, min] : [min, max];
}

function readBus(record: UcteRecord<'N'>): Bus {
  const id = record.text('code');
  const baseKv = /^.{6}\d/.test(id) ? LEVELS_KV[Number(id[6])] : undefined;
  if (baseKv === undefined) record.fault('code', 'badNodeCode');
  const onBorder = record.zone === 'XX' || (id.startsWith('X') && record.zone !== 'XK');
  if (!onBorder && record.zone === null) record.fault('code', 'noZone');
  record.choice('status', ['0', '1']);
  const type = record.choice('type', ['0', '1', '2', '3']);
  const control = type === '3' ? 'slack' : type === '2' ? 'voltage' : 'none';
  const voltagePu = (control === 'none' ? (record.number('kv') ?? 0) : record.needed('kv')) / (baseKv ?? NaN);
  if (control !== 'none' && (voltagePu < SETPOINT_PU.min || voltagePu > SETPOINT_PU.max)) {
    record.fault('kv', 'badSetpoint', { level: baseKv! });
  }
  return {
    ...{ id, name: plainName(record.text('name')), zone: onBorder ? null : record.zone, baseKv: baseKv ?? 1 },
    ...{ control, voltagePu: control === 'none' ? 1 : voltagePu, angleDeg: 0, shuntMw: 0, shuntMvar: 0 },
    ...{ loadMw: record.needed('loadMw'), loadMvar: record.needed('loadMvar') },
  };
}

function readUnit(record: UcteRecord<'N'>, { id, control }: Bus, bus: number, findings: GridFindings): Unit | null {
  const [mw, mvar] = [0 - (record.number('mw') ?? 0), 0 - (record.number('mvar') ?? 0)];
  const [minMw, maxMw] = rangeOf(record.number('minMw'), record.number('maxMw'));
  let [minMvar, maxMvar] = rangeOf(record.number('minMvar'), record.number('maxMvar'));
  // A node that is to hold a voltage with no range at all has had its limits filled with a placeholder.
  if (control !== 'none' && minMvar !== null && minMvar === maxMvar) {
    [minMvar, maxMvar] = [null, null];
    findings.note('noReactiveRange', id);
  }
  if (control === 'none' && mw === 0 && mvar === 0 && !minMw && !maxMw) return null;
  return { id, bus, mw, mvar, minMw, maxMw, minMvar, maxMvar, cost: null };
}

/**
 * In a country's own file an X-node's injection stands for the neighbour. Once the neighbour's file brings the same
 * X-node, the neighbour's grid takes its place.
 */
export function readNodes(records: readonly UcteRecord<'N'>[], findings: GridFindings) {
  const buses: Bus[] = [];
  const units = new Map<number, Unit>();
  const known = new Map<string, { index: number; record: UcteRecord<'N'> }>();
  for (const record of records) {
    const bus = readBus(record);
    const earlier = known.get(bus.id);
    const unit = readUnit(record, bus, buses.length, findings);
    if (!earlier) {
      if (unit) units.set(buses.length, unit);
      known.set(bus.id, { index: buses.push(bus) - 1, record });
    } else if (bus.zone === null) {
      Object.assign(buses[earlier.index]!, { control: 'none', voltagePu: 1, loadMw: 0, loadMvar: 0 });
      units.delete(earlier.index);
      findings.note('joined', bus.id);
    } else record.fault('code', 'twice', { file: earlier.record.spot.file, line: earlier.record.spot.line! });
  }
  return { buses, units: [...units.values()], indexOf: (id: string) => known.get(id)?.index };
}
