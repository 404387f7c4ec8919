import { differingQuarters, hasPower, keysOf, lineOf, type Line, type Lines } from './lines';
import { isFlow, isTrade, keyOf, nameOf } from './schedule';

/** The declarations in force for one day. */
export interface Book {
  quarters: number;
  parties: ReadonlyMap<string, Lines>;
  /** By the neighbour's area. Its lines name parties, and flows as seen from home. */
  borders: ReadonlyMap<string, Lines>;
  exchanges: Set<string>;
}

/** The side whose declaration binds both, if exactly one is a power exchange. */
export type Binding = 'ours' | 'theirs' | null;

export const bindingOf = (oursBinds: boolean, theirsBinds: boolean): Binding =>
  oursBinds === theirsBinds ? null : oursBinds ? 'ours' : 'theirs';

export type MatchStatus = 'matched' | 'reduced' | 'unmatched' | 'imposed';

/** Annex D, nominations 4 and 5: the lower value stands, so what one side alone declares counts as zero. */
export function matchValue(ours: number, theirs: number, binding: Binding): number {
  if (binding) return binding === 'ours' ? ours : theirs;
  return Math.min(ours, theirs);
}

/** `null` stands for a side that says nothing. A zero that it declares is a value. */
export function matchTrade(seller: number | null, buyer: number | null, binding: Binding) {
  const kw = matchValue(seller ?? 0, buyer ?? 0, binding);
  function statusOf(): MatchStatus {
    if (kw > Math.min(seller ?? 0, buyer ?? 0)) return 'imposed';
    if (seller === null || buyer === null) return 'unmatched';
    return seller === buyer ? 'matched' : 'reduced';
  }
  return { kw, status: statusOf() };
}

/** After the day-ahead gate a value changes only once both sides declare it, so that neither can cancel alone. */
export function matchIntraday(ours: number, theirs: number, binding: Binding, confirmed: number): number {
  return binding || ours === theirs ? matchValue(ours, theirs, binding) : confirmed;
}

/** The key under which a party's series stands in the other side's declaration. */
export function mirrorKey(party: string, key: string): string {
  const { kind } = nameOf(key);
  return keyOf({ kind: kind === 'sale' ? 'purchase' : kind === 'purchase' ? 'sale' : kind, counterparty: party });
}

/** Both declarations of one of a party's series. Generation and consumption have no other side, and stand as declared. */
export function sidesOf(book: Book, party: string, key: string): { ours: Line; theirs: Line; binding: Binding } {
  const { kind, counterparty } = nameOf(key);
  const zeros = () => lineOf(book.quarters, () => 0);
  const ours = book.parties.get(party)?.[key] ?? zeros();
  if (!isTrade(kind) && !isFlow(kind)) return { ours, theirs: ours, binding: null };
  const theirs = (isTrade(kind) ? book.parties : book.borders).get(counterparty)?.[mirrorKey(party, key)] ?? zeros();
  const binding = isTrade(kind) ? bindingOf(book.exchanges.has(party), book.exchanges.has(counterparty)) : null;
  return { ours, theirs, binding };
}

function indexByNamedParty({ parties, borders }: Book): Map<string, Lines> {
  const index = new Map<string, Lines>();
  for (const [declarants, namesParty] of [
    [parties, isTrade],
    [borders, isFlow],
  ] as const) {
    for (const [declarant, lines] of declarants) {
      for (const [key, line] of Object.entries(lines)) {
        const { kind, counterparty } = nameOf(key);
        if (!namesParty(kind) || !hasPower(line)) continue;
        if (!index.has(counterparty)) index.set(counterparty, {});
        index.get(counterparty)![mirrorKey(declarant, key)] = line;
      }
    }
  }
  return index;
}

/** A book never changes, and the gate asks it about every party. */
const indexes = new WeakMap<Book, Map<string, Lines>>();

/** What the other parties and the neighbours declare towards a party, under that party's own keys. */
export function declaredTowards(book: Book, party: string): Lines {
  if (!indexes.has(book)) indexes.set(book, indexByNamedParty(book));
  return indexes.get(book)!.get(party) ?? {};
}

export function confirmLine(book: Book, party: string, key: string): Line {
  const { ours, theirs, binding } = sidesOf(book, party, key);
  return ours.map((kw, quarter) => matchValue(kw, theirs[quarter]!, binding));
}

/** A party's position at the day-ahead gate. IBR 8(5): it stands even where matching has left it unbalanced. */
export function confirmDayAhead(book: Book, party: string): Lines {
  const own = book.parties.get(party) ?? {};
  const lines = keysOf(own, declaredTowards(book, party)).map((key) => [key, confirmLine(book, party, key)] as const);
  return Object.fromEntries(lines.filter(([key, line]) => key in own || hasPower(line)));
}

/** A confirmed line after one side has changed these quarter-hours. */
export function confirmChange(book: Book, party: string, key: string, confirmed: Line | undefined, changed: number[]) {
  const { ours, theirs, binding } = sidesOf(book, party, key);
  const line = lineOf(book.quarters, (quarter) => confirmed?.[quarter] ?? 0);
  for (const quarter of changed) {
    line[quarter] = matchIntraday(ours[quarter]!, theirs[quarter]!, binding, line[quarter]!);
  }
  return line;
}

export interface Disagreement {
  key: string;
  quarters: number[];
}

/** The series in which a party and the other side do not declare the same. */
export function disagreementsOf(book: Book, party: string): Disagreement[] {
  return keysOf(book.parties.get(party) ?? {}, declaredTowards(book, party)).flatMap((key) => {
    const { ours, theirs } = sidesOf(book, party, key);
    const quarters = differingQuarters(ours, theirs);
    return quarters.length > 0 ? [{ key, quarters }] : [];
  });
}
