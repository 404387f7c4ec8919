import type { SeriesKind } from '../series/series';
import { isValidOn } from '../time/days';
import type { MonthRegister, PointAssignment } from './register';

/**
 * What one calculation covers of a month that is split. A part has whole accounts. The rest has what belongs to no
 * account: the prices' findings, the two sides of each trade, and series that name nobody in the register.
 */
export interface MonthPart {
  /** The month's own, with only the points that concern this part. */
  register: MonthRegister;
  /** `null` for the rest. */
  parties: string[] | null;
}

/** Parties that share a group on any day, directly or through others. No account spans two of these. */
function circlesOf({ parties, memberships }: MonthRegister): string[][] {
  const circles = new Map(parties.map(({ code }) => [code, [code]]));
  const firstMembers = new Map<string, string>();
  for (const { group, party } of memberships.filter((each) => circles.has(each.party))) {
    if (!firstMembers.has(group)) firstMembers.set(group, party);
    const [into, own] = [circles.get(firstMembers.get(group)!)!, circles.get(party)!];
    if (into === own) continue;
    into.push(...own);
    for (const code of own) circles.set(code, into);
  }
  return [...new Set(circles.values())];
}

/** Parts of about `size` points and parties each, and the rest. `null` where that makes fewer than two parts. */
export function splitMonth(register: MonthRegister, size: number): { parts: MonthPart[]; rest: MonthPart } | null {
  const { parties, points } = register;
  const count = Math.min(parties.length, Math.round((parties.length + points.length) / size));
  if (count < 2) return null;
  const weights = new Map(parties.map(({ code }) => [code, 1]));
  for (const { party } of points) if (weights.has(party)) weights.set(party, weights.get(party)! + 1);
  const circles = circlesOf(register).map((codes) => ({
    codes,
    weight: codes.reduce((sum, code) => sum + weights.get(code)!, 0),
  }));
  if (circles.length < 2) return null;

  const loads = Array.from({ length: Math.min(count, circles.length) }, () => ({ codes: [] as string[], weight: 0 }));
  for (const { codes, weight } of circles.sort((a, b) => b.weight - a.weight)) {
    const lightest = loads.reduce((best, each) => (each.weight < best.weight ? each : best));
    lightest.codes.push(...codes);
    lightest.weight += weight;
  }

  // A point keeps all its assignments, so that a day with another party is not taken for a day with none.
  const withPoints = (chosen: PointAssignment[]): MonthRegister => {
    const codes = new Set(chosen.map(({ point }) => point));
    return { ...register, points: points.filter(({ point }) => codes.has(point)) };
  };
  const parts = loads.map(({ codes }) => {
    const own = new Set(codes);
    return { parties: codes, register: withPoints(points.filter(({ party }) => own.has(party))) };
  });
  return { parts, rest: { parties: null, register } };
}

/** What a calculation reads, and what it answers for. */
export interface Scope {
  register: MonthRegister;
  /** Whether it is to be given this series. */
  reads(kind: SeriesKind, subject: string): boolean;
  /** Whether this party's accounts and findings, or with `null` the findings of no party, are its own. */
  covers(party: string | null): boolean;
}

export const wholeMonth = (register: MonthRegister): Scope => ({ register, reads: () => true, covers: () => true });

/** Every part reads the system's series and all orders, since the prices can follow from them. */
export function scopeOf({ register, parties }: MonthPart): Scope {
  if (parties) {
    const [own, points] = [new Set<string | null>(parties), new Set(register.points.map(({ point }) => point))];
    return {
      register,
      reads: (kind, subject) => (kind === 'meter' ? points.has(subject) : kind !== 'positions' || own.has(subject)),
      covers: (party) => own.has(party),
    };
  }
  const registered = new Set<string | null>(register.parties.map(({ code }) => code));
  const [first = '', last = ''] = [register.days[0], register.days.at(-1)];
  const throughout = (each: PointAssignment) =>
    registered.has(each.party) && isValidOn(each, first) && isValidOn(each, last);
  const doubtful = new Set(register.points.filter((each) => !throughout(each)).map(({ point }) => point));
  const plain = new Set(register.points.map(({ point }) => point).filter((point) => !doubtful.has(point)));
  return {
    register: { ...register, points: register.points.filter(({ point }) => doubtful.has(point)) },
    reads: (kind, subject) => kind !== 'meter' || !plain.has(subject),
    covers: (party) => !registered.has(party),
  };
}
