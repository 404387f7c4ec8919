import { z } from 'zod';
import { CLAIM_ITEMS, claimKey, isReading, linesByStart, statedValue } from '@/lib/engine/corrections/claims';
import type { ClaimTarget } from '@/lib/engine/corrections/claims';
import { Decimal } from '@/lib/engine/quantities/decimal';
import type { Instant } from '@/lib/engine/time/market-time';
import type { Db } from '@/lib/platform/database/database';
import type { StatementView } from '../statements/get-statement';
import { loadInputs } from '../statements/load-inputs';
import { because, field } from '../use-case/fields';
import { refuseIfAny, type Reason } from '../use-case/refusal';
import type { StoredClaim } from './dispute';
import { DISPUTE_LIMITS } from './limits';

const { claims: MAX_CLAIMS, value: MAX_VALUE } = DISPUTE_LIMITS;

const claimField = z.object({
  start: z.iso.datetime({ offset: true }).transform(Date.parse),
  item: z.enum(CLAIM_ITEMS),
  subject: z.string().max(40).default(''),
  value: field.decimal(6, `-${MAX_VALUE}`, `${MAX_VALUE}`),
});

export const claimsField = z
  .array(claimField)
  .refine(({ length }) => length > 0, because('disputes.refusal.noClaims'))
  .refine(
    ({ length }) => length <= MAX_CLAIMS,
    because('disputes.refusal.tooManyClaims', { limit: String(MAX_CLAIMS) }),
  );

export type SentClaim = z.output<typeof claimField>;

/** What the statement says in each of these places; `null` where one is no part of it. */
export async function statedValues(db: Db, statement: StatementView, places: (ClaimTarget & { start: Instant })[]) {
  const lines = linesByStart(statement.lines);
  const readings = places.filter(({ item, start }) => isReading(item) && lines.has(start));
  const starts = [...new Set(readings.map(({ start }) => start))];
  const inputs = await loadInputs(db, statement, starts, [...new Set(readings.map(({ subject }) => subject))]);
  return places.map((place) => statedValue(inputs, lines.get(place.start), place));
}

export const objectionTo = ({ start }: SentClaim, index: number, code: Reason['code'], values = {}): Reason => ({
  code,
  field: `claims.${index}.value`,
  values: { time: { instant: start }, ...values },
});

/** Holds the party's values against its statement. One that agrees with it is left out, as in a pasted column. */
export async function checkClaims(db: Db, statement: StatementView, sent: SentClaim[]): Promise<StoredClaim[]> {
  const stated = await statedValues(db, statement, sent);
  const seen = new Set<string>();
  refuseIfAny(
    sent.flatMap((claim, index) => {
      const repeated = seen.has(claimKey(claim));
      seen.add(claimKey(claim));
      if (stated[index] === null) return [objectionTo(claim, index, 'disputes.refusal.notInStatement')];
      if (repeated) return [objectionTo(claim, index, 'disputes.refusal.twice')];
      const negative = claim.item !== 'price' && new Decimal(claim.value).lt(0);
      return negative ? [objectionTo(claim, index, 'disputes.refusal.negative')] : [];
    }),
  );
  const claims = sent
    .map((claim, index) => ({ ...claim, minutes: statement.periods[0]!.minutes, stated: stated[index]! }))
    .filter((claim) => !new Decimal(claim.value).eq(claim.stated));
  if (claims.length === 0) refuseIfAny([{ code: 'disputes.refusal.noDifference', field: 'claims' }]);
  return claims.sort((a, b) => a.start - b.start);
}
