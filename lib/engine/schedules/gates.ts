import type { ParameterName } from '../rules/catalogue';
import type { Parameters } from '../rules/parameters';
import { addDays, MINUTE_MS, type Day } from '../time/days';
import { instantsAt, periodCount, startOfDay, type Instant, type PeriodMinutes } from '../time/market-time';

export type Process = 'dayAhead' | 'intraday';

/** Annex D, for one delivery day. The opening and the closing instant are both inside. */
export interface Gates {
  day: Day;
  dayAhead: { opens: Instant; closes: Instant };
  intraday: { opens: Instant; closes: Instant };
  leadMinutes: number;
}

/** Of a time that autumn repeats, the first. One that spring skips comes an hour later on the clock. */
export function instantOn(day: Day, time: string): Instant {
  const minute = Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
  return instantsAt(day, minute)[0] ?? instantsAt(day, minute + 60)[0]!;
}

/** Intraday never opens before the day-ahead gate has closed, however far that was extended. */
export function gatesOf(day: Day, parameters: Parameters, extendedTo: Instant | null = null): Gates {
  const eve = (name: ParameterName): Instant => instantOn(addDays(day, -1), parameters.text(name));
  const closes = Math.max(eve('day_ahead_closes'), extendedTo ?? 0);
  return {
    day,
    dayAhead: { opens: eve('day_ahead_opens'), closes },
    intraday: {
      opens: Math.max(eve('intraday_opens'), closes + 1),
      closes: instantOn(day, parameters.text('intraday_closes')),
    },
    leadMinutes: Number(parameters.text('intraday_lead_minutes')),
  };
}

export type Phase = 'notOpen' | 'dayAhead' | 'between' | 'intraday' | 'closed';

export function phaseAt({ dayAhead, intraday }: Gates, now: Instant): Phase {
  if (now < dayAhead.opens) return 'notOpen';
  if (now <= dayAhead.closes) return 'dayAhead';
  if (now < intraday.opens) return 'between';
  return now <= intraday.closes ? 'intraday' : 'closed';
}

/**
 * A party keeps to the gates. A neighbour may also answer between them, since operators compare their values after
 * the gate. Staff stand in for either when the portal could not be reached, up to the start of a period.
 */
export type Sender = 'party' | 'neighbour' | 'staff';

export interface Opening {
  phase: Phase;
  /** The rule by which a submission would be matched; `null` where none is taken. */
  process: Process | null;
  /** The periods before this one cannot change. It is the number of periods where all are locked. */
  firstOpen: number;
}

/** What can be changed at an instant, in periods of the given length. */
export function openingAt(gates: Gates, now: Instant, minutes: PeriodMinutes, sender: Sender = 'party'): Opening {
  const phase = phaseAt(gates, now);
  const count = periodCount(gates.day, minutes);
  if (phase === 'dayAhead' || (phase === 'between' && sender !== 'party')) {
    return { phase, process: 'dayAhead', firstOpen: 0 };
  }
  if (phase === 'intraday' || (phase === 'closed' && sender === 'staff')) {
    const earliest = now + (sender === 'staff' ? 0 : gates.leadMinutes * MINUTE_MS);
    const firstOpen = Math.max(0, Math.ceil((earliest - startOfDay(gates.day)) / (minutes * MINUTE_MS)));
    if (firstOpen < count) return { phase, process: 'intraday', firstOpen };
  }
  return { phase, process: null, firstOpen: count };
}
