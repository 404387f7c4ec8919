import { browserRoute } from '@/app/_lib/respond';
import { readAttachment } from '@/app/_registrations/read-attachment';
import { recordGuarantee, submitGuarantee } from '@/lib/market/guarantees/change-instruments';
import { authorise } from '@/lib/market/use-case/use-case';

export const POST = browserRoute(async ({ request, caller, query }) => {
  const add = caller.actor.kind === 'user' && caller.actor.party ? submitGuarantee : recordGuarantee;
  authorise(caller.actor, add);
  const input = { ...query, bytes: await readAttachment(request) } as Parameters<typeof recordGuarantee>[1];
  return Response.json(await add(caller, input), { status: 201 });
});
