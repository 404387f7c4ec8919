import { format, stripVTControlCharacters } from 'node:util';
import pino, { type DestinationStream, type Logger } from 'pino';
import { describeError, withoutSecrets } from './without-secrets';

const cleaned = (value: unknown) => (typeof value === 'string' ? withoutSecrets(value) : value);

export function createLog(destination: DestinationStream): Logger {
  return pino(
    {
      level: process.env.LOG_LEVEL || 'info',
      base: { pid: process.pid },
      timestamp: pino.stdTimeFunctions.isoTime,
      serializers: { err: describeError, msg: cleaned },
      formatters: {
        log: (fields) => Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, cleaned(value)])),
      },
    },
    destination,
  );
}

// The command and the pages are bundled apart and run in one process.
const shared = globalThis as { ostPortalLog?: Logger };

/** JSON lines on standard error, since standard output carries a command's result. */
export const log = (shared.ostPortalLog ??= createLog(pino.destination({ fd: 2, sync: true })));

/** Next prints a page's fault to the console, with all that hangs on the error. */
export function logConsole(): void {
  for (const method of ['error', 'warn', 'info', 'log'] as const) {
    const level = method === 'log' ? 'info' : method;
    console[method] = (...parts: unknown[]) => {
      const err = parts.find((part) => part instanceof Error);
      const words = stripVTControlCharacters(format(...parts.filter((part) => typeof part !== 'object'))).trim();
      log[level]({ err }, /\w/.test(words) ? words : 'A page met a fault');
    };
  }
}
