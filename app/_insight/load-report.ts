import type { ReportAddress } from '@/components/report/report-card';
import { rangeInput, rangeOf } from '@/lib/market/insight/range';
import { parseFields } from '@/lib/market/use-case/fields';
import { describeReason, isRefusal, type Reason } from '@/lib/market/use-case/refusal';
import type { UseCase } from '@/lib/market/use-case/use-case';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load } from '../_lib/caller';
import { addressOf, type RouteProps } from '../_lib/page-props';
import type { ReportName } from './reports';

/** With one end left out a range is always sound, so it matters not which day is taken for today. */
function objectionTo(query: object): Reason | undefined {
  const parsed = parseFields(rangeInput, query);
  if (parsed.reasons) return parsed.reasons[0];
  try {
    rangeOf(parsed.value, '2000-01-01');
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return error.reasons[0];
  }
}

/** Loads a dashboard for the months in its address. Where those are refused it says why, and shows the usual ones. */
export async function loadReport<Input, Result>(
  report: ReportName,
  path: string,
  props: RouteProps,
  useCase: UseCase<Input, Result>,
) {
  const language = await getLanguage();
  const asked = (await addressOf(path, props)).query;
  const reason = objectionTo(asked);
  const query = reason ? { ...asked, from: undefined, to: undefined } : asked;
  const address: ReportAddress = { report, path, query };
  const data = await load(useCase, query as Input);
  return { language, address, data, objection: reason && describeReason(reason, language) };
}
