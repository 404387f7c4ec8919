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

export type SendAction = (sending: Sending) => Promise<Answer<{ version: number }>>;

/** Another day's schedule or a template, laid on the day `to`. */
export type CopyAction = (
  source: { to: Day; for: string } & ({ day: Day } | { template: string }),
) => Promise<Answer<Schedule>>;

/** A request that got no answer may still have arrived, so the caller says what to tell the user. */
export const orElse = <Result>(call: Promise<Answer<Result>>, text: string): Promise<Answer<Result>> =>
  call.catch(() => ({ objections: [{ text }] }));
