import ICAL from 'ical.js';
import { beforeAll, describe, expect, it } from 'vitest';
import { compareRevision } from '@/lib/market/corrections/compare-revision';
import { compareStatement } from '@/lib/market/corrections/compare-statement';
import { getCalendarFeed } from '@/lib/market/cycle/get-calendar-feed';
import { getCycle } from '@/lib/market/cycle/get-cycle';
import { remindOfDeadlines } from '@/lib/market/cycle/remind';
import { approveInvoices, proposeInvoices } from '@/lib/market/billing/issue-month';
import { setSellerDetails } from '@/lib/market/billing/seller';
import { correctReadings } from '@/lib/market/disputes/correct-readings';
import { getCorrectionSteps } from '@/lib/market/disputes/correction-steps';
import { closeUnchanged, decideDispute } from '@/lib/market/disputes/decide-dispute';
import { getDisputeForm } from '@/lib/market/disputes/dispute-form';
import { openDispute, previewDispute } from '@/lib/market/disputes/open-dispute';
import { downloadDisputeFile, getDispute, getStatementReview, listDisputes } from '@/lib/market/disputes/read-disputes';
import { answerDispute, withdrawDispute, writeInDispute } from '@/lib/market/disputes/thread';
import { setParameter } from '@/lib/market/rules/set-parameter';
import { askRunApproval } from '@/lib/market/settlement/ask-approval';
import { listDeadlines } from '@/lib/market/settlement/list-deadlines';
import { publishRun } from '@/lib/market/settlement/publish-run';
import { listStatements } from '@/lib/market/statements/list-statements';
import { refusalOf, useTestMarket } from '../../support/market';
import { METER, POSITIONS, run, save, setUpMonth, table } from '../../support/small-market';

// February 2021 is reported on Friday 5 March, and can be disputed until Tuesday 9 March.
const month = '2021-02';
const market = useTestMarket('2021-03-04T09:00:00Z');
const as = {};
const ids = {};

const at = (day, hour) => `2021-02-${day}T${hour}:00:00+01:00`;
const reading = (day, hour, value, subject = 'L1', item = 'withdrawal') => ({
  start: at(day, hour),
  item,
  subject,
  value,
});
const statementOf = async (code, kind = 'account') => (await listStatements(as[code], { kind })).items[0].id;
const dispute = (code, statementId, claims, files = []) =>
  openDispute(as[code], { statementId, claims, reason: 'Wrong', files });
const codesOf = async (call) => (await refusalOf(call)).codes;
const file = (name, text) => ({ name, bytes: Buffer.from(text) });

async function noticesOf({ actor }, prefix) {
  const notices = await market.db.notice.findMany({ where: { userId: actor.id }, orderBy: { sequence: 'asc' } });
  return notices
    .map(({ wording }) => wording.title)
    .filter((title) => title.startsWith(prefix))
    .map((title) => title.slice(prefix.length));
}

async function states() {
  const { steps } = await getCycle(market.admin, { month });
  return Object.fromEntries(steps.map(({ name, state, overdue }) => [name, overdue ? `${state}, late` : state]));
}

beforeAll(async () => {
  await setUpMonth(market.admin, month);
  for (const code of ['HYDRO', 'SOLAR', 'SUPPLY']) as[code] = await market.as('participant_trader', code);
  as.regulator = await market.as('regulator');
});

describe('the second approval', () => {
  it('tells a lone administrator what to do, then names the colleague who may publish', async () => {
    expect(await states()).toMatchObject({ data: 'done', run: 'todo', publish: 'waiting' });
    const { id, approvalBar } = await run(market.admin, month);
    expect(approvalBar.code).toBe('disputes.approval.alone');
    expect(await codesOf(publishRun(market.admin, { id }))).toEqual(['disputes.approval.alone']);

    as.officer = await market.as('settlement');
    expect((await refusalOf(publishRun(market.admin, { id }))).reasons).toEqual([
      { code: 'disputes.approval.samePerson', values: { names: 'Test settlement' } },
    ]);
    await askRunApproval(market.admin, { id });
    await askRunApproval(market.admin, { id });
    expect(await noticesOf(as.officer, 'disputes.approval.')).toEqual(['notice']);
    expect(await states()).toMatchObject({ run: 'done', publish: 'todo' });

    await remindOfDeadlines(market.system, {});
    await remindOfDeadlines(market.system, {});
    expect(await noticesOf(as.officer, 'cycle.reminder.')).toEqual(['soon']);
    market.setClock('2021-03-05T09:00:00Z');
    expect(await publishRun(as.officer, { id })).toEqual({ revision: 1 });
    await remindOfDeadlines(market.system, {});
    expect(await noticesOf(as.officer, 'cycle.reminder.')).toEqual(['soon']);
    Object.assign(ids, {
      supply: await statementOf('SUPPLY'),
      hydro: await statementOf('HYDRO'),
      share: await statementOf('SOLAR', 'share'),
    });
  });
});

