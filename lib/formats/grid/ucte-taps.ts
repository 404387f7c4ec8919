import { RADIANS } from '@/lib/engine/grid/model';
import type { UcteRecord } from './ucte-records';

/** How the regulated winding's voltage stands to its rated one. */
interface Tap {
  ratio: number;
  shiftDeg: number;
}

const NEUTRAL: Tap = { ratio: 1, shiftDeg: 0 };

/** The tap in use, and the voltage that it adds as a part of the rated one. `null` where there is no such regulation. */
function positionOf(record: UcteRecord<'R'>, kind: 'ratio' | 'angle') {
  const [step, taps, tap] = [`${kind}Step`, `${kind}Taps`, `${kind}Tap`] as const;
  if (![record.number(step), record.number(taps), record.number(tap)].some(Boolean)) return null;
  const [percent, count, position] = [record.needed(step), record.needed(taps), record.needed(tap)];
  if (!Number.isInteger(position) || Math.abs(position) > count) record.fault(tap, 'badTap', { taps: count });
  return { position, added: (position * percent) / 100 };
}

/** An asymmetrical shifter adds its voltage at the angle Θ. A symmetrical one adds half on each side, and only turns. */
function angleTap(record: UcteRecord<'R'>, added: number): Tap {
  const theta = record.needed('theta') * RADIANS;
  const [along, across] = [1 + added * Math.cos(theta), added * Math.sin(theta)];
  return record.text('type') !== '' && record.choice('type', ['ASYM', 'SYMM']) === 'SYMM'
    ? { ratio: 1, shiftDeg: (2 * Math.atan2(across, 2 * along)) / RADIANS }
    : { ratio: Math.hypot(along, across), shiftDeg: Math.atan2(across, along) / RADIANS };
}

/** A `##TT` row for the tap in use replaces the formula and the impedance. With two regulations it is the angle's. */
export function readTaps(record: UcteRecord<'R'> | undefined, table: readonly UcteRecord<'TT'>[]) {
  const [inPhase, turning] = record ? [positionOf(record, 'ratio'), positionOf(record, 'angle')] : [null, null];
  const rows = table.map((row) => ({
    ...{ tap: row.needed('tap'), ohms: { r: row.needed('r'), x: row.needed('x') } },
    ...{ ratio: 1 + row.needed('step') / 100, shiftDeg: row.number('angle') ?? 0 },
  }));
  const row = rows.find(({ tap }) => tap === ((turning ?? inPhase)?.position ?? 0));
  const second = row ?? (turning ? angleTap(record!, turning.added) : NEUTRAL);
  const first = row && !turning ? 1 : 1 + (inPhase?.added ?? 0);
  const hasTarget = Boolean(record?.number('kv')) || Boolean(record?.number('mw'));
  return { ratio: first * second.ratio, shiftDeg: second.shiftDeg, ohms: row?.ohms, hasTarget };
}
