import { MIB } from '@/lib/formats/limits';
import { Refusal } from '@/lib/market/use-case/refusal';

/** What one web process holds of large bodies at a time. Smaller ones never wait, since a gate may hang on them. */
export const HELD_BODIES = { largeFromBytes: 16 * MIB, maxBytes: 512 * MIB };

const KEY = Symbol.for('ost-portal.bodies');
/** One for the process, however often Next loads this module. */
const held = ((globalThis as { [KEY]?: Map<Request, number> })[KEY] ??= new Map());

export const releaseBody = (request: Request): void => void held.delete(request);

/** Counts a request's body until its route has answered. */
export function holdBody(request: Request, bytes: number): void {
  if (bytes <= HELD_BODIES.largeFromBytes) return;
  releaseBody(request);
  if ([...held.values()].reduce((total, each) => total + each, bytes) > HELD_BODIES.maxBytes)
    throw new Refusal('tooOften', [
      { code: 'uploads.refusal.full', values: { limit: String(HELD_BODIES.maxBytes / MIB) } },
    ]);
  held.set(request, bytes);
}
