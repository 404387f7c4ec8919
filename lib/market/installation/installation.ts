import { z } from 'zod';
import { instantsAt } from '@/lib/engine/time/market-time';
import type { Db } from '@/lib/platform/database/database';
import type { Portal } from '../use-case/caller';
import { field } from '../use-case/fields';
import { denied, Refusal } from '../use-case/refusal';
import { command, query } from '../use-case/use-case';

export const isDemo = async (db: Db): Promise<boolean> =>
  (await db.installation.count({ where: { mode: 'demo' } })) > 0;

/** The key of the sign-in cookies, generated with the market. */
export const authSecretOf = async ({ database }: Portal): Promise<string> =>
  (await database.db.installation.findFirstOrThrow()).authSecret;

export const describeMarket = query({
  permission: 'public',
  input: z.object({}),
  run: async ({ db, now, today }) => ({ demo: await isDemo(db), now, today }),
});

/** Only a demo has a clock to move, and only forward, so that no record comes to lie in the future. */
export const moveClock = command({
  action: 'moveClock',
  permission: 'rules.write',
  input: z.object({ day: field.day, time: z.iso.time({ precision: -1 }) }),
  lock: 'installation',
  async run({ db, now }, { day, time }) {
    if (!(await isDemo(db))) throw denied('notFound');
    const [target] = instantsAt(day, Number(time.slice(0, 2)) * 60 + Number(time.slice(3)));
    if (target === undefined) throw new Refusal('invalid', [{ code: 'site.clock.skipped', field: 'time' }]);
    if (target <= now.getTime()) throw new Refusal('invalid', [{ code: 'site.clock.backwards', field: 'day' }]);
    await db.installation.update({ where: { id: 1 }, data: { clockOffsetMs: target - Date.now() } });
    return { result: undefined, audit: { subject: `${day} ${time}` } };
  },
});
