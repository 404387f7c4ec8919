import { DAY_MS } from '@/lib/engine/time/days';
import { newSecret, sha256 } from '@/lib/platform/access/secrets';
import type { Portal } from '../use-case/caller';

/** While the market has no administrator: a link, good once and for a day, that creates one. It voids earlier ones. */
export async function firstAdministratorPath({ database }: Portal): Promise<string | null> {
  return database.transaction(async ({ db }) => {
    if ((await db.user.count({ where: { role: 'operator_admin' } })) > 0) return null;
    const secret = newSecret();
    await db.invitation.deleteMany({ where: { userId: null } });
    await db.invitation.create({ data: { secretHash: sha256(secret), expiresAt: new Date(Date.now() + DAY_MS) } });
    return `/welcome/${secret}`;
  });
}
