import { z } from 'zod';
import { splitMonth } from '@/lib/engine/month/split-month';
import { currentVersion } from '../series/series-store';
import { field } from '../use-case/fields';
import { command, MARKET_DATA } from '../use-case/use-case';
import { assembleMonth } from './assemble-month';
import { refuseGaps } from './gaps';
import { loadRegister } from './load-register';
import { settleInto } from './settle-month';
import { discardParts, partSize, settleInParts } from './share-run';

/** A job: IBR 13(2), the month's settlement of every account. */
export const calculateRun = command({
  action: 'calculateRun',
  permission: 'settlement.write',
  input: z.object({ id: field.id }),
  lock: MARKET_DATA,
  async run(context, { id }) {
    const run = await context.db.run.findFirst({ where: { id, status: 'queued' }, select: { month: true } });
    if (!run) return { result: undefined, audit: null };

    await discardParts(context, id);
    const register = await loadRegister(context, run.month);
    const dataVersion = await currentVersion(context.db);
    const split = splitMonth(register, partSize());
    if (split) await settleInParts(context, { runId: id, register, dataVersion, ...split });
    else {
      const month = await assembleMonth(context, register, dataVersion);
      refuseGaps(register, month.findings);
      await context.progress(0.5);
      await settleInto(context, id, { register, dataVersion, month });
    }
    return { result: undefined, audit: { subject: run.month, details: { id, dataVersion } } };
  },
});
