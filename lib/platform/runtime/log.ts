import pino, { type Logger } from 'pino';

function createLog(): Logger {
  return pino(
    {
      level: process.env.LOG_LEVEL || 'info',
      base: { pid: process.pid },
      timestamp: pino.stdTimeFunctions.isoTime,
      // `pg` hangs its whole client, connection keys included, on the errors of a pool.
      redact: { paths: ['err.client'], remove: true },
    },
    pino.destination({ fd: 2, sync: true }),
  );
}

// The command and the pages are bundled apart and run in one process.
const shared = globalThis as { ostPortalLog?: Logger };

/** JSON lines on standard error, since standard output carries a command's result. */
export const log = (shared.ostPortalLog ??= createLog());
