import { readBody } from '@/app/_lib/read-document-body';
import { browserRoute, download } from '@/app/_lib/respond';
import { EXCHANGE_LIMITS, type ImportKind } from '@/lib/formats/interconnection/tables';
import { describeNote } from '@/lib/formats/problems';
import { downloadBorderValues } from '@/lib/market/interconnection/borders';
import { exchangeFileTooLarge, importExchangeData } from '@/lib/market/interconnection/import-data';
import { downloadExchangeStatement } from '@/lib/market/interconnection/read-lines';
import { describeReason, isRefusal, Refusal, type Reason } from '@/lib/market/use-case/refusal';
import { authorise } from '@/lib/market/use-case/use-case';

export const GET = browserRoute(
  async ({ caller, query: { border, month = '', revision, account, format }, language: { locale } }) =>
    download(
      border
        ? await downloadBorderValues(caller, { border, month })
        : await downloadExchangeStatement(caller, { month, revision, account, format: format as 'pdf', locale }),
    ),
);

/** The body is the file. */
export const POST = browserRoute(async ({ request, caller, query, language }) => {
  const { t, format } = language;
  authorise(caller.actor, importExchangeData);
  const bytes = await readBody(request, EXCHANGE_LIMITS.maxFileBytes, exchangeFileTooLarge);
  function placed(reason: Reason): Reason {
    if (reason.row === undefined) return reason;
    const values = { row: String(reason.row), column: reason.field ?? '', cause: describeReason(reason, language) };
    return { code: reason.field ? 'files.at.cell' : 'files.at.row', values };
  }
  const { added, changed, notes } = await importExchangeData(caller, {
    ...query,
    kind: query.kind as ImportKind,
    name: query.name ?? '',
    bytes,
  }).catch((error: unknown) => {
    throw isRefusal(error) ? new Refusal(error.kind, error.reasons.map(placed)) : error;
  });
  const outcome =
    added + changed > 0
      ? t('interconnection.import.saved', { added: format.number(added), changed: format.number(changed) })
      : t('interconnection.import.same');
  return Response.json({ summary: [outcome, ...notes.map((note) => describeNote(note, t))].join(' ') });
});
