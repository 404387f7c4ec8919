import { z } from 'zod';
import { accountOf, CURRENCIES, OWN_ACCOUNTS, partsOfAccount, PARTY_ROLES } from '@/lib/engine/billing/accounts';
import { isZero, sumOf } from '@/lib/engine/billing/documents';
import { toDate } from '@/lib/platform/database/columns';
import { field } from '../use-case/fields';
import { denied, found } from '../use-case/refusal';
import { query, userOf, type Context } from '../use-case/use-case';
import { accountField, headOf, periodFields, periodOf, WITH_DOCUMENT } from './entries';

export const statementInput = z.object({
  ...periodFields,
  /** All the accounts of this party, by its code. A participant gets its own. */
  party: field.code.optional(),
  /** Or one account. */
  account: accountField.optional(),
});

async function subjectOf(context: Context, input: z.output<typeof statementInput>) {
  const { db } = context;
  const own = userOf(context).party?.code;
  if (own && (input.account || (input.party ?? own) !== own)) throw denied('notFound');
  const { account } = input;
  if (account) {
    const isOwn = OWN_ACCOUNTS.some((each) => each === account);
    if (!isOwn) found(await db.ledgerEntry.findFirst({ where: { account } }));
    return { accounts: [account], account, party: null, counterparty: partsOfAccount(account).holder !== null };
  }
  const where = { code: found(own ?? input.party) };
  const party = found(await db.party.findUnique({ where, select: { code: true, name: true } }));
  return { accounts: PARTY_ROLES.map((role) => accountOf(role, party.code)), account: null, party, counterparty: true };
}

/** IBR 9: each currency's opening balance, entries and closing balance. A debit is positive. */
export const getAccountStatement = query({
  permission: 'records.read',
  input: statementInput,
  async run(context, input) {
    const { db, today } = context;
    const { accounts, ...subject } = await subjectOf(context, input);
    const period = periodOf(input, today);
    const [account, from, to] = [{ in: accounts }, toDate(period.from), toDate(period.to)];
    const earlier = await db.ledgerEntry.groupBy({
      by: ['currency'],
      where: { account, transaction: { day: { lt: from } } },
      _sum: { amount: true },
    });
    const rows = await db.ledgerTransaction.findMany({
      where: { day: { gte: from, lte: to }, entries: { some: { account } } },
      include: { ...WITH_DOCUMENT, entries: { where: { account } } },
      orderBy: [{ day: 'asc' }, { id: 'asc' }],
    });

    const sections = CURRENCIES.map((currency) => {
      const opening = earlier.find((each) => each.currency === currency)?._sum.amount?.toFixed(2) ?? '0.00';
      let balance = opening;
      // A netting moves nothing between the two sides, so it leaves no line here.
      const entries = rows.flatMap((row) => {
        const amount = sumOf(row.entries.flatMap((leg) => (leg.currency === currency ? leg.amount.toFixed(2) : [])));
        if (isZero(amount)) return [];
        balance = sumOf([balance, amount]);
        return { ...headOf(row), amount, balance };
      });
      return { currency, opening, entries, closing: balance };
    });
    return {
      ...subject,
      ...period,
      sections: sections.filter((each) => each.entries.length > 0 || !isZero(each.opening)),
    };
  },
});

export type AccountStatement = Awaited<ReturnType<typeof getAccountStatement>>;
