import { createHash } from 'node:crypto';
import { composeIBAN } from 'ibantools';
import { settlementCalendar } from '@/lib/engine/rules/settlement-calendar';
import type { Day, Month } from '@/lib/engine/time/days';
import { addWorkingDays } from '@/lib/engine/time/working-days';
import { paragraph, title } from '@/lib/formats/pdf/blocks';
import { writePdf } from '@/lib/formats/pdf/write-pdf';
import { recordNivf } from '@/lib/market/billing/fiscal-code';
import { approveInvoices, proposeInvoices } from '@/lib/market/billing/issue-month';
import { issueNetting, requestNetting } from '@/lib/market/billing/netting';
import { loadDocuments } from '@/lib/market/billing/open-documents';
import { recordPartyInvoice, submitPartyInvoice } from '@/lib/market/billing/party-invoice';
import { loadMonthPlan } from '@/lib/market/billing/plan-month';
import { setSellerDetails } from '@/lib/market/billing/seller';
import { enterRate } from '@/lib/market/registers/rates';
import { toDate } from '@/lib/platform/database/columns';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type DemoMonth, type Timeline } from '../story/timeline';
import { marked, niptOf } from '../world/companies';
import { callerOfParty, STAFF } from './people';
import { lekPerEuro } from './rates';

/** These send their invoices in the portal; staff enter the others'. The first also asks for netting. */
const ON_THE_PORTAL = ['ZANA', 'KANDILI'] as const;
/** Has yet to invoice its credit of the last month, so that a visitor can. */
const SLOW = 'KANDILI';

/** No bank has the code 999. */
const ibanOf = (account: number): string =>
  composeIBAN({ countryCode: 'AL', bban: `99900007${String(account).padStart(16, '0')}` }) ?? '';

const nivfOf = (number: string): string =>
  createHash('sha256')
    .update(number)
    .digest('hex')
    .replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');

async function enterDetails(stage: Stage): Promise<void> {
  const losses = await stage.portal.database.db.party.findUniqueOrThrow({ where: { code: 'OST' } });
  await setSellerDetails(await callerOf(stage, STAFF.settlement), {
    ...{ name: marked('Operatori i Sistemit të Transmetimit'), nipt: niptOf(0), address: 'Rruga e Provës 1, Tiranë' },
    ...{ bankName: marked('Banka e Përrallave'), iban: ibanOf(1), ibanEur: ibanOf(2), lossesPartyId: losses.id },
  });
}

const sampleInvoice = (date: Date): Promise<Uint8Array> =>
  writePdf(
    { title: 'Faturë', issuer: '', locale: 'sq', date, stamp: 'DEMO', footer: '', pageNumber: () => '' },
    (pdf) => {
      title(pdf, 'Faturë', 'Invoice');
      paragraph(pdf, 'Këtu do të ishte fatura e vetë palës. The party’s own invoice would be here.');
    },
  );

async function issue(stage: Stage, month: Month, day: Day): Promise<void> {
  const clerk = await callerOf(stage, STAFF.settlement);
  await enterRate(clerk, { day, eurAll: lekPerEuro(day) });
  const { id } = await proposeInvoices(clerk, { month });
  await approveInvoices(await callerOf(stage, STAFF.administrator), { id });
}

async function answer(stage: Stage, month: Month, day: Day, except?: string): Promise<void> {
  const clerk = await callerOf(stage, STAFF.settlement);
  const documents = await loadDocuments(stage.portal.database.db, { month, issuedOn: toDate(day) });
  const bytes = await sampleInvoice(await stage.portal.clock.now());
  for (const { id, number, code, seller, awaited, total } of documents) {
    const online = ON_THE_PORTAL.some((each) => each === code);
    if (seller === 'operator' && online) await recordNivf(clerk, { id, nivf: nivfOf(number) });
    if (!awaited || code === except) continue;
    const own = { number: `${100 + Number(number.slice(-6))}/${day.slice(0, 4)}`, issuedOn: day, total };
    const sent = { id, ...own, name: 'fatura.pdf', bytes };
    if (online) await submitPartyInvoice(await callerOfParty(stage, code), { ...sent, nivf: nivfOf(number) });
    else await recordPartyInvoice(clerk, sent);
  }
}

function monthSteps({ month }: DemoMonth, slow?: string): Step[] {
  const { invoice: day, netting } = settlementCalendar(month);
  let id: string;
  async function ask(stage: Stage): Promise<void> {
    ({ id } = await requestNetting(await callerOfParty(stage, ON_THE_PORTAL[0]), {}));
  }
  async function net(stage: Stage): Promise<void> {
    await issueNetting(await callerOf(stage, STAFF.settlement), { id });
  }
  return [
    { at: momentOn(day, '11:00'), run: (stage) => issue(stage, month, day) },
    { at: momentOn(day, '14:30'), run: (stage) => answer(stage, month, day, slow) },
    { at: momentOn(day, '15:00'), run: ask },
    { at: momentOn(netting, '10:00'), run: net },
  ];
}

/** The notes for a run that was corrected after its invoices. */
function correctionStep({ month, reportOn }: DemoMonth): Step {
  const day = addWorkingDays(reportOn, 5);
  async function run(stage: Stage): Promise<void> {
    if ((await loadMonthPlan(stage.portal.database, month)).drafts.length === 0) return;
    await issue(stage, month, day);
    await answer(stage, month, day);
  }
  return { at: momentOn(day, '15:00'), run };
}

export const billingSteps = ({ published: [first, second] }: Timeline): Step[] => [
  { at: momentOn(first.reportOn, '15:00'), run: enterDetails },
  ...monthSteps(first),
  correctionStep(first),
  ...monthSteps(second, SLOW),
];
