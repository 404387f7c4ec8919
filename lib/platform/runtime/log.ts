import pino from 'pino';

/** JSON lines on standard error, since standard output carries a command's result. */
export const log = pino(
  { level: process.env.LOG_LEVEL || 'info', base: { pid: process.pid }, timestamp: pino.stdTimeFunctions.isoTime },
  pino.destination({ fd: 2, sync: true }),
);
