import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { isDay, MINUTE_MS } from '@/lib/engine/time/days';
import { dayAt, type Instant, type PeriodMinutes } from '@/lib/engine/time/market-time';
import { isInYears, yearFault } from '../cells/read-date';
import { numberUnder } from '../cells/read-number';
import { Fault, Refusal, refuse, type Findings } from '../findings';
import { LIMITS } from '../limits';
import { childNamed, childrenNamed, needed, placeOf, valueNamed, type XmlElement } from './parse-xml';
import type { Span } from './resolution';

const RESOLUTIONS = new Map<string, PeriodMinutes>([
  ['PT15M', 15],
  ['PT60M', 60],
  ['PT1H', 60],
]);
const CANONICAL = /^(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/;
const INSTANT = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)$/;

export interface CurvePoint {
  start: Instant;
  minutes: PeriodMinutes;
  position: number;
  /** `null` for a position that its Period leaves out. Whether that is a fault is for the kind of document to say. */
  value: DecimalText | null;
  /** Of the value, or of the Period where there is none. */
  line: number;
  /** It has no value because its point could not be read, which is already among the findings. */
  faulty: boolean;
}

/** NaN for what is not a date and time with its zone. */
export function instantOf(text: string): Instant {
  const day = INSTANT.exec(text)?.[1];
  return day && isDay(day) ? Date.parse(text) : NaN;
}

/** A number as XML writes one: a point is its only mark. */
export function decimalOf(text: string): DecimalText | null {
  if (CANONICAL.test(text)) return text;
  return /^[+-]?[\d.]+(?:e[+-]?\d+)?$/i.test(text) ? numberUnder('.', text) : null;
}

/** An interval whose ends lie on whole periods of this length. */
export function readInterval(interval: XmlElement, minutes: PeriodMinutes): Span {
  const value = interval.value || `${valueNamed(interval, 'start')}/${valueNamed(interval, 'end')}`;
  const [start = NaN, end = NaN] = value.split('/').map(instantOf);
  const step = minutes * MINUTE_MS;
  if (!(end > start && start % step === 0 && end % step === 0)) refuse('badInterval', { value }, placeOf(interval));
  if (![start, end - 1].map(dayAt).every(isInYears)) throw new Refusal(yearFault(value), placeOf(interval));
  return { start, end };
}

export function curveTypeOf(series: XmlElement): 'A01' | 'A03' {
  const curve = childNamed(series, 'curveType', 'CurveType');
  if (!curve) return 'A01';
  const { value } = curve;
  return value === 'A01' || value === 'A03' ? value : refuse('otherCurveType', { value }, placeOf(curve));
}

function spanOf(period: XmlElement): { start: Instant; minutes: PeriodMinutes; count: number } {
  const interval = needed(period, 'timeInterval', 'TimeInterval');
  const resolution = needed(period, 'resolution', 'Resolution');
  const minutes =
    RESOLUTIONS.get(resolution.value) ?? refuse('otherLength', { value: resolution.value }, placeOf(resolution));
  const { start, end } = readInterval(interval, minutes);
  return { start, minutes, count: (end - start) / (minutes * MINUTE_MS) };
}

/**
 * Gives a function that reads the Periods of one TimeSeries of an IEC 62325-451 or ESS document. Under curve type A03
 * a value holds until the next position or the end of its Period. The time between two Periods is never filled.
 * `valueNames` are the names that the element with a point's value may have. Make one reader for each document: it
 * bounds the periods of them all.
 */
export function createCurveReader(
  valueNames: string[],
  findings: Findings,
  maxPeriods: number = LIMITS.maxXmlPeriods,
): (series: XmlElement) => CurvePoint[] {
  let total = 0;

  function givenPoints(period: XmlElement, count: number) {
    const faulty = new Set<number>();
    const given = new Map<number, { value: DecimalText; line: number }>();
    for (const point of childrenNamed(period, 'Point', 'Interval')) {
      findings.outcome.rowCount++;
      const [written, amount] = [valueNamed(point, 'position', 'Pos'), childNamed(point, ...valueNames)];
      const position = /^\d{1,9}$/.test(written) ? Number(written) : 0;
      const value = amount ? decimalOf(amount.value) : null;
      if (value === null) faulty.add(position);
      const other = given.get(position);
      if (position < 1 || position > count)
        findings.add(new Fault('badPosition', { value: written, count }), placeOf(point));
      else if (!amount?.value)
        findings.add(new Fault('missingElement', { element: valueNames[0] ?? '' }), placeOf(point));
      else if (value === null) findings.add(new Fault('notANumber', { value: amount.value }), placeOf(amount));
      else if (!other) given.set(position, { value, line: amount.line });
      else if (other.value !== value)
        findings.add(
          new Fault('conflictingPosition', { value: position, other: other.line, row: amount.line }),
          placeOf(amount),
        );
    }
    return { given, faulty };
  }

  return (series) => {
    const holds = curveTypeOf(series) === 'A03';
    return childrenNamed(series, 'Period').flatMap((period) => {
      const { start, minutes, count } = spanOf(period);
      if ((total += count) > maxPeriods) refuse('tooManyPeriods', { limit: maxPeriods });
      const { given, faulty } = givenPoints(period, count);
      let held: { value: DecimalText; line: number } | undefined;
      return Array.from({ length: count }, (_, index) => {
        held = given.get(index + 1) ?? (holds ? held : undefined);
        const { value = null, line = period.line } = held ?? {};
        return {
          start: start + index * minutes * MINUTE_MS,
          minutes,
          position: index + 1,
          value,
          line,
          faulty: faulty.has(index + 1),
        };
      });
    });
  };
}
