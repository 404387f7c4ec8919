import { MINUTE_MS } from '@/lib/engine/time/days';
import { utcText } from '@/lib/engine/time/market-time';
import { createFindings, Fault, refuse, type Findings } from '../findings';
import { groupBy } from '../group-by';
import { LIMITS } from '../limits';
import type { ReadOutcome } from '../read-result';
import { powerText, type PowerPoint } from '../schedules/power';
import { childNamed, childrenNamed, placeOf, valueNamed, type XmlElement } from '../xml/parse-xml';
import { createCurveReader, readInterval, type CurvePoint } from '../xml/read-curve';
import type { Span } from '../xml/resolution';
import { openDocument, readHeading, type HeadingRead } from './read-heading';

export interface ScheduleHeading extends HeadingRead {
  processType: string;
  span: Span | null;
}

/** '' stands for what the series leaves out. */
export interface ScheduleSeriesRead {
  id: string;
  line: number;
  businessType: string;
  inArea: string;
  outArea: string;
  inParty: string;
  outParty: string;
  /** What else tells it from a series between the same parties: its contract, metering point and tie line. */
  detail: string;
  /** In order of time, each once. */
  points: PowerPoint[];
}

export interface ScheduleDocumentRead extends ReadOutcome {
  /** Present once the XML could be read, whatever is wrong with its series. */
  heading: ScheduleHeading | null;
  series: ScheduleSeriesRead[];
}

/** UN/CEFACT's codes, against MW or MWh. */
const UNITS = new Map(
  Object.entries({
    MAW: { shift: 0, energy: false },
    KWT: { shift: -3, energy: false },
    MWH: { shift: 0, energy: true },
    KWH: { shift: -3, energy: true },
  }),
);
const DETAILS = [
  ['marketAgreement.type', 'CapacityContractType'],
  ['marketAgreement.mRID', 'CapacityAgreementIdentification'],
  ['marketEvaluationPoint.mRID', 'MeteringPointIdentification'],
  ['connectingLine_RegisteredResource.mRID'],
];

/** `5–23, 25` */
function rangesOf(positions: number[]): string {
  const ranges: [number, number][] = [];
  for (const position of positions) {
    const last = ranges.at(-1);
    if (last?.[1] === position - 1) last[1] = position;
    else ranges.push([position, position]);
  }
  return ranges.map(([from, to]) => (from === to ? from : `${from}–${to}`)).join(', ');
}

function reportMissing(curve: CurvePoint[], findings: Findings): void {
  const missing = curve.filter(({ value, faulty }) => value === null && !faulty);
  for (const [line, points] of groupBy(missing, (point) => point.line))
    findings.add(new Fault('missingPositions', { positions: rangesOf(points.map(({ position }) => position)) }), {
      row: line,
      column: 'Period',
    });
}

function pointsOf(series: XmlElement, curve: CurvePoint[], span: Span | null, findings: Findings): PowerPoint[] {
  const stated = childNamed(series, 'measurement_Unit.name', 'MeasurementUnit');
  const written = stated?.value.toUpperCase() || 'MAW';
  const unit = UNITS.get(written) ?? refuse('wrongUnit', { value: written }, placeOf(stated ?? series));
  if (written !== 'MAW') findings.note('converted', { unit: written });
  reportMissing(curve, findings);

  const points: PowerPoint[] = [];
  const reported = new Set<number>();
  let last = { start: 0, end: 0, mw: '', line: 0 };
  for (const { start, minutes, value, line } of curve.sort((a, b) => a.start - b.start || b.minutes - a.minutes)) {
    if (value === null) continue;
    const end = start + minutes * MINUTE_MS;
    let mw = powerText(value, unit.shift, unit.energy ? minutes : 60);
    if (span && (start < span.start || end > span.end)) mw = new Fault('outsideDocument', { start: utcText(start) });
    else if (typeof mw === 'string' && start < last.end && mw !== last.mw)
      mw = new Fault('conflictingPeriod', { start: utcText(start), other: last.line, row: line });
    if (mw instanceof Fault) {
      if (!reported.has(line)) findings.add(mw, { row: line, column: 'quantity' });
      reported.add(line);
    } else if (start >= last.end) {
      points.push({ start, minutes, mw });
      last = { start, end, mw, line };
    }
  }
  return points;
}

/**
 * Reads a Schedule_MarketDocument 5.x or an ESS 2.3/3.x ScheduleMessage. It checks form, not the register. Bad input
 * never throws: it gives problems.
 */
export async function readScheduleDocument(bytes: Uint8Array): Promise<ScheduleDocumentRead> {
  const findings = createFindings();
  const read: Pick<ScheduleDocumentRead, 'heading' | 'series'> = { heading: null, series: [] };
  await findings.attempt(async () => {
    const root = openDocument(bytes, findings, ['Schedule_MarketDocument', 'ScheduleMessage']);
    const processType = valueNamed(root, 'process.processType', 'ProcessType');
    const heading: ScheduleHeading = (read.heading = { ...readHeading(root), processType, span: null });
    const interval = childNamed(root, 'schedule_Time_Period.timeInterval', 'ScheduleTimeInterval');
    heading.span = interval ? readInterval(interval, 15) : null;
    const all = childrenNamed(root, 'TimeSeries', 'ScheduleTimeSeries');
    if (all.length > LIMITS.maxScheduleSeries) refuse('tooManySeries', { limit: LIMITS.maxScheduleSeries });
    const readCurve = createCurveReader(['quantity', 'Qty'], findings, LIMITS.maxSchedulePeriods);
    for (const series of all) {
      if (childrenNamed(series, 'Period').length === 0) {
        findings.note('emptySeries');
        continue;
      }
      read.series.push({
        id: valueNamed(series, 'mRID', 'SendersTimeSeriesIdentification'),
        line: series.line,
        businessType: valueNamed(series, 'businessType', 'BusinessType'),
        inArea: valueNamed(series, 'in_Domain.mRID', 'InArea'),
        outArea: valueNamed(series, 'out_Domain.mRID', 'OutArea'),
        inParty: valueNamed(series, 'in_MarketParticipant.mRID', 'InParty'),
        outParty: valueNamed(series, 'out_MarketParticipant.mRID', 'OutParty'),
        detail: DETAILS.map((names) => valueNamed(series, ...names)).join('|'),
        points: pointsOf(series, readCurve(series), heading.span, findings),
      });
    }
  });
  return { ...findings.outcome, ...read };
}
