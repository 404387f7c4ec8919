import { claimInstallation } from '@/lib/market/installation/claim-installation';
import { closePortal, openPortal } from '@/lib/market/installation/open-portal';
import { clockAt } from '@/lib/platform/clock';
import { createTestDatabase } from '../support/postgres';

/** A demo's database before it is filled, with a clock that stands at `now`. */
export async function openDemo(now) {
  const database = await createTestDatabase();
  const portal = { ...(await openPortal(database.url)), clock: clockAt(now) };
  await claimInstallation(portal, 'demo');
  return { portal, db: portal.database.db, close: () => closePortal(portal).then(database.drop) };
}
