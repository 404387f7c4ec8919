import { isMonth, type Month } from '@/lib/engine/time/days';
import { MONTH_WORDS } from './month-words';
import { plainWords } from './units';

const numberOf = (word: string): number =>
  /^\d\d?$/.test(word) ? Number(word) : MONTH_WORDS.findIndex((names) => names.includes(word)) + 1;

/** `2026-10`, `10/2026`, `tetor 2026`, or the month's first day, which is what a spreadsheet makes of a month. */
export function readMonth(text: string): Month | null {
  const words = plainWords(text.replace(/[T ]00:00(:00)?$/, '').replace(/^(20\d\d)M?(\d\d)$/, '$1-$2'));
  const year = words.find((word) => /^20\d\d$/.test(word));
  const numbers = words.filter((word) => word !== year).map(numberOf);
  const [first = 0, second = 1] = numbers;
  if (!year || numbers.length > 2 || numbers.includes(0)) return null;
  // With the year last, `01/02/2026` and `02/01/2026` are both February: only one order gives a first day.
  const number = second === 1 ? first : first === 1 && words[0] !== year ? second : 0;
  const month = `${year}-${String(number).padStart(2, '0')}`;
  return isMonth(month) ? month : null;
}