describe('a dispute', () => {
  // SUPPLY bought 110 MWh an hour and drew 111: short costs 150 EUR/MWh, and long earns 50.
  const claims = [reading(20, 10, '110,5'), reading(20, 11, '108'), reading(20, 12, '111')];

  it('shows what the party’s values would change, across the turn from short to long', async () => {
    const effect = await previewDispute(as.SUPPLY, { statementId: ids.supply, claims });
    expect(effect).toMatchObject({ netBefore: '-100800.00', netAfter: '-100475.00', effectEur: '325.00' });
    expect(effect.periods.map(({ after }) => after.amountEur)).toEqual(['-75', '100']);
    const others = [reading(20, 10, '120', '', 'price'), reading(20, 11, '111', 'SUPPLY', 'bought')];
    expect((await previewDispute(as.SUPPLY, { statementId: ids.supply, claims: others })).effectEur).toBe('180.00');
  });

  it('refuses every faulty value and file by name, and saves nothing', async () => {
    const faulty = [
      reading(20, 10, '-1'),
      reading(20, 10, '2'),
      reading(20, 10, '1', 'H1'),
      { ...claims[0], start: '2021-03-01T10:00:00Z' },
    ];
    const { reasons } = await refusalOf(dispute('SUPPLY', ids.supply, faulty));
    expect(reasons.map(({ field, code }) => `${field} ${code.split('.').at(-1)}`)).toEqual([
      'claims.0.value negative',
      'claims.1.value twice',
      'claims.2.value notInStatement',
      'claims.3.value notInStatement',
    ]);
    expect(await codesOf(dispute('SUPPLY', ids.supply, [claims[2]]))).toEqual(['disputes.refusal.noDifference']);
    const files = [file('log.csv', '1'), file('run.exe', 'MZ'), file('scan.pdf', '%PDF-1.4')];
    expect(await codesOf(dispute('SUPPLY', ids.supply, claims, files))).toEqual([
      'disputes.files.wrongType',
      'applications.files.cutOff',
    ]);
    expect([await market.db.dispute.count(), await market.db.disputeFile.count()]).toEqual([0, 0]);
  });

  it('is opened once, however often it is sent', async () => {
    const send = () => dispute('SUPPLY', ids.supply, claims, [file('log.csv', 'a,b')]);
    const outcomes = await Promise.allSettled([send(), send()]);
    expect(outcomes.find(({ reason }) => reason).reason.reasons[0].code).toBe('disputes.refusal.pending');
    ids.dispute = outcomes.find(({ value }) => value).value.id;
    const opened = await getDispute(as.regulator, { id: ids.dispute });
    expect(opened).toMatchObject({ number: 1, status: 'open', effectEur: '325.00', answeredAt: null });
    expect(opened.claims.map(({ stated, value }) => [stated, value])).toEqual([
      ['111', '110.5'],
      ['111', '108'],
    ]);
    expect((await downloadDisputeFile(as.officer, opened.files[0])).bytes.toString()).toBe('a,b');
    expect(await noticesOf(as.officer, 'disputes.notice.')).toEqual(['opened']);
  });

  it('does not exist for another party, and is decided only by settlement staff', async () => {
    const { id, files } = await getDispute(as.SUPPLY, { id: ids.dispute });
    for (const call of [
      () => getDispute(as.HYDRO, { id }),
      () => downloadDisputeFile(as.HYDRO, files[0]),
      () => writeInDispute(as.HYDRO, { id, text: 'x' }),
      () => withdrawDispute(as.HYDRO, { id }),
      () => dispute('HYDRO', ids.supply, claims),
      () => previewDispute(as.HYDRO, { statementId: ids.supply, claims }),
      () => getDisputeForm(as.HYDRO, { id: ids.supply }),
      () => getStatementReview(as.HYDRO, { id: ids.supply }),
    ]) {
      expect((await refusalOf(call())).kind).toBe('notFound');
    }
    expect((await listDisputes(as.HYDRO, {})).items).toEqual([]);
    const decision = { id, outcome: 'upheld', decision: 'x' };
    expect((await refusalOf(decideDispute(await market.as('market_operator'), decision))).kind).toBe('forbidden');
  });

  it('lets a leader dispute a member’s days in the group, and a member only its own values', async () => {
    const solar = (day) => [reading(day, 10, '9', 'S1', 'injection')];
    expect(await codesOf(dispute('HYDRO', ids.hydro, solar(14)))).toEqual(['disputes.refusal.notInStatement']);
    const ofLeader = [reading(20, 10, '1', 'H1', 'injection')];
    expect(await codesOf(dispute('SOLAR', ids.share, ofLeader))).toEqual(['disputes.refusal.notInStatement']);
    const { targets } = await getDisputeForm(as.SOLAR, { id: ids.share });
    expect([...new Set(targets.map(({ subject }) => subject))]).toEqual(['S1', 'SOLAR', '']);

    // Two more MWh turn the group from 1 short to 1 long. The member is not shown that it turns.
    expect((await previewDispute(as.HYDRO, { statementId: ids.hydro, claims: solar(15) })).effectEur).toBe('200.00');
    const { id, effectEur } = await dispute('SOLAR', ids.share, solar(15));
    expect(effectEur).toBe('300.00');
    expect(await noticesOf(as.HYDRO, 'disputes.notice.')).toEqual(['memberOpened']);
    expect((await refusalOf(getDispute(as.HYDRO, { id }))).kind).toBe('notFound');
    await withdrawDispute(as.SOLAR, { id });
    expect(await codesOf(answerDispute(as.officer, { id, text: 'x' }))).toEqual(['disputes.refusal.closed']);
  });

  it('is taken until the last day ends in market time, with a reminder that morning', async () => {
    market.setClock('2021-03-09T22:59:59Z');
    await remindOfDeadlines(market.system, {});
    expect(await noticesOf(as.SUPPLY, 'cycle.reminder.')).toEqual(['lastDay']);
    ({ id: ids.late } = await dispute('SUPPLY', ids.supply, [reading(21, 10, '100')]));
    market.setClock('2021-03-09T23:00:00Z');
    expect((await refusalOf(dispute('SUPPLY', ids.supply, [reading(22, 10, '100')]))).reasons).toEqual([
      { code: 'disputes.closed.over', values: { day: { day: '2021-03-09' } }, article: { act: 'IBR', part: '13(9)' } },
    ]);
  });

  it('keeps its thread after the deadline, and ends in a reasoned decision that never changes', async () => {
    const id = ids.dispute;
    await answerDispute(as.officer, { id, text: 'Send the log.' });
    const answeredAt = new Date('2021-03-09T23:00:00Z');
    market.setClock('2021-03-10T09:00:00Z');
    await writeInDispute(as.SUPPLY, { id, text: 'Here.', files: [file('log.txt', '1')] });
    expect(await states()).toMatchObject({
      publish: 'done',
      review: 'done',
      decisions: 'todo',
      rate: 'todo',
      invoices: 'todo',
    });
    expect(await codesOf(decideDispute(as.officer, { id, outcome: 'upheld', decision: ' ' }))).toEqual([
      'common.refusal.required',
    ]);
    await decideDispute(as.officer, { id, outcome: 'partlyUpheld', decision: 'The log shows 109.' });
    await decideDispute(as.officer, { id: ids.late, outcome: 'rejected', decision: 'The meter is sound.' });

    expect(await getDispute(as.SUPPLY, { id })).toMatchObject({
      ...{ status: 'partlyUpheld', answeredAt, correctedIn: null },
      messages: [
        { fromStaff: true, files: [] },
        { fromStaff: false, files: [{ name: 'log.txt' }] },
      ],
    });
    expect(await noticesOf(as.SUPPLY, 'disputes.notice.')).toEqual([
      'received',
      'received',
      'answered',
      'partlyUpheld',
      'rejected',
    ]);
    for (const sql of [
      `UPDATE "Dispute" SET "decision" = 'x'`,
      `UPDATE "Dispute" SET "effectEur" = 0`,
      `DELETE FROM "DisputeMessage"`,
    ]) {
      await expect(market.sql.query(sql), sql).rejects.toThrow(/never changes/);
    }
  });

  it('does not hold up the invoices, which the checklist follows', async () => {
    await save(market.admin, 'rates', 'day,eur_all\n2021-03-10,123.5');
    await remindOfDeadlines(market.system, {});
    expect(await noticesOf(as.HYDRO, 'cycle.reminder.')).toEqual(['lastDay', 'invoiceDay']);
    expect(await noticesOf(as.SUPPLY, 'cycle.reminder.')).toEqual(['lastDay']);
    await setSellerDetails(market.admin, {
      name: 'Made-up Operator',
      nipt: 'K12345678A',
      address: 'Tiranë',
      bankName: 'Made-up Bank',
      iban: 'AL47212110090000000235698741',
    });
    await approveInvoices(as.officer, await proposeInvoices(market.admin, { month }));
    const { steps } = await getCycle(market.admin, {});
    expect(steps.map(({ workingDay }) => workingDay)).toEqual([5, 5, 5, 7, 8, 8, 8, 8, 9, 12]);
    expect(await states()).toMatchObject({
      decisions: 'todo',
      rate: 'done',
      invoices: 'done',
      partyInvoices: 'waiting',
      payments: 'waiting',
    });
  });
});

