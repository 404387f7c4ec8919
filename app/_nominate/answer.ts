import { getCaller } from '@/app/_lib/caller';
import type { Answer, Taken } from '@/components/nominate/answers';
import type { Receipt } from '@/lib/market/schedules/submission';
import type { Caller } from '@/lib/market/use-case/caller';
import { describeReason, isRefusal, Refusal, type Reason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { log } from '@/lib/platform/runtime/log';

const MAX_BYTES = 1024 * 1024;

/** As `submit`, but a refusal keeps its series and periods, which the editor marks. */
export async function answer<Result>(work: (caller: Caller) => Promise<Result>): Promise<Answer<Result>> {
  try {
    return { result: await work(await getCaller()) };
  } catch (error) {
    if (!isRefusal(error)) log.error({ err: error }, 'The editor met a fault');
    const reasons: Reason[] = isRefusal(error) ? error.reasons : [{ code: 'common.refusal.fault' }];
    const language = await getLanguage();
    return {
      objections: reasons.map((each) => ({
        text: describeReason(each, language),
        field: each.field,
        periods: each.periods,
      })),
    };
  }
}

export const takenOf = ({ version, receivedAt, hash }: Receipt): Taken => ({
  version,
  receivedAt: receivedAt.getTime(),
  hash,
});

/** What the editor posts, for a use case to check. A browser states a text's length, and no more than that is read. */
export async function bodyOf<Input>(request: Request): Promise<Input> {
  if (Number(request.headers.get('content-length') ?? Infinity) > MAX_BYTES)
    throw new Refusal('tooLarge', [{ code: 'common.refusal.tooLarge', values: { limit: '1 MiB' } }]);
  return request.json().catch(() => null);
}
