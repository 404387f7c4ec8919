import type { Schedule } from '@/lib/engine/schedules/schedule';
import type { Day } from '@/lib/engine/time/days';
import type { Instant } from '@/lib/engine/time/market-time';

/** A reason in the reader's language, with the series and the periods that it concerns. */
export interface Objection {
  text: string;
  field?: string;
  periods?: Instant[];
}

export type Answer<Result> = { result: Result; objections?: undefined } | { objections: Objection[] };

export interface Sending {
  day: Day;
  for: string;
  schedule: Schedule;
  basedOn: number;
  /** Staff's. */
  reason?: string;
}

/** The heart of a receipt. */
export interface Taken {
  version: number;
  receivedAt: Instant;
  hash: string;
}

export type SendAction = (sending: Sending) => Promise<Answer<Taken>>;

const ANSWER_WITHIN_MS = 30_000;

/** A participant's submission. */
export const postSchedule: SendAction = async (sending) => {
  const response = await fetch('/portal/schedules/submit', {
    method: 'POST',
    body: JSON.stringify(sending),
    signal: AbortSignal.timeout(ANSWER_WITHIN_MS),
  });
  const body: unknown = await response.json();
  return response.ok ? (body as Answer<Taken>) : { objections: [{ text: (body as { detail: string }).detail }] };
};

/** Another day's schedule or a template, laid on the day `to`. */
export type CopyAction = (
  source: { to: Day; for: string } & ({ day: Day } | { template: string }),
) => Promise<Answer<Schedule>>;

/** A request that failed on its way is answered with this text. */
export const orElse = <Result>(call: Promise<Answer<Result>>, text: string): Promise<Answer<Result>> =>
  call.catch(() => ({ objections: [{ text }] }));
