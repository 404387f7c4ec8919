import { utcText, type Instant } from '@/lib/engine/time/market-time';
import { element, leaf, writeXml } from '../xml/write-xml';
import { REASON, ROLE, type RoleCode } from './codes';
import {
  created,
  idLeaf,
  interval,
  participant,
  reasonsOf,
  type DocumentReason,
  type Heading,
  type Span,
} from './parts';

export interface AcknowledgedReason extends DocumentReason {
  /** The sender's own name for the series at fault. */
  seriesId?: string;
  periods?: readonly Span[];
}

export interface Acknowledgement extends Heading {
  senderRole?: RoleCode;
  receiverRole: RoleCode;
  /** As much of the document as could be read. */
  received: { id?: string; revision?: number | null; title?: string; createdAt?: Instant | null };
  accepted: boolean;
  /** Beside A01 or A02, which always comes first. */
  text?: string;
  reasons?: readonly AcknowledgedReason[];
}

const periodsInError = (reasons: readonly AcknowledgedReason[]) =>
  reasons.flatMap(({ code, periods = [] }) =>
    periods.map((span) => element('InError_Period', interval('timeInterval', span), reasonsOf([{ code }]))),
  );

/** An Acknowledgement_MarketDocument 8.1. Every reason stands at the top, and again with its series or periods. */
export function writeAcknowledgement(document: Acknowledgement): Uint8Array {
  const { received, accepted, text, reasons = [] } = document;
  const seriesIds = new Set(reasons.flatMap(({ seriesId }) => seriesId || []));
  return writeXml(
    'Acknowledgement_MarketDocument',
    'urn:iec62325.351:tc57wg16:451-1:acknowledgementdocument:8:1',
    idLeaf('mRID', document.id),
    created(document.createdAt),
    participant('sender', document.sender, document.senderRole ?? ROLE.systemOperator),
    participant('receiver', document.receiver, document.receiverRole),
    idLeaf('received_MarketDocument.mRID', received.id),
    leaf('received_MarketDocument.revisionNumber', received.revision),
    idLeaf('received_MarketDocument.title', received.title, 150),
    leaf('received_MarketDocument.createdDateTime', received.createdAt ? utcText(received.createdAt) : null),
    [...seriesIds].map((id) => {
      const own = reasons.filter(({ seriesId }) => seriesId === id);
      const rejected = reasonsOf([{ code: REASON.seriesRejected }, ...own]);
      return element('Rejected_TimeSeries', idLeaf('mRID', id), periodsInError(own), rejected);
    }),
    reasonsOf([{ code: accepted ? REASON.accepted : REASON.rejected, text }, ...reasons]),
    periodsInError(reasons.filter(({ seriesId }) => !seriesId)),
  );
}
