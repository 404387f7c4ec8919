import { readBody } from '@/app/_lib/read-document-body';
import type { RouteCall } from '@/app/_lib/respond';
import { SET_POINT_LIMITS } from '@/lib/formats/balancing/read-set-points';
import { importSetPoints, setPointFileTooLarge } from '@/lib/market/balancing/deliver-set-points';
import { describeReason, isRefusal, Refusal, type Reason } from '@/lib/market/use-case/refusal';
import { authorise } from '@/lib/market/use-case/use-case';

/** The body is the file. A fault in it is answered with its row and column. */
export async function receiveSetPoints({ request, caller, query, language }: RouteCall<never>) {
  authorise(caller.actor, importSetPoints);
  const bytes = await readBody(request, SET_POINT_LIMITS.maxFileBytes, setPointFileTooLarge);
  const { contract = '', month = '', name = 'setpoints.csv', decimal_mark, date_order, zone } = query;
  function placed(reason: Reason): Reason {
    if (reason.row === undefined) return reason;
    const values = { row: String(reason.row), column: reason.field ?? '', cause: describeReason(reason, language) };
    return { code: reason.field ? 'files.at.cell' : 'files.at.row', values };
  }
  try {
    const reading = { decimalMark: decimal_mark, dateOrder: date_order, zone };
    return await importSetPoints(caller, { contract, month, name, bytes, ...reading });
  } catch (error) {
    throw isRefusal(error) ? new Refusal(error.kind, error.reasons.map(placed)) : error;
  }
}
