import type { IncomingHttpHeaders } from 'node:http';

export interface ProxyOptions {
  /** The portal's public address, where that differs from the one it listens on. */
  url?: URL;
  trustProxy?: boolean;
}

/** A proxy appends what it saw. All before that is the client's own claim. */
const lastHop = (header: string | string[] | undefined): string | undefined =>
  [header ?? ''].flat().join(',').split(',').at(-1)?.trim() || undefined;

/** The headers by which sign-in is rate-limited and links are made, with nothing in them that a client chose. */
export function forwardedHeaders(headers: IncomingHttpHeaders, peer: string, { url, trustProxy }: ProxyOptions) {
  const fromProxy = (name: string) => (trustProxy ? lastHop(headers[name]) : undefined);
  const secure = url ? url.protocol === 'https:' : fromProxy('x-forwarded-proto') === 'https';
  return {
    'x-forwarded-for': (fromProxy('x-forwarded-for') ?? peer).replace(/^::ffff:(?=\d+\.)/, ''),
    'x-forwarded-host': url?.host ?? fromProxy('x-forwarded-host') ?? headers.host ?? '',
    'x-forwarded-proto': secure ? 'https' : 'http',
  };
}
