import type { MessageKey, Translate } from '@/lib/platform/i18n/translator';
import { describeNote, describeProblem, type FileProblem, type ProblemCode } from '../problems';
import type { RecordsRead } from '../read-result';
import { readTable } from '../tables/read-table';
import { FolderRefusal, READING_OPTIONS, type FolderFiles, type Reading, type TableSpec } from './calculation';

export const MAX_CAUSES_IN_A_FILE = 200;
const SIZE_LIMITS: readonly ProblemCode[] = [
  'fileTooLarge',
  'unpackedTooLarge',
  'tooManyParts',
  'tooManyCells',
  'tooManyRows',
  'tooManyColumns',
  'rowTooLong',
];

export type TableRecord = RecordsRead['records'][number];

export interface FolderTable {
  file: string;
  /** The rows whose cells could all be read. */
  records: TableRecord[];
  /** Whether nothing is wrong so far. A check against a table that is not sound would report faults that are none. */
  isSound(): boolean;
  fault(row: number, key: MessageKey, values: Record<string, string | number>): void;
}

export function withRemedy(problem: FileProblem, t: Translate): string {
  const option = Object.entries(READING_OPTIONS).find(([key]) => key === problem.ask)?.[1];
  return describeProblem(problem, t) + (option ? ` ${t('files.command.useOption', { option })}` : '');
}

async function readOne(files: FolderFiles, spec: TableSpec, reading: Reading, t: Translate) {
  const { file, fields, maxRows, optional, mayBeEmpty } = spec;
  const bytes = files.get(file);
  const read = bytes && (await readTable({ name: file, bytes }, fields, reading));
  const unlisted = read ? read.problemCount - read.problems.length : 0;
  const problems = (read?.problems ?? []).filter(({ code }) => !((optional || mayBeEmpty) && code === 'noRows'));
  if (read && read.rowCount > maxRows) problems.push({ code: 'tooManyRows', values: { limit: String(maxRows) } });
  const causes = problems.map((problem) => ({ row: problem.row ?? 0, describe: () => withRemedy(problem, t) }));
  if (!read && !optional) causes.push({ row: 0, describe: () => t('calc.problems.noFile') });

  const table: FolderTable = {
    file,
    records: read?.records ?? [],
    isSound: () => causes.length === 0,
    fault(row, key, values) {
      const cause = () => t(key, Object.fromEntries(Object.entries(values).map(([name, each]) => [name, `${each}`])));
      causes.push({ row, describe: () => t('files.at.row', { row: String(row), cause: cause() }) });
    },
  };

  function listCauses(): string[] {
    const first = causes.sort((a, b) => a.row - b.row).slice(0, MAX_CAUSES_IN_A_FILE);
    const more = unlisted + causes.length - first.length;
    const rest = more > 0 ? [t('files.command.moreProblems', { count: String(more) })] : [];
    return [...first.map(({ describe }) => describe()), ...rest];
  }

  const named = (texts: string[]): string[] => texts.map((text) => `${file}: ${text}`);
  return {
    table,
    causes: () => named(listCauses()),
    limits: named(problems.filter(({ code }) => SIZE_LIMITS.includes(code)).map((each) => describeProblem(each, t))),
    notes: named((read?.notes ?? []).map((note) => describeNote(note, t))),
  };
}

/** Reads a folder's tables. One beyond a limit is refused at once; other faults gather until `refuseIfFaulty`. */
export async function readFolder<Name extends string>(
  files: FolderFiles,
  specs: Record<Name, TableSpec>,
  reading: Reading,
  t: Translate,
) {
  const names = Object.keys(specs) as Name[];
  const read = await Promise.all(names.map((name) => readOne(files, specs[name], reading, t)));
  function refuseIfAny(causes: string[]): void {
    if (causes.length > 0) throw new FolderRefusal(causes);
  }
  refuseIfAny(read.flatMap(({ limits }) => limits));
  return {
    tables: Object.fromEntries(names.map((name, index) => [name, read[index]!.table])) as Record<Name, FolderTable>,
    notes: read.flatMap(({ notes }) => notes),
    refuseIfFaulty: () => refuseIfAny(read.flatMap(({ causes }) => causes())),
  };
}

export const sameValues = (a: TableRecord, b: TableRecord): boolean =>
  Object.keys(a.values).every((name) => a.values[name] === b.values[name]);
