import type { ReadOutcome } from '@/lib/formats/read-result';
import type { Reason } from '../use-case/refusal';

/** More than these would help nobody, and would swell the answer. */
const MAX_REASONS = 100;

/** A file's problems as reasons. `row` is the row or the line, and `field` the column or the element. */
export function fileReasons({ problems, problemCount }: Pick<ReadOutcome, 'problems' | 'problemCount'>): Reason[] {
  const listed = problems.slice(0, MAX_REASONS).map(({ code, row, column, values, inXml }): Reason => ({
    code: `files.problems.${code}`,
    row,
    field: column,
    values: inXml ? { ...values, within: 'xml' } : values,
  }));
  const count = problemCount - listed.length;
  return count > 0 ? [...listed, { code: 'files.command.moreProblems', values: { count: String(count) } }] : listed;
}
