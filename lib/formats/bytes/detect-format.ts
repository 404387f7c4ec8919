import { refuse } from '../findings';
import { LIMITS, MIB } from '../limits';
import { leadingText } from './decode-text';

const MAX_BYTES = { csv: LIMITS.maxFileBytes, xlsx: LIMITS.maxWorkbookBytes, xml: LIMITS.maxXmlBytes };

function checkSize(bytes: Uint8Array, limit: number): void {
  if (bytes.length > limit) refuse('fileTooLarge', { limit: limit / MIB });
}

export function checkDocumentSize(bytes: Uint8Array): void {
  if (bytes.length > LIMITS.maxMarketDocumentBytes)
    refuse('documentTooLarge', { limit: LIMITS.maxMarketDocumentBytes / MIB });
}

/** Unlike `detectFormat`, it refuses nothing. */
export const looksLikeXml = (bytes: Uint8Array): boolean => leadingText(bytes).trimStart().startsWith('<');

function formatOf(head: string): keyof typeof MAX_BYTES {
  if (head.startsWith('PK\x03\x04')) return 'xlsx';
  if (head.startsWith('\xd0\xcf\x11\xe0')) refuse('oldWorkbook');
  const controls = [...head].filter((char) => char < '\t' || (char > '\r' && char < '\x1a')).length;
  if (head.startsWith('%PDF') || controls > 2 + head.length / 100) refuse('unknownFormat');
  return head.trimStart().startsWith('<') ? 'xml' : 'csv';
}

/** By content, since a name proves nothing. Refuses a file that is too large for its format. */
export function detectFormat(bytes: Uint8Array): keyof typeof MAX_BYTES {
  checkSize(bytes, LIMITS.maxFileBytes);
  if (bytes.length === 0) refuse('emptyFile');
  const format = formatOf(leadingText(bytes));
  checkSize(bytes, MAX_BYTES[format]);
  return format;
}
