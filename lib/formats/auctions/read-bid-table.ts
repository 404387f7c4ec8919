import { MAX_BID_EUR_MWH, MAX_BID_MW } from '@/lib/engine/auctions/bids';
import { isHourly, type Horizon } from '@/lib/engine/capacity/terms';
import { HOUR_MS, type Day } from '@/lib/engine/time/days';
import { hourAt, marketOffsetMs, periodStarts, type Instant } from '@/lib/engine/time/market-time';
import { MW_ALIASES, PRICE_ALIASES } from '../calc/auction';
import { isNumbered, readHour, type ClockedHour } from '../cells/read-hour';
import { excerpt, Fault } from '../findings';
import { groupBy } from '../group-by';
import type { InputFile, RecordsRead } from '../read-result';
import type { Field } from '../tables/field';
import { readTable, SMALL_TABLE } from '../tables/read-table';

export interface TableAuction {
  code: string;
  horizon: Horizon;
  firstDay: Day;
  starts: readonly Instant[];
}

const FIELDS: Field[] = [
  { name: 'auction', type: 'text', aliases: ['auction code', 'ankandi'] },
  { name: 'day', type: 'day', aliases: ['date', 'delivery day', 'dita', 'data'] },
  {
    name: 'hour',
    type: 'text',
    maxLength: 40,
    aliases: ['period', 'interval', 'time', 'start', 'ora', 'periudha', 'fillimi'],
  },
  { name: 'mw', type: 'decimal', places: 0, min: '0', max: String(MAX_BID_MW), required: true, aliases: MW_ALIASES },
  {
    name: 'eur_mwh',
    type: 'decimal',
    places: 2,
    min: '0',
    max: String(MAX_BID_EUR_MWH),
    required: true,
    aliases: PRICE_ALIASES,
  },
];

type FaultCode = 'otherAuction' | 'otherDay' | 'notAnHour' | 'unclearHour' | 'repeatedHour' | 'notHourly';
type HourRead = Instant | FaultCode;

const CLOCK = /^(\d\d):00(?::00)?(?: ?\(?(CES?T)\)?)?$/i;
/** `2026-01-31 07:00-08:00` is an hour of that day, and not a time eight hours behind UTC. */
const WITH_OFFSET = /^\d{4}-\d\d-\d\d(?! \d\d:\d\d-)[T ]\d\d:\d\d(:\d\d(\.0+)?)?(Z|[+-]\d\d:?\d\d)$/;
/** A workbook's time of day arrives on its calendar's first day. */
const WORKBOOK_TIME = /^(?:1899|1900|1904)-\d\d-\d\d[T ](\d\d:\d\d)/;

function onTheClock({ start, end }: ClockedHour, starts: Instant[]): HourRead {
  const [from, to] = [CLOCK.exec(start), end === undefined ? undefined : CLOCK.exec(end)];
  if (!from || to === null || (to && Number(to[1]) % 24 !== (Number(from[1]) + 1) % 24)) return 'notAnHour';
  const zone = (from[2] ?? to?.[2])?.toUpperCase();
  const named = starts.filter((each) => hourAt(each) === Number(from[1]));
  if (named.length < 2) return named[0] ?? 'notAnHour';
  return named.find((each) => zone === (marketOffsetMs(each) === HOUR_MS ? 'CET' : 'CEST')) ?? 'repeatedHour';
}

/**
 * Bids skip hours and repeat them, so neither the rows' order nor their count says which hour is meant. Numbers count
 * the day's hours from 1, unless the table has a 0. Written as H07 they could do either, and must show which.
 */
