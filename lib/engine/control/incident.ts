import { MINUTE_MS } from '../time/days';
import type { Instant } from '../time/market-time';

interface StepRule {
  /** The operator that lacks reserve, or the block monitor. */
  by: 'affected' | 'monitor';
  part: string;
  mw?: true;
  /** RES 15.3: the other operator confirms it in writing. */
  request?: true;
  /** RES 14.13: the requester bears its cost. */
  costs?: true;
}

const RULES = {
  ownReserve: { by: 'affected', part: 'A4', mw: true },
  blockReserve: { by: 'affected', part: 'A4', mw: true, request: true, costs: true },
  sufficient: { by: 'monitor', part: '15.5' },
  insufficient: { by: 'monitor', part: '15.5' },
  alarm: { by: 'affected', part: '15.5' },
  extraMeasure: { by: 'affected', part: '14.12', mw: true, request: true, costs: true },
  deviation: { by: 'affected', part: 'A4', mw: true, request: true },
  deviationEnded: { by: 'affected', part: 'A4' },
  replacement: { by: 'affected', part: 'A4', mw: true },
  endangered: { by: 'affected', part: 'A4' },
  loadShedding: { by: 'affected', part: 'A4', mw: true },
  closed: { by: 'affected', part: 'A4' },
} satisfies Record<string, StepRule>;

export type StepKind = keyof typeof RULES;
/** RES 14.11 to 15.5 and Annex 4, in their order. */
export const STEPS: Record<StepKind, StepRule> = RULES;
export const STEP_KINDS = Object.keys(RULES) as StepKind[];

export const ANSWERS = ['confirmed', 'declined', 'withdrawn', 'cost'] as const;
export type Answer = (typeof ANSWERS)[number];

export interface Entry {
  id: number;
  kind: StepKind | Answer;
  at: Instant;
  /** The request that an answer is to. */
  requestId: number | null;
  costEur: string | null;
}

/** The entries are in the order in which they were recorded. The limits are those of the incident's day. */
export interface Log<Each extends Entry = Entry> {
  start: Instant;
  activationMinutes: number;
  deviationMinutes: number;
  replacementMinutes: number;
  entries: readonly Each[];
}

export const isStep = (kind: Entry['kind']): kind is StepKind => kind in STEPS;

export function requestsOf<Each extends Entry>({ entries }: Log<Each>) {
  return entries.flatMap((request) => {
    if (!isStep(request.kind) || !STEPS[request.kind].request) return [];
    const answers = entries.filter(({ requestId }) => requestId === request.id);
    const answer = answers.find(({ kind }) => kind !== 'cost');
    const costs = answer?.kind === 'confirmed' && STEPS[request.kind].costs === true;
    return [{ request, answer, costs, costEur: answers.findLast(({ kind }) => kind === 'cost')?.costEur ?? null }];
  });
}

export interface IncidentClock {
  kind: 'activation' | 'deviation' | 'replacement' | 'shedding';
  minutes: number;
  due: Instant;
  stoppedAt: Instant | null;
  state: 'running' | 'overdue' | 'met' | 'late' | 'ended';
}

/** RES Annex 4: full activation within 15 minutes, a deviation of at most 2 hours, replacement within 4. */
export function clocksOf(log: Log, now: Instant): IncidentClock[] {
  const times = (kind: StepKind) => log.entries.filter((entry) => entry.kind === kind).map(({ at }) => at);
  const [closed] = times('closed');
  function clock(kind: IncidentClock['kind'], from: Instant, minutes: number, stops: Instant[]): IncidentClock {
    const due = from + minutes * MINUTE_MS;
    const stoppedAt = stops.length > 0 ? Math.min(...stops) : (closed ?? null);
    if (stoppedAt === null) return { kind, minutes, due, stoppedAt, state: now > due ? 'overdue' : 'running' };
    // Times are logged to the minute.
    const late = stoppedAt >= due + MINUTE_MS;
    return { kind, minutes, due, stoppedAt, state: late ? 'late' : stops.length > 0 ? 'met' : 'ended' };
  }
  const requests = requestsOf(log);
  const own = times('ownReserve').slice(0, 1);
  const block = requests.find(
    ({ request, answer }) => request.kind === 'blockReserve' && (!answer || answer.kind === 'confirmed'),
  );
  const parts = block && own.length > 0 ? block.answer && [...own, block.answer.at] : own;
  const deviation = requests.find(
    ({ request, answer }) => request.kind === 'deviation' && answer?.kind === 'confirmed',
  );
  const [endangered] = times('endangered');
  return [
    clock('activation', log.start, log.activationMinutes, parts?.length ? [Math.max(...parts)] : []),
    ...(deviation ? [clock('deviation', deviation.request.at, log.deviationMinutes, times('deviationEnded'))] : []),
    clock('replacement', log.start, log.replacementMinutes, times('replacement')),
    ...(endangered === undefined ? [] : [clock('shedding', endangered, 0, times('loadShedding'))]),
  ];
}

const has = ({ entries }: Log, kind: StepKind): boolean => entries.some((entry) => entry.kind === kind);

/** RES 15.5: once the monitor finds the block's reserve insufficient, the operator that lacks it declares an alarm. */
export const alarmOwed = (log: Log): boolean => has(log, 'insufficient') && !has(log, 'alarm');

/** Why a step cannot be taken now. */
export function obstacleTo(log: Log, kind: StepKind) {
  const requests = requestsOf(log);
  const deviations = requests.filter(({ request }) => request.kind === 'deviation').map(({ answer }) => answer?.kind);
  if (has(log, 'closed')) return 'closed';
  if (['alarm', 'endangered', 'deviationEnded'].includes(kind) && has(log, kind)) return 'repeated';
  if (kind === 'deviation' && has(log, 'endangered')) return 'endangered';
  if (kind === 'deviation' && deviations.some((answer) => !answer || answer === 'confirmed')) return 'repeated';
  if (kind === 'deviationEnded' && !deviations.includes('confirmed')) return 'noDeviation';
  if (kind === 'closed' && requests.some(({ answer }) => !answer)) return 'unanswered';
  return kind === 'closed' && alarmOwed(log) ? 'alarmOwed' : null;
}

/** What RES asks for next. */
export function nextStep(log: Log, now: Instant): StepKind | null {
  if (has(log, 'closed')) return null;
  const deviation = clocksOf(log, now).find(({ kind }) => kind === 'deviation');
  if ((has(log, 'endangered') || deviation?.state === 'overdue') && !has(log, 'loadShedding')) return 'loadShedding';
  if (alarmOwed(log)) return 'alarm';
  if (has(log, 'replacement')) return deviation?.stoppedAt === null ? 'deviationEnded' : 'closed';
  if (!has(log, 'ownReserve')) return 'ownReserve';
  if (has(log, 'sufficient') && !has(log, 'insufficient'))
    return has(log, 'blockReserve') ? 'replacement' : 'blockReserve';
  if (!has(log, 'insufficient')) return has(log, 'blockReserve') ? 'insufficient' : 'blockReserve';
  if (!has(log, 'extraMeasure') && !has(log, 'deviation')) return 'extraMeasure';
  return has(log, 'deviation') || has(log, 'endangered') ? 'replacement' : 'deviation';
}
