import { FLOWS, type Flow } from '@/lib/engine/capacity/terms';
import { hasPower, lineOf, type Lines } from '@/lib/engine/schedules/lines';
import { keyOf } from '@/lib/engine/schedules/schedule';
import type { Day } from '@/lib/engine/time/days';
import type { Connection } from '@/lib/platform/database/database';
import { bordersOn } from '../borders/borders';
import { partiesOn } from './facts';
import { loadBook, loadConfirmed } from './store';

/** The parties' flows on one border, in the form of the neighbour's values: by direction and party. */
export function flowsByParty(parties: Iterable<readonly [party: string, lines: Lines]>, border: string): Lines {
  const flows: Lines = {};
  for (const [party, lines] of parties) {
    for (const kind of FLOWS) {
      const line = lines[keyOf({ kind, counterparty: border })];
      if (line && hasPower(line)) flows[keyOf({ kind, counterparty: party })] = line;
    }
  }
  return flows;
}

export interface Nominated {
  partyId: string;
  borderId: string;
  flow: Flow;
  /** For each hour its highest quarter, up to a whole megawatt. */
  mw: number[];
  /** An exchange's market coupling, which uses no rights. */
  coupled: boolean;
}

/**
 * The capacity that each party's nominations take up: the higher of what it declares and what stands confirmed, since
 * the neighbour may yet confirm the one, and has not let go of the other.
 */
export async function nominatedMw(connection: Connection, day: Day, borderId?: string): Promise<Nominated[]> {
  const book = await loadBook(connection, day);
  const confirmed = await loadConfirmed(connection, day);
  const borders = (await bordersOn(connection.db, day)).filter(({ id }) => !borderId || id === borderId);
  return (await partiesOn(connection.db, day)).flatMap((party) =>
    borders.flatMap((border) =>
      FLOWS.flatMap((flow) => {
        const key = keyOf({ kind: flow, counterparty: border.code });
        const lines = [book.parties.get(party.code)?.[key] ?? [], confirmed.get(party.code)?.lines[key] ?? []];
        if (!lines.some(hasPower)) return [];
        const peakKw = (hour: number) => Math.max(...lines.flatMap((line) => line.slice(hour * 4, hour * 4 + 4)));
        const mw = lineOf(book.quarters / 4, (hour) => Math.ceil(peakKw(hour) / 1000));
        const coupled = party.kind === 'exchange' && border.terms.coupled;
        return [{ partyId: party.id, borderId: border.id, flow, mw, coupled }];
      }),
    ),
  );
}
