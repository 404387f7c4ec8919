import type { files } from '@/lib/platform/i18n/messages/files';
import type { Translate } from '@/lib/platform/i18n/translator';
import type { Mapping } from './read-result';

export type ProblemCode = keyof typeof files.problems;
export type NoteCode = keyof typeof files.notes;

/** Why a file cannot be taken. Plain JSON. */
export interface FileProblem {
  code: ProblemCode;
  /** As a spreadsheet numbers it; in an XML document, the line. */
  row?: number;
  /** The column's heading; in an XML document, the element. */
  column?: string;
  inXml?: true;
  values?: Record<string, string>;
  /** The option of the mapping that would settle it. */
  ask?: keyof Mapping;
}

/** Something that the reader did and the sender should know of. Plain JSON. */
export interface FileNote {
  code: NoteCode;
  values?: Record<string, string>;
}

/** The cause alone, for a list that shows the row and the column beside it. */
export const describeCause = ({ code, values }: FileProblem, t: Translate): string =>
  t(`files.problems.${code}`, values);

export function describeProblem(problem: FileProblem, t: Translate): string {
  const { row, column, inXml } = problem;
  const cause = describeCause(problem, t);
  if (row === undefined) return column === undefined ? cause : t('files.at.column', { column, cause });
  if (column === undefined) return t(inXml ? 'files.at.line' : 'files.at.row', { row: String(row), cause });
  return t(inXml ? 'files.at.element' : 'files.at.cell', { row: String(row), column, cause });
}

export const describeNote = ({ code, values }: FileNote, t: Translate): string => t(`files.notes.${code}`, values);
