import { isEic } from '@/lib/engine/quantities/identifiers';
import { utcText, type Instant } from '@/lib/engine/time/market-time';
import { resolutionOf, type Span } from '../xml/resolution';
import { element, leaf, type XmlChild, type XmlNode } from '../xml/write-xml';
import { MAX_ID_LENGTH, MAX_PARTY_ID_LENGTH, type ReasonCode, type RoleCode } from './codes';

export type { Span };

export interface DocumentReason {
  code: ReasonCode;
  text?: string;
}

/** What every document starts with. Parties are named as `marketIdOf` gives them. */
export interface Heading {
  id: string;
  createdAt: Instant;
  sender: string;
  receiver: string;
}

const MAX_REASON_LENGTH = 512;

/** The schemas count characters, not UTF-16 units. */
export function clipped(text: string, most: number): string {
  const chars = text.length > most ? [...text] : [];
  return chars.length > most ? `${chars.slice(0, most - 1).join('')}…` : text;
}

/** A party's EIC. One that has none goes by its code or, where that is too long for the schemas, its NIPT. */
export const marketIdOf = ({ eic, code, nipt }: { eic: string | null; code: string; nipt?: string | null }): string =>
  eic ?? (code.length > MAX_PARTY_ID_LENGTH && nipt ? nipt : code);

export const idLeaf = (name: string, id: string | null | undefined, most = MAX_ID_LENGTH) =>
  leaf(name, id && clipped(id, most));

/** What is not an EIC is marked as Albania's national coding scheme. */
export const coded = (name: string, id: string | null | undefined) =>
  id ? leaf(`${name}.mRID`, clipped(id, MAX_PARTY_ID_LENGTH), { codingScheme: isEic(id) ? 'A01' : 'NAL' }) : null;

export const participant = (side: string, id: string, role: RoleCode): XmlChild => [
  coded(`${side}_MarketParticipant`, id),
  leaf(`${side}_MarketParticipant.marketRole.type`, role),
];

export const created = (at: Instant) => leaf('createdDateTime', utcText(at));

const minuteText = (instant: Instant): string => `${utcText(instant).slice(0, 16)}Z`;

export const interval = (name: string, { start, end }: Span): XmlNode =>
  element(name, leaf('start', minuteText(start)), leaf('end', minuteText(end)));

export const reasonsOf = (reasons: readonly DocumentReason[] = []): XmlNode[] =>
  reasons.map(({ code, text = '' }) =>
    element('Reason', leaf('code', code), leaf('text', clipped(text, MAX_REASON_LENGTH))),
  );

/** A Period for each run of points of one length. A gap starts a new one, so nothing is ever filled in. */
export function periodsOf<Point extends Span>(points: readonly Point[], valuesOf: (point: Point) => XmlChild) {
  const runs: (Span & { resolution: string; points: Point[] })[] = [];
  for (const point of [...points].sort((a, b) => a.start - b.start)) {
    const [run, resolution] = [runs.at(-1), resolutionOf(point)];
    if (run?.end === point.start && run.resolution === resolution) {
      run.points.push(point);
      run.end = point.end;
    } else runs.push({ start: point.start, end: point.end, resolution, points: [point] });
  }
  return runs.map((run) =>
    element(
      'Period',
      interval('timeInterval', run),
      leaf('resolution', run.resolution),
      run.points.map((point, index) => element('Point', leaf('position', index + 1), valuesOf(point))),
    ),
  );
}

/** The schemas want at least one point in a series. */
export const withPoints = <Series extends { points: readonly unknown[] }>(series: readonly Series[]): Series[] =>
  series.filter(({ points }) => points.length > 0);
