import { readSending } from '@/app/_disputes/read-sending';
import { browserRoute } from '@/app/_lib/respond';
import { openDispute } from '@/lib/market/disputes/open-dispute';
import { authorise } from '@/lib/market/use-case/use-case';

export const POST = browserRoute(async ({ request, caller }) => {
  authorise(caller.actor, openDispute);
  const input = await readSending<Parameters<typeof openDispute>[1]>(request);
  return Response.json(await openDispute(caller, input), { status: 201 });
});
