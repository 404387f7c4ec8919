import { openPortal, type Portal } from '@/lib/market/installation/open-portal';

const KEY = Symbol.for('ost-portal.web');
const holder = globalThis as { [KEY]?: Promise<Portal> };

/** One pool for the whole process: Next loads this module once for pages and again for routes. */
export function getPortal(): Promise<Portal> {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error('DATABASE_URL is not set. Start the portal with "ost-portal serve" or "ost-portal demo".');
  return (holder[KEY] ??= openPortal(url).catch((error: unknown) => {
    delete holder[KEY];
    throw error;
  }));
}
