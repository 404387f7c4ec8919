import { daysOfSpan, spanOfDays, type Span } from '@/lib/engine/capacity/spans';
import { activeMinutes } from '@/lib/engine/dispatch/limits';
import { deadlinesOf } from '@/lib/engine/dispatch/steps';
import { res } from '@/lib/engine/rules/articles';
import type { Parameters } from '@/lib/engine/rules/parameters';
import { DAY_MS, daysBetween, HOUR_MS, MINUTE_MS } from '@/lib/engine/time/days';
import { homeOperator } from '../borders/borders';
import { conflict, found, type Reason } from '../use-case/refusal';
import { userOf, type Context } from '../use-case/use-case';
import { minutesValue } from './order-fields';
import { heldWithin, type Held } from './orders';
import type { Need } from './sources';

const MAX_ORDER_HOURS = 12;
const MAX_HOURS_AHEAD = 24;
const MAX_DAYS_BACK = 7;

/** The operator that the caller dispatches for. */
export async function ownOperator(context: Pick<Context, 'db' | 'actor'>): Promise<{ id: string; name: string }> {
  const { role, operator } = userOf(context);
  if (role === 'neighbour') return found(operator);
  const home = await homeOperator(context.db);
  if (!home) throw conflict('capacity.refusal.noHome');
  return home;
}

/** What is held on all the days that the span touches, since the daily limit looks at them whole. */
export function heldOnDaysOf(context: Context, span: Span, replacedId?: string): Promise<Held[]> {
  const { first, last } = daysOfSpan(span);
  return heldWithin(context, spanOfDays(first, last), replacedId ? { id: replacedId, from: span.start } : undefined);
}

/** An order begins in this minute or later, unless it was given by telephone and is entered afterwards. */
export function intervalReasons({ start, end }: Span, now: number, byTelephone: boolean): Reason[] {
  const reasons: Reason[] = [];
  if (end - start > MAX_ORDER_HOURS * HOUR_MS) {
    reasons.push({ code: 'dispatch.refusal.tooLong', field: 'until', values: minutesValue(MAX_ORDER_HOURS * 60) });
  }
  if (start > now + MAX_HOURS_AHEAD * HOUR_MS) {
    reasons.push({ code: 'dispatch.refusal.farAhead', values: { hours: String(MAX_HOURS_AHEAD) } });
  }
  if (!byTelephone && start + MINUTE_MS <= now) reasons.push({ code: 'dispatch.refusal.past' });
  if (byTelephone && start < now - MAX_DAYS_BACK * DAY_MS) {
    reasons.push({ code: 'dispatch.refusal.longAgo', values: { days: String(MAX_DAYS_BACK) } });
  }
  return reasons;
}

export function shortestReasons({ start, end, product }: Need, parameters: Parameters): Reason[] {
  const minutes = Number(parameters.text('shortest_activation_minutes'));
  if (product !== 'mfrr' || end - start >= minutes * MINUTE_MS) return [];
  return [{ code: 'dispatch.refusal.tooShort', values: minutesValue(minutes), article: res('A2') }];
}

export function noticeReasons({ start }: Span, now: number, parameters: Parameters): Reason[] {
  const { notice } = deadlinesOf(start, parameters);
  if (now <= notice) return [];
  return [
    { code: 'dispatch.refusal.lateNotice', values: minutesValue((start - notice) / MINUTE_MS), article: res('13.2') },
  ];
}

/** RES 8.5.6: the requester's mFRR from across the border, on each day that the need touches. */
export function dailyReasons(need: Need, held: readonly Held[], parameters: Parameters): Reason[] {
  if (need.product !== 'mfrr') return [];
  const limit = Number(parameters.text('daily_activation_minutes'));
  const own = held.filter(
    ({ order: { contract } }) =>
      contract.model !== 'local' && contract.product === 'mfrr' && contract.requester.id === need.requesterId,
  );
  const { first, last } = daysOfSpan(need);
  return daysBetween(first, last).flatMap((day): Reason[] => {
    const minutes = activeMinutes([...own, { ...need, mw: 1 }], spanOfDays(day));
    const values = { day: { day }, minutes: String(minutes), limit: String(limit) };
    return minutes > limit ? [{ code: 'dispatch.refusal.dailyLimit', values, article: res('8.5.6') }] : [];
  });
}
