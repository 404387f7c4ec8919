import { emptyPosition, MARK, type Position, type PositionChannel } from '../imbalance/position';
import { addInto, addNarrow, resampleEnergy, withoutMissing } from '../series/resample';
import {
  halvesOf,
  hasMissing,
  isSharedZeros,
  MISSING,
  sharedZeros,
  type DayValues,
  type NarrowDay,
} from '../series/series';
import { isValidOn } from '../time/days';
import type { PeriodMinutes } from '../time/market-time';
import type { Finding, FindingKind } from './findings';
import type { Grid, GridDay } from './grid';
import { completeReadings, noReadings } from './readings';
import type { MonthRegister, PointAssignment, RegisteredParty } from './register';

/** One party's month while its series are being added up. */
export interface PartyBook {
  party: RegisteredParty;
  position: Position;
  /** The halves of its metered channels, once `addWholeReadings` has used them. */
  halves: Partial<Record<PositionChannel, Int32Array>>;
  /** By the quarter-hour: whether any confirmed position names it. */
  confirmed: Uint8Array;
  /** By the day: whether the party is registered. */
  registered: boolean[];
  /** By the day: whether OST has said what it ordered. */
  ordersKnown: Uint8Array;
}

/** By the day: whose the point is, and whether it has been read. */
interface PointDays {
  assignments: (PointAssignment | null)[];
  read: Uint8Array;
}

/** Series are added to it a day at a time. It keeps no reference to the values that it is given. */
export interface PartyBooks {
  register: MonthRegister;
  grid: Grid;
  books: Map<string, PartyBook>;
  points: Map<string, PointDays>;
  findings: Finding[];
}

const holdsEnergy = ({ channels }: DayValues): boolean =>
  channels.some((values) => values.some((value) => value !== 0n && value !== MISSING));

export function openPartyBooks(register: MonthRegister, grid: Grid): PartyBooks {
  const books = new Map<string, PartyBook>();
  for (const party of register.parties) {
    const confirmed = new Uint8Array((grid.periods * grid.minutes) / 15);
    const ordersKnown = new Uint8Array(grid.days.length);
    const registered = grid.days.map(({ day }) => isValidOn(party, day));
    const position = emptyPosition(grid.periods, sharedZeros);
    books.set(party.code, {
      party,
      position,
      halves: { injection: undefined, withdrawal: undefined },
      confirmed,
      registered,
      ordersKnown,
    });
  }
  const points = new Map<string, PointDays>();
  for (const assignment of register.points) {
    const earlier = points.get(assignment.point)?.assignments;
    const assignments = grid.days.map(({ day, index }) =>
      isValidOn(assignment, day) ? assignment : (earlier?.[index] ?? null),
    );
    points.set(assignment.point, { assignments, read: new Uint8Array(grid.days.length) });
  }
  return { register, grid, books, points, findings: [] };
}

function note(
  { findings }: PartyBooks,
  kind: FindingKind,
  at: GridDay,
  party: string | null,
  subject: string | null,
  periods = at.periods,
) {
  findings.push({ kind, day: at.day, party, subject, periods });
}

function bookOn({ books }: PartyBooks, party: string, at: GridDay): PartyBook | null {
  const book = books.get(party);
  return book?.registered[at.index] ? book : null;
}

/** A channel gets memory of its own with its first energy. Most parties never use all six. */
export function ownChannel(position: Position, channel: PositionChannel): BigInt64Array {
  if (isSharedZeros(position[channel])) position[channel] = new BigInt64Array(position.marks.length);
  return position[channel];
}

function add(
  { grid }: PartyBooks,
  { position }: PartyBook,
  channel: PositionChannel,
  at: GridDay,
  values: BigInt64Array,
  minutes: PeriodMinutes,
) {
  if (isSharedZeros(values)) return;
  addInto(ownChannel(position, channel), at.offset, resampleEnergy(values, minutes, grid.minutes));
}

/** Marks the settlement periods that these periods of a series fall in, and counts them. */
function mark(
  { grid }: PartyBooks,
  { position }: PartyBook,
  at: GridDay,
  indexes: Iterable<number>,
  minutes: PeriodMinutes,
  bit: number,
) {
  const marked = new Set<number>();
  for (const index of indexes) {
    for (let minute = index * minutes; minute < (index + 1) * minutes; minute += 15) {
      marked.add(at.offset + Math.floor(minute / grid.minutes));
    }
  }
  for (const period of marked) position.marks[period]! |= bit;
  return marked.size;
}

export function addReadings(all: PartyBooks, code: string, at: GridDay, values: DayValues): void {
  const { register, grid, points } = all;
  const point = points.get(code);
  const assignment = point?.assignments[at.index];
  if (!point || !assignment) {
    if (holdsEnergy(values)) note(all, 'strayReading', at, null, code);
    return;
  }
  point.read[at.index] = 1;
  const book = bookOn(all, assignment.party, at);
  if (!book) return note(all, 'unregistered', at, assignment.party, code);

  const { injection, withdrawal, missing, estimated } = completeReadings(register, assignment, values);
  add(all, book, 'injection', at, injection, values.minutes);
  add(all, book, 'withdrawal', at, withdrawal, values.minutes);
  if (missing.length > 0) {
    const periods = mark(all, book, at, missing, values.minutes, estimated ? MARK.estimated : MARK.leftOut);
    note(all, estimated ? 'profile' : 'reading', at, assignment.party, code, periods);
  }
  if (values.minutes > grid.minutes) {
    note(all, 'spread', at, assignment.party, code, mark(all, book, at, injection.keys(), values.minutes, MARK.spread));
  }
}

