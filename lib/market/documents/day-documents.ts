import { twoSided } from '@/lib/engine/schedules/differences';
import { differingQuarters, hasPower, keysOf, minutesOf, QUARTER_MS, type Line } from '@/lib/engine/schedules/lines';
import { bySeriesName, isFlow, mwOf, nameOf } from '@/lib/engine/schedules/schedule';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { endOfDay, periodStarts, startOfDay, type Instant } from '@/lib/engine/time/market-time';
import { MAX_REVISION, PROCESS, REASON, type ReasonCode } from '@/lib/formats/entsoe/codes';
import {
  writeAnomalyDocument,
  writeConfirmationDocument,
  writeScheduleDocument,
  type Anomaly,
  type ExplainedSeries,
  type ScheduleSeries,
} from '@/lib/formats/entsoe/write-schedule-documents';
import { sha256 } from '@/lib/platform/access/secrets';
import type { Correspondent, Side } from './sides';

// Nothing here reads the clock. The same state gives the same bytes, so what is fetched is what is archived.

export interface WrittenDocument {
  name: string;
  reference: string;
  createdAt: Instant;
  bytes: Uint8Array;
}

const sorted = (keys: string[]): string[] => keys.sort((a, b) => bySeriesName(nameOf(a), nameOf(b)));
const receivedAt = ({ inForce }: Correspondent): Instant => inForce?.receivedAt.getTime() ?? 0;
const versionOf = ({ inForce }: Correspondent): number => Math.min(inForce?.version ?? 1, MAX_REVISION);

/** The sender's own document, or a name for what came by other means. */
function referenceOf(side: Side) {
  const { documentId, revision } = side.inForce ?? {};
  return documentId
    ? { id: documentId, revision: revision ?? 1 }
    : { id: `${side.day}-${side.code}`, revision: versionOf(side) };
}

const frameOf = ({ day, home, role }: Side) => ({
  start: startOfDay(day),
  end: endOfDay(day),
  domain: home.areaEic,
  role,
});

/** `reasonFor` explains each period in which the line differs from `other`. */
function seriesOf(
  side: Side,
  key: string,
  line: Line = [],
  other: Line = line,
  reasonFor?: (kw: number, otherKw: number) => ReasonCode,
): ScheduleSeries {
  const minutes = side.inForce?.minutes === 15 ? 15 : minutesOf([line, other]);
  const midnight = startOfDay(side.day);
  const points = periodStarts(side.day, minutes).map((start) => {
    const quarter = (start - midnight) / QUARTER_MS;
    const [kw = 0, otherKw = 0] = [line[quarter], other[quarter]];
    const reasons = reasonFor && kw !== otherKw ? [{ code: reasonFor(kw, otherKw) }] : undefined;
    return { start, end: start + minutes * MINUTE_MS, mw: mwOf(kw), reasons };
  });
  return { id: key.replace(/:$/, ''), version: referenceOf(side).revision, ...side.endsOf(key), points };
}

/** A report is named after what it says. */
function reportOf(side: Side, kind: string, createdAt: Instant, content: object) {
  const id = `${kind}-${side.day}-${sha256(JSON.stringify([side.code, createdAt, content])).slice(0, 16)}`;
  return {
    heading: { ...frameOf(side), id, createdAt, sender: side.home.eic, receiver: side.marketId },
    file: { name: `${kind}-${side.code}-${side.day}.xml`, reference: id, createdAt },
  };
}

/** The version in force, however it was entered. With a higher revision number it can be sent back. */
export function scheduleDocumentOf(side: Side): WrittenDocument | null {
  if (!side.inForce) return null;
  const { id, revision } = referenceOf(side);
  const createdAt = receivedAt(side);
  const bytes = writeScheduleDocument({
    ...{ ...frameOf(side), id, revision, createdAt, sender: side.marketId, receiver: side.home.eic },
    processType: PROCESS[side.inForce.process],
    series: sorted(keysOf(side.ours)).map((key) => seriesOf(side, key, side.ours[key])),
  });
  return { name: `schedule-${side.code}-${side.day}.xml`, reference: id, createdAt, bytes };
}

/** Each side's declaration of every series in which the two differ. It is empty once they agree. */
export function anomalyDocumentOf(side: Side): (WrittenDocument & { isEmpty: boolean }) | null {
  const keys = sorted(keysOf(twoSided(side.ours), side.theirs));
  if (!side.inForce && keys.length === 0) return null;
  const anomalies = keys.flatMap((key): Anomaly[] => {
    const [ours, theirs, other] = [side.ours[key], side.theirs[key], side.otherOf(key)];
    if (differingQuarters(ours, theirs).length === 0) return [];
    const code = hasPower(ours) && hasPower(theirs) ? REASON.counterpartDiffers : REASON.counterpartMissing;
    const explained = (line: Line | undefined, against: Line = []): ExplainedSeries => ({
      ...seriesOf(side, key, line, against, () => code),
      reasons: [{ code: REASON.notMatching }, { code }],
    });
    // The other side's own identification is its own business.
    const ofOther = { party: other.marketId, id: `${side.day}-${other.code}`, revision: versionOf(other) };
    return [
      ...(hasPower(ours) ? [{ party: side.marketId, ...referenceOf(side), series: explained(ours, theirs) }] : []),
      ...(hasPower(theirs) ? [{ ...ofOther, series: { ...explained(theirs, ours), version: ofOther.revision } }] : []),
    ];
  });
  const createdAt = Math.max(receivedAt(side), ...keys.map((key) => receivedAt(side.otherOf(key))));
  const { heading, file } = reportOf(side, 'anomaly', createdAt, anomalies);
  const processType = PROCESS[side.inForce?.process ?? 'dayAhead'];
  return {
    ...file,
    isEmpty: anomalies.length === 0,
    bytes: writeAnomalyDocument({ ...heading, processType, anomalies }),
  };
}

/** What stands confirmed, with each period marked in which that is not what was declared. */
export function confirmationDocumentOf(side: Side): WrittenDocument | null {
  if (!side.confirmed) return null;
  const { lines, at, dayAhead } = side.confirmed;
  const change = (kw: number, declared: number) => (kw < declared ? REASON.decreased : REASON.increased);
  const declared = sorted(keysOf(side.ours));
  const confirmed = declared.map((key): ExplainedSeries => {
    const isWhole = differingQuarters(lines[key], side.ours[key]).length === 0;
    return {
      ...seriesOf(side, key, lines[key], side.ours[key], change),
      reasons: [{ code: isWhole ? REASON.matched : REASON.modified }],
    };
  });
  const imposed = sorted(keysOf(lines).filter((key) => !(key in side.ours) && hasPower(lines[key]))).map(
    (key): ExplainedSeries => ({
      ...seriesOf(side, key, lines[key]),
      reasons: [{ code: REASON.imposed, text: side.otherOf(key).marketId }],
    }),
  );
  // A neighbour may still answer between the gates.
  const isAwaited = (key: string) => isFlow(nameOf(key).kind) && hasPower(side.ours[key]) && !side.otherOf(key).inForce;
  const final = !dayAhead || (side.owner.partyId ? !declared.some(isAwaited) : !!side.inForce);
  const content = { final, confirms: side.inForce && referenceOf(side), confirmed, imposed };
  const { heading, file } = reportOf(side, 'confirmation', Math.max(at, receivedAt(side)), content);
  const processType = dayAhead ? PROCESS.dayAhead : PROCESS.intraday;
  return { ...file, bytes: writeConfirmationDocument({ ...heading, ...content, processType }) };
}
