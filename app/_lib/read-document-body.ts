import { LIMITS, MIB } from '@/lib/formats/limits';
import { Refusal } from '@/lib/market/use-case/refusal';

const tooLarge = (): Refusal =>
  new Refusal('tooLarge', [
    { code: 'files.problems.documentTooLarge', values: { limit: String(LIMITS.maxMarketDocumentBytes / MIB) } },
  ]);

/** The body of a request that carries a schedule or a bid document, read no further than the limit. */
export async function readDocumentBody(request: Request): Promise<Uint8Array> {
  if (Number(request.headers.get('content-length')) > LIMITS.maxMarketDocumentBytes) throw tooLarge();
  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  for (let size = 0, read = await reader?.read(); read?.value; read = await reader?.read()) {
    if ((size += read.value.length) > LIMITS.maxMarketDocumentBytes) throw tooLarge();
    chunks.push(read.value);
  }
  return Buffer.concat(chunks);
}
