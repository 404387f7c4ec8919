import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';

// These stand in the portal's own server, since a Next proxy would buffer every upload and cut off a large one.

const contentSecurityPolicy = (nonce: string, development: boolean): string =>
  [
    "default-src 'self'",
    // Next's development build evaluates modules and writes style elements.
    `script-src 'self' 'nonce-${nonce}'${development ? " 'unsafe-eval'" : ''}`,
    `style-src 'self'${development ? " 'unsafe-inline'" : ''}`,
    // Charts place and tint their parts by attribute, which can hold no selector.
    "style-src-attr 'unsafe-inline'",
    // The QR code of two-step sign-in.
    "img-src 'self' data:",
    "object-src 'none'",
    "frame-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
    'report-uri /api/csp-report',
  ].join('; ');

/** Next reads the nonce from the request's header, and puts it on the scripts that it writes. */
export function setPolicy(request: IncomingMessage, response: ServerResponse, development = false): void {
  const policy = contentSecurityPolicy(randomBytes(16).toString('base64'), development);
  request.headers['content-security-policy'] = policy;
  response.setHeader('Content-Security-Policy', policy);
}

/** A cookie also rides along on another site's request. It takes the headers as `forwardedHeaders` left them. */
export function isForeignChange(method: string, header: (name: string) => string | null | undefined): boolean {
  if (method === 'GET' || method === 'HEAD') return false;
  const origin = URL.parse(header('origin') ?? '');
  if (!origin || origin.host !== (header('x-forwarded-host') ?? header('host'))) return true;
  return header('x-forwarded-proto') === 'https' && origin.protocol !== 'https:';
}

/** Under `/api`, a change needs a token, or next-auth's own proof against forgery. */
export const isForged = ({ method = '', url = '', headers }: IncomingMessage): boolean =>
  !url.startsWith('/api/') && isForeignChange(method, (name) => headers[name]?.toString());

export function refuseForged(response: ServerResponse): void {
  const detail = 'A change must come from one of the portal’s own pages, at its public address.';
  const errors = [{ code: 'common.refusal.forbidden', detail }];
  response.writeHead(403, { 'Content-Type': 'application/problem+json', 'Cache-Control': 'no-store' });
  response.end(JSON.stringify({ type: 'about:blank', title: 'Forbidden', status: 403, detail, errors }));
}
