import Papa from 'papaparse';
import { bufferOf, decodeChunks, detectEncoding, leadingText } from '../bytes/decode-text';
import { refuse } from '../findings';
import { LIMITS } from '../limits';
import type { Batch, Source } from './table';

/** In the order in which a tie is decided: a comma may also be a decimal mark. */
const SEPARATORS = ['\t', ';', '|', ','];

function checkLineCount(bytes: Uint8Array, limit: number, spareLines: number): void {
  const buffer = bufferOf(bytes);
  const lineEnd = buffer.includes(0x0a) ? 0x0a : 0x0d;
  let count = 0;
  for (let at = buffer.indexOf(lineEnd); at >= 0; at = buffer.indexOf(lineEnd, at + 1))
    if (++count > limit + spareLines) refuse('tooManyRows', { limit });
}

/** The rows of a text without quotation marks, as Papa Parse gives them, in a third of its time. */
function splitPlain(input: string, separator: string, last: boolean) {
  const data: string[][] = [];
  const end = last ? input.length + Number(input !== '') : input.lastIndexOf('\n') + 1;
  const next = (mark: string, from: number): number => {
    const at = input.indexOf(mark, from);
    return at < 0 ? input.length : at;
  };
  for (let at = 0, cut = next(separator, 0); at < end;) {
    const lineEnd = next('\n', at);
    const row = [input.slice(at, Math.min(cut, lineEnd))];
    while (cut < lineEnd) {
      at = cut + 1;
      cut = next(separator, at);
      row.push(input.slice(at, Math.min(cut, lineEnd)));
    }
    data.push(row);
    at = lineEnd + 1;
  }
  return { data, errors: [], meta: { cursor: end } };
}

function* batchesOf(bytes: Uint8Array, encoding: string, separator: string): Generator<Batch> {
  const parser = new Papa.Parser({ delimiter: separator, newline: '\n' });
  const spaceBeforeQuote = new RegExp(`([${separator}]) {1,40}"(?=[^"])`, 'g');
  let unparsed = '';
  let rowsBefore = 0;
  for (const { text, fraction } of decodeChunks(bytes, encoding)) {
    const last = fraction === 1;
    // Some DOS programs end a file with Ctrl-Z.
    let input = unparsed + (last && text.endsWith('\x1a') ? text.slice(0, -1) : text);
    const quoted = input.includes('"');
    if (quoted) input = input.replace(spaceBeforeQuote, '$1"');
    const { data, errors, meta } = quoted
      ? (parser.parse(input, 0, !last) as Papa.ParseResult<string[]>)
      : splitPlain(input, separator, last);
    const first = rowsBefore + 1;
    const brokenAt = errors.find(({ row = 0 }) => row < data.length)?.row;
    yield { rows: data, numberOf: (index) => first + index, brokenAt, fraction };
    rowsBefore += data.length;
    unparsed = input.slice(meta.cursor);
    if (unparsed.length > LIMITS.maxRowLength)
      refuse('rowTooLong', { limit: LIMITS.maxRowLength }, { row: rowsBefore + 1 });
  }
}

/** One sheet for each separator that the text may have. Which of them is the table shows in its headings. */
export function openCsv(bytes: Uint8Array, maxRows: number, statedEncoding?: string, spareLines = 1): Source {
  checkLineCount(bytes, maxRows, spareLines);
  const encoding = detectEncoding(bytes, statedEncoding);
  const stated = /^"?sep=([\t;|,:])/i.exec(leadingText(bytes))?.[1];
  const sheets = (stated ? [stated] : SEPARATORS).map((separator) => ({
    name: '',
    separator,
    batches: () => batchesOf(bytes, encoding.name, separator),
  }));
  return { sheets, encoding };
}
