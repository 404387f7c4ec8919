import { readBody } from '@/app/_lib/read-document-body';
import { browserRoute } from '@/app/_lib/respond';
import { LIMITS } from '@/lib/formats/limits';
import { fileTooLarge, receiveUpload } from '@/lib/market/uploads/receive-upload';
import { checkUploader } from '@/lib/market/uploads/senders';
import { authorise } from '@/lib/market/use-case/use-case';

/** A route, not a server action: an action's size limit is one for all, and applies before anyone is checked. */
export const POST = browserRoute(async ({ request, caller, query }) => {
  authorise(caller.actor, receiveUpload);
  await checkUploader(caller, query);
  const input = { ...query, bytes: await readBody(request, LIMITS.maxFileBytes, fileTooLarge) } as Parameters<
    typeof receiveUpload
  >[1];
  return Response.json(await receiveUpload(caller, input), { status: 201 });
});
