import { z } from 'zod';
import { OWN_ACCOUNTS, partsOfAccount, type Currency } from '@/lib/engine/billing/accounts';
import { toDate, toOptionalDate } from '@/lib/platform/database/columns';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { query } from '../use-case/use-case';
import { accountField, headOf, periodFields, periodOf, WITH_DOCUMENT } from './entries';

export const WITH_LEGS = { ...WITH_DOCUMENT, entries: { orderBy: { id: 'asc' } } } as const;

export const withLegs = (row: Prisma.LedgerTransactionGetPayload<{ include: typeof WITH_LEGS }>) => ({
  ...headOf(row),
  createdByName: row.createdByName,
  legs: row.entries.map(({ account, currency, amount }) => ({
    account,
    currency: currency as Currency,
    amount: amount.toFixed(2),
  })),
});

const BALANCES = `
  SELECT "account", "currency",
    coalesce(sum("amount") FILTER (WHERE "day" < $1), 0.00)::text AS opening,
    coalesce(sum("amount") FILTER (WHERE "day" >= $1 AND "amount" > 0), 0.00)::text AS debit,
    coalesce(-sum("amount") FILTER (WHERE "day" >= $1 AND "amount" < 0), 0.00)::text AS credit,
    sum("amount")::text AS closing
  FROM "LedgerEntry" JOIN "LedgerTransaction" t ON t."id" = "transactionId"
  WHERE "day" <= $2 GROUP BY 1, 2 ORDER BY "currency", split_part("account", ':', 2), "account"`;

type Balance = Record<'account' | 'opening' | 'debit' | 'credit' | 'closing', string> & { currency: Currency };

/** Every account's movement in a period: the operator's own first, then by counterparty. */
export const getTrialBalance = query({
  permission: 'market.read',
  input: z.object(periodFields),
  async run({ sql, today }, input) {
    const period = periodOf(input, today);
    const { rows } = await sql.query<Balance>(BALANCES, [period.from, period.to]);
    const rank = ({ account }: Balance) =>
      partsOfAccount(account).holder ? OWN_ACCOUNTS.length : OWN_ACCOUNTS.findIndex((own) => own === account);
    return { ...period, accounts: rows.toSorted((a, b) => rank(a) - rank(b)) };
  },
});

/** The transactions of a period, newest first, each with all its legs. */
export const listJournal = query({
  permission: 'market.read',
  input: listInput('none').extend(periodFields),
  async run({ db, today }, { q, page, ...input }) {
    const period = periodOf(input, today);
    const where = {
      day: { gte: toDate(period.from), lte: toDate(period.to) },
      ...(q && { OR: [{ reference: containing(q) }, { entries: { some: { account: containing(q) } } }] }),
    };
    const rows = await db.ledgerTransaction.findMany({
      where,
      include: WITH_LEGS,
      orderBy: { id: 'desc' },
      ...pageWindow(page),
    });
    return { ...period, ...pageOf(rows.map(withLegs), page, await db.ledgerTransaction.count({ where })) };
  },
});

const FEED_SIZE = 200;

export const ledgerFeedInput = z.object({
  after: z.coerce
    .number()
    .int()
    .min(0)
    .max(2_000_000_000)
    .default(0)
    .meta({ description: 'The last transaction read.' }),
  from: field.day.optional(),
  to: field.day.optional(),
  account: accountField
    .optional()
    .meta({ description: 'Only transactions with a leg on it, still with all their legs.' }),
});

/** For an accounting system. Postings take one lock, so they commit in the order of their numbers and `after` skips none. */
export const readLedgerFeed = query({
  permission: 'market.read',
  input: ledgerFeedInput,
  async run({ db }, { after, from = null, to = null, account }) {
    const rows = await db.ledgerTransaction.findMany({
      where: {
        id: { gt: after },
        day: { gte: toOptionalDate(from) ?? undefined, lte: toOptionalDate(to) ?? undefined },
        ...(account && { entries: { some: { account } } }),
      },
      include: WITH_LEGS,
      orderBy: { id: 'asc' },
      take: FEED_SIZE + 1,
    });
    const transactions = rows.slice(0, FEED_SIZE).map(withLegs);
    return { transactions, nextAfter: rows.length > FEED_SIZE ? (transactions.at(-1)?.transaction ?? null) : null };
  },
});
