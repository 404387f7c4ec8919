import { browserRoute } from '@/app/_lib/respond';
import { bodyOf } from '@/app/_nominate/answer';
import { saveScheduleDraft } from '@/lib/market/drafts/drafts';
import { authorise } from '@/lib/market/use-case/use-case';

export const PUT = browserRoute(async ({ request, caller }) => {
  authorise(caller.actor, saveScheduleDraft);
  await saveScheduleDraft(caller, await bodyOf(request));
  return new Response(null, { status: 204 });
});
