import type { rateLimiter } from '@/lib/platform/access/rate-limit';
import type { MessageKey } from '@/lib/platform/i18n/translator';
import { Refusal } from '../use-case/refusal';

/** Counts a try before it is checked, so that tries made side by side cannot pass the limit. */
export async function countAttempt(
  limiter: ReturnType<typeof rateLimiter>,
  key: string,
  code: MessageKey = 'site.signIn.tooOften',
): Promise<void> {
  const seconds = await limiter.attempt(key);
  if (seconds > 0) throw new Refusal('tooOften', [{ code, values: { minutes: Math.ceil(seconds / 60) } }]);
}
