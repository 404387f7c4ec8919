import { browserRoute } from '@/app/_lib/respond';
import { LIMITS } from '@/lib/formats/limits';
import { fileTooLarge, receiveUpload } from '@/lib/market/uploads/receive-upload';
import { checkUploader } from '@/lib/market/uploads/senders';
import { authorise } from '@/lib/market/use-case/use-case';

async function readBody(request: Request): Promise<Uint8Array> {
  if (Number(request.headers.get('content-length')) > LIMITS.maxFileBytes) throw fileTooLarge();
  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  for (let size = 0, read = await reader?.read(); read?.value; read = await reader?.read()) {
    if ((size += read.value.length) > LIMITS.maxFileBytes) throw fileTooLarge();
    chunks.push(read.value);
  }
  return Buffer.concat(chunks);
}

/** A route, not a server action: an action's size limit is one for all, and applies before anyone is checked. */
export const POST = browserRoute(async ({ request, caller, query }) => {
  authorise(caller.actor, receiveUpload);
  await checkUploader(caller, query);
  const input = { ...query, bytes: await readBody(request) } as Parameters<typeof receiveUpload>[1];
  return Response.json(await receiveUpload(caller, input), { status: 201 });
});
