import iconv from 'iconv-lite';
import { bufferOf, markedEncoding } from './decode-text';

/** The start of a file as text to look at, or `null` for one that is not text, such as a workbook. */
export function previewText(head: Uint8Array): string | null {
  const text = iconv.decode(bufferOf(head), markedEncoding(head) ?? 'utf-8');
  return text === '' || /[^\P{Cc}\t\r\n]/u.test(text) ? null : text.replace(/\r\n?/g, '\n');
}
