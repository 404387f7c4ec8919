import { mergeLegs, type Leg } from '@/lib/engine/billing/accounts';
import type { Day } from '@/lib/engine/time/days';
import { toDate } from '@/lib/platform/database/columns';
import { lock } from '@/lib/platform/database/database';
import type { Context } from '../use-case/use-case';

/** Taken by whatever issues, clears or posts: after the market's data and capacity, and before the audit trail. */
export const BOOKS = 'books';

/** `allocation` gives money that is already in the books to a document or to its owner. */
export const POSTING_KINDS = [
  'document',
  'netting',
  'payment',
  'allocation',
  'refund',
  'reversal',
  'guarantee',
  'exchanges',
] as const;
export type PostingKind = (typeof POSTING_KINDS)[number];

export interface Posting {
  kind: PostingKind;
  /** The day that it counts from: a document's date, or a payment's value date. */
  day: Day;
  /** A document's number, or the bank's reference. The counterparty reads it on its account statement. */
  reference: string;
  legs: readonly Leg[];
}

/** Gives the transaction's number. Unless its legs sum to zero in each currency, the database refuses to commit. */
export async function post(context: Context, { kind, day, reference, legs }: Posting): Promise<number> {
  await lock(context, BOOKS);
  const data = legs.flatMap((leg) => mergeLegs([leg]));
  const { id } = await context.db.ledgerTransaction.create({
    data: {
      ...{ kind, day: toDate(day), reference, legs: data.length },
      ...{ createdAt: context.now, createdByName: context.actorName, entries: { createMany: { data } } },
    },
    select: { id: true },
  });
  return id;
}