/** Gives how many periods it added. */
function addChannel(book: PartyBook, channel: PositionChannel, at: GridDay, bytes: DataView, start: number): number {
  if (start < 0) return at.periods;
  const sum = (book.halves[channel] ??= halvesOf(ownChannel(book.position, channel)));
  return addNarrow(sum, at.offset, bytes, start, at.periods);
}

/**
 * `addReadings` for nearly every day of a month, in one pass: a day that is complete, at the month's length of period
 * and of a registered party. For any other it gives `false`, and leaves the sums as they were.
 */
export function addWholeReadings(all: PartyBooks, code: string, at: GridDay, values: NarrowDay): boolean {
  const { bytes, first, second, minutes } = values;
  const point = all.points.get(code);
  const assignment = point?.assignments[at.index];
  const book = assignment && bookOn(all, assignment.party, at);
  if (!point || !book || minutes !== all.grid.minutes) return false;
  const injected = addChannel(book, 'injection', at, bytes, first);
  const withdrawn = addChannel(book, 'withdrawal', at, bytes, second);
  if (injected === at.periods && withdrawn === at.periods) {
    point.read[at.index] = 1;
    return true;
  }
  takeBack(book.position.injection, at, bytes, first, injected);
  takeBack(book.position.withdrawal, at, bytes, second, withdrawn);
  return false;
}

function takeBack(sum: BigInt64Array, { offset }: GridDay, bytes: DataView, start: number, count: number): void {
  for (let i = 0; start >= 0 && i < count; i++) sum[offset + i]! -= BigInt(bytes.getInt32(start + 4 * i, true));
}

function addPair(
  all: PartyBooks,
  party: string,
  at: GridDay,
  values: DayValues,
  first: PositionChannel,
  second: PositionChannel,
): PartyBook | null {
  const book = bookOn(all, party, at);
  if (!book) {
    if (holdsEnergy(values)) note(all, 'unregistered', at, party, null);
    return null;
  }
  add(all, book, first, at, withoutMissing(values.channels[0]!), values.minutes);
  add(all, book, second, at, withoutMissing(values.channels[1]!), values.minutes);
  return book;
}

export function addPositions(all: PartyBooks, party: string, at: GridDay, values: DayValues): void {
  const book = addPair(all, party, at, values, 'bought', 'sold');
  if (!book) return;
  const [bought, size, first] = [values.channels[0]!, values.minutes / 15, (at.offset * all.grid.minutes) / 15];
  if (!hasMissing(bought)) book.confirmed.fill(1, first, first + bought.length * size);
  else {
    bought.forEach((value, index) => {
      if (value !== MISSING) book.confirmed.fill(1, first + index * size, first + (index + 1) * size);
    });
  }
}

export function addOrders(all: PartyBooks, party: string, at: GridDay, values: DayValues): void {
  const book = addPair(all, party, at, values, 'up', 'down');
  if (book && values.channels[0]?.some((value) => value !== MISSING)) book.ordersKnown[at.index] = 1;
}

function noteLacking(all: PartyBooks, book: PartyBook, at: GridDay): void {
  const quartersPerPeriod = all.grid.minutes / 15;
  const confirmed = book.confirmed.subarray(
    at.offset * quartersPerPeriod,
    (at.offset + at.periods) * quartersPerPeriod,
  );
  if (confirmed.includes(0)) {
    const open = [...confirmed.keys()].filter((quarter) => confirmed[quarter] === 0);
    note(all, 'position', at, book.party.code, null, mark(all, book, at, open, 15, MARK.leftOut));
  }
  const { providerFrom } = book.party;
  if (providerFrom !== null && providerFrom <= at.day && !book.ordersKnown[at.index]) {
    note(all, 'orders', at, book.party.code, null, mark(all, book, at, confirmed.keys(), 15, MARK.leftOut));
  }
}

/** Estimates the points that sent nothing, and names what each party that is covered still lacks. */
export function closePartyBooks(
  all: PartyBooks,
  covers: (party: string) => boolean,
): { books: PartyBook[]; findings: Finding[] } {
  const { grid, points, findings } = all;
  const books = [...all.books.values()].filter(({ party }) => covers(party.code));
  const unread = [...points].filter(([, { read }]) => read.includes(0));
  for (const at of grid.days) {
    const nothing = noReadings(at.day, grid.minutes);
    for (const [code, { read }] of unread) if (!read[at.index]) addReadings(all, code, at, nothing);
    for (const book of books) if (book.registered[at.index]) noteLacking(all, book, at);
  }
  return { books, findings };
}
