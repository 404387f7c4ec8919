import type { Claim } from '@/lib/engine/corrections/claims';
import type { PeriodMinutes } from '@/lib/engine/time/market-time';
import { fromJson } from '@/lib/platform/database/columns';
import { lock } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';
import type { DisputeStatus } from '@/lib/platform/database/generated/enums';
import { conflict, found } from '../use-case/refusal';
import { userOf, type Context } from '../use-case/use-case';

export const DISPUTE_STATUSES = ['open', 'upheld', 'partlyUpheld', 'rejected', 'withdrawn'] as const;
export const OUTCOMES = ['upheld', 'partlyUpheld', 'rejected'] as const;

export const isUpheld = (status: DisputeStatus): boolean => status === 'upheld' || status === 'partlyUpheld';

export const AWAITING_CORRECTION = {
  status: { in: ['upheld', 'partlyUpheld'] },
  correctedIn: null,
} satisfies Prisma.DisputeWhereInput;

export interface StoredClaim extends Claim {
  minutes: PeriodMinutes;
}

/** A party sees its own disputes, and not those of its leader or its members. Staff and the regulator see all. */
export const visibleDisputes = (context: Context): Prisma.DisputeWhereInput => ({ partyId: userOf(context).party?.id });

export const WITH_STATEMENT = {
  statement: {
    select: {
      kind: true,
      account: true,
      party: { select: { code: true, name: true } },
      run: { select: { revision: true } },
    },
  },
} satisfies Prisma.DisputeInclude;

export async function loadDispute(context: Context, id: string) {
  const { statement, claims, effectEur, ...dispute } = found(
    await context.db.dispute.findFirst({ where: { id, ...visibleDisputes(context) }, include: WITH_STATEMENT }),
  );
  const { kind, account, party, run } = statement;
  return {
    ...{ ...dispute, kind, account, party },
    revision: found(run.revision),
    claims: fromJson<StoredClaim[]>(claims),
    effectEur: effectEur.toFixed(2),
  };
}

export type LoadedDispute = Awaited<ReturnType<typeof loadDispute>>;

/** Holds the dispute until the transaction ends, so that a message, a withdrawal and a decision come one by one. */
export async function holdOpenDispute(context: Context, id: string): Promise<LoadedDispute> {
  await lock(context, `dispute ${id.toLowerCase()}`);
  const dispute = await loadDispute(context, id);
  if (dispute.status !== 'open') throw conflict('disputes.refusal.closed');
  return dispute;
}

export const auditSubject = ({ party, month, number }: Pick<LoadedDispute, 'party' | 'month' | 'number'>): string =>
  `${party.code} ${month} #${number}`;
