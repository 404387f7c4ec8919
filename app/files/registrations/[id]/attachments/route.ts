import { browserRoute } from '@/app/_lib/respond';
import { readAttachment } from '@/app/_registrations/read-attachment';
import { attachOperatorSignedCopy, attachOwnSignedCopy } from '@/lib/market/registrations/attach-copy';
import { authorise } from '@/lib/market/use-case/use-case';

export const POST = browserRoute<'id'>(async ({ request, caller, params: { id }, query: { name = '' } }) => {
  const attach = caller.actor.kind === 'user' && caller.actor.party ? attachOwnSignedCopy : attachOperatorSignedCopy;
  authorise(caller.actor, attach);
  return Response.json(await attach(caller, { id, name, bytes: await readAttachment(request) }), { status: 201 });
});
