import type { Activated } from '../balancing/derive-state';
import { whOf } from '../balancing/energy';
import type { OrderedSource } from '../balancing/ordered-energy';
import { MARK, type PositionChannel } from '../imbalance/position';
import { isSharedZeros } from '../series/series';
import { MINUTE_MS } from '../time/days';
import { startOfDay, type Instant } from '../time/market-time';
import type { FindingKind } from './findings';
import type { GridDay } from './grid';
import { ownChannel, type PartyBook, type PartyBooks } from './party-books';
import type { MonthRegister } from './register';

/** What was activated for the area in a period, or `null` where the portal does not know all of it with its prices. */
export type ActivatedIn = (period: number) => Activated[] | null;

/** Where a source's energy stands in its provider's position. */
const channelOf = ({ exported }: Pick<OrderedSource, 'exported'>, ws: number): PositionChannel =>
  exported ? (ws > 0 ? 'sold' : 'bought') : ws > 0 ? 'up' : 'down';

/** By the period, from the month's first midnight. */
interface Placed {
  parts: Map<number, { source: OrderedSource; ws: number; priceEur: string | null }[]>;
  unrecorded: Set<number>;
}

function place({ grid, register }: PartyBooks, sources: readonly OrderedSource[]): Placed {
  const midnight = startOfDay(grid.days[0]!.day);
  const indexOf = (start: Instant): number => (start - midnight) / (grid.minutes * MINUTE_MS);
  // A study of other rules may settle by a shorter period than the one that the orders were summed by.
  const spread = Math.max(1, (register.ordered?.minutes ?? 0) / grid.minutes);
  const placed: Placed = { parts: new Map(), unrecorded: new Set() };
  for (const source of sources) {
    for (const [start, ws, priceEur] of source.periods) {
      const first = Math.floor(indexOf(start));
      for (let index = first; index < first + spread; index++)
        placed.parts.set(index, [...(placed.parts.get(index) ?? []), { source, ws: ws / spread, priceEur }]);
    }
    for (const [start, end] of source.unrecorded)
      for (let index = Math.floor(indexOf(start)); index < indexOf(end); index++) placed.unrecorded.add(index);
  }
  return placed;
}

/**
 * Energy is counted once. Where the portal ordered any, that takes the place of what a file says of the period; only
 * where set-points are missing does the file stand, as the fuller account. Gives the periods that rest on a file.
 */
function addDay(all: PartyBooks, book: PartyBook, at: GridDay, { parts, unrecorded }: Placed): number[] {
  const { position, party } = book;
  const counts = new Map<FindingKind, number>();
  const count = (kind: FindingKind) => counts.set(kind, (counts.get(kind) ?? 0) + 1);
  const fromFile: number[] = [];
  for (let index = at.offset; index < at.offset + at.periods; index++) {
    const own = parts.get(index) ?? [];
    if (!book.registered[at.index]) {
      if (own.length > 0) count('unregistered');
      continue;
    }
    const whIn = (channel: PositionChannel): bigint =>
      whOf(
        own.reduce((sum, { source, ws }) => sum + (channelOf(source, ws) === channel ? BigInt(Math.abs(ws)) : 0n), 0n),
      );
    if (own.some(({ source }) => source.exported)) {
      for (const channel of ['sold', 'bought'] as const) ownChannel(position, channel)[index]! += whIn(channel);
    }
    const filed = position.up[index] !== 0n || position.down[index] !== 0n;
    const incomplete = unrecorded.has(index);
    if (incomplete && book.ordersKnown[at.index]) count('ordersFromFile');
    else if (incomplete) {
      count('setPoints');
      position.marks[index]! |= MARK.leftOut;
    }
    if (own.some(({ source }) => !source.exported) && !(incomplete && filed)) {
      const [up, down] = [whIn('up'), whIn('down')];
      if (filed && position.up[index]! - position.down[index]! !== up - down) count('ordersReplaced');
      ownChannel(position, 'up')[index] = up;
      ownChannel(position, 'down')[index] = down;
    } else if (filed) {
      fromFile.push(index);
      // RES 8.6: a neighbour's order is in the schedule already. A file does not say whose its energy is, so it stands.
      if ((position.up[index] && whIn('sold')) || (position.down[index] && whIn('bought'))) count('ordersTwice');
    }
  }
  for (const [kind, periods] of counts)
    all.findings.push({ kind, day: at.day, party: party.code, subject: null, periods });
  return fromFile;
}

/** What the portal's own orders gave to one period of a party, by the same rule as the run. `filed`: a file has energy there. */
export function ownOrdersIn({ ordered }: MonthRegister, party: string, start: Instant, filed: boolean) {
  const sources = ordered?.sources.filter((source) => source.party === party) ?? [];
  const incomplete = sources.some(({ unrecorded }) => unrecorded.some(([from, end]) => from <= start && start < end));
  return sources.flatMap(({ name, exported, periods }) =>
    periods
      .filter(([at]) => at === start && (exported || !(incomplete && filed)))
      .map(([, ws]) => ({ name, channel: channelOf({ exported }, ws), wh: whOf(BigInt(Math.abs(ws))) })),
  );
}

/** IBR 8, RES 8.16: puts the portal's own orders and set-points into the providers' positions, after all series. */
export function addOwnOrders(all: PartyBooks): ActivatedIn {
  const { register, grid, books } = all;
  const { ordered } = register;
  if (!ordered || grid.days.length === 0) return () => null;

  const fromFile = new Set<number>();
  for (const [party, book] of books) {
    const own = ordered.sources.filter((source) => source.party === party);
    const dispatched = ordered.dispatched.filter((each) => each.party === party).flatMap(({ days }) => days);
    if (own.length + dispatched.length === 0 && isSharedZeros(book.position.up) && isSharedZeros(book.position.down))
      continue;
    const placed = place(all, own);
    for (const at of grid.days) {
      for (const index of addDay(all, book, at, placed)) fromFile.add(index);
      if (dispatched.includes(at.day)) book.ordersKnown[at.index] = 1;
    }
  }

  const area = place(
    all,
    ordered.sources.filter(({ forArea }) => forArea),
  );
  const kept = new Set(ordered.dispatched.flatMap(({ days }) => days));
  const keptDays = grid.days.filter(({ day }) => kept.has(day));
  return (index) => {
    const isKept = keptDays.some(({ offset, periods }) => offset <= index && index < offset + periods);
    if (!isKept || fromFile.has(index) || area.unrecorded.has(index)) return null;
    const parts = area.parts.get(index) ?? [];
    const priced = parts.flatMap(({ source: { automatic }, ws, priceEur }) =>
      priceEur === null ? [] : [{ ws, priceEur, automatic }],
    );
    return priced.length === parts.length ? priced : null;
  };
}
