import { refuseIfAny } from '@/lib/market/use-case/refusal';

const MAX_NAMED = 100;

/** A misspelt `for` that was passed over would replace the caller's own bids, and not those of the party meant. */
export function refuseStrays(sent: object, known: string[]): void {
  const strays = Object.keys(sent).filter((name) => !known.includes(name));
  refuseIfAny(
    strays.slice(0, MAX_NAMED).map((name) => ({ code: 'api.refusal.unknownField', field: name.slice(0, 60) })),
  );
}

/** For a read that serves no delegate: the caller's own data would be taken for another party's. */
export const refuseFor = (query: object): void => refuseStrays('for' in query ? { for: query.for } : {}, []);
