import { regionalModel } from '@/lib/demo/world/grid-model';
import { daysOf } from '@/lib/engine/time/days';
import { createToken } from '@/lib/market/access/create-token';
import { countersignApplication } from '@/lib/market/applications/decide';
import { savePartyApplication } from '@/lib/market/applications/edit';
import { getPartyApplication } from '@/lib/market/applications/read-own';
import { startPartyApplication } from '@/lib/market/applications/start';
import { submitPartyApplication } from '@/lib/market/applications/submit';
import { acceptAuctionRules, setCollateralLimit } from '@/lib/market/auctions/bidders';
import { submitBids } from '@/lib/market/auctions/submit-bids';
import { signSetPoints } from '@/lib/market/balancing/sign-set-points';
import { importFrce } from '@/lib/market/control/change-frce';
import { openIncident, recordIncidentStep } from '@/lib/market/control/change-incidents';
import { correctReadings } from '@/lib/market/disputes/correct-readings';
import { decideDispute } from '@/lib/market/disputes/decide-dispute';
import { openDispute } from '@/lib/market/disputes/open-dispute';
import { saveScheduleTemplate } from '@/lib/market/drafts/templates';
import { decideGuarantee, submitGuarantee } from '@/lib/market/guarantees/change-instruments';
import { requestWhatIf } from '@/lib/market/insight/request-what-if';
import { agreeBorder, getBorderAccount } from '@/lib/market/interconnection/borders';
import { importExchangeData } from '@/lib/market/interconnection/import-data';
import { proposeExchanges, publishExchanges } from '@/lib/market/interconnection/publish';
import { saveArea, saveBlock, saveTieLine, setKFactor } from '@/lib/market/interconnection/registers';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { queueDueJobs } from '@/lib/market/jobs/schedule';
import { importBankStatement } from '@/lib/market/payments/import-statement';
import { draftAnnouncement, publishAnnouncement } from '@/lib/market/publication/change-announcements';
import { listStatements } from '@/lib/market/statements/list-statements';
import { uploadGridModel } from '@/lib/market/studies/upload-model';
import { SIGNATURE } from '../market/applications/applicant';
import { openOne, steps, workAt } from '../market/auctions/desk';
import { contract, deliver, order, publishReserves } from '../market/balancing/fixtures';
import { buying, deskOf, selling } from '../market/schedules/desk';
import { bankTable } from '../support/bank';
import { invoiceMonth, sendOwnInvoice, SMALL_PDF } from '../support/billing';
import { agreeNtc, setUpBorders } from '../support/borders';
import { TEST_PASSWORD } from '../support/market';
import { addUnit } from '../support/reserves';
import { scheduleWith } from '../support/schedules';
import { publish, save, setUpRegisters, steadyFiles, table } from '../support/small-market';

export const OPENING = '2026-01-20T09:00:00Z';
const month = '2026-02';
const days = daysOf(month);
const csv = (text) => ({ name: 'data.csv', bytes: Buffer.from(text) });

async function register(market, who) {
  const { admin } = market;
  await setUpRegisters(admin);
  await setUpBorders(market);
  for (const code of ['HYDRO', 'SOLAR', 'SUPPLY']) who[code] = await market.as('participant_admin', code);
  for (const code of ['ME', 'XK']) who[code] = await market.as('neighbour', code);
  who.clerk = market.clerk = await market.as('settlement');
  await createToken(who.SUPPLY, { name: 'Trading desk', scopes: ['read'], expiry: '365', password: TEST_PASSWORD });
  await addUnit(market, who.HYDRO, 'Njësia 1');

  await startPartyApplication(who.SUPPLY, { annex: 'A1' });
  await savePartyApplication(who.SUPPLY, {
    ...{ nipt: 'K33333333A', address: 'Kukës', iban: 'AL09000000000000000000000012' },
    ...{ licenceNumber: 'L-7', licenceExpiresOn: '2030-01-31' },
    ...{ representativeName: 'Ana Ura', representativeTitle: 'Director' },
  });
  await submitPartyApplication(who.SUPPLY, { hash: (await getPartyApplication(who.SUPPLY, {})).hash, ...SIGNATURE });
  await countersignApplication(admin, { ...(await market.db.application.findFirstOrThrow()), ...SIGNATURE });

  const words = {
    titleEn: 'The portal opens',
    titleSq: 'Hapet portali',
    bodyEn: 'A\ttab, a \\N.',
    bodySq: 'Një\nrresht.',
  };
  const { id } = await draftAnnouncement(admin, { topic: 'portal', ...words });
  await publishAnnouncement(admin, { id, edits: 1 });
  await uploadGridModel(admin, { name: 'Made-up region', month: '2026-04', files: regionalModel() });
}

async function auction(market, who) {
  await agreeNtc(market, { border: 'ME', flow: 'both', first: '2026-02-01', last: '2026-03-31', mw: '100' });
  const { id, closes } = await openOne(market, 'monthly', '2026-02-01', '2026-01-22T12:00', { maxMw: '60' });
  for (const [party, bid] of Object.entries({ HYDRO: [40, '5.00'], SUPPLY: [30, '2.01'] })) {
    await acceptAuctionRules(who[party], { accepted: true });
    await setCollateralLimit(market.admin, { party, limitEur: '1000000', reference: 'Deposit' });
    await submitBids(who[party], { id, bids: steps(bid) });
  }
  await workAt(market, closes + 1);
}

