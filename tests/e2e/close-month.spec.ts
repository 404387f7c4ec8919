import { expect, test } from '@playwright/test';
import { daysOf } from '@/lib/engine/time/days';
import { camt } from '../support/bank';
import { confirmStep, fillOwnInvoice, issueMonth, openDialog } from '../support/billing-desk';
import { startDemo } from '../support/demo-server';
import { admitUser, figure, press, publishRun, runAndReview, uploadAndSave } from '../support/desk';
import { disputeReading, upholdAndCorrect } from '../support/disputes';
import { expectAccessible, signIn } from '../support/pages';
import { METER, POSITIONS, table } from '../support/small-market-files';

const MONTH = '2021-02';
const days = daysOf(MONTH);

// The clock only moves forward, so the month is closed on a Monday far ahead. Its invoices fall due that Friday.
const [INVOICE_DAY, PAID_ON] = ['2041-04-01', '2041-05-05'];

/** One supplier, 1 MWh short in every hour: short costs 150 EUR/MWh, and long earns 50. */
const FILES = {
  parties: 'code,name,kind,valid_from\nSUPPLY,Made-up Supply,supplier,2021-01-01',
  points: 'point,direction,party,valid_from\nL1,consumption,SUPPLY,2021-01-01',
  rates: `day,eur_all\n${INVOICE_DAY},100`,
  prices: table('eur_mwh', days, () => ['100']),
  ace: table('ace_mw', days, () => ['-5']),
  meter: table(METER, days, () => ['L1,0,111']),
  positions: table(POSITIONS, days, () => ['SUPPLY,,110,0']),
};

const SELLER = {
  name: 'Made-up Operator sh.a.',
  nipt: 'Z00000000A',
  address: 'Rruga e Provës 1, Tiranë',
  bankName: 'Made-up Bank',
  iban: 'AL47212110090000000235698741',
};

const file = (name, text) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) });

async function fill(scope, fields) {
  for (const [name, value] of Object.entries(fields)) await scope.locator(`[name=${name}]`).fill(value);
}

async function submitDialog(page, button, fields, prepare = async (_dialog) => {}) {
  const dialog = await openDialog(page, button);
  await fill(dialog, fields);
  await prepare(dialog);
  await press(dialog, button);
  await expect(dialog).toBeHidden();
}

