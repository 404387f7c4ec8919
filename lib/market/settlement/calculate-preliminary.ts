import { z } from 'zod';
import { deliverDueDays, deliveryRecord } from '../schedules/deliver-positions';
import { currentVersion } from '../series/series-store';
import { field } from '../use-case/fields';
import { command, MARKET_DATA } from '../use-case/use-case';
import { assembleMonth } from './assemble-month';
import { loadRegister } from './load-register';
import { settleInto } from './settle-month';

/** A job: the month up to yesterday, from whatever data is in. A period with a gap is left out, not guessed. */
export const calculatePreliminary = command({
  action: 'calculatePreliminary',
  permission: 'settlement.write',
  input: z.object({ month: field.month }),
  lock: MARKET_DATA,
  async run(context, input) {
    const { db, now, today, actorName } = context;
    // After downtime this job and the one that delivers yesterday fall due together.
    const delivered = await deliverDueDays(context);
    const register = await loadRegister(context, input.month, today);
    const published = await db.run.count({ where: { month: input.month, status: 'published' } });
    if (published > 0 || register.days.length === 0 || register.parties.length === 0)
      return { result: undefined, audit: deliveryRecord(delivered) };

    const dataVersion = await currentVersion(db);
    const month = await assembleMonth(context, register, dataVersion);
    await db.run.deleteMany({ where: { month: input.month, preliminary: true } });
    const { id } = await db.run.create({
      data: { month: input.month, preliminary: true, status: 'queued', createdAt: now, createdByName: actorName },
    });
    const { through } = await settleInto(context, id, { register, dataVersion, month });
    const details = { through, dataVersion, ...(delivered.length > 0 && { delivered }) };
    return { result: undefined, audit: { subject: input.month, details } };
  },
});
