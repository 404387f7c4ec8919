import { browserRoute } from '@/app/_lib/respond';
import { saveScheduleDraft } from '@/lib/market/drafts/drafts';
import { Refusal } from '@/lib/market/use-case/refusal';
import { authorise } from '@/lib/market/use-case/use-case';

const MAX_BYTES = 1024 * 1024;

export const PUT = browserRoute(async ({ request, caller }) => {
  authorise(caller.actor, saveScheduleDraft);
  // A browser always states the length of a text, and the server reads no more than is stated.
  if (Number(request.headers.get('content-length') ?? Infinity) > MAX_BYTES)
    throw new Refusal('tooLarge', [{ code: 'common.refusal.tooLarge', values: { limit: '1 MiB' } }]);
  await saveScheduleDraft(caller, await request.json().catch(() => null));
  return new Response(null, { status: 204 });
});
