import { ATTACHMENT_LIMITS } from '@/lib/formats/annex/attachment-type';
import { attachmentTooLarge } from '@/lib/market/registrations/attachments';

/** A request's body, given up as soon as it passes the limit. */
export async function readAttachment(
  request: Request,
  limit = ATTACHMENT_LIMITS.bytes,
  tooLarge = attachmentTooLarge,
): Promise<Uint8Array> {
  if (Number(request.headers.get('content-length')) > limit) throw tooLarge();
  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  for (let size = 0, read = await reader?.read(); read?.value; read = await reader?.read()) {
    if ((size += read.value.length) > limit) throw tooLarge();
    chunks.push(read.value);
  }
  return Buffer.concat(chunks);
}
