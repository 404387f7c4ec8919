import { LIMITS, MIB } from '@/lib/formats/limits';
import { Refusal } from '@/lib/market/use-case/refusal';

const tooLarge = (): Refusal =>
  new Refusal('tooLarge', [
    { code: 'files.problems.documentTooLarge', values: { limit: String(LIMITS.maxMarketDocumentBytes / MIB) } },
  ]);

/** The body of a request, read no further than the limit. */
export async function readBody(request: Request, maxBytes: number, refusal: () => Refusal): Promise<Uint8Array> {
  if (Number(request.headers.get('content-length')) > maxBytes) throw refusal();
  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  for (let size = 0, read = await reader?.read(); read?.value; read = await reader?.read()) {
    if ((size += read.value.length) > maxBytes) throw refusal();
    chunks.push(read.value);
  }
  return Buffer.concat(chunks);
}

/** A schedule or a bid document. */
export const readDocumentBody = (request: Request) => readBody(request, LIMITS.maxMarketDocumentBytes, tooLarge);
