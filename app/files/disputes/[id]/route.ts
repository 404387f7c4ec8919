import { readSending } from '@/app/_disputes/read-sending';
import { browserRoute } from '@/app/_lib/respond';
import { answerDispute, writeInDispute } from '@/lib/market/disputes/thread';
import { authorise } from '@/lib/market/use-case/use-case';

export const POST = browserRoute<'id'>(async ({ request, caller, params: { id } }) => {
  const write = caller.actor.kind === 'user' && caller.actor.party ? writeInDispute : answerDispute;
  authorise(caller.actor, write);
  return Response.json(await write(caller, { ...(await readSending<{ text: string }>(request)), id }), { status: 201 });
});