function hourReader(cells: string[], day: Day): (cell: string) => HourRead {
  const starts = periodStarts(day, 60);
  const numbered = cells.map(readHour).filter(isNumbered);
  const has = (number: number) => numbered.some((hour) => hour.number === number);
  const first = has(0) ? 0 : has(starts.length) || !numbered.some(({ padded }) => padded) ? 1 : null;
  const lettered = numbered.some(({ turn }) => turn !== undefined);
  const [year, month, date] = day.split('-').map((part) => `0?${Number(part)}`);
  const ownDay = new RegExp(`\\b(?:${day}|${date}[./-]${month}[./-]${year}|${month}/${date}/${year})[T ]`, 'g');
  return (cell) => {
    if (WITH_OFFSET.test(cell)) return Date.parse(cell.replace(' ', 'T')) || 'notAnHour';
    const onDay = cell.replace(ownDay, '');
    const hour = readHour(WORKBOOK_TIME.exec(cell)?.[1] ?? onDay);
    if (hour instanceof Fault) return 'notAnHour';
    if (!isNumbered(hour)) return onTheClock(hour, starts);
    if (first === null || lettered || (first === 0 && starts.length !== 24)) return 'unclearHour';
    return starts[hour.number - first] ?? 'notAnHour';
  };
}

/** With the rows that lack MW or a price: an empty row for hour 0 still shows that the table counts from 0. */
async function allRows(file: InputFile, read: RecordsRead): Promise<RecordsRead['records']> {
  const applied = read.layout?.applied;
  if (read.problemCount === 0 || !applied) return read.records;
  const fields = FIELDS.map((field) => ({
    ...field,
    required: field.name === (applied.columns?.hour ? 'hour' : 'mw'),
  }));
  return (await readTable(file, fields, applied, SMALL_TABLE)).records;
}

/** The template has a row for every hour, so a row with no price, and no MW or 0, is no bid and no fault. */
function withoutEmptyRows(read: RecordsRead, rows: RecordsRead['records']): RecordsRead {
  const zero = new Set<number | undefined>(rows.filter(({ values }) => values.mw === '0').map(({ row }) => row));
  const empty = groupBy(
    read.problems.filter(({ code }) => code === 'emptyCell'),
    ({ row }) => row,
  );
  const problems = read.problems.filter(({ row }) => empty.get(row)?.length !== (zero.has(row) ? 1 : 2));
  return { ...read, problems, problemCount: read.problemCount - read.problems.length + problems.length };
}

/** `03/04/2026` reads two ways, but only one of them can be the auction's day. */
async function readForDay(file: InputFile, day: Day): Promise<RecordsRead> {
  const read = await readTable(file, FIELDS, {}, SMALL_TABLE);
  const doubted = read.problems.find(({ ask }) => ask === 'dateOrder')?.values?.value;
  if (!doubted) return read;
  return readTable(
    file,
    FIELDS,
    { dateOrder: parseInt(doubted) === Number(day.slice(8)) ? 'dmy' : 'mdy' },
    SMALL_TABLE,
  );
}

/** A row for each bid. It checks form and the auction's code; the auction's rules are for the caller. */
export async function readBidTable(file: InputFile, auction: TableAuction) {
  const hourly = isHourly(auction.horizon);
  const read = await readForDay(file, auction.firstDay);
  const rows = await allRows(file, read);
  const { records, ...outcome } = withoutEmptyRows(read, rows);
  const filled = records.filter(({ values }) => values.mw !== '0');
  const startOf = hourReader(
    rows.map(({ values }) => values.hour!),
    auction.firstDay,
  );
  const faults: { code: FaultCode; row?: number; values?: Record<string, string> }[] = [];

  const bids = filled.flatMap(({ row, values: { auction: code = '', day = '', hour = '', mw = '', eur_mwh = '' } }) => {
    const fault = (name: FaultCode, value: string) => {
      faults.push({ code: name, row, values: { value: excerpt(value), auction: auction.code } });
      return [];
    };
    if (code && code.toUpperCase() !== auction.code.toUpperCase()) return fault('otherAuction', code);
    if (day && day !== auction.firstDay) return fault('otherDay', day);
    if (hour && !hourly) return fault('notHourly', hour);
    const start = hour ? startOf(hour) : null;
    return typeof start === 'string' ? fault(start, hour) : [{ row, start, mw, eurMwh: eur_mwh }];
  });
  return { ...outcome, bids, faults };
}
