import { readBody } from '@/app/_lib/read-document-body';
import type { RouteCall } from '@/app/_lib/respond';
import { FRCE_LIMITS } from '@/lib/formats/control/read-frce';
import { setPointFileTooLarge } from '@/lib/market/balancing/deliver-set-points';
import { importFrce } from '@/lib/market/control/change-frce';
import { describeReason, isRefusal, Refusal, type Reason } from '@/lib/market/use-case/refusal';
import { authorise } from '@/lib/market/use-case/use-case';

/** The body is the file. A fault in it is answered with its row and column. */
export async function receiveFrce({ request, caller, query, language }: RouteCall<never>) {
  authorise(caller.actor, importFrce);
  const bytes = await readBody(request, FRCE_LIMITS.maxFileBytes, setPointFileTooLarge);
  const { area, name = 'frce.csv', decimalMark, dateOrder, zone } = query;
  function placed(reason: Reason): Reason {
    if (reason.row === undefined) return reason;
    const values = { row: String(reason.row), column: reason.field ?? '', cause: describeReason(reason, language) };
    return { code: reason.field ? 'files.at.cell' : 'files.at.row', values };
  }
  try {
    return await importFrce(caller, { area, name, bytes, decimalMark, dateOrder, zone });
  } catch (error) {
    throw isRefusal(error) ? new Refusal(error.kind, error.reasons.map(placed)) : error;
  }
}
