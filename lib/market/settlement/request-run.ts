import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { lastDayOf } from '@/lib/engine/time/days';
import { enqueue, isUnderWay } from '../jobs/enqueue';
import { deliverDueDays } from '../schedules/deliver-positions';
import { field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command, MARKET_DATA } from '../use-case/use-case';

/** A month has at most one unpublished run: a new one takes the place of the last. */
export const requestRun = command({
  action: 'requestRun',
  permission: 'settlement.write',
  input: z.object({ month: field.month }),
  lock: MARKET_DATA,
  async run(context, { month }) {
    const { db, now, today, actor, actorName } = context;
    if (today <= lastDayOf(month)) throw conflict('settlement.refusal.notOver', { month: { month } });
    const unpublished = { month, preliminary: false, status: { not: 'published' as const } };
    const earlier = await db.run.findMany({ where: unpublished, select: { status: true, job: true } });
    if (earlier.some(({ status, job }) => status === 'queued' && isUnderWay(job)))
      throw conflict('settlement.refusal.busy');
    await db.run.deleteMany({ where: unpublished });

    // The run must not depend on whether a worker has been here since the month's last midnight.
    const delivered = await deliverDueDays(context);
    const id = randomUUID();
    const jobId = await enqueue(context, 'calculateRun', { id });
    const by = { createdAt: now, createdByName: actorName, createdById: actor.kind === 'user' ? actor.id : null };
    await db.run.create({ data: { id, month, preliminary: false, status: 'queued', jobId, ...by } });
    return { result: { id }, audit: { subject: month, details: { id, ...(delivered.length > 0 && { delivered }) } } };
  },
});

export const discardRun = command({
  action: 'discardRun',
  permission: 'settlement.write',
  input: z.object({ id: field.id }),
  lock: MARKET_DATA,
  async run({ db }, { id }) {
    const run = found(
      await db.run.findFirst({ where: { id, preliminary: false }, select: { month: true, status: true } }),
    );
    if (run.status === 'published') throw conflict('settlement.refusal.published');
    await db.run.deleteMany({ where: { id } });
    return { result: { month: run.month }, audit: { subject: run.month, details: { id } } };
  },
});
