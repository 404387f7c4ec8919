import { LIMITS, MIB } from '@/lib/formats/limits';
import { Refusal } from '@/lib/market/use-case/refusal';
import { holdBody } from './held-bodies';

const tooLarge = (): Refusal =>
  new Refusal('tooLarge', [
    { code: 'files.problems.documentTooLarge', values: { limit: String(LIMITS.maxMarketDocumentBytes / MIB) } },
  ]);

/** The body of a request, read no further than the limit. It is gathered in one place, and so held only once. */
export async function readBody(request: Request, maxBytes: number, refusal: () => Refusal): Promise<Uint8Array> {
  const stated = Number(request.headers.get('content-length')) || 0;
  if (stated > maxBytes) throw refusal();
  let [body, size] = [Buffer.alloc(0), 0];
  const reader = request.body?.getReader();
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    const end = size + read.value.length;
    if (end > maxBytes) throw refusal();
    if (end > body.length) {
      const room = Math.min(maxBytes, Math.max(stated, end, 2 * body.length));
      holdBody(request, room);
      const larger = Buffer.alloc(room);
      larger.set(body);
      body = larger;
    }
    body.set(read.value, size);
    size = end;
  }
  return body.subarray(0, size);
}

/** A schedule, a bid document or a small table. */
export const readDocumentBody = (request: Request) => readBody(request, LIMITS.maxMarketDocumentBytes, tooLarge);
