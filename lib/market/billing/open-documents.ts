import type { Account, Currency } from '@/lib/engine/billing/accounts';
import { negated, sumOf } from '@/lib/engine/billing/documents';
import type { InvoiceSides } from '@/lib/formats/invoices/invoice-data';
import { fromJson, toDay } from '@/lib/platform/database/columns';
import type { Connection, Db } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';
import type { PostingKind } from '../ledger/post';

export const WITH_STANDING = {
  party: { select: { code: true } },
  operator: { select: { code: true } },
  claims: { orderBy: { id: 'desc' }, take: 1 },
  clearings: { include: { transaction: true }, orderBy: { id: 'asc' } },
} satisfies Prisma.InvoiceInclude;

/** A document, and how much of it is open. Amounts have no sign: `direction` says who pays. */
export function standingOf(row: Prisma.InvoiceGetPayload<{ include: typeof WITH_STANDING }>) {
  const { id, number, kind, seller, direction, source, month, partyId, operatorId, precedingId } = row;
  const [claim] = row.claims;
  const awaited = seller === 'counterparty' && kind !== 'internal' && !claim;
  const clearings = row.clearings.map(({ amount, transaction }) => ({
    transactionId: transaction.id,
    kind: transaction.kind as PostingKind,
    day: toDay(transaction.day),
    reference: transaction.reference,
    amount: amount.toFixed(2),
  }));
  const total = row.total.toFixed(2);
  return {
    ...{ id, number, kind, seller, direction, source, month, partyId, operatorId, precedingId },
    code: row.party?.code ?? row.operator?.code ?? '',
    name: fromJson<InvoiceSides>(row.sides).counterparty.name,
    account: row.account as Account,
    currency: row.currency as Currency,
    /** The counterparty's own number, once it has sent its invoice. */
    ownNumber: claim?.number ?? null,
    ownIssuedOn: claim ? toDay(claim.issuedOn) : null,
    /** The counterparty has yet to send its own invoice or note. */
    awaited,
    issuedOn: toDay(row.issuedOn),
    /** `null` while the operator has no invoice to pay against. What a counterparty owes falls due regardless. */
    dueOn: awaited && direction === 'payable' ? null : toDay(claim?.dueOn ?? row.dueOn),
    net: row.net.toFixed(2),
    total,
    open: kind === 'internal' ? '0.00' : sumOf([total, ...clearings.map(({ amount }) => negated(amount))]),
    clearings,
  };
}

export type DocumentStanding = ReturnType<typeof standingOf>;

export const OLDEST_FIRST: Prisma.InvoiceOrderByWithRelationInput[] = [{ transactionId: 'asc' }];

/** Oldest first, settled or not. Internal postings are left out. */
export async function loadDocuments(db: Db, where: Prisma.InvoiceWhereInput): Promise<DocumentStanding[]> {
  const rows = await db.invoice.findMany({
    where: { AND: [where, { kind: { not: 'internal' } }] },
    include: WITH_STANDING,
    orderBy: OLDEST_FIRST,
  });
  return rows.map(standingOf);
}

export async function openDocumentIds({ sql }: Connection): Promise<string[]> {
  const { rows } = await sql.query<{ id: string }>(
    `SELECT "id" FROM "Invoice"
     LEFT JOIN (SELECT "invoiceId", sum("amount") AS cleared FROM "Clearing" GROUP BY 1) sums ON "invoiceId" = "id"
     WHERE "kind" <> 'internal' AND "total" > coalesce(cleared, 0)`,
  );
  return rows.map(({ id }) => id);
}

/** Those with something still to pay, oldest first. */
export const loadOpenDocuments = async (connection: Connection, where: Prisma.InvoiceWhereInput = {}) =>
  loadDocuments(connection.db, { AND: [where, { id: { in: await openDocumentIds(connection) } }] });
