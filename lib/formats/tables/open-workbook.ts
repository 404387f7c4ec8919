import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { DAY_MS } from '@/lib/engine/time/days';
import { unpackZip } from '../bytes/unpack-zip';
import { Refusal, refuse } from '../findings';
import { LIMITS } from '../limits';
import { checkWorkbookPart } from './check-workbook-part';
import { sheetOf, type Cell, type Source } from './table';

const WORKBOOK_PART = 'xl/workbook.xml';
const FROM_1904 = /date1904\s*=\s*["'](?:1|true)["']/;

/** A workbook keeps a time as a fraction of a day, so it can be some milliseconds off. */
function dateText(date: Date, from1904: boolean): string {
  const time = Math.round(date.getTime() / 1000) * 1000;
  if (Number.isNaN(time)) return '#NUM!';
  const iso = new Date(time).toISOString();
  const clock = iso.slice(11, iso.endsWith(':00.000Z') ? 16 : 19);
  const sinceDayZero = time - (from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30));
  if (sinceDayZero === DAY_MS) return '24:00';
  if (sinceDayZero >= 0 && sinceDayZero < DAY_MS) return clock;
  return `${iso.slice(0, 10)} ${clock}`;
}

function cellOf(value: unknown, from1904: boolean): Cell {
  if (value instanceof Date) return dateText(value, from1904);
  return typeof value === 'number' && Number.isFinite(value) ? value : String(value ?? '');
}

function checkedArchive(bytes: Uint8Array, small: boolean): { archive: Uint8Array; from1904: boolean } {
  const [maxBytes, maxCells] = small
    ? [LIMITS.maxSmallUnpackedBytes, LIMITS.maxSmallWorkbookCells]
    : [LIMITS.maxUnpackedBytes, LIMITS.maxWorkbookCells];
  const parts = unpackZip(bytes, /^xl\/(?!theme|drawings|charts|pivot|calcChain).*\.(xml|rels)$/, maxBytes);
  const workbook = parts.get(WORKBOOK_PART)?.toString() ?? refuse('notAWorkbook');
  // The library knows only this spelling.
  parts.set(WORKBOOK_PART, Buffer.from(workbook.replace(FROM_1904, 'date1904="1"')));
  let cells = 0;
  for (const [name, part] of parts) {
    const checked = checkWorkbookPart(part.toString());
    cells += checked.cells;
    if (cells > maxCells) refuse('tooManyCells', { limit: maxCells });
    parts.set(name, Buffer.from(checked.xml));
  }
  return { archive: zipSync(Object.fromEntries(parts), { level: 0 }), from1904: FROM_1904.test(workbook) };
}

export async function openWorkbook(bytes: Uint8Array, small = false): Promise<Source> {
  try {
    const { archive, from1904 } = checkedArchive(bytes, small);
    const sheets = await readWorkbook(archive.buffer as ArrayBuffer);
    const cellsOf = (row: unknown[]) => row.map((value) => cellOf(value, from1904));
    return { from1904, sheets: sheets.map(({ sheet, data }) => sheetOf(sheet, data.map(cellsOf))) };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuse('damagedWorkbook');
  }
}
