import { z } from 'zod';
import { currentVersion } from '../series/series-store';
import { field } from '../use-case/fields';
import { command, MARKET_DATA } from '../use-case/use-case';
import { assembleMonth } from './assemble-month';
import { refuseGaps } from './gaps';
import { loadRegister } from './load-register';
import { settleInto } from './settle-month';

/** A job: IBR 13(2), the month's settlement of every account. */
export const calculateRun = command({
  action: 'calculateRun',
  permission: 'settlement.write',
  input: z.object({ id: field.id }),
  lock: MARKET_DATA,
  async run(context, { id }) {
    const run = await context.db.run.findFirst({ where: { id, status: 'queued' }, select: { month: true } });
    if (!run) return { result: undefined, audit: null };

    const register = await loadRegister(context, run.month);
    const dataVersion = await currentVersion(context.db);
    await context.progress(0.1);
    const month = await assembleMonth(context, register, dataVersion);
    refuseGaps(register, month.findings);
    await context.progress(0.6);
    await settleInto(context, id, { register, dataVersion, month });
    return { result: undefined, audit: { subject: run.month, details: { id, dataVersion } } };
  },
});
