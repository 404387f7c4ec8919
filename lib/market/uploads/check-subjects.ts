import type { SeriesKind } from '@/lib/engine/series/series';
import { isValidOn, type Validity } from '@/lib/engine/time/days';
import { LIMITS } from '@/lib/formats/limits';
import type { SeriesDayRead } from '@/lib/formats/read-result';
import { toOptionalDay, validityOf } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

type Check = (day: SeriesDayRead) => Pick<Reason, 'code' | 'field'> | null;

/** To a distribution operator, a point that it does not read looks like one that does not exist. */
async function pointCheck(db: Db, readerId: string | null): Promise<Check> {
  const where = readerId ? { readerId } : {};
  const rows = await db.meteringPoint.findMany({ where, select: { code: true, assignments: true } });
  const points = new Map<string, Validity[]>(rows.map(({ code, assignments }) => [code, assignments.map(validityOf)]));
  return ({ subject, day }) => {
    const assignments = points.get(subject);
    if (!assignments)
      return { code: readerId ? 'metering.refusal.notRead' : 'uploads.refusal.unknownPoint', field: 'point' };
    return assignments.some((each) => isValidOn(each, day))
      ? null
      : { code: 'uploads.refusal.unassignedPoint', field: 'point' };
  };
}

async function partyCheck(db: Db, kind: 'positions' | 'orders'): Promise<Check> {
  const parties = new Map((await db.party.findMany()).map((party) => [party.code, { ...party, ...validityOf(party) }]));
  return ({ subject, counterparty, day }) => {
    const party = parties.get(subject);
    if (!party) return { code: 'uploads.refusal.unknownParty', field: 'party' };
    if (!isValidOn(party, day)) return { code: 'uploads.refusal.unregisteredParty', field: 'party' };
    const provides = party.provider && (toOptionalDay(party.providerFrom) ?? day) <= day;
    if (kind === 'orders' && !provides) return { code: 'uploads.refusal.notProvider', field: 'party' };
    return counterparty === subject ? { code: 'uploads.refusal.ownCounterparty', field: 'counterparty' } : null;
  };
}

/** Prices and positions are known ahead; all else is measured or ordered on the day. */
const KNOWN_AHEAD: SeriesKind[] = ['prices', 'positions'];

/** Every row that names a point or a party that the registers do not have on that day, or a day still to come. */
export async function checkSubjects(
  { db, today }: Context,
  kind: SeriesKind,
  days: readonly SeriesDayRead[],
  readerId: string | null,
) {
  const faults = { reasons: [] as Reason[], reasonCount: 0 };
  const ofParty = kind === 'positions' || kind === 'orders';
  const check = kind === 'meter' ? await pointCheck(db, readerId) : ofParty ? await partyCheck(db, kind) : null;
  for (const each of days) {
    const early = each.day > today && !KNOWN_AHEAD.includes(kind);
    const fault = early ? { code: 'uploads.refusal.future' as const } : check?.(each);
    if (!fault) continue;
    for (const row of new Set(each.rows.filter((number) => number > 0))) {
      if (faults.reasonCount++ >= LIMITS.maxProblems) continue;
      faults.reasons.push({ ...fault, row, values: { subject: each.subject, day: { day: each.day } } });
    }
  }
  return faults;
}
