import type { BankLine } from '@/lib/engine/payments/bank-line';
import { createMatcher, type Quotable } from '@/lib/engine/payments/match';
import { findRepeats } from '@/lib/engine/payments/repeats';
import { addDays } from '@/lib/engine/time/days';
import type { StatementLine } from '@/lib/formats/bank/statement';
import { toDate } from '@/lib/platform/database/columns';
import type { PaymentDoubt } from '@/lib/platform/database/generated/enums';
import { loadOpenDocuments } from '../billing/open-documents';
import type { Context } from '../use-case/use-case';
import { moneyOf } from './advances';
import { idOf, loadHolders, type Holder } from './holders';

/** A payment entered by hand may carry the day of the order, and the statement the day of booking. */
const NEAR_DAYS = 5;
/** A settled document is still recognised for this long, so that paying it again is credited to its holder. */
const QUOTABLE_DAYS = 400;

export type PlannedLine = { line: StatementLine } & (
  | { outcome: 'matched'; holder: Holder; documentIds: string[] }
  | { outcome: 'unmatched'; doubt: PaymentDoubt }
  /** `informs`: it tells what was not known, namely that the bank confirms the payment, or the bank's id of it. */
  | { outcome: 'known'; paymentId: string; number: string; informs: boolean }
);

async function loadQuotables(context: Context, ibanOf: (id: string) => string | null): Promise<Quotable[]> {
  const { db, today } = context;
  const open = new Map((await loadOpenDocuments(context)).map((document) => [document.id, document]));
  const recent = { issuedOn: { gte: toDate(addDays(today, -QUOTABLE_DAYS)) } };
  const rows = await db.invoice.findMany({
    where: { kind: { not: 'internal' }, OR: [recent, { id: { in: [...open.keys()] } }] },
    select: {
      ...{ id: true, number: true, direction: true, currency: true, partyId: true, operatorId: true },
      nettingLines: { select: { netting: { select: { number: true } } } },
    },
    orderBy: { transactionId: 'asc' },
  });
  return rows.flatMap((row) => {
    const { open: left = '0.00', ownNumber } = open.get(row.id) ?? {};
    const common = {
      ...{ holder: idOf(row), holderIban: ibanOf(idOf(row)), incoming: row.direction === 'receivable' },
      ...{ currency: row.currency, open: left, documentIds: [row.id] },
    };
    const numbers = [row.number, ...row.nettingLines.map(({ netting }) => netting.number)];
    return [
      ...numbers.map((number) => ({ ...common, number, unique: true })),
      ...(ownNumber ? [{ ...common, number: ownNumber, unique: false }] : []),
    ];
  });
}

/** The payments around these lines' days, each as the bank last described it. */
async function loadKnown({ db }: Context, lines: readonly BankLine[]) {
  const days = lines.map(({ paidOn }) => paidOn).sort();
  const rows = await db.payment.findMany({
    where: { paidOn: { gte: toDate(addDays(days[0]!, -NEAR_DAYS)), lte: toDate(addDays(days.at(-1)!, NEAR_DAYS)) } },
    include: { bankLines: { orderBy: { id: 'desc' }, take: 1 }, reversal: true, matches: { where: { release: null } } },
    orderBy: { sequence: 'asc' },
  });
  return rows.map((row) => {
    const { reference = '', name = '', iban = '', bankId = '', account = '' } = row.bankLines[0] ?? {};
    return {
      ...{ ...moneyOf(row), reference, name, iban, bankId, account },
      ...{ byHand: row.bankLines.length === 0, reversed: row.reversal !== null },
      holderId: row.matches[0] ? idOf(row.matches[0]) : null,
    };
  });
}

/** What each line of a statement is: known already, somebody's, or one for the queue. It changes nothing. */
export async function planStatement(context: Context, lines: readonly StatementLine[]): Promise<PlannedLine[]> {
  if (lines.length === 0) return [];
  const holders = await loadHolders(context.db);
  const match = createMatcher(await loadQuotables(context, (id) => holders.get(id)?.iban ?? null));
  const known = await loadKnown(context, lines);
  const { repeats, unclaimed, claim } = findRepeats(
    lines,
    known.filter(({ byHand }) => !byHand),
  );
  const unconfirmed = new Set(known.filter(({ byHand, reversed }) => byHand && !reversed));
  const matches = new Map(lines.filter((line) => !repeats.has(line)).map((line) => [line, match(line)]));
  const entriesLike = (line: StatementLine) =>
    [...unconfirmed].filter(
      ({ amount, currency, incoming, paidOn }) =>
        amount === line.amount &&
        currency === line.currency &&
        incoming === line.incoming &&
        addDays(paidOn, -NEAR_DAYS) <= line.paidOn &&
        line.paidOn <= addDays(paidOn, NEAR_DAYS),
    );

  for (const [line, found] of matches) {
    const entry = entriesLike(line).find(
      ({ paidOn, holderId }) => paidOn === line.paidOn && 'holder' in found && holderId === found.holder,
    );
    if (!entry) continue;
    repeats.set(line, entry);
    unconfirmed.delete(entry);
  }

  return lines.map((line): PlannedLine => {
    const twin = repeats.get(line);
    if (twin) {
      const informs = twin.byHand || (twin.bankId === '' && line.bankId !== '');
      return { line, outcome: 'known', paymentId: twin.id, number: twin.number, informs };
    }
    const found = matches.get(line)!;
    const lookalike = [...unclaimed(line), ...entriesLike(line)].find(
      ({ holderId, reversed }) => !reversed && (!holderId || !('holder' in found) || holderId === found.holder),
    );
    if (lookalike) {
      claim(lookalike);
      unconfirmed.delete(lookalike);
      return { line, outcome: 'unmatched', doubt: 'possibleRepeat' };
    }
    return 'holder' in found
      ? { line, outcome: 'matched', holder: holders.get(found.holder)!, documentIds: found.documentIds }
      : { line, outcome: 'unmatched', doubt: found.doubt };
  });
}
