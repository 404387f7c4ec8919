import { browserRoute } from '@/app/_lib/respond';
import { readAttachment } from '@/app/_registrations/read-attachment';
import { attachToPartyApplication as attach } from '@/lib/market/applications/edit';
import { authorise } from '@/lib/market/use-case/use-case';

export const POST = browserRoute(async ({ request, caller, query }) => {
  authorise(caller.actor, attach);
  const input = { ...query, bytes: await readAttachment(request) } as Parameters<typeof attach>[1];
  return Response.json(await attach(caller, input), { status: 201 });
});
