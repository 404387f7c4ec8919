import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { nextHour, type Span } from '@/lib/engine/capacity/spans';
import type { Flow } from '@/lib/engine/capacity/terms';
import type { MessageKey } from '@/lib/platform/i18n/translator';
import { borderById, directionName, type Border } from '../borders/borders';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import { conflict, found, refuseIfAny } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { describeSpan, MAX_MW, placeOrRefuse, spanFields, spanValues, wholeField } from './capacity-fields';
import { spanColumns, withSpan } from './columns';
import { CAPACITY_LOCK } from './lock';
import { flowsField } from './plan-ntc';

const CHANGE = { permission: 'capacity.write', lock: CAPACITY_LOCK } as const;

type Work = Span & { reductionMw: number; reason: string };

async function announce(context: Context, title: MessageKey, border: Border, flows: Flow[], work: Work) {
  const direction = flows.map((flow) => directionName(border, flow)).join(', ');
  const { reductionMw: mw, reason } = work;
  const words = {
    title,
    body: 'capacity.notice.maintenanceBody',
    values: { direction, mw, reason, ...spanValues(work) },
  } as const;
  await notify(
    context,
    { operatorId: border.neighbour.id },
    { topic: 'capacity', ...words, href: '/neighbour/capacity' },
  );
  return { subject: direction, details: { ...describeSpan(work), reductionMw: mw, reason } };
}

/** Lowers the NTC at once. Rights that no longer fit stay until staff curtail them. */
export const planMaintenance = command({
  ...CHANGE,
  action: 'planMaintenance',
  input: z.object({
    ...{ border: field.code, flow: flowsField, ...spanFields },
    ...{ reductionMw: wholeField(1, MAX_MW), reason: field.text(500) },
  }),
  async run(context, input) {
    const { db, now, today, actorName } = context;
    const { flow: flows, reductionMw, reason } = input;
    const { border, span } = await placeOrRefuse(db, input);
    if (input.firstDay < today) refuseIfAny([{ code: 'capacity.refusal.pastDay', field: 'firstDay' }]);
    const data = flows.map((flow) => ({
      ...{ id: randomUUID(), borderId: border.id, flow, ...spanColumns(span), reductionMw, reason },
      ...{ createdAt: now, createdByName: actorName },
    }));
    await db.maintenance.createMany({ data });
    const audit = await announce(context, 'capacity.notice.maintenance', border, flows, {
      ...span,
      reductionMw,
      reason,
    });
    return { result: { ids: data.map(({ id }) => id) }, audit };
  },
});

/** From the next hour on. Hours that have begun keep their reduction. */
export const cancelMaintenance = command({
  ...CHANGE,
  action: 'cancelMaintenance',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db, now } = context;
    const work = withSpan(found(await db.maintenance.findUnique({ where: { id } })));
    if (work.cancelledAt || work.end <= nextHour(now.getTime())) throw conflict('capacity.refusal.maintenanceOver');
    await db.maintenance.update({ where: { id }, data: { cancelledAt: now } });
    const border = await borderById(db, work.borderId);
    return {
      result: undefined,
      audit: await announce(context, 'capacity.notice.maintenanceCancelled', border, [work.flow], work),
    };
  },
});
