import type { Encoding } from '../bytes/decode-text';
import { Fault } from '../findings';
import { LIMITS } from '../limits';
import type { FieldType } from '../tables/field';
import { textOf, type Cell } from '../tables/table';
import { plainWords } from './units';

/** Stands in a workbook's cell whose formula has no stored result. */
export const UNCALCULATED = '#UNCALCULATED!';

const SPREADSHEET_ERROR = /^#(?:N\/A|NAME\?|(?:DIV\/0|NULL|NUM|REF|VALUE|SPILL|CALC)!)$/;
const YES = new Set(['true', 'yes', 'y', 'po', 'p', '1', 'x', 'evertete']);
const NO = new Set(['false', 'no', 'n', 'jo', 'j', '0', 'egabuar']);

export function errorIn(text: string): Fault | null {
  if (text === UNCALCULATED) return new Fault('uncalculatedFormula');
  return SPREADSHEET_ERROR.test(text) ? new Fault('errorCell', { value: text }) : null;
}

/** On one line, trimmed, in its own case. */
export function readText(cell: Cell, maxLength: number, encoding?: Encoding): string | Fault {
  // A workbook keeps 15 digits, so a longer code that was typed as a number is already lost.
  if (typeof cell === 'number' && Math.abs(cell) >= 10 ** LIMITS.maxWholeDigits)
    return new Fault('numberTooLarge', { value: cell, limit: '9'.repeat(LIMITS.maxWholeDigits) });
  const text = String(cell)
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/(?<=[;\t\r\n])'(?=[ "]*[=+\-@])/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^'(?= ?[=+\-@])/, '')
    .normalize();
  if (text.length > maxLength) return new Fault('textTooLong', { limit: maxLength });
  if (encoding?.doubtful?.test(text))
    return new Fault('ambiguousEncoding', { value: text, likely: encoding.name }, 'encoding');
  if (/[\p{Cc}\p{Cs}\ufffd]/u.test(text)) return new Fault('unreadableText', { value: text });
  // A copy, since a slice would keep the whole chunk of the file in memory.
  return errorIn(text) ?? structuredClone(text);
}

const wordKey = (cell: Cell): string =>
  (/^[-−]\d/.test(textOf(cell)) ? '-' : '') +
  plainWords(
    textOf(cell)
      .replace(/^([-+−]?\d+)[.,]0+$/, '$1')
      .replace(/(\d)[.,](\d)/, '$1p$2'),
  ).join('');

export function readFlag(cell: Cell): string | Fault {
  const key = wordKey(cell);
  return YES.has(key) || NO.has(key) ? String(YES.has(key)) : new Fault('notAFlag', { value: textOf(cell) });
}

export function createChoiceReader({
  choices,
}: Extract<FieldType, { type: 'choice' }>): (cell: Cell) => string | Fault {
  const entries: [string, readonly string[]][] = Array.isArray(choices)
    ? choices.map((key: string) => [key, []])
    : Object.entries(choices);
  const keys = new Map(entries.flatMap(([key, words]) => [key, ...words].map((word) => [wordKey(word), key] as const)));
  const listing = entries.map(([key]) => key).join(', ');
  return (cell) => keys.get(wordKey(cell)) ?? new Fault('notAChoice', { value: textOf(cell), choices: listing });
}

/** Keeps the answers for cells that come again and again, such as codes and times. */
export function remembered<Result>(read: (cell: Cell) => Result, most = 100_000): (cell: Cell) => Result {
  const answers = new Map<Cell, Result>();
  return (cell) => {
    let answer = answers.get(cell);
    if (answer === undefined) {
      if (answers.size >= most) answers.clear();
      answers.set(structuredClone(cell), (answer = read(cell)));
    }
    return answer;
  };
}
