import { cap, ibr, type Article } from '../rules/articles';
import { periodCount, startOfDay, type Instant } from '../time/market-time';
import { openingAt, type Gates, type Opening, type Sender } from './gates';
import { balanceOf, hasPower, keysOf, lineOf, linesOf, QUARTER_MS, startsOf, type Lines } from './lines';
import { isFlow, isTrade, keyOf, kwOf, MAX_MW, MW_PLACES, mwOf, nameOf, type Schedule } from './schedule';

type FaultName =
  | 'notOpen'
  | 'between'
  | 'closed'
  | 'locked'
  | 'periodCount'
  | 'value'
  | 'repeatedSeries'
  | 'counterpartyNotWanted'
  | 'self'
  | 'unknownCounterparty'
  | 'unknownBorder'
  | 'onlyFlows'
  | 'unbalanced'
  | 'rights';

/** A reason for refusing a schedule. `field` is the key of the series that it concerns. */
export interface Fault {
  code: `schedules.refusal.${FaultName}`;
  field?: string;
  periods?: Instant[];
  values?: Record<string, string | number | { instant: Instant } | { number: string }>;
  article?: Article;
}

/** All that the checks need to know, as plain data, so that a browser can run them too. */
export interface Facts {
  gates: Gates;
  sender: Sender;
  /** The party whose schedule it is; `null` for a neighbour's values, which hold flows by party and need not balance. */
  party: string | null;
  /** The parties registered on the day, and its borders. */
  parties: string[];
  borders: string[];
  /** The borders on which this party needs no rights. */
  freeBorders: string[];
  rights: Lines;
  inForce: Lines;
  confirmed: Lines;
}

/** The part of the day that a submission speaks of. Outside it, the version in force stays. */
export interface Span {
  from: Instant;
  to: Instant;
}

const fault = (name: FaultName, rest: Omit<Fault, 'code'> = {}): Fault => ({
  code: `schedules.refusal.${name}`,
  ...rest,
});

function gateFaults({ dayAhead, intraday }: Gates, { phase, process }: Opening): Fault[] {
  if (process) return [];
  const article = ibr('D');
  if (phase === 'notOpen') return [fault('notOpen', { values: { opens: { instant: dayAhead.opens } }, article })];
  if (phase !== 'between') return [fault('closed', { article })];
  const values = { closed: { instant: dayAhead.closes }, opens: { instant: intraday.opens } };
  return [fault('between', { values, article })];
}

function nameFault(key: string, { party, parties, borders }: Facts): FaultName | null {
  const { kind, counterparty } = nameOf(key);
  if (party === null && !isFlow(kind)) return 'onlyFlows';
  if (party === null || isTrade(kind)) {
    if (counterparty === party) return 'self';
    return parties.includes(counterparty) ? null : 'unknownCounterparty';
  }
  if (isFlow(kind)) return borders.includes(counterparty) ? null : 'unknownBorder';
  return counterparty === '' ? null : 'counterpartyNotWanted';
}

const about = (key: string, values: Fault['values'] = {}) => ({ field: key, values: { ...nameOf(key), ...values } });

function formFaults({ minutes, series }: Schedule, { gates: { day } }: Facts): Fault[] {
  const expected = periodCount(day, minutes);
  const seen = new Set<string>();
  return series.flatMap((each) => {
    const key = keyOf(each);
    if (seen.has(key)) return [fault('repeatedSeries', about(key))];
    seen.add(key);
    if (each.mw.length !== expected) return [fault('periodCount', about(key, { expected, given: each.mw.length }))];
    const bad = each.mw.flatMap((mw, index) => (kwOf(mw) === null ? [(index * minutes) / 15] : []));
    if (bad.length === 0) return [];
    const limits = { max: { number: String(MAX_MW) }, places: MW_PLACES };
    return [fault('value', { ...about(key, limits), periods: startsOf(day, bad, minutes) })];
  });
}

/**
 * Every reason against a schedule received at `now`, and the lines that would be in force if there is none. A locked
 * period may repeat what was declared or what was confirmed; either way it stays as it was.
 */
export function examineSchedule(schedule: Schedule, facts: Facts, now: Instant, span?: Span) {
  const { gates, inForce, confirmed, rights } = facts;
  const { day } = gates;
  const { minutes } = schedule;
  const opening = openingAt(gates, now, minutes, facts.sender);
  const malformed = formFaults(schedule, facts);
  const faults = [...gateFaults(gates, opening), ...malformed];

  const quarters = periodCount(day, 15);
  const midnight = startOfDay(day);
  const spoken = lineOf(quarters, (quarter) => quarter).filter((quarter) => {
    const start = midnight + quarter * QUARTER_MS;
    return !span || (span.from <= start && start < span.to);
  });
  // With the gate shut there is no point in naming each period as locked, but the other reasons are still of use.
  const firstOpen = opening.process ? (opening.firstOpen * minutes) / 15 : 0;
  const open = spoken.filter((quarter) => quarter >= firstOpen);
  const locked = spoken.filter((quarter) => quarter < firstOpen);
  const periods = (some: number[]) => startsOf(day, some, minutes);

  const sent = linesOf(schedule);
  const lines: Lines = {};
  for (const key of keysOf(sent, inForce)) {
    const kw = (from: Lines, quarter: number): number => from[key]?.[quarter] ?? 0;
    const line = lineOf(quarters, (quarter) => kw(inForce, quarter));
    for (const quarter of open) line[quarter] = kw(sent, quarter);
    if (key in sent || hasPower(line)) lines[key] = line;

    const { kind, counterparty } = nameOf(key);
    const misnamed = key in sent && nameFault(key, facts);
    if (misnamed) faults.push(fault(misnamed, about(key)));
    if (misnamed || malformed.some(({ field }) => field === key)) continue;

    const late = locked.filter((q) => kw(sent, q) !== kw(inForce, q) && kw(sent, q) !== kw(confirmed, q));
    if (late.length > 0) {
      const lead = facts.sender === 'staff' ? 0 : gates.leadMinutes;
      faults.push(fault('locked', { ...about(key, { lead }), periods: periods(late), article: ibr('D') }));
    }
    if (facts.party === null || !isFlow(kind) || facts.freeBorders.includes(counterparty)) continue;
    const beyond = open.filter((quarter) => kw(sent, quarter) > kw(rights, quarter));
    if (beyond[0] !== undefined) {
      const values = { mw: { number: mwOf(kw(sent, beyond[0])) }, held: { number: mwOf(kw(rights, beyond[0])) } };
      faults.push(fault('rights', { ...about(key, values), periods: periods(beyond), article: cap('11') }));
    }
  }

  if (facts.party !== null && malformed.every(({ code }) => code === 'schedules.refusal.value')) {
    const unread = new Set(malformed.flatMap((each) => each.periods ?? []));
    const balance = balanceOf(lines, quarters);
    const off = open.filter((quarter) => balance[quarter] !== 0 && !unread.has(periods([quarter])[0]!));
    if (off.length > 0) {
      const values = { mw: { number: mwOf(Math.max(...off.map((quarter) => Math.abs(balance[quarter]!)))) } };
      faults.push(fault('unbalanced', { values, periods: periods(off), article: ibr('4(8)') }));
    }
  }
  return { faults, lines, process: opening.process };
}

export const checkSchedule = (schedule: Schedule, facts: Facts, now: Instant): Fault[] =>
  examineSchedule(schedule, facts, now).faults;
