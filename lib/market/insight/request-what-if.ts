import { z } from 'zod';
import { CHANGEABLE, idleChanges, type Changeable, type Changes } from '@/lib/engine/insight/what-if';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { PARAMETERS, type RuleSet } from '@/lib/engine/rules/catalogue';
import { isParameterValue } from '@/lib/engine/rules/parameters';
import { fromJson, toJson } from '@/lib/platform/database/columns';
import { lock } from '@/lib/platform/database/database';
import { enqueue } from '../jobs/enqueue';
import { latestPublishedRuns } from '../prices/published-runs';
import type { RunReview } from '../settlement/run-review';
import { because, field, optional } from '../use-case/fields';
import { conflict, refuseIfAny } from '../use-case/refusal';
import { command, userOf, type Context } from '../use-case/use-case';
import { rangeOf } from './range';

/** Each user keeps this many, the newest. */
export const KEPT_WHAT_IFS = 20;

function valueField(name: Changeable) {
  const { type } = PARAMETERS[name];
  const isNumber = type.kind === 'number';
  const objection = isNumber
    ? because('rules.refusal.number', { min: String(type.min), max: String(type.max), places: type.places })
    : because('common.refusal.invalid');
  return optional(
    field
      .text(40)
      .transform((text) => text.replace(',', '.'))
      .refine((text) => isParameterValue(name, text), objection)
      .transform((text) => (isNumber ? new Decimal(text).toFixed() : text)),
  );
}

const valueFields = Object.fromEntries(CHANGEABLE.map((name) => [name, valueField(name)])) as Record<
  Changeable,
  ReturnType<typeof valueField>
>;

/** Queues the first month that has no job yet. One month a job, so that a gate never waits for more than one. */
export async function queueNextMonth(context: Context, id: string): Promise<void> {
  const { whatIfMonth } = context.db;
  const next = await whatIfMonth.findFirst({ where: { whatIfId: id, jobId: null }, orderBy: { month: 'asc' } });
  if (!next) return;
  const jobId = await enqueue(context, 'calculateWhatIf', { id, month: next.month });
  await whatIfMonth.updateMany({ where: { whatIfId: id, month: next.month }, data: { jobId } });
}

/** It changes nothing in the market, and what someone is considering is their own affair: there is no audit entry. */
export const requestWhatIf = command({
  action: 'requestWhatIf',
  permission: 'market.read',
  input: z.object({ from: field.month, to: field.month, ...valueFields }),
  async run(context, input) {
    const { db, now, today } = context;
    const userId = userOf(context).id;
    const { from, to } = rangeOf(input, today);
    const changes: Changes = Object.fromEntries(
      CHANGEABLE.flatMap((name) => (input[name] ? [[name, input[name]]] : [])),
    );
    if (Object.keys(changes).length === 0) refuseIfAny([{ code: 'insight.refusal.noChange' }]);
    const runs = (await latestPublishedRuns(db)).filter(({ month }) => from <= month && month <= to);
    if (runs.length === 0) refuseIfAny([{ code: 'insight.refusal.nonePublished', field: 'from' }]);

    const reviews = await db.run.findMany({
      where: { id: { in: runs.map(({ id }) => id) } },
      select: { review: true },
    });
    const inUse = changes.rules
      ? [changes.rules as RuleSet]
      : reviews.flatMap(({ review }) => fromJson<RunReview>(review).rules);
    refuseIfAny(idleChanges(changes, inUse).map((name) => ({ code: 'insight.refusal.idle', field: name })));

    await lock(context, `what-if:${userId}`);
    const underWay = await db.job.count({
      where: { kind: 'calculateWhatIf', requestedById: userId, status: { in: ['queued', 'running'] } },
    });
    if (underWay > 0) throw conflict('insight.refusal.busy');
    const old = await db.whatIf.findMany({
      where: { userId },
      orderBy: { createdAt: 'desc' },
      skip: KEPT_WHAT_IFS - 1,
    });
    await db.whatIf.deleteMany({ where: { id: { in: old.map(({ id }) => id) } } });

    const months = { create: runs.map(({ id, month }) => ({ month, runId: id })) };
    const { id } = await db.whatIf.create({ data: { userId, changes: toJson(changes), createdAt: now, months } });
    await queueNextMonth(context, id);
    return { result: { id }, audit: null };
  },
});
