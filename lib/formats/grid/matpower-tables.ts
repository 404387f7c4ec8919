import { GRID_LIMITS, type GridFindings, type Spot } from './grid-findings';

export interface Cell extends Spot {
  text: string;
}

/** What one assignment gives. A single value is one row of one cell. */
export interface Assigned {
  spot: Spot;
  rows: Cell[][];
}

/** A comment, a continuation, a quoted text, a sign of its own, or a word or number. */
const TOKEN = /[%#].*|\.\.\..*|'(?:[^']|'')*'|"[^"]*"|[=;[\]{}]|[^\s,=;[\]{}%#]+/g;
const END_OF_LINE = '\n';
const CLOSING: Record<string, string> = { '[': ']', '{': '}' };

function* tokensOf(file: string, source: string): Generator<Cell, undefined> {
  let inComment = false;
  for (const [index, written] of source.split('\n').entries()) {
    if (/^\s*[%#][{}]\s*$/.test(written)) inComment = written.includes('{');
    if (inComment || /^\s*(function\b|(end|endfunction|return)\s*(;\s*)?$)/.test(written)) continue;
    let continues = false;
    for (const { 0: text, index: at } of written.matchAll(TOKEN)) {
      continues = text.startsWith('...');
      if (!continues && !/^[%#]/.test(text)) yield { file, line: index + 1, column: at + 1, text };
    }
    if (!continues) yield { file, line: index + 1, column: written.length + 1, text: END_OF_LINE };
  }
}

const isBreak = ({ text }: Cell): boolean => text === ';' || text === END_OF_LINE;

/**
 * The values that a case assigns, by field. A case is a program, and none of it is run. So anything but a plain
 * assignment is refused: some cases convert their units in code, and would be misread without it.
 */
export function readAssignments(file: string, source: string, findings: GridFindings): Map<string, Assigned> | null {
  const assigned = new Map<string, Assigned>();
  const tokens = tokensOf(file, source);
  let count = 0;
  const next = (): Cell | undefined => (++count > GRID_LIMITS.maxValues ? undefined : tokens.next().value);

  function readRows(closing: string): Cell[][] | null {
    const rows: Cell[][] = [[]];
    for (let cell = next(); cell && cell.text !== '='; cell = next()) {
      if (cell.text === closing) return rows.filter((row) => row.length > 0);
      if (!isBreak(cell)) rows.at(-1)!.push(cell);
      else if (rows.at(-1)!.length > 0) rows.push([]);
    }
    return null;
  }

  for (let target = next(); target; target = next()) {
    if (isBreak(target)) continue;
    const field = /^(?:\w+\.)?([\w.]+)$/.exec(target.text)?.[1];
    const value = field !== undefined && next()?.text === '=' ? next() : undefined;
    const closing = value?.text.length === 1 ? CLOSING[value.text] : undefined;
    const rows = closing ? readRows(closing) : value && [[value]];
    const after = rows ? next() : undefined;
    if (count > GRID_LIMITS.maxValues) break;
    if (!field || !rows || (after && !isBreak(after))) {
      findings.fault(after ?? target, closing && !rows ? 'unclosed' : 'notData', { value: (after ?? target).text });
      return null;
    }
    const earlier = assigned.get(field)?.spot;
    if (earlier) findings.fault(target, 'twice', { value: target.text, file, line: earlier.line! });
    assigned.set(field, { spot: target, rows });
  }
  if (count <= GRID_LIMITS.maxValues) return assigned;
  findings.fault({ file }, 'tooManyValues', { limit: GRID_LIMITS.maxValues });
  return null;
}
