import type { Day } from '@/lib/engine/time/days';
import { toDay, toOptionalDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Reason } from '../../use-case/refusal';
import type { Entry } from './plan';

export interface Stretch {
  validFrom: Day;
  validTo: Day | null;
}

export const stretchOf = (row: { validFrom: Date; validTo: Date | null }): Stretch => ({
  validFrom: toDay(row.validFrom),
  validTo: toOptionalDay(row.validTo),
});

export const endOf = ({ validTo }: Stretch): Day => validTo ?? '9999-12-31';
export const isOrdered = (stretch: Stretch): boolean => stretch.validFrom <= endOf(stretch);

export const stretchValues = ({ validFrom, validTo }: Stretch) => ({
  from: { day: validFrom },
  to: validTo === null ? 'open' : { day: validTo },
});

export const endBeforeStart = ({ row }: Entry): Reason => ({
  code: 'common.refusal.endBeforeStart',
  row,
  field: 'validTo',
});

/** The ends of `inner` that lie outside `outer`. */
export const endsOutside = (inner: Stretch, outer: Stretch): (keyof Stretch)[] => [
  ...(inner.validFrom < outer.validFrom || inner.validFrom > endOf(outer) ? (['validFrom'] as const) : []),
  ...(inner.validFrom <= endOf(outer) && endOf(inner) > endOf(outer) ? (['validTo'] as const) : []),
];

export async function loadRegistrations(db: Db) {
  const parties = await db.party.findMany({
    select: { id: true, code: true, kind: true, validFrom: true, validTo: true },
  });
  return parties.map((party) => ({ ...party, ...stretchOf(party) }));
}

/** A membership or an assignment runs forwards, and only on days when its party is registered. */
export function checkStretch(stretch: Stretch, entry: Entry, party?: Stretch & { code: string }): Reason[] {
  if (!isOrdered(stretch)) return [endBeforeStart(entry)];
  if (!party) return [];
  return endsOutside(stretch, party).map((field) => ({
    code: 'registers.refusal.outsideRegistration',
    row: entry.row,
    field,
    values: { party: party.code, ...stretchValues(party) },
  }));
}

/** A dated row as it would stand once a plan is applied. `entry` is what adds or changes it. */
export type Dated<Value> = Value & Stretch & { entry?: Entry };

/** Rows of one key that share a day. Each is blamed on an entry, and names the row that it meets. */
export function findOverlaps<Value>(rows: Dated<Value>[], keyOf: (row: Value) => string) {
  const furthest = new Map<string, Dated<Value>>();
  const overlaps = [];
  for (const later of rows.filter(isOrdered).sort((a, b) => a.validFrom.localeCompare(b.validFrom))) {
    const earlier = furthest.get(keyOf(later));
    if (earlier && later.validFrom <= endOf(earlier)) {
      const [own, other] = later.entry ? [later, earlier] : [earlier, later];
      overlaps.push({
        other,
        row: own.entry?.row,
        field: own.validFrom < other.validFrom ? 'validTo' : 'validFrom',
        values: { ...stretchValues(other), otherRow: String(other.entry?.row ?? 'none') },
      });
    }
    if (!earlier || endOf(later) > endOf(earlier)) furthest.set(keyOf(later), later);
  }
  return overlaps;
}
