import fc from 'fast-check';
import { expect, it } from 'vitest';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { addDays } from '@/lib/engine/time/days';
import { issueNetting, planNetting, requestNetting } from '@/lib/market/billing/netting';
import { loadDocuments, loadOpenDocuments } from '@/lib/market/billing/open-documents';
import { loadMonthPlan } from '@/lib/market/billing/plan-month';
import { correctReadings } from '@/lib/market/disputes/correct-readings';
import { decideDispute } from '@/lib/market/disputes/decide-dispute';
import { openDispute } from '@/lib/market/disputes/open-dispute';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { loadAdvances } from '@/lib/market/payments/advances';
import { matchPayment, recordPayment, reversePayment, unmatchPayment } from '@/lib/market/payments/change-payments';
import { chargeInterest } from '@/lib/market/payments/charge-interest';
import { importBankStatement } from '@/lib/market/payments/import-statement';
import { loadLateDocuments } from '@/lib/market/payments/late-documents';
import { UNMATCHED } from '@/lib/market/payments/read-payments';
import { enterRepoRate } from '@/lib/market/payments/repo-rates';
import { listStatements } from '@/lib/market/statements/list-statements';
import { isRefusal } from '@/lib/market/use-case/refusal';
import { bankTable } from '../../support/bank';
import { invoiceMonth, sendOwnInvoice } from '../../support/billing';
import { useTestMarket } from '../../support/market';
import { METER, publish, save, setUpMonth, table } from '../../support/small-market';
import { expectSoundBooks } from './books';

const month = '2021-02';
const market = useTestMarket('2021-03-05T09:00:00Z');
const as = {};
const state = { today: '2021-03-05', disputes: [], corrected: false };

const oneOf = (items, n) => items[n % Math.max(items.length, 1)];
const books = () => market.portal.database;
/** Most pay in full, some too little and some too much. */
const amountFor = ({ open }, n) =>
  centsText(Decimal.max(new Decimal(open).times(oneOf(['1', '0.37', '1.2', '0.5'], n >> 3)), '0.01'));
const directionOf = ({ direction }) => (direction === 'receivable' ? 'in' : 'out');

