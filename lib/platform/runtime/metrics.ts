import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { collectDefaultMetrics, Histogram, Registry } from 'prom-client';
import { sha256 } from '../access/secrets';
import { log } from './log';

const MIN_TOKEN_LENGTH = 32;

/** `null` without METRICS_TOKEN: there are then no metrics to ask for. */
export function metricsToken(): string | null {
  const token = process.env.METRICS_TOKEN;
  if (!token) return null;
  if (token.length < MIN_TOKEN_LENGTH || !/^[!-~]+$/.test(token))
    throw new Error(`METRICS_TOKEN needs at least ${MIN_TOKEN_LENGTH} characters of ASCII, and no space.`);
  return token;
}

export function bearsToken(authorization: string | null, token: string): boolean {
  const given = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1] ?? '';
  return timingSafeEqual(Buffer.from(sha256(given)), Buffer.from(sha256(token)));
}

function createMetrics() {
  const registry = new Registry();
  if (metricsToken()) collectDefaultMetrics({ register: registry });
  const requests = new Histogram({
    name: 'ost_http_request_seconds',
    help: 'The time to answer a request.',
    labelNames: ['area', 'status'],
    buckets: [0.025, 0.1, 0.3, 0.5, 1, 3, 10, 30],
    registers: [registry],
  });
  return { registry, requests };
}

// The command and the pages are bundled apart and run in one process.
const shared = globalThis as { ostPortalMetrics?: ReturnType<typeof createMetrics> };

export const processMetrics = () => (shared.ostPortalMetrics ??= createMetrics());

/** A fixed few, so that no visitor can make a label. */
const areaOf = (path: string): string =>
  /^\/(api\/v1|api|portal|operator|neighbour|regulator|files|_next)(?:\/|$)/.exec(path)?.[1] ?? 'public';

/** Counts and logs a request once it is answered. Its query, headers and body are never read. */
export function watchRequest({ method, url = '' }: IncomingMessage, response: ServerResponse): void {
  const [path = ''] = url.split('?');
  const begun = performance.now();
  response.once('finish', () => {
    const [status, ms] = [response.statusCode, performance.now() - begun];
    processMetrics().requests.observe({ area: areaOf(path), status }, ms / 1000);
    log[status >= 500 ? 'warn' : 'debug']({ method, path, status, ms: Math.round(ms) }, 'A request was answered');
  });
}
