import { MIB } from '@/lib/formats/limits';
import { evidenceTooLarge } from '@/lib/market/disputes/evidence';
import { DISPUTE_LIMITS } from '@/lib/market/disputes/limits';
import { Refusal } from '@/lib/market/use-case/refusal';
import { readBody } from '../_lib/read-document-body';

/** A form with files. Its other fields come as JSON under `fields`, for the use case to check. */
export async function readSending<Fields>(request: Request) {
  const body = await readBody(request, DISPUTE_LIMITS.bytes + MIB, evidenceTooLarge);
  try {
    const headers = { 'content-type': request.headers.get('content-type') ?? '' };
    const form = await new Response(body as Uint8Array<ArrayBuffer>, { headers }).formData();
    const sent = form.getAll('files').filter((file) => typeof file !== 'string');
    const files = await Promise.all(
      sent.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
    );
    return { ...(JSON.parse(String(form.get('fields'))) as Fields), files };
  } catch {
    throw new Refusal('invalid', [{ code: 'disputes.files.lost' }]);
  }
}
