import { sumOf } from '@/lib/engine/billing/documents';
import { daysLate, lateInterest } from '@/lib/engine/payments/interest';
import { centsText, Decimal, type DecimalText } from '@/lib/engine/quantities/decimal';
import type { Day } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import { toDay } from '@/lib/platform/database/columns';
import type { Connection } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { loadDocuments, loadOpenDocuments, openDocumentIds, type DocumentStanding } from '../billing/open-documents';
import { loadInterestRates } from './repo-rates';

export const isOverdue = ({ dueOn, open }: DocumentStanding, today: Day): boolean =>
  dueOn !== null && dueOn < today && open !== '0.00';

/** The documents that are past their due day and not settled, in both directions, oldest first. */
export async function loadArrears(connection: Connection, today: Day, where: Prisma.InvoiceWhereInput = {}) {
  return (await loadOpenDocuments(connection, where))
    .filter((document) => isOverdue(document, today))
    .map((document) => ({ ...document, daysLate: daysLate(document.dueOn!, today) }));
}

/** What is still to charge. Only what was charged can be given back, not what was waived. */
function outstandingOf(accrued: DecimalText, charged: DecimalText, waived: DecimalText): DecimalText {
  const uncharged = new Decimal(accrued).minus(charged);
  return centsText(uncharged.lt(0) ? uncharged : Decimal.max(uncharged.minus(waived), 0));
}

/** The documents that bear interest, or once did, with what has run up to `through`. Interest bears none itself. */
export async function loadLateDocuments(connection: Connection, through: Day, where: Prisma.InvoiceWhereInput = {}) {
  const { db, sql } = connection;
  const paidLate = await sql.query<{ id: string }>(
    `SELECT DISTINCT "Invoice"."id" FROM "Invoice" JOIN "Clearing" ON "invoiceId" = "Invoice"."id"
     JOIN "LedgerTransaction" posted ON posted."id" = "Clearing"."transactionId" WHERE posted."day" > "dueOn"`,
  );
  const ids = [...paidLate.rows.map(({ id }) => id), ...(await openDocumentIds(connection))];
  const documents = await loadDocuments(db, {
    AND: [where, { kind: { not: 'interest' }, OR: [{ id: { in: ids } }, { interest: { some: {} } }] }],
  });
  const rows = await db.interestEntry.findMany({
    where: { lateId: { in: documents.map(({ id }) => id) } },
    include: { invoice: { select: { id: true, number: true } } },
    orderBy: { id: 'asc' },
  });
  const entriesOf = groupBy(rows, ({ lateId }) => lateId);
  const rateOn = await loadInterestRates(db);

  return documents.flatMap((document) => {
    const { dueOn, total, clearings } = document;
    if (dueOn === null) return [];
    const entries = (entriesOf.get(document.id) ?? []).map((entry) => ({
      ...entry,
      ...{ through: toDay(entry.through), amount: entry.amount.toFixed(2) },
    }));
    const settlements = clearings.map(({ day, amount }) => ({ on: day, amount }));
    const interest = lateInterest({ total, dueOn, settlements }, through, rateOn);
    const known = 'amount' in interest ? interest : null;
    if (known?.stretches.length === 0 && entries.length === 0) return [];
    const totalOf = (outcome: string) =>
      sumOf(entries.flatMap((each) => (each.outcome === outcome ? each.amount : [])));
    const [charged, waived] = [totalOf('charged'), totalOf('waived')];
    const outstanding = known && outstandingOf(known.amount, charged, waived);
    const last = entries.at(-1);
    return {
      ...{ ...document, dueOn, entries, charged, waived, outstanding },
      stretches: known?.stretches ?? [],
      accrued: known?.amount ?? null,
      missingRateOn: 'missingRateOn' in interest ? interest.missingRateOn : null,
      /** Awaits a second member of staff. */
      proposal: last?.outcome === 'proposed' && outstanding !== '0.00' ? last : null,
    };
  });
}

export type LateDocument = Awaited<ReturnType<typeof loadLateDocuments>>[number];
