import { GRID_LIMITS, plainNumber, type GridFindings, type GridProblemCode, type Spot } from './grid-findings';

/** A field's first and last column, counted from 1 as in UCTE-DEF version 2. */
type Layout = Record<string, readonly [first: number, last: number]>;

const ENDS = { from: [1, 8], to: [10, 17], order: [19, 19] } as const;

export const LAYOUTS = {
  N: {
    ...{ code: [1, 8], name: [10, 21], status: [23, 23], type: [25, 25], kv: [27, 32] },
    ...{ loadMw: [34, 40], loadMvar: [42, 48], mw: [50, 56], mvar: [58, 64] },
    ...{ minMw: [66, 72], maxMw: [74, 80], minMvar: [82, 88], maxMvar: [90, 96] },
  },
  L: { ...ENDS, status: [21, 21], r: [23, 28], x: [30, 35], b: [37, 44], amperes: [46, 51], name: [53, 200] },
  T: {
    ...{ ...ENDS, status: [21, 21], kv1: [23, 27], kv2: [29, 33], mva: [35, 39] },
    ...{ r: [41, 46], x: [48, 53], b: [55, 62], g: [64, 69], amperes: [71, 76], name: [78, 200] },
  },
  R: {
    ...{ ...ENDS, ratioStep: [21, 25], ratioTaps: [27, 28], ratioTap: [30, 32], kv: [34, 38] },
    ...{ angleStep: [40, 44], theta: [46, 50], angleTaps: [52, 53], angleTap: [55, 57], mw: [59, 63], type: [65, 68] },
  },
  TT: { ...ENDS, tap: [23, 25], r: [27, 32], x: [34, 39], step: [41, 45], angle: [47, 51] },
  E: { from: [1, 2], to: [4, 5], mw: [7, 13] },
} as const satisfies Record<string, Layout>;

export type Block = keyof typeof LAYOUTS;

/** One line of a block. A faulty field is reported, and reads as empty. */
export interface UcteRecord<Kind extends Block> {
  spot: Spot;
  /** Of the `##Z` above it. */
  zone: string | null;
  text(field: keyof (typeof LAYOUTS)[Kind]): string;
  number(field: keyof (typeof LAYOUTS)[Kind]): number | null;
  needed(field: keyof (typeof LAYOUTS)[Kind]): number;
  choice(field: keyof (typeof LAYOUTS)[Kind], choices: readonly string[]): string;
  fault(field: keyof (typeof LAYOUTS)[Kind], code: GridProblemCode, values?: Record<string, string | number>): void;
}

export type UcteRecords = { [Kind in Block]: UcteRecord<Kind>[] };

/** The first column that should part two fields and does not. A number that ran over would otherwise lose a digit. */
function overrun(line: string, layout: Layout): number | undefined {
  const columns = Object.values(layout).flatMap(([first, last]) => [first - 1, last + 1]);
  return columns.find((column) => column > 0 && line.charAt(column - 1).trim() !== '');
}

/** Some programs pad a node's name by its bytes, so that each ë in UTF-8 leaves the line a character short. */
function widenName(line: string): string {
  const hasStatusAndType = (text: string): boolean => /^.{21} \d \d /.test(text);
  if (hasStatusAndType(line)) return line;
  const bytes = Buffer.from(line);
  const widened = bytes.toString('utf8', 0, 21).padEnd(21) + bytes.toString('utf8', 21);
  return hasStatusAndType(widened) ? widened : line;
}

function recordOf(line: string, layout: Layout, spot: Spot, zone: string | null, findings: GridFindings) {
  const faulty = new Set<string>();
  const text = (field: string): string => line.slice(layout[field]![0] - 1, layout[field]![1]).trim();
  function fault(field: string, code: GridProblemCode, values?: Record<string, string | number>): void {
    if (faulty.has(field)) return;
    faulty.add(field);
    findings.fault({ ...spot, column: layout[field]![0] }, code, { value: text(field), ...values });
  }
  function number(field: string): number | null {
    const value = plainNumber(text(field));
    if (value === null && text(field) !== '') fault(field, 'notANumber');
    return value;
  }
  return {
    ...{ spot, zone, text, fault, number },
    needed(field: string): number {
      if (text(field) === '') fault(field, 'missingValue');
      return number(field) ?? 0;
    },
    choice(field: string, choices: readonly string[]): string {
      if (!choices.includes(text(field)))
        fault(field, text(field) ? 'notAChoice' : 'missingValue', { choices: choices.join(', ') });
      return text(field);
    },
  };
}

/** UCTE's own names for zones, where they are not the country's code. */
export const countryOf = (zone: string): string => (zone === 'KS' ? 'XK' : /^D\d$/.test(zone) ? 'DE' : zone);

/** Adds a file's lines to the records of their blocks, until one has more than a model may. */
export function collectRecords(file: string, text: string, records: UcteRecords, findings: GridFindings): void {
  let block: Block | 'C' | null = null;
  let zone: string | null = null;
  for (const [index, written] of text.split('\n').entries()) {
    const spot = { file, line: index + 1, column: 1 };
    if (records.N.length > GRID_LIMITS.maxBuses || records.L.length + records.T.length > GRID_LIMITS.maxBranches)
      return;
    if (written.trim() === '') continue;
    if (written.startsWith('##')) {
      const key = /^##(?:(TT|[NLTRE])(?![A-Z])|(C)|Z ?([A-Z][A-Z\d])(?!\S))/.exec(written.toUpperCase());
      if (!key) findings.fault(spot, 'unknownBlock', { value: written.trim() });
      block = key?.[3] ? 'N' : ((key?.[1] ?? 'C') as Block | 'C');
      if (key?.[3]) zone = countryOf(key[3]);
      else if (block === 'N') zone = null;
    } else if (block === null) {
      findings.fault(spot, 'outsideBlock');
      block = 'C';
    } else if (block !== 'C') {
      const line = block === 'N' ? widenName(written) : written;
      const column = overrun(line, LAYOUTS[block]);
      if (column !== undefined) findings.fault({ ...spot, column }, 'outOfColumns');
      else records[block].push(recordOf(line, LAYOUTS[block], spot, zone, findings));
    }
  }
}
