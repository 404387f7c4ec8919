import { randomUUID } from 'node:crypto';
import { isEic, isNipt } from '@/lib/engine/quantities/identifiers';
import { toOptionalDay } from '@/lib/platform/database/columns';
import type { Party } from '@/lib/platform/database/generated/client';
import type { Reason } from '../../use-case/refusal';
import type { Context } from '../../use-case/use-case';
import { endBeforeStart, endOf, isOrdered, stretchOf, stretchValues, type Stretch } from './check-dates';
import { codeBook, distinct } from './check-entries';
import { differs, planOf, upsert, type Entry, type Plan } from './plan';

export const describeParty = ({ code, name, kind, nipt, eic, address, provider, foreign, ...dates }: Party) => ({
  ...{ code, name, kind, nipt, eic, address, provider, foreign },
  providerFrom: toOptionalDay(dates.providerFrom),
  ...stretchOf(dates),
});

export type PartyDetails = ReturnType<typeof describeParty>;
export type PartyEntry = Entry & Partial<PartyDetails> & Pick<PartyDetails, 'code' | 'name' | 'kind' | 'validFrom'>;
type Outcome = Entry & { id: string; before: PartyDetails | null; after: PartyDetails };

const BLANK = {
  nipt: null,
  eic: null,
  address: null,
  provider: false,
  providerFrom: null,
  foreign: false,
  validTo: null,
};

function checkIdentifiers(outcomes: Outcome[], untouched: Party[], field: 'nipt' | 'eic'): Reason[] {
  const isValid = field === 'nipt' ? isNipt : isEic;
  const holders = new Map<string | null, Entry & { code: string }>(untouched.map((party) => [party[field], party]));
  // Whoever has it already keeps it, in whatever order the rows stand.
  for (const { row, before, after } of outcomes) {
    if (before?.[field] === after[field]) holders.set(after[field], { row, code: after.code });
  }
  return outcomes.flatMap(({ row, after: { code, [field]: value } }): Reason[] => {
    if (value === null) return [];
    if (!isValid(value)) return [{ code: `registers.refusal.${field}`, row, field }];
    const holder = holders.get(value) ?? { row, code };
    holders.set(value, holder);
    if (holder.code === code) return [];
    const values = { value, party: holder.code, otherRow: String(holder.row ?? 'none') };
    return [{ code: 'registers.refusal.identifierTaken', row, field, values }];
  });
}

/** A registration cannot shrink past a membership, a metering point or an exemption. The first such one is named at each end. */
async function checkReach({ sql }: Context, outcomes: Outcome[]): Promise<Reason[]> {
  const { rows } = await sql.query<Stretch & { partyId: string; what: 'group' | 'point' | 'exemption'; code: string }>(
    `SELECT "partyId", 'group' AS what, code, "validFrom"::text, "validTo"::text
       FROM "Membership" JOIN "BalancingGroup" g ON g.id = "groupId" WHERE "partyId" = ANY($1)
     UNION ALL
     SELECT "partyId", 'point', code, "validFrom"::text, "validTo"::text
       FROM "PointAssignment" JOIN "MeteringPoint" p ON p.id = "pointId" WHERE "partyId" = ANY($1)
     UNION ALL
     SELECT side, 'exemption', p.code, e."validFrom"::text, e."validTo"::text
       FROM "Exemption" e JOIN "Party" p ON p.id = "producerId", unnest(ARRAY["producerId", "takerId"]) side
      WHERE side = ANY($1)
     ORDER BY what, code`,
    [outcomes.map(({ id }) => id)],
  );
  return outcomes.flatMap(({ id, row, after }) => {
    const own = rows.filter(({ partyId }) => partyId === id);
    const beyond = {
      validFrom: own.filter((each) => each.validFrom < after.validFrom),
      validTo: own.filter((each) => endOf(each) > endOf(after)),
    };
    return Object.entries(beyond).flatMap(([field, [first, ...others]]): Reason[] => {
      if (!first) return [];
      const values = { what: first.what, code: first.code, others: others.length, ...stretchValues(first) };
      return [{ code: 'registers.refusal.reachesBeyond', row, field, values }];
    });
  });
}

export async function planParties(context: Context, entries: PartyEntry[]): Promise<Plan> {
  const reasons: Reason[] = [];
  const stored = await context.db.party.findMany();
  const book = codeBook(stored, reasons);
  const outcomes = distinct(entries, ({ code }) => [code], reasons).map(({ row, ...details }): Outcome => {
    const party = book.claim(details.code, { row }, 'code');
    const before = party ? describeParty(party) : null;
    const after = { ...BLANK, ...before, ...details };
    if (!isOrdered(after)) reasons.push(endBeforeStart({ row }));
    return { id: party?.id ?? randomUUID(), row, before, after };
  });

  const touched = new Set(outcomes.map(({ id }) => id));
  const untouched = stored.filter(({ id }) => !touched.has(id));
  const changed = outcomes.filter(differs);
  const rewritten = changed.filter(({ before, after }) => before && isOrdered(after));
  const faults = [
    reasons,
    checkIdentifiers(outcomes, untouched, 'nipt'),
    checkIdentifiers(outcomes, untouched, 'eic'),
    await checkReach(context, rewritten),
  ];

  return planOf(
    faults.flat(),
    outcomes.map(({ before, after }) => ({ before, after })),
    async () => {
      // Uniqueness is checked row by row, so an identifier is freed before it passes to another party.
      await context.sql.query('UPDATE "Party" SET nipt = NULL, eic = NULL WHERE id = ANY($1)', [
        rewritten.map(({ id }) => id),
      ]);
      await upsert(
        context,
        'Party',
        changed.map(({ id, after }) => ({ id, ...after })),
      );
    },
  );
}
