import { marketIdOf } from '@/lib/formats/entsoe/parts';
import type { Connection } from '@/lib/platform/database/database';

interface Entry {
  id: string;
  code: string;
  eic: string | null;
  nipt: string | null;
}

interface OperatorEntry {
  id: string;
  code: string;
  eic: string;
  areaEic: string;
  home: boolean;
}

/** Until staff have entered the operators. */
const OST = { eic: '10XAL-KESH-----J', areaEic: '10YAL-KESH-----5' };

/** The names that documents give to parties and areas, and the portal's own codes for them. */
export async function loadDirectory({ sql }: Connection) {
  const { rows: parties } = await sql.query<Entry>('SELECT "id", "code", "eic", "nipt" FROM "Party"');
  const { rows: operators } = await sql.query<OperatorEntry>(
    'SELECT "id", "code", "eic", "areaEic", "home" FROM "Operator"',
  );
  const byCode = new Map(parties.map((party) => [party.code, party]));
  const neighbours = operators.filter(({ home }) => !home);

  /** By its EIC, its code or its NIPT. Case counts only where two codes differ in nothing else. */
  function party(name: string): Entry | undefined {
    const upper = name.toUpperCase();
    const exact = parties.find(({ eic }) => eic === upper) ?? byCode.get(name);
    if (exact) return exact;
    const alike = parties.filter(({ code, nipt }) => code.toUpperCase() === upper || nipt === upper);
    return alike.length === 1 ? alike[0] : undefined;
  }

  return {
    home: operators.find(({ home }) => home) ?? OST,
    neighbours,
    party,
    /** By its area's code or EIC, or by its own EIC. */
    neighbour: (name: string) =>
      neighbours.find(({ code, eic, areaEic }) => [code.toUpperCase(), eic, areaEic].includes(name.toUpperCase())),
    marketId: (code: string): string => marketIdOf(byCode.get(code) ?? { code, eic: null }),
  };
}

export type Directory = Awaited<ReturnType<typeof loadDirectory>>;
