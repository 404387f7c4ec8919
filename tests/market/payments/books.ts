import { expect } from 'vitest';
import { sumOf } from '@/lib/engine/billing/documents';
import { loadDocuments } from '@/lib/market/billing/open-documents';
import { checkLedger } from '@/lib/market/ledger/check-ledger';
import { loadAdvances } from '@/lib/market/payments/advances';
import { advanceAccountOf } from '@/lib/market/payments/holders';
import { UNMATCHED } from '@/lib/market/payments/read-payments';

/** Each account's balance, summed here and not by the code under test. Those at zero are left out. */
function balancesOf(amounts) {
  const sums = {};
  for (const [key, amount] of amounts) sums[key] = sumOf([sums[key] ?? '0', amount]);
  return Object.fromEntries(Object.entries(sums).filter(([, sum]) => sum !== '0.00'));
}

/** The ledger balances, and each account that stands for something outside it equals that. */
export async function expectSoundBooks({ db, portal }) {
  const entries = await db.ledgerEntry.findMany();
  expect(balancesOf(entries.map((each) => [`${each.transactionId} ${each.currency}`, each.amount.toFixed()]))).toEqual(
    {},
  );

  const signed = (debit, amount) => `${debit ? '' : '-'}${amount}`;
  const payments = (where) => db.payment.findMany({ where });
  const outside = [
    ...(await loadDocuments(db, {})).map((each) => [
      `${each.account} ${each.currency}`,
      signed(each.direction === 'receivable', each.open),
    ]),
    ...(await loadAdvances(portal.database)).map(({ holder, money, open }) => [
      `${advanceAccountOf(holder)} ${money.currency}`,
      signed(!money.incoming, open),
    ]),
    ...(await payments({ reversal: null })).map((each) => [
      `bank ${each.currency}`,
      signed(each.incoming, each.amount.toFixed()),
    ]),
    ...(await payments(UNMATCHED)).map((each) => [
      `unmatched ${each.currency}`,
      signed(!each.incoming, each.amount.toFixed()),
    ]),
  ];
  const booked = entries.filter(({ account }) => /:|^bank$|^unmatched$/.test(account));
  expect(balancesOf(booked.map((each) => [`${each.account} ${each.currency}`, each.amount.toFixed()]))).toEqual(
    balancesOf(outside),
  );
  expect((await portal.database.transaction(checkLedger)).findings).toEqual([]);
}
