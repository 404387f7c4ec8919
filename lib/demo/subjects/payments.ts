import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { settlementCalendar } from '@/lib/engine/rules/settlement-calendar';
import type { Day } from '@/lib/engine/time/days';
import { addWorkingDays } from '@/lib/engine/time/working-days';
import { writeCsvBytes } from '@/lib/formats/tables/write-csv';
import { loadOpenDocuments, type DocumentStanding } from '@/lib/market/billing/open-documents';
import { chargeInterest } from '@/lib/market/payments/charge-interest';
import { importBankStatement } from '@/lib/market/payments/import-statement';
import { enterRepoRate } from '@/lib/market/payments/repo-rates';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { guaranteeSteps } from './guarantees';
import { STAFF } from './people';

type Transfer = Pick<DocumentStanding, 'number' | 'name' | 'direction' | 'currency' | 'open'>;

async function importStatement(stage: Stage, day: Day, transfers: readonly Transfer[]): Promise<void> {
  if (transfers.length === 0) return;
  const rows = transfers.map(({ number, name, direction, currency, open }, index) => [
    ...[day, `${day.replaceAll('-', '')}-${index + 1}`, name, number, currency],
    ...(direction === 'receivable' ? ['', open] : [open, '']),
  ]);
  const headings = ['Data', 'Referenca e bankës', 'Emri', 'Përshkrimi', 'Monedha', 'Debi', 'Kredi'];
  const file = { name: `nxjerrje-${day}.csv`, bytes: writeCsvBytes([headings, ...rows]) };
  await importBankStatement(await callerOf(stage, STAFF.settlement), file);
}

/** The largest first, so that the story's exceptions are worth a look. */
const dueBy = async ({ portal }: Stage, day: Day): Promise<DocumentStanding[]> =>
  (await loadOpenDocuments(portal.database))
    .filter(({ dueOn }) => dueOn !== null && dueOn <= day)
    .sort((a, b) => new Decimal(b.open).cmp(a.open));

/** That of the party that visitors sign in as, if it has one. */
function pick(documents: DocumentStanding[], direction: Transfer['direction'], code: string) {
  const fitting = documents.filter((each) => each.direction === direction && each.currency === 'ALL');
  return fitting.find((each) => each.code === code) ?? fitting[0];
}

/** One party pays late and is charged interest. OST is late once too, and that interest is left for its party to claim. */
function lateMonthSteps(dueOn: Day): Step[] {
  const lateOn = addWorkingDays(dueOn, 6);
  let lateId: string | undefined;
  async function payMost(stage: Stage): Promise<void> {
    // The notes of a correction fall due a little later, and are paid with the invoices.
    const due = await dueBy(stage, lateOn);
    const invoices = due.filter((document) => document.dueOn === dueOn);
    const late = [pick(invoices, 'receivable', 'KANDILI'), pick(invoices, 'payable', 'KANDILI')];
    lateId = late[0]?.id;
    await importStatement(
      stage,
      dueOn,
      due.filter((document) => !late.includes(document)),
    );
  }
  async function payRest(stage: Stage): Promise<void> {
    await importStatement(stage, lateOn, await dueBy(stage, lateOn));
    if (!lateId) return;
    for (const person of [STAFF.settlement, STAFF.administrator]) {
      await chargeInterest(await callerOf(stage, person), { id: lateId });
    }
  }
  async function payInterest(stage: Stage): Promise<void> {
    await importStatement(stage, addWorkingDays(lateOn, 4), await dueBy(stage, addWorkingDays(lateOn, 4)));
  }
  return [
    { at: momentOn(dueOn, '16:00'), run: payMost },
    { at: momentOn(lateOn, '16:00'), run: payRest },
    { at: momentOn(addWorkingDays(lateOn, 4), '16:00'), run: payInterest },
  ];
}

/** One party pays in part, and another forgets the invoice's number. */
function untidyMonthStep(dueOn: Day): Step {
  async function run(stage: Stage): Promise<void> {
    const due = await dueBy(stage, dueOn);
    const partial = pick(due, 'receivable', 'KANDILI');
    const nameless = due.findLast(
      (each) => each.direction === 'receivable' && each.source === 'imbalance' && each !== partial,
    );
    const transfers = due.map((document) => ({
      ...document,
      ...(document === partial && { open: centsText(new Decimal(document.open).times('0.6').ceil()) }),
      ...(document === nameless && { number: 'Pagesë për disbalancat' }),
    }));
    await importStatement(stage, dueOn, transfers);
  }
  return { at: momentOn(dueOn, '16:00'), run };
}

export function paymentSteps(timeline: Timeline): Step[] {
  const [first, second] = timeline.published.map(({ month }) => settlementCalendar(month).payment) as [Day, Day];
  const repoStep = (validFrom: Day, percent: string): Step => ({
    at: momentOn(validFrom, '09:30'),
    run: async (stage) => enterRepoRate(await callerOf(stage, STAFF.settlement), { validFrom, percent }),
  });
  return [
    repoStep(timeline.firstDay, '2.75'),
    repoStep(addWorkingDays(first, 3), '2.5'),
    ...lateMonthSteps(first),
    untidyMonthStep(second),
    ...guaranteeSteps(timeline),
  ];
}
