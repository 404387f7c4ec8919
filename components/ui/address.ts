/** A page's address. Lists keep their search, order and page in it, so that any view can be linked and reloaded. */
export interface Address {
  path: string;
  query: Record<string, string | undefined>;
}

/** The same address with some of its state changed; `undefined` drops a part. */
export function hrefOf({ path, query }: Address, changes: Address['query'] = {}): string {
  const entries = Object.entries({ ...query, ...changes }).filter((entry): entry is [string, string] => !!entry[1]);
  return entries.length > 0 ? `${path}?${new URLSearchParams(entries)}` : path;
}
