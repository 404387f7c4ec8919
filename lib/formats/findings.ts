import { LIMITS } from './limits';
import type { FileNote, FileProblem, NoteCode, ProblemCode } from './problems';
import type { Mapping, ReadOutcome } from './read-result';

const MAX_QUOTED_LENGTH = 240;
const MAX_LISTED = 8;

/** A file's own words, made short and printable for a message. */
export function excerpt(text: string): string {
  const short = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return short.replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');
}

export function listed(items: Iterable<string | number>): string {
  const all = [...items];
  return all.slice(0, MAX_LISTED).join(', ') + (all.length > MAX_LISTED ? ', …' : '');
}

/** A cause, not yet tied to a place. Cell readers return it, since throwing for each of a million rows is slow. */
export class Fault {
  constructor(
    readonly code: ProblemCode,
    readonly values?: Record<string, string | number>,
    readonly ask?: keyof Mapping,
  ) {}
}

export type Place = Pick<FileProblem, 'row' | 'column'>;

/** A fault after which nothing more of the file can be read. */
export class Refusal extends Error {
  constructor(
    readonly fault: Fault,
    readonly place: Place = {},
  ) {
    super(fault.code);
  }
}

export function refuse(code: ProblemCode, values?: Fault['values'], place?: Place): never {
  throw new Refusal(new Fault(code, values), place);
}

const quoted = (values: NonNullable<Fault['values']>): Record<string, string> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, excerpt(String(value))]));

export type Findings = ReturnType<typeof createFindings>;

/** Collects the outcome of reading one file. */
export function createFindings() {
  const outcome: ReadOutcome = { format: null, layout: null, rowCount: 0, problems: [], problemCount: 0, notes: [] };
  const asked = new Set<string>();

  function add({ code, values, ask }: Fault, { row, column }: Place = {}): void {
    // One answer settles every row, so a question is put once.
    if (ask && ask !== 'columns' && row !== undefined) {
      if (asked.has(code)) return;
      asked.add(code);
    }
    if (++outcome.problemCount > LIMITS.maxProblems) return;
    outcome.problems.push({
      code,
      ...(row !== undefined && { row }),
      ...(column !== undefined && { column: excerpt(column) }),
      ...(outcome.format === 'xml' && { inXml: true }),
      ...(values && { values: quoted(values) }),
      ...(ask && { ask }),
    });
  }

  function note(code: NoteCode, values?: Fault['values']): void {
    const entry: FileNote = { code, ...(values && { values: quoted(values) }) };
    if (!outcome.notes.some((other) => other.code === code)) outcome.notes.push(entry);
  }

  /** Runs a reader. A refusal becomes a problem, and the result is then `null`. */
  async function attempt<Result>(read: () => Result | Promise<Result>): Promise<Result | null> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      add(error.fault, error.place);
      return null;
    } finally {
      outcome.problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
    }
  }

  return { outcome, add, note, attempt };
}