async function settleReserves(market, who) {
  const [first] = days;
  const afrr = await contract(market, { requester: 'XK', first, reference: 'AK-aFRR', product: 'afrr' });
  const mfrr = await contract(market, { first, reference: 'H-mFRR', party: 'HYDRO', capacityUpEur: 2 });
  await order(market, mfrr, 'up', 12, `${first}T10:00:00Z`, 30);
  for (const caller of [market.admin, who.XK]) await deliver(caller, afrr, [first], () => 10);
  for (const caller of [market.admin, who.XK])
    await signSetPoints(caller, { contract: 'AK-aFRR', month, basis: 'home', homeVersion: 1, neighbourVersion: 1 });
  await publishReserves(market, month);
}

async function settleImbalances(market, who) {
  const system = table('state,balancing_eur_mwh,average_eur_mwh', days, () => ['-1,120,100']);
  for (const [kind, content] of Object.entries({ ...steadyFiles(days), system }))
    await save(market.admin, kind, content);
  await settleReserves(market, who);
  await publish(market.admin, month);

  const statementId = (await listStatements(who.SUPPLY, {})).items[0].id;
  const claims = [{ start: '2026-02-20T10:00:00+01:00', item: 'withdrawal', subject: 'L1', value: '108' }];
  const { id } = await openDispute(who.SUPPLY, { statementId, claims, reason: 'The meter’s log differs.', files: [] });
  await decideDispute(market.admin, { id, outcome: 'upheld', decision: 'The log is confirmed.' });
  await correctReadings(market.admin, { id, claims });
  await publish(market.admin, month);
  await requestWhatIf(await market.as('regulator'), { from: month, to: month, knx1: '0.5', knx2: '0.6' });
}

async function bill(market, who) {
  const documents = await invoiceMonth(market, month);
  await sendOwnInvoice(
    market,
    who.HYDRO,
    documents.find(({ direction, code }) => direction === 'payable' && code === 'HYDRO'),
  );
  const { number } = documents.find(({ direction, currency }) => direction === 'receivable' && currency === 'ALL');
  await importBankStatement(market.admin, csv(bankTable([['2026-03-05', '1000.00', number, 'B1']])));
  const { id } = await submitGuarantee(who.SUPPLY, {
    ...{ kind: 'bank_guarantee', issuer: 'Made-up Bank', reference: 'G1', amountAll: '3000000' },
    ...{ validFrom: '2026-03-01', validTo: '2026-12-31', name: 'letter.pdf', bytes: SMALL_PDF },
  });
  await decideGuarantee(market.admin, { id, outcome: 'accepted' });
}

async function settleExchanges({ admin }, who) {
  for (const code of ['AL', 'ME']) {
    await saveBlock(admin, { code, name: code });
    await saveArea(admin, { code, name: code, block: code, operator: code });
    await setKFactor(admin, { area: code, validFrom: '2026-01-01', mwPerHz: '80' });
  }
  await saveTieLine(admin, { code: 'L1', name: 'North', neighbour: 'ME', validFrom: '2026-01-01' });
  const send = (kind, headings, ...rows) =>
    importExchangeData(who.clerk, { kind, ...csv(table(headings, days, () => rows, 15)) });
  await send('metering', 'line,export_mwh', 'L1,1');
  await send('frequency', 'deviation_mhz', '-30');
  await send('areas', 'area,schedule_mw,metered_mwh,virtual_mwh,day_ahead_eur_mwh', 'AL,,,,100', 'ME,0,-1,0,60');
  const { digest } = await getBorderAccount(who.ME, { border: 'ME', month });
  for (const caller of [who.clerk, who.ME]) await agreeBorder(caller, { border: 'ME', month, digest, basis: 'home' });
  await proposeExchanges(who.clerk, { month });
  await publishExchanges(admin, { month });

  await importFrce(admin, { area: 'AL', ...csv('time,mw\n2026-02-02T10:00:00Z,12\n2026-02-02T10:01:00Z,-7') });
  const { id } = await openIncident(admin, { lostMw: 200, cause: 'A made-up unit tripped' });
  await recordIncidentStep(admin, { id, kind: 'ownReserve', mw: 200 });
}

async function nominate(market, who) {
  const [day, { onEve, send }] = ['2026-03-07', deskOf(market, who)];
  onEve(day, '11:00');
  await send('HYDRO', day, selling('SUPPLY', 100));
  await send('SUPPLY', day, buying('HYDRO', 90));
  await saveScheduleTemplate(who.HYDRO, { name: 'Usual', day, schedule: scheduleWith(day, selling('SUPPLY', 100)) });
  onEve(day, '14:05');
}

/** February 2026 of three made-up parties, with a little of every subject. It ends with jobs still in the queue. */
export async function fillMarket(market) {
  const who = {};
  await register(market, who);
  await auction(market, who);
  market.setClock('2026-03-05T09:00:00Z');
  await settleImbalances(market, who);
  await bill(market, who);
  await settleExchanges(market, who);
  await nominate(market, who);
  await queueDueJobs(market.portal);
  await runQueuedJobs(market.portal);
  await queueDueJobs(market.portal);
}
