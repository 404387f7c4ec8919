import { DEFAULT_PARAMETERS } from '@/lib/engine/rules/catalogue';
import { newSecret } from '@/lib/platform/access/secrets';
import { toOptionalDate } from '@/lib/platform/database/columns';
import { lock } from '@/lib/platform/database/database';
import type { Mode } from '@/lib/platform/database/generated/enums';
import type { Portal } from '../use-case/caller';

const OTHER_MODE: Record<Mode, string> = {
  demo: 'This database holds a real market, and the demo will not touch it. Use another --data-dir or DATABASE_URL.',
  real: 'This database holds a demo market, whose passwords are known. Use another --data-dir or DATABASE_URL.',
};

/** Marks a new database as a demo or a real market, refuses one of the other kind, and enters parameters that it lacks. */
export async function claimInstallation({ database, clock }: Portal, mode: Mode): Promise<void> {
  const createdAt = await clock.now();
  await database.transaction(async (connection) => {
    const { db } = connection;
    await lock(connection, 'installation');
    const installation =
      (await db.installation.findFirst()) ??
      (await db.installation.create({ data: { mode, authSecret: newSecret() } }));
    if (installation.mode !== mode) throw new Error(OTHER_MODE[mode]);

    const entered = new Set((await db.parameter.findMany({ select: { name: true } })).map(({ name }) => name));
    await db.parameter.createMany({
      data: DEFAULT_PARAMETERS.filter(({ name }) => !entered.has(name)).map(({ name, value, validFrom }) => ({
        name,
        value,
        validFrom: toOptionalDate(validFrom),
        createdAt,
      })),
    });
  });
}
