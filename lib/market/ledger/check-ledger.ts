import { DOCUMENT_ROLES, type Account, type Currency, type Leg } from '@/lib/engine/billing/accounts';
import { legsOfDocument, priceCharge, sumAmounts } from '@/lib/engine/billing/documents';
import { unsigned } from '@/lib/engine/imbalance/totals';
import { fromJson } from '@/lib/platform/database/columns';
import { lock, type Connection, type Db } from '@/lib/platform/database/database';
import type { InvoiceLine } from '../billing/billable';
import { BOOKS } from './post';

const UNBALANCED = `
  SELECT t."id" FROM "LedgerTransaction" t
  LEFT JOIN (
    SELECT "transactionId", count(*) AS legs, sum("amount") AS balance FROM "LedgerEntry" GROUP BY 1, "currency"
  ) sums ON "transactionId" = t."id"
  GROUP BY t."id" HAVING coalesce(sum(sums.legs), 0) <> t."legs" OR bool_or(balance <> 0) ORDER BY 1`;

const AGAINST_DOCUMENTS = `
  SELECT "account", "currency", sum(booked)::text AS booked, sum(open)::text AS open FROM (
    SELECT "account", "currency", "amount" AS booked, 0.00 AS open FROM "LedgerEntry"
    WHERE split_part("account", ':', 1) = ANY ($1)
    UNION ALL
    SELECT "account", "currency", 0.00,
      ("total" - (SELECT coalesce(sum("amount"), 0) FROM "Clearing" WHERE "invoiceId" = "Invoice"."id"))
        * CASE "direction" WHEN 'receivable' THEN 1 ELSE -1 END
    FROM "Invoice" WHERE "kind" <> 'internal'
  ) amounts GROUP BY 1, 2 HAVING sum(booked) <> sum(open) ORDER BY 1, 2`;

const GAPS = `
  SELECT "series", "year" FROM (
    SELECT "series", "year", "sequence" FROM "Invoice" UNION ALL SELECT 'PN', "year", "sequence" FROM "Netting"
  ) numbers GROUP BY 1, 2 HAVING max("sequence") <> count(*) ORDER BY 1, 2`;

const textOfLegs = (legs: readonly Leg[]): string =>
  legs
    .map(({ account, currency, amount }) => `${account} ${currency} ${amount}`)
    .sort()
    .join();

/** Prices each document again from its EUR amounts, rate and VAT, and compares its totals and its posting. */
async function faultyDocuments(db: Db, year: number): Promise<string[]> {
  const invoices = await db.invoice.findMany({
    where: { year },
    include: { transaction: { select: { entries: true } } },
    omit: { sides: true },
    orderBy: { number: 'asc' },
  });
  return invoices.flatMap(({ number, seller, transaction, ...invoice }) => {
    const [account, currency] = [invoice.account as Account, invoice.currency as Currency];
    const rate = currency === 'ALL' ? (invoice.eurAll?.toFixed() ?? '0') : '1';
    const lines = fromJson<InvoiceLine[]>(invoice.lines).map(({ eur, ...line }) => ({
      ...line,
      ...(eur && priceCharge({ ...line, eur }, rate, invoice.vatPercent.toFixed())),
    }));
    const posted = transaction.entries.map((entry) => ({ ...entry, amount: entry.amount.toFixed(2) }) as Leg);
    const agrees =
      unsigned(sumAmounts(lines).total) === invoice.total.toFixed(2) &&
      textOfLegs(legsOfDocument({ seller, account, currency }, lines)) === textOfLegs(posted);
    return agrees ? [] : number;
  });
}

/** For whoever runs the server. In a transaction it sees the books at one moment. */
export async function checkLedger(connection: Connection): Promise<{ findings: string[]; transactions: number }> {
  const { db, sql } = connection;
  await lock(connection, BOOKS);
  const unbalanced = await sql.query<{ id: number }>(UNBALANCED);
  const accounts = await sql.query<Record<'account' | 'currency' | 'booked' | 'open', string>>(AGAINST_DOCUMENTS, [
    DOCUMENT_ROLES,
  ]);
  const gaps = await sql.query<{ series: string; year: number }>(GAPS);
  const findings = [
    ...unbalanced.rows.map(({ id }) => `Ledger transaction ${id} does not balance.`),
    ...accounts.rows.map(
      ({ account, currency, booked, open }) =>
        `The account ${account} stands at ${booked} ${currency}, but its open documents come to ${open}.`,
    ),
    ...gaps.rows.map(({ series, year }) => `The numbers of series ${series} have a gap in ${year}.`),
  ];
  for (const { year } of await db.invoice.groupBy({ by: ['year'], orderBy: { year: 'asc' } })) {
    const numbers = await faultyDocuments(db, year);
    findings.push(...numbers.map((number) => `The document ${number} no longer agrees with its lines or its posting.`));
  }
  return { findings, transactions: await db.ledgerTransaction.count() };
}
