import type { Lines } from '@/lib/engine/schedules/lines';
import { declaredTowards, type Book } from '@/lib/engine/schedules/match';
import { isFlow, nameOf } from '@/lib/engine/schedules/schedule';
import type { Day } from '@/lib/engine/time/days';
import type { Instant, PeriodMinutes } from '@/lib/engine/time/market-time';
import { ROLE, type RoleCode } from '@/lib/formats/entsoe/codes';
import { endsOf } from '@/lib/formats/entsoe/series-ends';
import type { Connection } from '@/lib/platform/database/database';
import { bordersOn, type BorderOnDay } from '../borders/borders';
import { flowsByParty } from '../schedules/border-flows';
import { loadBook, loadConfirmed, type Confirmed } from '../schedules/store';
import { found } from '../use-case/refusal';
import type { Owner } from './declarants';
import { loadDirectory, type Directory } from './directory';

export interface Version {
  version: number;
  minutes: PeriodMinutes;
  process: 'dayAhead' | 'intraday';
  documentId: string | null;
  revision: number | null;
  receivedAt: Date;
}

/** A party or a neighbour as documents name it, with its version in force. */
export interface Correspondent {
  code: string;
  marketId: string;
  inForce: Version | undefined;
}

/** One party's or one neighbour's day, under its own series' keys. */
export interface Side extends Correspondent {
  day: Day;
  home: Directory['home'];
  owner: Owner;
  role: RoleCode;
  ours: Lines;
  theirs: Lines;
  confirmed: { lines: Lines; at: Instant; dayAhead: boolean } | null;
  endsOf(key: string): ReturnType<typeof endsOf>;
  /** Of a trade or a flow. */
  otherOf(key: string): Correspondent;
}

export interface DayState {
  day: Day;
  directory: Directory;
  borders: BorderOnDay[];
  book: Book;
  confirmed: Map<string, Confirmed>;
  versions: Map<string, Version>;
}

const COLUMNS = '"version", "minutes", "process"::text, "documentId", "revision", "receivedAt"';
const VERSIONS_IN_FORCE = `
  (SELECT DISTINCT ON ("partyId") 'party:' || "code" AS "of", ${COLUMNS}
   FROM "Schedule" JOIN "Party" ON "Party"."id" = "partyId" WHERE "day" = $1 ORDER BY "partyId", "version" DESC)
  UNION ALL
  (SELECT DISTINCT ON ("border") 'border:' || "border", ${COLUMNS}
   FROM "BorderSchedule" WHERE "day" = $1 ORDER BY "border", "version" DESC)`;

/** With `about`, only what that party's side needs. */
export async function loadDayState(connection: Connection, day: Day, about?: string): Promise<DayState> {
  const { rows } = await connection.sql.query<Version & { of: string }>(VERSIONS_IN_FORCE, [day]);
  return {
    day,
    directory: await loadDirectory(connection),
    borders: await bordersOn(connection.db, day),
    book: await loadBook(connection, day, about),
    confirmed: await loadConfirmed(connection, day, about ? [about] : undefined),
    versions: new Map(rows.map((row) => [row.of, row])),
  };
}

const partyNamed = ({ directory, versions }: DayState, code: string): Correspondent => ({
  code,
  marketId: directory.marketId(code),
  inForce: versions.get(`party:${code}`),
});

const borderNamed = ({ directory, versions }: DayState, code: string): Correspondent => ({
  code,
  marketId: directory.neighbour(code)?.eic ?? code,
  inForce: versions.get(`border:${code}`),
});

function flowEnds({ directory, borders, book }: DayState, key: string, party: string, border: string) {
  const isCoupled = book.exchanges.has(party) && borders.some(({ code, terms }) => code === border && terms.coupled);
  const other = directory.neighbour(border)?.areaEic;
  return endsOf(nameOf(key), { party: directory.marketId(party), home: directory.home.areaEic, other }, !isCoupled);
}

function confirmedOf(positions: Confirmed[], lines: Lines): Side['confirmed'] {
  if (positions.length === 0) return null;
  const at = Math.max(...positions.map(({ confirmedAt }) => confirmedAt.getTime()));
  return { lines, at, dayAhead: positions.every(({ cause }) => cause === 'gate') };
}

export function partySide(state: DayState, code: string): Side {
  const { day, directory, book } = state;
  const position = state.confirmed.get(code);
  const named = partyNamed(state, code);
  return {
    ...{ ...named, day, home: directory.home, role: ROLE.balanceResponsible },
    owner: { code, partyId: found(directory.party(code)).id },
    ours: book.parties.get(code) ?? {},
    theirs: declaredTowards(book, code),
    confirmed: position ? confirmedOf([position], position.lines) : null,
    endsOf(key) {
      const { kind, counterparty } = nameOf(key);
      if (isFlow(kind)) return flowEnds(state, key, code, counterparty);
      return endsOf(
        { kind },
        { party: named.marketId, home: directory.home.areaEic, other: directory.marketId(counterparty) },
      );
    },
    otherOf: (key) => (isFlow(nameOf(key).kind) ? borderNamed : partyNamed)(state, nameOf(key).counterparty),
  };
}

export function borderSide(state: DayState, { code, neighbour }: BorderOnDay): Side {
  const { day, directory, book } = state;
  const positions = [...state.confirmed.values()].filter(
    ({ lines }) => lines[`import:${code}`] ?? lines[`export:${code}`],
  );
  return {
    ...{ ...borderNamed(state, code), day, home: directory.home, role: ROLE.systemOperator },
    owner: { code, operatorId: neighbour.id },
    ours: book.borders.get(code) ?? {},
    theirs: flowsByParty(book.parties, code),
    confirmed: confirmedOf(
      positions,
      flowsByParty(
        positions.map(({ party, lines }) => [party, lines]),
        code,
      ),
    ),
    endsOf: (key) => flowEnds(state, key, nameOf(key).counterparty, code),
    otherOf: (key) => partyNamed(state, nameOf(key).counterparty),
  };
}
