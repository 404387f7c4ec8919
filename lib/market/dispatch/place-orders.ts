import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { leastMw, peakMw, protocolOf, within } from '@/lib/engine/dispatch/delivery';
import { deadlinesOf } from '@/lib/engine/dispatch/steps';
import { neighbourOf, type ManualProduct } from '@/lib/engine/reserves/contract';
import { res } from '@/lib/engine/rules/articles';
import type { Parameters } from '@/lib/engine/rules/parameters';
import { QUARTER_MS } from '@/lib/engine/schedules/lines';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { groupBy } from '@/lib/formats/group-by';
import { toJson } from '@/lib/platform/database/columns';
import { spanColumns } from '../capacity/columns';
import { parametersOfDay } from '../reserves/providers';
import { reserveMw } from '../reserves/reserve-fields';
import { field, optional } from '../use-case/fields';
import { conflict, denied, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import {
  dailyReasons,
  heldOnDaysOf,
  intervalReasons,
  noticeReasons,
  ownOperator,
  shortestReasons,
} from './check-order';
import { freeCapacityFor } from './free-capacity';
import { intervalOf, minutesValue, needFields, orderFields } from './order-fields';
import { loadOrders, ownOrder, sideOf, successorOf, type Held, type Order } from './orders';
import { confirmIfReceived, recordStep } from './record-step';
import { loadSources, type Need, type Source } from './sources';
import { OPERATE } from './take-steps';

const MAX_LINES = 100;

interface Plan extends Need {
  allowedMinutes: number | null;
  note: string | null;
  recording: string | null;
  servesId: string | null;
  follows?: Order;
}

type Line = Pick<Source, 'contract' | 'bidName' | 'bidPrices'> & { mw: number };

/** Local orders can deliver no more than, and only while, the neighbour's order asks. */
async function servingReasons(context: Context, plan: Plan, lines: Line[], held: readonly Held[]): Promise<Reason[]> {
  if (!plan.servesId) return [];
  const served = await ownOrder(context, plan.servesId);
  const mw = lines.reduce((sum, line) => sum + line.mw, 0);
  const passedOn = peakMw(
    held.filter(({ order }) => order.servesId === served.id),
    plan,
  );
  const fits =
    served.contract.model === 'tsoTso' &&
    sideOf(context, served.contract) === 'connecting' &&
    ['answered', 'confirmed'].includes(served.status) &&
    served.direction === plan.direction &&
    lines.every(({ contract }) => contract.model === 'local') &&
    plan.start >= served.start &&
    plan.end <= (served.stoppedAt ?? served.end) &&
    passedOn + mw <= served.acceptedMw!;
  return fits || mw === 0 ? [] : [{ code: 'dispatch.refusal.serves', values: { protocol: served.protocol } }];
}

async function planReasons(
  context: Context,
  plan: Plan,
  lines: Line[],
  held: Held[],
  parameters: Parameters,
): Promise<Reason[]> {
  const now = context.now.getTime();
  const reasons = [
    ...intervalReasons(plan, now, !!plan.recording),
    ...(await servingReasons(context, plan, lines, held)),
  ];
  if (!plan.follows) reasons.push(...shortestReasons(plan, parameters));
  const full = Number(parameters.text('full_activation_minutes'));
  if (plan.product === 'mfrr' && (plan.allowedMinutes ?? full) > full) {
    reasons.push({
      code: 'dispatch.refusal.allowed',
      field: 'allowedMinutes',
      values: minutesValue(full),
      article: res('8.5.4'),
    });
  }
  for (const { contract, mw } of lines) {
    const most = contract.maxOrderMinutes ?? Infinity;
    if (mw > 0 && plan.end - plan.start > most * MINUTE_MS) {
      reasons.push({
        code: 'dispatch.refusal.contractLength',
        values: { ...minutesValue(most), reference: contract.reference },
        article: res('A2'),
      });
    }
  }
  const abroad = lines.filter(({ contract }) => contract.model !== 'local');
  if (abroad.length > 0 && !plan.recording) reasons.push(...noticeReasons(plan, now, parameters));
  if (abroad.some(({ mw }) => mw > 0)) reasons.push(...dailyReasons(plan, held, parameters));
  for (const crossing of groupBy(abroad, ({ contract }) => neighbourOf(contract)!.id).values()) {
    const { freeMw } = await freeCapacityFor(context, crossing[0].contract, plan.direction, plan, held);
    if (crossing.reduce((sum, { mw }) => sum + mw, 0) > freeMw) {
      reasons.push({ code: 'dispatch.refusal.freeCapacity', values: { mw: String(freeMw) }, article: res('8.13') });
    }
  }
  return reasons;
}

async function issue(context: Context, plan: Plan, line: Line, needId: string, parameters: Parameters) {
  const { db, now, today } = context;
  const { direction, start, end, note, recording, servesId, follows } = plan;
  const { contract, bidName, bidPrices, mw } = line;
  const year = Number(today.slice(0, 4));
  const number = ((await db.reserveOrder.aggregate({ where: { year }, _max: { number: true } }))._max.number ?? 0) + 1;
  const isLocal = contract.model === 'local';
  const alertAt = now.getTime() + Number(parameters.text('order_alert_minutes')) * MINUTE_MS;
  const state = recording
    ? ({ status: 'answered', acceptedMw: mw, dueAt: new Date(Math.max(start, alertAt)) } as const)
    : ({
        status: isLocal ? 'requested' : 'noticed',
        dueAt: new Date(isLocal ? Math.min(end, alertAt) : deadlinesOf(start, parameters).capacity),
      } as const);
  const { id } = await db.reserveOrder.create({
    data: {
      ...{
        year,
        number,
        needId,
        contractId: contract.id,
        direction,
        mw,
        ...spanColumns(plan),
        ...state,
        createdAt: now,
      },
      ...{
        bidName,
        bidPrices: bidPrices ? toJson(bidPrices) : undefined,
        note,
        recording,
        servesId,
        followsId: follows?.id,
      },
      allowedMinutes: plan.allowedMinutes ?? Number(parameters.text('full_activation_minutes')),
    },
  });
  const order = { id, protocol: protocolOf({ year, number }), contract, direction, mw, start, end };
  const kind = isLocal || recording ? 'request' : 'notice';
  await recordStep(
    context,
    order,
    { kind, side: 'requester', mw },
    `dispatch.notice.${recording ? 'telephone' : kind}`,
  );
  if (recording) await confirmIfReceived(context, id);
  return { id, protocol: order.protocol, provider: contract.provider.code, mw };
}

async function place(
  context: Context,
  plan: Plan,
  wanted: { contractId: string; bidName: string | null; mw: number; field: string }[],
) {
  const { follows } = plan;
  const parameters = await parametersOfDay(context.db, dayAt(plan.start));
  const held = await heldOnDaysOf(context, plan, follows?.id);
  const sources = await loadSources(context.db, plan, held, parameters);
  const reasons: Reason[] = [];
  const lines = wanted.flatMap(({ contractId, bidName, mw, field: name }): Line[] => {
    // A stop takes nothing, so it needs no bid.
    if (follows && mw === 0) return [{ contract: follows.contract, bidName: null, bidPrices: null, mw }];
    // Nor does a lowering, which keeps the prices of the MW that were taken before.
    if (follows && mw <= leastMw(follows.delivery, plan)) {
      return [
        { contract: follows.contract, bidName, bidPrices: follows.bidPrices && within(follows.bidPrices, plan), mw },
      ];
    }
    const source = sources.find((each) => each.contract.id === contractId && each.bidName === bidName);
    if (source && mw <= source.availableMw) {
      source.availableMw -= mw;
      return [{ ...source, mw }];
    }
    const code = source ? 'dispatch.refusal.notAvailable' : 'dispatch.refusal.noSource';
    reasons.push({ code, field: name, values: { mw: String(source?.availableMw ?? 0) } });
    return [];
  });
  refuseIfAny([...reasons, ...(await planReasons(context, plan, lines, held, parameters))]);

  const [needId, orders] = [follows?.needId ?? randomUUID(), [] as Awaited<ReturnType<typeof issue>>[]];
  for (const line of lines) orders.push(await issue(context, plan, line, needId, parameters));
  const details = {
    direction: plan.direction,
    ...spanColumns(plan),
    orders,
    recording: plan.recording,
    reason: plan.note,
  };
  return { result: { orders }, audit: { subject: orders.map(({ protocol }) => protocol).join(', '), details } };
}

/** An order for each line with MW. Across a border it begins as the notice to the connecting operator (RES 13.2). */
export const placeOrders = command({
  ...OPERATE,
  action: 'placeOrders',
  input: z.object({
    ...needFields,
    ...orderFields,
    /** Makes the recording a required field. */
    byTelephone: field.flag,
    lines: z.array(z.object({ contractId: field.id, bidName: optional(field.text(60)), mw: reserveMw })).max(MAX_LINES),
  }),
  async run(context, { lines, byTelephone, ...input }) {
    if (byTelephone && !input.recording) refuseIfAny([{ code: 'common.refusal.required', field: 'recording' }]);
    const wanted = lines.map((line, index) => ({ ...line, field: `lines.${index}.mw` })).filter(({ mw }) => mw > 0);
    if (wanted.length === 0) refuseIfAny([{ code: 'dispatch.refusal.noLines' }]);
    return place(context, { ...input, ...intervalOf(input), requesterId: (await ownOperator(context)).id }, wanted);
  },
});

/** RES 13.6: a change, an extension or, with 0 MW, a stop is an order of its own, and repeats the steps. */
export const changeOrder = command({
  ...OPERATE,
  action: 'changeOrder',
  input: z.object({ id: field.id, mw: reserveMw, ...orderFields }),
  async run(context, { id, mw, ...input }) {
    const follows = await ownOrder(context, id);
    const { contract, direction, bidName, servesId } = follows;
    if (sideOf(context, contract) !== 'requester') throw denied('forbidden');
    const later = successorOf(id, await loadOrders(context.db, { needId: follows.needId }, { now: context.now }));
    if (later) throw conflict('dispatch.refusal.followed', { protocol: later.protocol });
    if (follows.delivery.length === 0) throw conflict('dispatch.refusal.notNow');

    const [span, end] = [intervalOf(input), follows.stoppedAt ?? follows.end];
    if (span.start < follows.start || span.start > end || (mw === 0 && span.start === end)) {
      const values = { from: { instant: follows.start }, until: { instant: end } };
      refuseIfAny([{ code: 'dispatch.refusal.outsideOrder', field: 'from', values }]);
    }
    const goesOn = span.start === end && mw === follows.delivery.at(-1)?.mw;
    if (!goesOn && span.start !== follows.start && span.start % QUARTER_MS !== 0) {
      refuseIfAny([{ code: 'dispatch.refusal.quarter', field: 'from', article: res('8.5.3') }]);
    }
    const need = { ...span, requesterId: contract.requester.id, product: contract.product as ManualProduct, direction };
    return place(context, { ...input, ...need, servesId, follows }, [
      { contractId: contract.id, bidName, mw, field: 'mw' },
    ]);
  },
});
