import { Decimal } from '../quantities/decimal';
import type { Parameters } from '../rules/parameters';
import { addDays, HOUR_MS, type Day } from '../time/days';
import { instantsAt, type Instant } from '../time/market-time';
import type { Position } from './positions';
import { clip, covers, joinEqual, piecesOf, type Span } from './spans';

const totalOf = (positions: readonly Position[]): number => positions.reduce((sum, { mw }) => sum + mw, 0);

/** `mw` out of one party's lots, pro rata. The largest remainders give the odd MW, and among equals the dearest lot. */
function takeProRata(lots: readonly Position[], mw: number): Position[] {
  const held = totalOf(lots);
  const ranked = lots.toSorted(
    (a, b) =>
      ((b.mw * mw) % held) - ((a.mw * mw) % held) ||
      new Decimal(b.priceEur).cmp(a.priceEur) ||
      (a.reference < b.reference ? -1 : 1),
  );
  const shares = ranked.map((lot) => ({ ...lot, mw: Math.floor((lot.mw * mw) / held) }));
  const odd = mw - totalOf(shares);
  return shares
    .map((share, rank) => ({ ...share, mw: share.mw + (rank < odd ? 1 : 0) }))
    .filter((share) => share.mw > 0);
}

interface Holder {
  partyId: string;
  heldMw: number;
  /** What all parties hold together. */
  allMw: number;
  start: Instant;
}

/** What leaves each lot of one direction, when in each piece every party loses what `lossOf` says. */
function reduce(
  positions: readonly Position[],
  pieces: readonly Span[],
  lossOf: (holder: Holder) => number,
): Position[] {
  const losses = pieces.flatMap((piece) => {
    const present = positions.filter((position) => covers(position, piece.start)).map((each) => clip(each, piece));
    const allMw = totalOf(present);
    return [...new Set(present.map(({ partyId }) => partyId))].flatMap((partyId) => {
      const own = present.filter((position) => position.partyId === partyId);
      const lossMw = lossOf({ partyId, heldMw: totalOf(own), allMw, start: piece.start });
      return lossMw > 0 ? takeProRata(own, lossMw) : [];
    });
  });
  return joinEqual(losses);
}

/** `mw` of one party's rights in every hour of `span`. It must hold that much. */
export const takeRights = (positions: readonly Position[], span: Span, mw: number): Position[] =>
  reduce(positions, piecesOf(span, positions), () => mw);

/** CAP 11(2)(9): where the rights exceed `limitMw`, each party keeps its share of the limit, down to a whole MW. */
export const curtail = (positions: readonly Position[], span: Span, limitMw: number): Position[] =>
  reduce(positions, piecesOf(span, positions), ({ heldMw, allMw }) =>
    allMw > limitMw ? heldMw - Math.floor((heldMw * limitMw) / allMw) : 0,
  );

/** CAP 11(2)(7): what each party holds beyond its nomination, hour by hour. A part of a MW keeps the whole one. */
export function unusedRights(
  positions: readonly Position[],
  span: Span,
  nominatedMw: ReadonlyMap<string, readonly number[]>,
): Position[] {
  const hours: Span[] = [];
  for (let start = span.start; start < span.end; start += HOUR_MS) hours.push({ start, end: start + HOUR_MS });
  return reduce(
    positions,
    hours,
    ({ partyId, heldMw, start }) => heldMw - Math.ceil(nominatedMw.get(partyId)?.[(start - span.start) / HOUR_MS] ?? 0),
  );
}

/** CAP 11(2)(6): the last instant at which rights that begin on `firstDay` can change hands. */
export function transferDeadline(firstDay: Day, parameters: Parameters): Instant {
  const day = addDays(firstDay, -parameters.decimal('transfer_days_before').toNumber());
  const [hours, minutes] = parameters.text('transfer_closes').split(':').map(Number);
  const minute = hours! * 60 + minutes!;
  // A time that spring skips is read as the hour after it.
  return instantsAt(day, minute)[0] ?? instantsAt(day, minute + 60)[0]!;
}