/** Each takes a random number for its choices, and gives something falsy where it has nothing to work on. */
const STEPS = {
  async dispute(n) {
    const statementId = (await listStatements(as.SUPPLY, { kind: 'account' })).items[0].id;
    const claims = [
      {
        start: `2021-02-20T${10 + (n % 10)}:00:00+01:00`,
        item: 'withdrawal',
        subject: 'L1',
        value: `${50 + (n % 55)}.${n % 97}`,
      },
    ];
    try {
      const { id } = await openDispute(as.SUPPLY, { statementId, claims, reason: 'Wrong', files: [] });
      return state.disputes.push({ id, claims });
    } catch (error) {
      if (isRefusal(error) && error.kind === 'conflict') return false;
      throw error;
    }
  },
  async uphold() {
    const dispute = state.disputes.shift();
    if (!dispute) return false;
    await decideDispute(market.admin, { id: dispute.id, outcome: 'upheld', decision: 'Confirmed' });
    await correctReadings(market.admin, dispute);
    await runQueuedJobs(market.portal);
    return (state.corrected = true);
  },
  async correct(n) {
    const rows = () => [`H1,${90 + (n % 25)}.${n % 1000},0`, `L1,0,${100 + (n % 21)}.${n % 89}`];
    await save(market.admin, 'meter', table(METER, [`2021-02-${10 + (n % 9)}`], rows));
    return (state.corrected = true);
  },
  async run() {
    if (!state.corrected) return false;
    state.corrected = false;
    return publish(market.admin, month);
  },
  async invoice(n) {
    if (state.today < '2021-03-10' || (await loadMonthPlan(books(), month)).drafts.length === 0) return false;
    await invoiceMonth(market, month, `${95 + (n % 10)}.${n % 100}`);
    for (const each of await loadDocuments(market.db, {}))
      if (each.awaited) await sendOwnInvoice(market, as[each.code], each);
    return true;
  },
  async net(n) {
    const { actor } = oneOf(Object.values(as), n);
    if (!(await planNetting(books(), actor.party.id)).possible) return false;
    await issueNetting(market.admin, await requestNetting(as[actor.party.code], {}));
    return true;
  },
  async pay(n) {
    const document = oneOf(await loadOpenDocuments(books()), n);
    const payment = { currency: 'ALL', paidOn: addDays(state.today, -(n % 3)), another: true };
    return (
      document &&
      recordPayment(market.admin, {
        ...payment,
        documentId: document.id,
        direction: directionOf(document),
        amount: amountFor(document, n),
      })
    );
  },
  async import(n) {
    const document = oneOf(await loadOpenDocuments(books()), n);
    if (!document) return false;
    const amount = `${directionOf(document) === 'in' ? '' : '-'}${amountFor(document, n)}`;
    const file = {
      name: 'bank.csv',
      bytes: Buffer.from(bankTable([[state.today, amount, n % 3 ? document.number : 'No number']])),
    };
    await importBankStatement(market.admin, file);
    expect((await importBankStatement(market.admin, file)).counts.known).toBe(1);
    return true;
  },
  async match(n) {
    const payment = oneOf(await market.db.payment.findMany({ where: UNMATCHED, orderBy: { sequence: 'asc' } }), n);
    if (payment)
      await matchPayment(market.admin, { id: payment.id, holderId: oneOf(Object.values(as), n >> 2).actor.party.id });
    return payment;
  },
  async refund(n) {
    const advance = oneOf(await loadAdvances(books()), n);
    const payment = { currency: 'ALL', paidOn: state.today, another: true };
    return (
      advance &&
      recordPayment(market.admin, {
        ...payment,
        holderId: advance.holder.partyId,
        direction: advance.money.incoming ? 'out' : 'in',
        amount: amountFor(advance, n),
      })
    );
  },
  async undo(n) {
    const where = { matches: { some: { release: null } } };
    const payment = oneOf(await market.db.payment.findMany({ where, orderBy: { sequence: 'asc' } }), n >> 1);
    if (payment) await (n % 2 ? reversePayment : unmatchPayment)(market.admin, { id: payment.id, reason: 'Mistake' });
    return payment;
  },
  async interest(n) {
    const late = oneOf(
      (await loadLateDocuments(books(), state.today)).filter(({ outstanding }) => outstanding !== '0.00'),
      n,
    );
    if (!late) return false;
    for (const caller of [market.admin, market.clerk]) await chargeInterest(caller, { id: late.id });
    const [after] = await loadLateDocuments(books(), state.today, { id: late.id });
    expect(after.charged).toBe(after.accrued);
    return true;
  },
};

const NAMES = Object.keys(STEPS);

// The books are append-only, so the sequences follow one another in one market, and none is shrunk.
it(
  'keeps the ledger balanced and equal to the open documents through random sequences',
  { timeout: 120_000 },
  async () => {
    await setUpMonth(market.admin, month);
    await publish(market.admin, month);
    await enterRepoRate(market.admin, { validFrom: '2021-01-01', percent: '2.5' });
    for (const code of ['HYDRO', 'SOLAR', 'SUPPLY']) as[code] = await market.as('participant_trader', code);

    const done = new Set();
    const sequence = fc.tuple(
      fc.shuffledSubarray(NAMES, { minLength: NAMES.length }),
      fc.array(fc.noBias(fc.nat(100_000)), { minLength: NAMES.length, maxLength: NAMES.length }),
    );
    await fc.assert(
      fc.asyncProperty(sequence, async ([names, numbers]) => {
        for (const [index, name] of names.entries()) {
          if (await STEPS[name](numbers[index])) {
            done.add(name);
            await expectSoundBooks(market);
          }
          state.today = addDays(state.today, numbers[index] % 3 === 0 ? 2 : 0);
          market.setClock(`${state.today}T12:00:00Z`);
        }
      }),
      { seed: 2021, numRuns: 10, endOnFailure: true },
    );
    expect([...done].sort()).toEqual(NAMES.toSorted());
  },
);
