import type { Model } from '../reserves/contract';
import type { ParameterName } from '../rules/catalogue';
import type { Parameters } from '../rules/parameters';
import { MINUTE_MS } from '../time/days';
import type { Instant } from '../time/market-time';

/** Under TSO–TSO the connecting operator also provides, and inside one area the requester also connects. */
export type Side = 'requester' | 'connecting' | 'provider';

export type StepKind =
  'notice' | 'capacity' | 'request' | 'answer' | 'execution' | 'withdrawal' | 'overdue' | 'deviation' | 'cut';

export const ORDER_STATUSES = [
  'noticed',
  'agreed',
  'requested',
  'answered',
  'confirmed',
  'refused',
  'withdrawn',
  'lapsed',
] as const;
export type OrderStatus = (typeof ORDER_STATUSES)[number];

/** On their way: they do not count yet, but hold their MW. */
export const OPEN_STATUSES: OrderStatus[] = ['noticed', 'agreed', 'requested', 'answered'];

export const REFUSAL_CAUSES = ['forcedOutage', 'other'] as const;

export const SIDES_OF_MODEL: Record<Model, Side[]> = {
  local: ['requester', 'provider'],
  tsoBsp: ['requester', 'connecting', 'provider'],
  tsoTso: ['requester', 'connecting'],
};

export const deliveringSide = (model: Model): Side => (model === 'tsoTso' ? 'connecting' : 'provider');
export const measuringSide = (model: Model): Side => (model === 'local' ? 'requester' : 'connecting');

/** RES 13.2–13.5 and 8.17: who is told of a step. */
export function addresseesOf(model: Model, { kind, side }: { kind: StepKind; side: Side | null }): Side[] {
  if (kind === 'notice') return ['connecting'];
  if (kind === 'capacity') return ['requester'];
  return SIDES_OF_MODEL[model].filter((each) => each !== side);
}

/** RES 13.7: across a border, who must confirm that a step has reached them. */
export function receiversOf(model: Model, step: { kind: StepKind; side: Side | null }): Side[] {
  const isMessage = !['execution', 'withdrawal', 'overdue'].includes(step.kind);
  return model !== 'local' && isMessage ? addresseesOf(model, step) : [];
}

/** RES 13.2–13.5: the last instant for each step across a border. */
export function deadlinesOf(start: Instant, parameters: Parameters) {
  const before = (name: ParameterName): Instant => start - Number(parameters.text(name)) * MINUTE_MS;
  const notice = before('order_notice_minutes');
  return { notice, capacity: notice, request: before('order_request_minutes'), answer: before('order_answer_minutes') };
}

interface Timed {
  model: Model;
  status: OrderStatus;
  dueAt: Instant | null;
  end: Instant;
  recording: string | null;
}

/**
 * Across a border a missed step ends the order. A local answer and a receipt can come until the order's end, and the
 * receipt of a telephone order at any time (RES 13.9).
 */
export function statusAt({ model, status, dueAt, end, recording }: Timed, now: Instant): OrderStatus {
  if (dueAt === null || recording || !OPEN_STATUSES.includes(status)) return status;
  return now > (model === 'local' || status === 'answered' ? end : dueAt) ? 'lapsed' : status;
}
