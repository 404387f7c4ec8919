import { emptyPosition, MARK, type Position, type PositionChannel } from '../imbalance/position';
import { addInto, resampleEnergy, withoutMissing } from '../series/resample';
import { sharedZeros, hasMissing, isSharedZeros, MISSING, type DayValues } from '../series/series';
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
  /** By the quarter-hour: whether any confirmed position names it. */
  confirmed: Uint8Array;
  /** By the day: whether the party is registered. */
  registered: boolean[];
  /** By the day: whether OST has said what it ordered. */
  ordersKnown: Uint8Array;
}

const holdsEnergy = ({ channels }: DayValues): boolean =>
  channels.some((values) => values.some((value) => value !== 0n && value !== MISSING));

/** Adds series to the books of their parties, a day at a time. It keeps no reference to the values that it is given. */
export function openPartyBooks(register: MonthRegister, grid: Grid) {
  const findings: Finding[] = [];
  const quartersPerPeriod = grid.minutes / 15;
  const books = new Map<string, PartyBook>();
  for (const party of register.parties) {
    const confirmed = new Uint8Array(grid.periods * quartersPerPeriod);
    const ordersKnown = new Uint8Array(grid.days.length);
    const registered = grid.days.map(({ day }) => isValidOn(party, day));
    const position = emptyPosition(grid.periods, sharedZeros);
    books.set(party.code, { party, position, confirmed, registered, ordersKnown });
  }
  // Both by the day.
  const points = new Map<string, { assignments: (PointAssignment | null)[]; read: boolean[] }>();
  for (const assignment of register.points) {
    const point = points.get(assignment.point) ?? {
      assignments: grid.days.map(() => null),
      read: grid.days.map(() => false),
    };
    for (const { day, index } of grid.days) if (isValidOn(assignment, day)) point.assignments[index] = assignment;
    points.set(assignment.point, point);
  }

  function note(kind: FindingKind, at: GridDay, party: string | null, subject: string | null, periods = at.periods) {
    findings.push({ kind, day: at.day, party, subject, periods });
  }

  function bookOn(party: string, at: GridDay): PartyBook | null {
    const book = books.get(party);
    return book?.registered[at.index] ? book : null;
  }

  /** A channel gets memory of its own with its first energy. Most parties never use all six. */
  function add(
    { position }: PartyBook,
    channel: PositionChannel,
    at: GridDay,
    values: BigInt64Array,
    minutes: PeriodMinutes,
  ) {
    if (isSharedZeros(values)) return;
    let sum = position[channel];
    if (isSharedZeros(sum)) sum = position[channel] = new BigInt64Array(grid.periods);
    addInto(sum, at.offset, resampleEnergy(values, minutes, grid.minutes));
  }

  /** Marks the settlement periods that these periods of a series fall in, and counts them. */
  function mark({ position }: PartyBook, at: GridDay, indexes: Iterable<number>, minutes: PeriodMinutes, bit: number) {
    const marked = new Set<number>();
    for (const index of indexes) {
      for (let minute = index * minutes; minute < (index + 1) * minutes; minute += 15) {
        marked.add(at.offset + Math.floor(minute / grid.minutes));
      }
    }
    for (const period of marked) position.marks[period]! |= bit;
    return marked.size;
  }

  function addReadings(code: string, at: GridDay, values: DayValues): void {
    const point = points.get(code);
    const assignment = point?.assignments[at.index];
    if (!point || !assignment) {
      if (holdsEnergy(values)) note('strayReading', at, null, code);
      return;
    }
    point.read[at.index] = true;
    const book = bookOn(assignment.party, at);
    if (!book) return note('unregistered', at, assignment.party, code);

    const { injection, withdrawal, missing, estimated } = completeReadings(register, assignment, values);
    add(book, 'injection', at, injection, values.minutes);
    add(book, 'withdrawal', at, withdrawal, values.minutes);
    if (missing.length > 0) {
      const periods = mark(book, at, missing, values.minutes, estimated ? MARK.estimated : MARK.leftOut);
      note(estimated ? 'profile' : 'reading', at, assignment.party, code, periods);
    }
    if (values.minutes > grid.minutes) {
      note('spread', at, assignment.party, code, mark(book, at, injection.keys(), values.minutes, MARK.spread));
    }
  }

  function addPair(party: string, at: GridDay, values: DayValues, channels: PositionChannel[]): PartyBook | null {
    const book = bookOn(party, at);
    if (!book) {
      if (holdsEnergy(values)) note('unregistered', at, party, null);
      return null;
    }
    channels.forEach((name, index) => add(book, name, at, withoutMissing(values.channels[index]!), values.minutes));
    return book;
  }

  function addPositions(party: string, at: GridDay, values: DayValues): void {
    const book = addPair(party, at, values, ['bought', 'sold']);
    if (!book) return;
    const [bought, size, first] = [values.channels[0]!, values.minutes / 15, at.offset * quartersPerPeriod];
    if (!hasMissing(bought)) book.confirmed.fill(1, first, first + bought.length * size);
    else {
      bought.forEach((value, index) => {
        if (value !== MISSING) book.confirmed.fill(1, first + index * size, first + (index + 1) * size);
      });
    }
  }

  function addOrders(party: string, at: GridDay, values: DayValues): void {
    const book = addPair(party, at, values, ['up', 'down']);
    if (book && values.channels[0]?.some((value) => value !== MISSING)) book.ordersKnown[at.index] = 1;
  }

  function noteLacking(book: PartyBook, at: GridDay): void {
    const confirmed = book.confirmed.subarray(
      at.offset * quartersPerPeriod,
      (at.offset + at.periods) * quartersPerPeriod,
    );
    if (confirmed.includes(0)) {
      const open = [...confirmed.keys()].filter((quarter) => confirmed[quarter] === 0);
      note('position', at, book.party.code, null, mark(book, at, open, 15, MARK.leftOut));
    }
    const { providerFrom } = book.party;
    if (providerFrom !== null && providerFrom <= at.day && !book.ordersKnown[at.index]) {
      note('orders', at, book.party.code, null, mark(book, at, confirmed.keys(), 15, MARK.leftOut));
    }
  }

  /** Estimates the points that sent nothing, and names what each party still lacks. */
  function close(): { books: PartyBook[]; findings: Finding[] } {
    const unread = [...points].filter(([, { read }]) => read.includes(false));
    for (const at of grid.days) {
      const nothing = noReadings(at.day, grid.minutes);
      for (const [code, { read }] of unread) if (!read[at.index]) addReadings(code, at, nothing);
      for (const book of books.values()) if (book.registered[at.index]) noteLacking(book, at);
    }
    return { books: [...books.values()], findings };
  }

  return { addReadings, addPositions, addOrders, close };
}
