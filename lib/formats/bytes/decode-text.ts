import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { Fault, Refusal } from '../findings';

const CHUNK_BYTES = 128 * 1024;
const SAMPLE_BYTES = 16 * 1024;
const WESTERN = 'windows-1252';
const CENTRAL = 'windows-1250';

export interface Encoding {
  name: string;
  /** Where the code page is a guess: the characters that the other code page would read differently. */
  doubtful?: RegExp;
}

export const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** From a byte-order mark or, for UTF-16 without one, from the zero half of its Latin letters. */
export function markedEncoding(bytes: Uint8Array): string | null {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return third === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 512);
  const zeros = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > head.length / 3 && zeros(0) === 0) return 'utf-16le';
  if (zeros(0) > head.length / 3 && zeros(1) === 0) return 'utf-16be';
  return null;
}

/** The two Windows code pages agree on ë and ç, so a guess between them matters only for other letters. */
function guessCodePage(bytes: Uint8Array): Encoding {
  const firstHigh = bytes.findIndex((byte) => byte > 0x7f);
  const sample = bytes.subarray(Math.max(0, firstHigh - 256), firstHigh + SAMPLE_BYTES);
  const likely = chardet.analyse(sample).find(({ name }) => /^(windows-125[02]|ISO-8859-[12])$/.test(name));
  const name = likely?.name === CENTRAL || likely?.name === 'ISO-8859-2' ? CENTRAL : WESTERN;
  const high = Buffer.from(Array.from({ length: 128 }, (_, index) => 128 + index));
  const other = iconv.decode(high, name === CENTRAL ? WESTERN : CENTRAL);
  const differing = [...iconv.decode(high, name)].filter((char, index) => char !== other[index]);
  return { name, doubtful: new RegExp(`[${differing.join('')}]`) };
}

/** What the bytes themselves show wins over `stated`, which may be remembered from another file. */
export function detectEncoding(bytes: Uint8Array, stated?: string): Encoding {
  if (stated !== undefined && (!iconv.encodingExists(stated) || /^(hex|base64|_)/i.test(stated)))
    throw new Refusal(new Fault('unknownEncoding', { value: stated }, 'encoding'));
  const marked = markedEncoding(bytes);
  if (marked) return { name: marked };
  if (isUtf8(bytes)) return { name: 'utf-8' };
  return stated === undefined ? guessCodePage(bytes) : { name: stated };
}

/** The text, piece by piece, without its byte-order mark and with every line ending in `\n`. */
export function* decodeChunks(bytes: Uint8Array, encoding: string): Generator<{ text: string; fraction: number }> {
  const decoder = iconv.getDecoder(encoding);
  const buffer = bufferOf(bytes);
  let held = '';
  for (let start = 0; start < buffer.length; start += CHUNK_BYTES) {
    const end = Math.min(start + CHUNK_BYTES, buffer.length);
    let text = held + decoder.write(buffer.subarray(start, end));
    if (end === buffer.length) text += decoder.end() ?? '';
    held = end < buffer.length && text.endsWith('\r') ? '\r' : '';
    if (held) text = text.slice(0, -1);
    yield { text: text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text, fraction: end / buffer.length };
  }
}

/** Enough of the start to tell what a file is. */
export const leadingText = (bytes: Uint8Array): string =>
  iconv.decode(bufferOf(bytes.subarray(0, 4096)), markedEncoding(bytes) ?? 'latin1');