describe('a correction', () => {
  it('saves only disputed readings of an upheld dispute, once', async () => {
    market.setClock('2021-03-18T09:00:00Z');
    const correct = (id, claims) => correctReadings(as.officer, { id, claims });
    expect(await codesOf(correct(ids.late, [reading(21, 10, '100')]))).toEqual(['disputes.refusal.notUpheld']);
    expect(await codesOf(correct(ids.dispute, [reading(21, 10, '100')]))).toEqual(['disputes.refusal.notDisputed']);

    // A run that has not read the correction is not offered as one.
    await run(as.officer, month);
    expect((await getCorrectionSteps(as.officer, { id: ids.dispute })).runId).toBeNull();
    ({ version: ids.version } = await correct(ids.dispute, [reading(20, 11, '109')]));
    expect(await codesOf(correct(ids.dispute, [reading(20, 11, '109')]))).toEqual(['disputes.refusal.savedAlready']);
    ids.run = (await run(as.officer, month)).id;
    expect(await getCorrectionSteps(as.officer, { id: ids.dispute })).toMatchObject({
      readings: [{ stored: '111' }, { stored: '109' }],
      runId: ids.run,
    });
  });

  it('is shown to staff alone until it is published, and then opens a review period of its own', async () => {
    const { changed, unchanged, differenceEur } = await compareRevision(market.admin, { id: ids.run });
    expect([changed.map(({ account }) => account), unchanged, differenceEur]).toEqual([['SUPPLY'], 3, '200.00']);
    const { id } = changed[0].after;
    for (const call of [
      () => compareRevision(as.regulator, { id: ids.run }),
      () => compareStatement(as.SUPPLY, { id }),
    ]) {
      expect((await refusalOf(call())).kind).toBe('notFound');
    }
    await publishRun(market.admin, { id: ids.run });

    expect((await compareRevision(as.regulator, { id: ids.run })).differenceEur).toBe('200.00');
    expect((await refusalOf(compareStatement(as.HYDRO, { id }))).kind).toBe('notFound');
    expect((await compareStatement(as.SUPPLY, { id })).periods.items).toMatchObject([
      {
        start: Date.parse(at(20, 11)),
        differenceEur: '200',
        causes: [
          { kind: 'reading', subject: 'L1', item: 'withdrawal', before: '111', after: '109', version: ids.version },
        ],
      },
    ]);
    expect(await getDispute(as.SUPPLY, { id: ids.dispute })).toMatchObject({
      correctedIn: 2,
      correctedStatementId: id,
    });
    expect(await getStatementReview(as.SUPPLY, { id })).toMatchObject({ closed: null, until: '2021-03-23' });
    expect(await getStatementReview(as.SUPPLY, { id: ids.supply })).toMatchObject({
      closed: { code: 'disputes.closed.replaced' },
      successorId: id,
    });
    expect((await listDeadlines(market.anonymous, {})).months[0].calendar.disputesUntil).toBe('2021-03-23');
    expect(await states()).toMatchObject({ review: 'waiting', invoices: 'todo', payments: 'waiting, late' });
  });

  it('names a price, a parameter, a trade, an order and the registers as causes, each party’s own only', async () => {
    const hour = (content, time) =>
      content
        .split('\n')
        .filter((line, row) => row === 0 || line.includes(time))
        .join('\n');
    const once = (headings, day, rows) =>
      hour(
        table(headings, [`2021-02-${day}`], () => rows),
        'T10:00',
      );
    await save(market.admin, 'prices', once('eur_mwh', '02', ['110']));
    await save(
      market.admin,
      'positions',
      once(POSITIONS, '04', ['HYDRO,SUPPLY,0,99', 'SUPPLY,HYDRO,99,0', 'SUPPLY,SOLAR,10,0']),
    );
    await save(market.admin, 'orders', once('party,up_mwh,down_mwh', '05', ['HYDRO,1,0']));
    await save(market.admin, 'meter', once(METER, '16', ['H1,104,0']));
    await save(
      market.admin,
      'memberships',
      'group,group_name,party,leader,valid_from,valid_to\nRIVER,River,SOLAR,no,2021-02-15,2021-02-27',
    );
    const set = (name, value, validFrom, validTo = null) =>
      setParameter(market.admin, { name, value, validFrom, validTo, basis: 'Test' });
    await set('shortage_short_factor', '1.4', '2021-02-03', '2021-02-03');
    await set('second_approval', 'no', '2021-03-18');
    for (const [reader, told] of [
      [as.officer, ['']],
      [as.regulator, ['']],
      [as.SUPPLY, []],
    ]) {
      expect(await noticesOf(reader, 'disputes.approval.off')).toEqual(told);
    }
    await publishRun(market.admin, await run(market.admin, month));

    async function causes(code, kind = 'account') {
      const { periods } = await compareStatement(as[code], { id: await statementOf(code, kind) });
      const named = periods.items.map((period) =>
        period.causes
          .map((cause) =>
            [cause.kind, cause.field ?? cause.name ?? cause.subject, cause.before, cause.after]
              .filter(Boolean)
              .join(' '),
          )
          .join(),
      );
      return [periods.total, ...new Set(named)];
    }
    const price = 'system reference 100 110';
    expect(await causes('SUPPLY')).toEqual([
      26,
      price,
      'parameter shortage_short_factor 1.5 1.4',
      'trade SUPPLY 100 99',
    ]);
    expect(await causes('HYDRO')).toEqual([
      28,
      price,
      'trade HYDRO 100 99',
      'order HYDRO 0 1',
      'reading H1 102 104',
      'left SOLAR',
    ]);
    expect(await causes('SOLAR', 'share')).toEqual([25, 'groupSide short long', 'left SOLAR']);
  });

  it('can be done without, once, for reasons that the party reads', async () => {
    const { id } = await dispute('SUPPLY', await statementOf('SUPPLY'), [reading(22, 10, '100')]);
    const close = () => closeUnchanged(as.officer, { id, reason: 'The meter was read again.' });
    const waiting = async () => (await listDisputes(as.officer, { status: 'toCorrect' })).items.map((each) => each.id);
    expect(await codesOf(close())).toEqual(['disputes.refusal.notWaiting']);
    await decideDispute(as.officer, { id, outcome: 'upheld', decision: 'We will read the meter.' });
    expect(await waiting()).toContain(id);
    await close();
    expect(await waiting()).not.toContain(id);
    expect(await codesOf(close())).toEqual(['disputes.refusal.notWaiting']);
    expect(await getDispute(as.SUPPLY, { id })).toMatchObject({
      correctedStatementId: null,
      messages: [{ text: 'The meter was read again.' }],
    });
    expect(await noticesOf(as.SUPPLY, 'disputes.notice.')).toContain('unchanged');
  });
});

it('feeds a calendar with each deadline as a whole day, in either language', async () => {
  async function eventsIn(locale) {
    const feed = await getCalendarFeed(market.anonymous, { locale });
    expect(feed.split('\r\n').filter((line) => Buffer.byteLength(line) > 75)).toEqual([]);
    return new ICAL.Component(ICAL.parse(feed)).getAllSubcomponents('vevent').map((each) => new ICAL.Event(each));
  }
  const events = await eventsIn('en');
  expect(new Set(events.map(({ uid }) => uid)).size).toBe(95);
  expect(
    events
      .filter(({ uid }) => uid.startsWith(month))
      .map((each) => `${each.startDate} ${each.duration} ${each.summary}`),
  ).toEqual([
    '2021-03-05 P1D Statements and prices, February 2021',
    '2021-03-23 P1D Last day to dispute, February 2021 (Revision 3)',
    '2021-03-10 P1D Invoices, February 2021',
    '2021-03-11 P1D Netting statement, February 2021',
    '2021-03-17 P1D Payment, February 2021',
  ]);
  expect((await eventsIn('sq')).find(({ uid }) => uid.startsWith(month)).summary).toBe(
    'Pasqyrat dhe çmimet, shkurt 2021',
  );
});
