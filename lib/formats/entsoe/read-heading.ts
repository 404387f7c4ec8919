import type { Instant } from '@/lib/engine/time/market-time';
import { checkDocumentSize, detectFormat } from '../bytes/detect-format';
import { isInYears } from '../cells/read-date';
import { refuse, type Findings } from '../findings';
import { parseXml, valueNamed, type XmlElement } from '../xml/parse-xml';
import { instantOf } from '../xml/read-curve';

/** As the document wrote it: '' or `null` where it did not, or not in the standard's form. */
export interface HeadingRead {
  id: string;
  revision: number | null;
  type: string;
  sender: string;
  receiver: string;
  /** The party that the document is about, where it names one. */
  subject: string;
  domain: string;
  createdAt: Instant | null;
}

export function openDocument(bytes: Uint8Array, findings: Findings, roots: readonly string[]): XmlElement {
  checkDocumentSize(bytes);
  findings.outcome.format = detectFormat(bytes);
  if (findings.outcome.format !== 'xml') refuse('xmlExpected', { expected: roots.join(' / ') });
  const root = parseXml(bytes);
  if (!roots.includes(root.name)) refuse('otherDocument', { value: root.name, expected: roots.join(' / ') });
  return root;
}

/** Each element goes by its IEC 62325 name or by its older ESS one. */
export function readHeading(root: XmlElement): HeadingRead {
  const revision = valueNamed(root, 'revisionNumber', 'MessageVersion');
  const created = valueNamed(root, 'createdDateTime', 'MessageDateTime');
  return {
    id: valueNamed(root, 'mRID', 'MessageIdentification'),
    revision: /^0*[1-9]\d{0,2}$/.test(revision) ? Number(revision) : null,
    type: valueNamed(root, 'type', 'MessageType'),
    sender: valueNamed(root, 'sender_MarketParticipant.mRID', 'SenderIdentification'),
    receiver: valueNamed(root, 'receiver_MarketParticipant.mRID', 'ReceiverIdentification'),
    subject: valueNamed(root, 'subject_MarketParticipant.mRID', 'SubjectParty'),
    domain: valueNamed(root, 'domain.mRID', 'Domain'),
    createdAt: (isInYears(created.slice(0, 10)) && instantOf(created)) || null,
  };
}