test('from a statement through a dispute, a new run, invoices and netting to a late payment and its interest', async ({
  page,
  browser,
}) => {
  const demo = await startDemo({ empty: true });
  try {
    const { url, accounts } = demo;
    const open = (someone, path) => someone.goto(`${url}${path}`, { waitUntil: 'networkidle' });
    const colleague = await (await browser.newContext()).newPage();
    let party;

    async function moveClock(day, shown) {
      await open(page, '/operator/clock');
      await fill(page, { day });
      await press(page, 'Move the clock');
      await expect(page.getByRole('heading', { name: shown })).toBeVisible();
    }

    await test.step('the statement', async () => {
      await signIn(page, url, accounts[0]);
      await signIn(colleague, url, { email: 'settlement@ost.example', password: 'demo-password' });
      await moveClock(INVOICE_DAY, '1 April 2041');
      for (const [kind, content] of Object.entries(FILES)) {
        await uploadAndSave(page, url, kind, content, { source: kind === 'prices' ? 'HUPX' : null });
      }
      await runAndReview(page, url, MONTH);
      await publishRun(page);
      party = await admitUser(page, url, 'Made-up Supply', 'trader@supply.example', 'Trader');
      await party.getByRole('link', { name: 'February 2021', exact: true }).click();
      await expect(party.getByText(/^You can dispute this statement until/)).toBeVisible();
      await expect(party.getByText('100,800.00').first()).toBeVisible();
    });

    await test.step('a dispute, the corrected reading and a new run', async () => {
      const id = await disputeReading(party, party.url(), { day: '2021-02-20', values: { '10:00–11:00': '109' } });
      await upholdAndCorrect(page, url, id);
      await publishRun(page);
    });

    // That hour is now long: 100,650 EUR of debits and 50 of credit, at 100 ALL and with 20% VAT.
    await test.step('invoices in both directions, and their netting', async () => {
      await open(page, '/operator/invoices/details');
      await fill(page, SELLER);
      await press(page, 'Save');
      await expect(page.getByText('Saved.')).toBeVisible();
      await issueMonth(page, colleague, url, MONTH);

      await open(party, '/portal/payments');
      await expect(figure(party, 'You pay')).toHaveText('12,078,000.00 ALL');
      await party.getByRole('link', { name: 'PF-2041-000001' }).click();
      await party.waitForURL('**/portal/invoices/*');
      await fillOwnInvoice(party, '7/2041', '6000');
      await expect(party.getByText('7/2041').first()).toBeVisible();
      await open(party, '/portal/invoices/netting');
      await confirmStep(party, 'Ask for netting');
      await open(page, '/operator/invoices/netting');
      await confirmStep(page, 'Issue the statement');
    });

    await test.step('a guarantee that the debt nearly uses up', async () => {
      await open(party, '/portal/guarantees');
      const letter = { amountAll: '15000000', issuer: 'Made-up Bank', reference: 'G-1', validTo: '2041-12-31' };
      await submitDialog(party, 'Submit a guarantee', letter, (dialog) =>
        dialog.locator('[name=file]').setInputFiles(file('letter.pdf', '%PDF-1.4\n%%EOF\n')),
      );
      await open(page, '/operator/guarantees');
      await page.getByRole('link', { name: 'Made-up Supply' }).click();
      await confirmStep(page, 'Accept');
      await confirmStep(page, 'Update the level');
      await expect(figure(page, 'Required guarantee')).toHaveText('5,030,000.00 ALL');
      await expect(page.getByText('exposure has reached 80.4% of the cover')).toBeVisible();
      await expectAccessible(page);
    });

    await test.step('the net is paid 30 days late, and its statement imported twice', async () => {
      await moveClock(PAID_ON, '5 May 2041');
      await open(party, '/portal');
      await party.getByRole('link', { name: 'Pay 12,072,000.00 ALL, which is overdue' }).click();
      await expect(party.getByText('30 days late')).toBeVisible();

      const lines = [
        [PAID_ON, '12072000', 'Netimi PN 2041 000001', 'a'],
        [PAID_ON, '70000', 'Kamata', 'b'],
      ];
      await open(page, '/operator/payments/statements');
      for (const counts of [
        'Matched: 1. Unmatched: 1. Already booked: 0.',
        'Matched: 0. Unmatched: 0. Already booked: 2.',
      ]) {
        await page.getByLabel('File', { exact: true }).setInputFiles(file('bank.xml', camt(lines)));
        await page.locator('main [type=submit]').click();
        await expect(page.getByText(`Nothing is booked yet. ${counts}`)).toBeVisible();
        await press(page, 'Book these payments');
        await expect(page.getByText(`The statement is booked. ${counts}`)).toBeVisible();
      }
    });

    // 12,072,000 × 7.5% × 30 ÷ 365
    await test.step('interest, once there is a REPO rate and a colleague agrees', async () => {
      await open(page, '/operator/payments/interest');
      await expect(page.getByText('No REPO rate is entered for 6 April 2041')).toBeVisible();
      await page.getByRole('link', { name: 'Enter a REPO rate' }).click();
      await submitDialog(page, 'Enter a REPO rate', { validFrom: '2041-01-01', percent: '2.5' });
      await open(page, '/operator/payments/interest');
      await page.getByRole('link', { name: 'FT-2041-000001' }).click();
      await confirmStep(page, 'Propose the invoice');
      await colleague.goto(page.url());
      await confirmStep(colleague, 'Approve and issue');
      await expect(figure(colleague, 'Charged')).toHaveText('74,416.44 ALL');
      await expectAccessible(colleague);
    });

    await test.step('the unmatched payment and one by hand settle it, and the ledger shows that', async () => {
      await open(page, '/operator/payments/history?state=unmatched');
      await page.getByRole('link', { name: 'PG-000002' }).click();
      await submitDialog(page, 'Match', {}, (dialog) => dialog.locator('[name=documentId]').selectOption({ index: 1 }));
      await open(page, '/operator/payments');
      await expect(figure(page, 'Owed to OST')).toHaveText('4,416.44 ALL');
      await submitDialog(page, 'Record payment', {});
      await open(party, '/portal/payments');
      await expect(party.getByText('Nothing is waiting to be paid.')).toBeVisible();

      const response = await page.request.get(`${url}/api/v1/ledger`, {
        headers: { authorization: `Bearer ${accounts[0].token}` },
      });
      const { items } = await response.json();
      const cents = (account) =>
        items.reduce((sum, leg) => (leg.account === account ? sum + Math.round(leg.amount * 100) : sum), 0);
      expect(['bank', 'interest', 'brp:SUPPLY', 'unmatched'].map(cents)).toEqual([1_214_641_644, -7_441_644, 0, 0]);
    });
  } finally {
    await demo.stop();
  }
});
