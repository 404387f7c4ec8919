import type { Branch, Bus, Grid, Unit } from '@/lib/engine/grid/model';
import { plainName, plainNumber, type GridFindings, type GridProblemCode } from './grid-findings';
import type { Assigned, Cell } from './matpower-tables';

/** The columns that a load flow needs of each table, by MATPOWER's case format. */
const WIDTHS = { baseMVA: 1, bus: 10, gen: 10, branch: 11, gencost: 4 };
const [PV, REFERENCE, ISOLATED] = [2, 3, 4];

/** Columns count from 1, as in MATPOWER's manual. */
function rowOf(cells: Cell[], findings: GridFindings) {
  const faulty = new Set<number>();
  function fault(column: number, code: GridProblemCode, values?: Record<string, string | number>): void {
    if (!faulty.has(column)) findings.fault(cells[column - 1]!, code, { value: cells[column - 1]!.text, ...values });
    faulty.add(column);
  }
  function number(column: number): number {
    const value = plainNumber(cells[column - 1]!.text);
    if (value === null) fault(column, 'notANumber');
    return value ?? 0;
  }
  function positive(column: number, zeroToo = false): number {
    if (zeroToo ? number(column) < 0 : number(column) <= 0) fault(column, zeroToo ? 'negative' : 'notPositive');
    return number(column);
  }
  const limit = (column: number) => (/^[+-]?inf$/i.test(cells[column - 1]!.text) ? null : number(column));
  return { line: cells[0]!.line!, width: cells.length, fault, number, positive, limit };
}

type Row = ReturnType<typeof rowOf>;

/** The slope of a unit's cost at its output: of a polynomial (model 2), or of its straight piece (model 1). */
function marginalCost(row: Row, mw: number): number | null {
  const [model, count] = [row.number(1), row.number(4)];
  const length = model === 1 ? 2 * count : count;
  if (model !== 1 && model !== 2) row.fault(1, 'notAChoice', { choices: '1, 2' });
  else if (!Number.isInteger(count) || count < 0 || 4 + length > row.width) row.fault(4, 'badCostCount');
  else {
    const terms = Array.from({ length }, (_, index) => row.number(5 + index));
    let slope = terms.slice(0, -1).reduce((value, term, index) => value * mw + term * (count - 1 - index), 0);
    if (model === 1) {
      let at = 0;
      while (at + 4 < length && terms[at + 2]! <= mw) at += 2;
      slope = (terms[at + 3]! - terms[at + 1]!) / (terms[at + 2]! - terms[at]!);
    }
    if (Number.isFinite(slope)) return slope;
  }
  return null;
}

const unquoted = (text = ''): string => plainName(text.replace(/^['"]|['"]$/g, '').replaceAll("''", "'"));

export function readMatpower(file: string, assigned: Map<string, Assigned>, findings: GridFindings): Grid | null {
  function table(name: keyof typeof WIDTHS): Row[] {
    const { rows = [] } = assigned.get(name) ?? {};
    if (name !== 'gencost' && !(name === 'baseMVA' ? rows[0] : assigned.has(name)))
      findings.fault({ file }, 'noTable', { name });
    const expected = Math.max(WIDTHS[name], name === 'gencost' ? 0 : (rows[0]?.length ?? 0));
    for (const cells of rows) {
      if (name === 'gencost' ? cells.length >= expected : cells.length === expected) continue;
      findings.fault(cells[expected] ?? cells.at(-1)!, 'rowWidth', { count: cells.length, expected });
    }
    return rows.map((cells) => rowOf(cells, findings));
  }
  const [base, busRows, unitRows, branchRows] = [table('baseMVA'), table('bus'), table('gen'), table('branch')];
  const costRows = table('gencost');
  if (findings.count() > 0) return null;
  if (assigned.get('dcline')?.rows.length) findings.note('dcLines', 'dcline');

  const names = assigned.get('bus_name')?.rows.flat() ?? [];
  const indexOf = new Map<number, number>();
  const buses = busRows.map((row, index): Bus => {
    const earlier = indexOf.get(row.positive(1));
    if (earlier !== undefined) row.fault(1, 'twice', { file, line: busRows[earlier]!.line });
    indexOf.set(row.number(1), index);
    if (![1, PV, REFERENCE, ISOLATED].includes(row.number(2))) row.fault(2, 'notAChoice', { choices: '1, 2, 3, 4' });
    return {
      ...{ id: String(row.number(1)), name: unquoted(names[index]?.text), zone: String(row.number(7)) },
      ...{ baseKv: row.positive(10, true), control: 'none', voltagePu: row.positive(8, true), angleDeg: row.number(9) },
      ...{ loadMw: row.number(3), loadMvar: row.number(4), shuntMw: row.number(5), shuntMvar: row.number(6) },
    };
  });
  function busAt(row: Row, column: number): number {
    if (!indexOf.has(row.number(column))) row.fault(column, 'unknownBus');
    return indexOf.get(row.number(column)) ?? -1;
  }
  const typeOf = (bus: number): number => busRows[bus]?.number(2) ?? ISOLATED;
  const counts = new Map<string, number>();
  const nth = (key: string): string => `${key}-${counts.set(key, (counts.get(key) ?? 0) + 1).get(key)}`;

  const units = unitRows.flatMap((row, index): Unit[] => {
    const [bus, mw] = [busAt(row, 1), row.number(2)];
    const unit = {
      ...{ id: nth(String(row.number(1))), bus, mw, mvar: row.number(3) },
      ...{ maxMvar: row.limit(4), minMvar: row.limit(5), maxMw: row.limit(9), minMw: row.limit(10) },
      cost: costRows[index] ? marginalCost(costRows[index], mw) : null,
    };
    if (row.number(8) <= 0 || typeOf(bus) === ISOLATED) return [];
    if ((unit.minMvar ?? -Infinity) > (unit.maxMvar ?? Infinity)) row.fault(5, 'limitsCrossed');
    if (typeOf(bus) === PV || typeOf(bus) === REFERENCE) {
      Object.assign(buses[bus]!, { control: typeOf(bus) === PV ? 'voltage' : 'slack', voltagePu: row.positive(6) });
    }
    return [unit];
  });

  const branches = branchRows.map((row): Branch => {
    const [from, to, r, x, b] = [busAt(row, 1), busAt(row, 2), row.number(3), row.number(4), row.number(5)];
    const [tap, shiftDeg] = [row.positive(9, true), row.number(10)];
    const id = nth(`${row.number(1)}-${row.number(2)}`);
    if (from >= 0 && from === to) row.fault(2, 'sameEnds');
    const isCoupler = r === 0 && x === 0;
    if (isCoupler && ((tap || 1) !== 1 || shiftDeg !== 0 || b !== 0)) row.fault(4, 'noImpedance');
    if (isCoupler) findings.note('asCoupler', id);
    return {
      ...{ id, name: '', kind: isCoupler ? 'coupler' : tap || shiftDeg ? 'transformer' : 'line', from, to },
      closed: row.number(11) > 0 && typeOf(from) !== ISOLATED && typeOf(to) !== ISOLATED,
      ...{ r, x, g: 0, b, tapAt: 'from', ratio: tap || 1, shiftDeg },
      ...{ limitA: null, limitMva: row.limit(6) === null ? null : row.positive(6, true) || null },
    };
  });
  return { baseMva: base[0]!.positive(1), buses, units, branches, programmes: [] };
}
