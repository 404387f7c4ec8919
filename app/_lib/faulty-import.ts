import type { ImportAnswer } from '@/components/capacity/import-form';
import { describeReason, isRefusal, type Reason } from '@/lib/market/use-case/refusal';
import type { Language } from '@/lib/platform/i18n/translator';

function locate(reason: Reason, name: string, language: Language): string {
  const { row, field: column } = reason;
  const place = { row: String(row), column: column ?? '', cause: describeReason(reason, language) };
  const where = row === undefined ? (column ? 'column' : null) : column ? 'cell' : 'row';
  return `${name}: ${where ? language.t(`files.at.${where}`, place) : place.cause}`;
}

/** Each fault with its file, row and column. Any other error is thrown on. */
export function answerFaultyImport(error: unknown, name: string, language: Language): Response {
  if (!isRefusal(error) || error.kind !== 'invalid') throw error;
  const errors = error.reasons.map((reason) => ({
    code: reason.code,
    row: reason.row,
    detail: locate(reason, name, language),
  }));
  return Response.json({ errors } satisfies ImportAnswer, { status: 400 });
}
