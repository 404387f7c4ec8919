import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { utcText } from '@/lib/engine/time/market-time';
import { createFindings, Fault, refuse, type Findings } from '../findings';
import { LIMITS } from '../limits';
import type { ReadOutcome } from '../read-result';
import { childNamed, childrenNamed, needed, placeOf, valueNamed, type XmlElement } from '../xml/parse-xml';
import { curveTypeOf, decimalOf, readInterval } from '../xml/read-curve';
import { endOfStep, type Span } from '../xml/resolution';
import { openDocument, readHeading, type HeadingRead } from './read-heading';

export interface BidPoint extends Span {
  mw: DecimalText;
  eurMwh: DecimalText;
  line: number;
}

export interface BidSeriesRead {
  bidId: string;
  auctionId: string;
  inArea: string;
  outArea: string;
  line: number;
  /** In order of time. A position that is left out is no bid, unless the curve type is A03. */
  points: BidPoint[];
}

export interface BidDocumentRead extends ReadOutcome {
  heading: HeadingRead | null;
  series: BidSeriesRead[];
}

const [YES, NO] = ['A01', 'A02'];

/** A bid on other terms than the auction's would be cleared as something that its bidder did not ask for. */
export function checkTerms(series: XmlElement, findings: Findings): void {
  const expect = (names: string[], expected: string, fault: (value: string) => Fault) => {
    const given = childNamed(series, ...names);
    if (given && given.value !== expected) findings.add(fault(given.value), placeOf(given));
  };
  const wrongUnit = (value: string) => new Fault('wrongUnit', { value });
  const notPlain = () => new Fault('conditionalBid');
  expect(['quantity_Measurement_Unit.name', 'quantity_Measure_Unit.name'], 'MAW', wrongUnit);
  expect(['price_Measurement_Unit.name', 'price_Measure_Unit.name'], 'MWH', wrongUnit);
  expect(['currency_Unit.name'], 'EUR', (currency) => new Fault('otherCurrency', { currency }));
  expect(['divisible'], YES, notPlain);
  expect(['blockBid'], NO, notPlain);
  expect(['linkedBidsIdentification'], '', notPlain);
}

function stepsOf(period: XmlElement, budget: { periods: number }): Span[] {
  const { start, end } = readInterval(needed(period, 'timeInterval'), 15);
  const resolution = needed(period, 'resolution');
  const steps: Span[] = [];
  for (let from = start; from < end;) {
    const to = endOfStep(from, resolution.value);
    if (to === null || to > end) refuse('badResolution', { value: resolution.value }, placeOf(resolution));
    if (--budget.periods < 0) refuse('tooManyPeriods', { limit: LIMITS.maxSchedulePeriods });
    steps.push({ start: from, end: to });
    from = to;
  }
  return steps;
}

/** Under curve type A03 a point holds until the next one, or the end of its Period. */
function heldOver(stated: BidPoint[], steps: Span[]): BidPoint[] {
  const byStart = new Map(stated.map((point) => [point.start, point]));
  let held: BidPoint | undefined;
  return steps.flatMap((step) => {
    held = byStart.get(step.start) ?? held;
    return held && held.start !== step.start ? { ...held, ...step } : [];
  });
}

export function pointsOf(
  series: XmlElement,
  budget: { periods: number },
  findings: Findings,
  [quantity, price]: [string, string] = ['quantity', 'price.amount'],
): BidPoint[] {
  function amount(point: XmlElement, name: string): DecimalText | null {
    const given = childNamed(point, name);
    const value = given ? decimalOf(given.value) : null;
    if (!given?.value) findings.add(new Fault('missingElement', { element: name }), placeOf(point));
    else if (value === null) findings.add(new Fault('notANumber', { value: given.value }), placeOf(given));
    return value;
  }
  const holds = curveTypeOf(series) === 'A03';
  const given = childrenNamed(series, 'Period').flatMap((period) => {
    const steps = stepsOf(period, budget);
    const stated = childrenNamed(period, 'Point').flatMap((point) => {
      findings.outcome.rowCount++;
      const position = valueNamed(point, 'position');
      const step = /^\d{1,9}$/.test(position) ? steps[Number(position) - 1] : undefined;
      if (!step) findings.add(new Fault('badPosition', { value: position, count: steps.length }), placeOf(point));
      const [mw, eurMwh] = [amount(point, quantity), amount(point, price)];
      return step && mw !== null && eurMwh !== null ? { ...step, mw, eurMwh, line: point.line } : [];
    });
    return holds ? [...stated, ...heldOver(stated, steps)] : stated;
  });
  const points: BidPoint[] = [];
  for (const point of given.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = points.at(-1);
    if (!last || point.start >= last.end) points.push(point);
    else if (point.end > last.end || point.mw !== last.mw || point.eurMwh !== last.eurMwh) {
      const values = { start: utcText(point.start), other: last.line, row: point.line };
      findings.add(new Fault('conflictingPeriod', values), { row: point.line, column: 'Point' });
    }
  }
  return points;
}

/** Reads a Bid_MarketDocument 7.x. It checks form, not the auction's rules. Bad input never throws: it gives problems. */
export async function readBidDocument(bytes: Uint8Array): Promise<BidDocumentRead> {
  const findings = createFindings();
  const read: Pick<BidDocumentRead, 'heading' | 'series'> = { heading: null, series: [] };
  await findings.attempt(() => {
    const root = openDocument(bytes, findings, ['Bid_MarketDocument']);
    read.heading = readHeading(root);
    const all = childrenNamed(root, 'Bid_TimeSeries');
    if (all.length > LIMITS.maxScheduleSeries) refuse('tooManySeries', { limit: LIMITS.maxScheduleSeries });
    const budget = { periods: LIMITS.maxSchedulePeriods };
    for (const series of all) {
      if (childrenNamed(series, 'Period').length === 0) {
        findings.note('emptySeries');
        continue;
      }
      checkTerms(series, findings);
      read.series.push({
        bidId: valueNamed(series, 'mRID'),
        auctionId: needed(series, 'auction.mRID').value,
        inArea: valueNamed(series, 'in_Domain.mRID'),
        outArea: valueNamed(series, 'out_Domain.mRID'),
        line: series.line,
        points: pointsOf(series, budget, findings),
      });
    }
  });
  return { ...findings.outcome, ...read };
}
