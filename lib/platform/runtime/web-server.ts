import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { isForged, refuseForged, setPolicy } from './browser-guards';
import { errorCode, errorMessage } from './error-code';
import { forwardedHeaders, type ProxyOptions } from './forwarded-headers';
import { log, logConsole } from './log';
import { processMetrics, watchRequest } from './metrics';
import { packageRoot } from './package-root';

const DRAIN_LIMIT_MS = 5_000;
/** Longer than a proxy's usual minute, so that the proxy is the one to close an idle connection. */
const KEEP_ALIVE_MS = 65_000;
const LOOPBACK_OF: Record<string, string> = { '0.0.0.0': '127.0.0.1', '::': '::1' };

export interface WebOptions extends ProxyOptions {
  host: string;
  port: number;
  /** Compiles pages from source as they are asked for. */
  dev?: boolean;
}

const answerStarting: RequestListener = (_request, response) => {
  response.writeHead(503, { 'Content-Type': 'text/plain; charset=utf-8', 'Retry-After': '5', Refresh: '5' });
  response.end('Portali po niset. The portal is starting.\n');
};

async function listen(server: Server, host: string, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
    return server.address() as AddressInfo;
  } catch (cause) {
    const message =
      errorCode(cause) === 'EADDRINUSE'
        ? `Port ${port} is in use. Choose another with --port, or any free one with --port 0.`
        : `Cannot listen on ${host}, port ${port}: ${errorMessage(cause)}`;
    throw new Error(message, { cause });
  }
}

async function drain(server: Server): Promise<void> {
  const closeIdle = setInterval(() => server.closeIdleConnections(), 50);
  const limit = new Promise((resolve) => setTimeout(resolve, DRAIN_LIMIT_MS));
  await Promise.race([once(server.close(), 'close'), limit]);
  clearInterval(closeIdle);
  server.closeAllConnections();
}

/** Takes the port at once, so that a busy one fails before any slow work, and answers 503 until `servePages`. */
export async function openWebServer(options: WebOptions) {
  processMetrics();
  let handle = answerStarting;
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => handle(request, response));
  const { address, port } = await listen(server, options.host, options.port);
  const hostname = LOOPBACK_OF[address] ?? address;
  const localUrl = `http://${hostname.includes(':') ? `[${hostname}]` : hostname}:${port}`;

  async function servePages(): Promise<void> {
    Object.assign(process.env, {
      NODE_ENV: options.dev ? 'development' : 'production',
      NEXT_TELEMETRY_DISABLED: '1',
      AUTH_TRUST_HOST: 'true',
      ...(options.url && { AUTH_URL: options.url.origin }),
      // Next fetches the page that a server action redirects to from here; behind TLS it would guess wrong.
      __NEXT_PRIVATE_ORIGIN: localUrl,
    });
    if (!options.dev) logConsole();
    const { default: next } = await import('next');
    const app = next({ dir: packageRoot(), dev: options.dev, webpack: true, hostname, port, httpServer: server });
    await app.prepare();
    const handleInNext = app.getRequestHandler();

    handle = (request, response) => {
      watchRequest(request, response);
      Object.assign(request.headers, forwardedHeaders(request.headers, request.socket.remoteAddress ?? '', options));
      if (options.url?.protocol === 'https:') response.setHeader('Strict-Transport-Security', 'max-age=31536000');
      setPolicy(request, response, options.dev);
      if (isForged(request)) return refuseForged(response);
      handleInNext(request, response).catch((error: unknown) => {
        log.error({ err: error }, 'A request failed');
        if (response.headersSent) response.destroy();
        else response.writeHead(500).end();
      });
    };
  }

  return { url: options.url?.origin ?? localUrl, localUrl, servePages, close: () => drain(server) };
}
