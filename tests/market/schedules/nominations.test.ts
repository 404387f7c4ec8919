import { createHash } from 'node:crypto';
import { beforeAll, describe, expect, it } from 'vitest';
import { addDays } from '@/lib/engine/time/days';
import { nominatedMw } from '@/lib/market/schedules/border-flows';
import { closeDayAheadGate } from '@/lib/market/schedules/close-gate';
import { cutNominations } from '@/lib/market/schedules/cut-nominations';
import { extendGate } from '@/lib/market/schedules/extend-gate';
import { listScheduleDays } from '@/lib/market/schedules/list-days';
import { lockVersions } from '@/lib/market/schedules/locks';
import { getScheduleBoard } from '@/lib/market/schedules/read-board';
import { getOwnBorderDay } from '@/lib/market/schedules/read-border';
import { getScheduleDay } from '@/lib/market/schedules/read-day';
import {
  getScheduleConfirmation,
  getScheduleVersion,
  listScheduleVersions,
} from '@/lib/market/schedules/read-versions';
import { enterBorderValues, submitBorderValues } from '@/lib/market/schedules/submit-border';
import { enterSchedule, submitSchedule } from '@/lib/market/schedules/submit-schedule';
import { describeReason } from '@/lib/market/use-case/refusal';
import { clockAt } from '@/lib/platform/clock';
import { language } from '@/lib/platform/i18n/translator';
import { giveRights, setUpBorders } from '../../support/borders';
import { refusalOf, useTestMarket } from '../../support/market';
import { scheduleWith } from '../../support/schedules';
import { save } from '../../support/small-market';
import { buying, deskOf, selling } from './desk';

const market = useTestMarket('2026-01-01T09:00:00Z');
const traders = {};
const { view, onEve, onDay, send, tick, confirmed, told } = deskOf(market, traders);
let borders, montenegro, dispatcher;

/** Each test has a day of its own, whose day-ahead gate is open. */
let lastDay = '2026-01-10';
function nextDay(day = (lastDay = addDays(lastDay, 2))) {
  onEve(day, '11:00');
  return day;
}

async function codesOf(call) {
  const { reasons, codes } = await refusalOf(call);
  for (const locale of ['en', 'sq']) for (const reason of reasons) describeReason(reason, language(locale));
  return codes.map((code) => code.split('.').at(-1));
}

async function closeGate(day) {
  onEve(day, '14:00', 1);
  await closeDayAheadGate(market.system, { day });
}

beforeAll(async () => {
  const rows = ['A', 'B', 'C', 'LEAD', 'MEMBER'].map((code) => `${code},Made-up ${code},trader,2026-01-01`);
  const others = ['PX,Made-up Exchange,exchange,2026-01-01', 'LATER,Made-up Later,trader,2027-01-01'];
  await save(market.admin, 'parties', ['code,name,kind,valid_from', ...rows, ...others].join('\n'));
  await save(
    market.admin,
    'memberships',
    'group,group_name,party,leader,valid_from\nG,G,LEAD,yes,2026-01-01\nG,G,MEMBER,no,2026-01-05',
  );
  borders = await setUpBorders(market);
  for (const code of ['A', 'B', 'C', 'LEAD', 'MEMBER', 'PX', 'LATER'])
    traders[code] = await market.as('participant_trader', code);
  montenegro = await market.as('neighbour', 'ME');
  dispatcher = await market.as('dispatcher');
});

describe('a submission', () => {
  it('gets a receipt whose hash the party can recompute, and a refusal leaves it in force', async () => {
    const day = nextDay();
    const receipt = await send('A', day, selling('B', '1.50'));
    const text = `A,${day},60\ngeneration:${',1.5'.repeat(24)}\nsale:B${',1.5'.repeat(24)}\n`;
    const hash = createHash('sha256').update(text).digest('hex');
    expect(receipt).toMatchObject({
      version: 1,
      process: 'dayAhead',
      hash,
      receivedAt: await market.portal.clock.now(),
    });
    const bad = { 'sale:LATER': 1, 'export:ME': 1, 'import:RS': 0, 'generation:': { all: 1, 0: 'x' } };
    expect(await codesOf(send('A', day, bad))).toEqual([
      'value',
      'unknownCounterparty',
      'rights',
      'unknownBorder',
      'unbalanced',
    ]);
    expect((await view('A', day)).inForce).toMatchObject({ version: 1, hash });
  });

  it.each(['2026-03-29', '2026-10-25'])(
    'is taken for %s at each gate’s edge, and not a millisecond outside',
    async (day) => {
      const own = (mw) => ({ 'generation:': mw, 'consumption:': mw });
      const outcomes = [];
      for (const [time, ms] of [
        ['10:37', -1],
        ['10:37', 0],
        ['14:00', 0],
        ['14:00', 1],
        ['18:00', -1],
        ['18:00', 0],
      ]) {
        onEve(day, time, ms);
        outcomes.push(
          await send('A', day, own(1), { minutes: 15 }).then(
            ({ process }) => process,
            ({ reasons }) => reasons[0].code,
          ),
        );
      }
      const [early, between] = ['schedules.refusal.notOpen', 'schedules.refusal.between'];
      expect(outcomes).toEqual([early, 'dayAhead', 'dayAhead', between, between, 'intraday']);

      const last = day === '2026-03-29' ? 91 : 99;
      onDay(day, '22:45');
      await send('A', day, own({ all: 1, [last]: 2 }), { minutes: 15 });
      onDay(day, '22:45', 1);
      expect(await codesOf(send('A', day, own(1), { minutes: 15 }))).toEqual(['closed']);
      expect((await view('A', day)).confirmed.schedule.series[0].mw).toEqual([...Array(last).fill('1'), '2']);
    },
  );

  it('changes nothing when repeated, even after the gate, and must raise its revision to change anything', async () => {
    const day = nextDay();
    const revision = (number, mw) =>
      send('A', day, selling('B', mw), { channel: 'api', document: { id: 'D', revision: number } });
    const first = await revision(2, 5);
    expect([await codesOf(revision(1, 5)), await codesOf(revision(2, 6))]).toEqual([
      ['lowerRevision'],
      ['sameRevision'],
    ]);
    expect(await codesOf(send('A', day, {}, { basedOn: 0 }))).toEqual(['overtaken']);
    await closeGate(day);
    expect(await revision(2, 5)).toEqual({ ...first, repeated: true });
    expect((await listScheduleVersions(traders.A, { day })).versions).toHaveLength(1);
  });

  it('is the leader’s to make for a member, and nobody’s before registration', async () => {
    const day = nextDay();
    expect(await codesOf(send('MEMBER', day, {}))).toEqual(['leaderNominates']);
    expect(await codesOf(send('LATER', day, {}))).toEqual(['notYetRegistered']);
    await send('LEAD', day, selling('A', 3), { for: 'MEMBER' });
    const seen = await getScheduleDay(traders.MEMBER, { day });
    expect(seen).toMatchObject({ party: { mayNominate: false }, inForce: { senderParty: 'LEAD' } });
    await closeGate(day);
    expect(await told(traders.LEAD, day)).toEqual([expect.stringMatching(/^MEMBER: Schedule .* with changes/)]);
    const { items } = await listScheduleDays(traders.LEAD, { first: '2026-01-03', last: '2026-01-06', for: 'MEMBER' });
    expect(items.map((item) => item.day)).toEqual(['2026-01-05', '2026-01-06']);
  });

  it('is out of another party’s reach, and the database’s to keep', async () => {
    const day = nextDay();
    const { id } = await send('A', day, selling('B', 1));
    await closeGate(day);
    const { confirmations } = await listScheduleVersions(traders.A, { day });
    expect((await getScheduleVersion(traders.A, { id })).schedule).toEqual(scheduleWith(day, selling('B', 1)));
    for (const call of [
      () => send('B', day, {}, { for: 'A' }),
      () => getScheduleDay(traders.B, { day, for: 'A' }),
      () => getScheduleDay(traders.MEMBER, { day, for: 'LEAD' }),
      () => getScheduleDay(traders.LEAD, { day: '2026-01-04', for: 'MEMBER' }),
      () => listScheduleDays(traders.B, { first: day, last: day, for: 'A' }),
      () => listScheduleVersions(traders.B, { day, for: 'A' }),
      () => getScheduleVersion(traders.B, { id }),
      () => getScheduleConfirmation(traders.B, confirmations[0]),
      () => getOwnBorderDay(montenegro, { day, border: 'GR' }),
      () => submitBorderValues(montenegro, { day, border: 'GR', schedule: scheduleWith(day, {}) }),
    ]) {
      expect((await refusalOf(call())).kind).toBe('notFound');
    }
    expect((await getScheduleDay(traders.B, { day })).theirs).toEqual(scheduleWith(day, { 'purchase:A': 1 }));
    for (const table of ['Schedule', 'Confirmation', 'GateClosure']) {
      await expect(market.sql.query(`DELETE FROM "${table}"`)).rejects.toThrow('never changes');
    }
  });
});

describe('matching', () => {
  it('shows a mismatch to both sides at once, and at the gate says what was cut', async () => {
    const day = nextDay();
    await send('A', day, selling('B', 10));
    await send('B', day, buying('A', { all: 10, 8: 7, 9: 12 }));
    expect((await view('A', day)).mismatches).toMatchObject([
      { kind: 'sale', counterparty: 'B', awaited: false, mwh: '5', periods: [{ other: '7' }, { other: '12' }] },
    ]);
    await closeGate(day);
    expect(await confirmed('A', day, 'sale:B', [7, 8, 9])).toBe('10 7 10');
    expect(await confirmed('B', day, 'purchase:A', [7, 8, 9])).toBe('10 7 10');
    expect(await told(traders.A, day)).toEqual([
      expect.stringMatching(/^Mismatch with B/),
      expect.stringMatching(/changed 3 MWh with B, in 1 period\. The schedule no longer balances/),
    ]);
    expect((await told(traders.B, day)).map((text) => text.slice(0, 15))).toEqual([
      'A awaits your s',
      'Mismatch with A',
      'Schedule for ' + day.slice(8),
    ]);
    expect((await listScheduleDays(traders.A, { first: day, last: day })).items).toMatchObject([
      { volumeMwh: '240', mismatches: 1, cuts: 1, unbalanced: true },
    ]);
  });

  it('tells a delegate too, for as long as it nominates for the party', async () => {
    const day = nextDay();
    const [grantorId, granteeId] = [traders.B, traders.C].map(({ actor }) => actor.party.id);
    const eve = new Date(addDays(day, -1));
    await market.db.delegation.create({
      data: { grantorId, granteeId, mandate: 'nominate', validFrom: eve, validTo: eve },
    });
    await send('C', day, buying('A', 8), { for: 'B' });
    await send('A', day, selling('B', 10));
    onDay(day, '08:00');
    await send('A', day, selling('B', { all: 10, 20: 9 }));
    expect(await told(traders.C, day)).toEqual([expect.stringMatching(/^B: Mismatch with A/)]);
  });

  it('lets neither side change or cancel a trade alone intraday', async () => {
    const day = nextDay();
    await send('A', day, selling('B', 10));
    await send('B', day, buying('A', 10));
    await closeGate(day);
    onDay(day, '10:00');
    await send('A', day, selling('B', { all: 10, 11: 0, 12: 15, 13: 4 }));
    expect(await confirmed('B', day, 'purchase:A', [11, 12, 13])).toBe('10 10 10');
    await send('B', day, buying('A', { all: 10, 12: 15, 13: 5 }));
    expect(await confirmed('A', day, 'sale:B', [11, 12, 13])).toBe('10 15 10');
    expect((await told(traders.A, day)).filter((text) => text.startsWith('Intraday change'))).toHaveLength(1);
    onDay(day, '10:00', 1);
    expect(await codesOf(send('B', day, buying('A', { all: 10, 11: 0 })))).toEqual(['locked', 'locked']);
  });

  it('holds both sides to what the exchange declares, at the gate and intraday', async () => {
    const day = nextDay();
    await send('PX', day, { 'purchase:A': 6, 'sale:B': 6 });
    await send('A', day, selling('PX', 4));
    await send('C', day, selling('PX', 9));
    await closeGate(day);
    const sides = async () => [
      await confirmed('A', day, 'sale:PX'),
      await confirmed('B', day, 'purchase:PX'),
      await confirmed('C', day, 'sale:PX'),
    ];
    expect(await sides()).toEqual(['6', '6', '0']);
    onEve(day, '19:00');
    await send('PX', day, { 'purchase:A': 2, 'sale:B': 2 });
    await send('A', day, {});
    expect(await sides()).toEqual(['2', '2', '0']);
  });
});

describe('a border', () => {
  const exporting = (mw) => ({ 'generation:': mw, 'export:ME': mw });
  const answer = (day, series) => submitBorderValues(montenegro, { day, schedule: scheduleWith(day, series) });

  it('takes a flow within the rights, and matches it with the neighbour’s values up to intraday', async () => {
    const day = nextDay();
    await giveRights(market, { party: 'A', border: 'ME', flow: 'export', first: day, mw: 10 });
    expect(await codesOf(send('A', day, exporting('10.001')))).toEqual(['rights']);
    await send('A', day, exporting('9.5'));
    await closeGate(day);
    expect(await confirmed('A', day, 'export:ME')).toBe('0');
    expect(await nominatedMw(market, day)).toMatchObject([
      { borderId: borders.ME, flow: 'export', mw: Array(24).fill(10) },
    ]);
    expect(await codesOf(answer(day, { 'export:NOBODY': 1, 'sale:A': 1 }))).toEqual([
      'unknownCounterparty',
      'onlyFlows',
    ]);
    await answer(day, { 'export:A': 8, 'import:B': 1 });
    expect([await confirmed('A', day, 'export:ME'), await confirmed('B', day, 'import:ME')]).toEqual(['8', '0']);
    expect(await told(montenegro, day)).toEqual([expect.stringMatching(/^Mismatch with A on/)]);

    onEve(day, '19:00');
    await answer(day, { 'export:A': { all: 8, 0: 0, 1: 9.5 } });
    expect(await confirmed('A', day, 'export:ME', [0, 1])).toBe('8 9.5');
    expect((await getOwnBorderDay(montenegro, { day })).theirs).toEqual(scheduleWith(day, { 'export:A': 9.5 }));
  });

  it('needs no rights of the exchange towards Kosovo, and of nobody else', async () => {
    const day = nextDay();
    expect(await codesOf(send('A', day, { 'generation:': 5, 'export:XK': 5 }))).toEqual(['rights']);
    expect(await codesOf(send('PX', day, { 'purchase:A': 5, 'export:ME': 5 }))).toEqual(['rights']);
    await send('PX', day, { 'purchase:A': 5, 'export:XK': 5 });
    await enterBorderValues(dispatcher, {
      day,
      border: 'XK',
      schedule: scheduleWith(day, { 'export:PX': 5 }),
      reason: 'By mail',
    });
    await closeGate(day);
    expect(await confirmed('PX', day, 'export:XK')).toBe('5');
  });

  it('cuts the nomination and the confirmed flow to the rights that remain, once', async () => {
    const day = nextDay();
    const right = { party: 'A', border: 'ME', flow: 'export', first: day };
    await giveRights(market, { ...right, mw: 10 });
    await send('A', day, exporting({ all: 10, 1: 3 }));
    await answer(day, { 'export:A': { all: 10, 1: 3 } });
    onEve(day, '20:00');
    const granted = await market.db.capacityRight.findFirst({ orderBy: { id: 'desc' }, omit: { id: true } });
    await market.db.capacityRight.create({ data: { ...granted, move: 'curtailed', mw: -4 } });
    const now = await market.portal.clock.now();
    const cut = () =>
      market.portal.database.transaction((connection) =>
        cutNominations(
          { ...connection, ...market.system, now, actorName: null },
          { borderId: borders.ME, flow: 'export', day, reason: 'A line is down' },
        ),
      );
    expect([await cut(), await cut()]).toEqual([['A'], []]);
    expect(await confirmed('A', day, 'export:ME', [0, 1])).toBe('6 3');
    expect((await view('A', day)).inForce).toMatchObject({
      version: 2,
      channel: 'curtailment',
      reason: 'A line is down',
    });
    expect((await told(traders.A, day)).at(-1)).toContain('Reason: A line is down');
  });
});

describe('the gate’s job', () => {
  const frozenAt = async (caller) => ({
    ...caller,
    portal: { ...market.portal, clock: clockAt(await market.portal.clock.now()) },
  });

  it('gives the same positions however late it runs', async () => {
    async function play(punctual) {
      const day = nextDay();
      await send('A', day, selling('B', 10));
      await send('B', day, buying('A', 8));
      onEve(day, '14:00');
      await closeDayAheadGate(market.system, { day });
      expect((await view('A', day)).confirmed).toBeNull();
      if (punctual) await closeGate(day);
      onEve(day, '19:00');
      await send('B', day, buying('A', { all: 8, 0: 2, 1: 10 }));
      await closeDayAheadGate(market.system, { day });
      const rows = await market.db.confirmation.findMany({
        where: { day: new Date(day) },
        orderBy: [{ party: 'asc' }, { number: 'asc' }],
      });
      expect(await market.db.auditEntry.count({ where: { action: 'closeDayAheadGate', subject: day } })).toBe(1);
      expect(await confirmed('A', day, 'sale:B', [0, 1, 2])).toBe('8 10 8');
      return rows.map(({ party, cause, lines }) => ({ party, cause, lines }));
    }
    expect(await play(false)).toEqual(await play(true));
  });

  it('confirms every submission that races it with a receipt in time, in whatever order they commit', async () => {
    for (let round = 0; round < 6; round++) {
      const day = nextDay();
      await send('A', day, selling('B', 1));
      onEve(day, '14:00');
      const [a, b] = [await frozenAt(traders.A), await frozenAt(traders.B)];
      onEve(day, '14:00', 1);
      const calls = [
        () => closeDayAheadGate(market.system, { day }),
        () => submitSchedule(a, { day, schedule: scheduleWith(day, selling('B', 7)) }),
        () => submitSchedule(b, { day, schedule: scheduleWith(day, buying('A', 9)) }),
        () => closeDayAheadGate(market.system, { day }),
        async () => expect(await codesOf(send('C', day, {}))).toEqual(['between']),
      ];
      if (round === 0) await calls[0]();
      await Promise.all([...calls.slice(round), ...calls.slice(0, round)].map((call) => call()));
      expect([await confirmed('A', day, 'sale:B'), await confirmed('B', day, 'purchase:A')]).toEqual(['7', '7']);
    }
  });

  it('takes the audit trail’s lock last, also when a submission does it', async () => {
    const day = nextDay();
    await send('A', day, selling('B', 10));
    onEve(day, '19:00');
    let sent;
    await market.portal.database.transaction(async (connection) => {
      await lockVersions(connection, day, traders.B.actor.party.id);
      sent = send('B', day, buying('A', 10));
      const waiting = `SELECT FROM pg_locks JOIN pg_database ON oid = database
        WHERE datname = current_database() AND locktype = 'advisory' AND NOT granted`;
      await expect.poll(async () => (await market.sql.query(waiting)).rowCount, { timeout: 20_000 }).toBe(1);
      const free = await connection.sql.query(
        `SELECT pg_try_advisory_xact_lock(hashtextextended('audit-trail', 0)) AS is`,
      );
      expect(free.rows[0].is).toBe(true);
    });
    await sent;
    const entries = await market.db.auditEntry.findMany({ orderBy: { sequence: 'desc' }, take: 2 });
    expect(entries.map(({ action, actorId }) => [action, actorId])).toEqual([
      ['submitSchedule', traders.B.actor.id],
      ['closeDayAheadGate', null],
    ]);
  });

  it('refuses such a straggler once intraday has built on the result', async () => {
    const day = nextDay();
    const slow = await frozenAt(traders.A);
    onEve(day, '18:00');
    await send('B', day, buying('A', 9));
    expect(await codesOf(submitSchedule(slow, { day, schedule: scheduleWith(day, selling('B', 9)) }))).toEqual([
      'closed',
    ]);
  });

  it('loses no intraday change when all sides send at once', async () => {
    const day = nextDay();
    onEve(day, '18:00');
    const ring = [
      ['A', 'B', 'C'],
      ['B', 'C', 'A'],
      ['C', 'A', 'B'],
    ];
    for (const mw of [3, 4, 5]) {
      await Promise.all(
        ring.map(([party, to, from]) => send(party, day, { [`sale:${to}`]: mw, [`purchase:${from}`]: mw })),
      );
      for (const [party, to, from] of ring) {
        expect([await confirmed(party, day, `sale:${to}`), await confirmed(party, day, `purchase:${from}`)]).toEqual([
          `${mw}`,
          `${mw}`,
        ]);
      }
    }
  });
});

describe('staff', () => {
  it('reopen a closed gate, which is then matched afresh', async () => {
    const day = nextDay();
    const extend = (time) => extendGate(dispatcher, { day, time, reason: 'The portal was down' });
    await send('A', day, selling('B', 10));
    onEve(day, '14:10');
    await tick();
    expect([await codesOf(extend('14:05')), await codesOf(extend('23:01')), await codesOf(extend('2pm'))]).toEqual([
      ['extendTooEarly'],
      ['extendTooLate'],
      ['time'],
    ]);
    await extend('14:40');
    expect((await told(traders.C, day)).at(-1)).toMatch(/14:40 \| .* The portal was down/);
    onEve(day, '14:40');
    await send('B', day, buying('A', 6));
    onEve(day, '14:40', 1);
    await tick();
    expect(await confirmed('A', day, 'sale:B')).toBe('6');
    onEve(day, '18:00');
    await send('B', day, buying('A', 5));
    expect(await codesOf(extend('19:00'))).toEqual(['extendAfterIntraday']);
  });

  it('enter a schedule after the gate, with a reason that the party sees, but not for a period that has begun', async () => {
    const day = nextDay();
    const enter = (series, reason = 'By telephone') =>
      enterSchedule(dispatcher, { day, for: 'B', schedule: scheduleWith(day, series), reason });
    await send('A', day, selling('B', 10));
    onEve(day, '15:00');
    expect(await codesOf(enter(buying('A', 8), ' '))).toEqual(['required']);
    expect(await codesOf(enter({ 'purchase:A': 8 }))).toEqual(['unbalanced']);
    await enter(buying('A', 8));
    expect((await getScheduleDay(traders.B, { day })).inForce).toMatchObject({
      channel: 'staff',
      reason: 'By telephone',
    });
    expect((await told(traders.B, day)).at(-1)).toMatch(/^OST entered .* By telephone$/);
    onDay(day, '10:30');
    expect(await codesOf(enter(buying('A', { all: 8, 10: 10 })))).toEqual(['locked', 'locked']);
    await enter(buying('A', { all: 8, 11: 10 }));
    expect(await confirmed('A', day, 'sale:B', [10, 11])).toBe('8 10');
  });

  it('see who is missing, the mismatches and the totals, while reminders go to those concerned', async () => {
    const day = nextDay();
    await giveRights(market, { party: 'B', border: 'ME', flow: 'export', first: day, mw: 10 });
    await send('A', day, selling('B', 10));
    await send('B', day, { 'purchase:A': 8, 'consumption:': 5, 'export:ME': 3 });
    await send('LEAD', day, {});
    for (const time of ['12:59', '13:00', '13:20', '13:45', '13:50']) {
      onEve(day, time);
      await tick();
    }
    const reminders = async (caller, words) => (await told(caller, day)).filter((text) => text.includes(words)).length;
    expect(await reminders(traders.C, 'No schedule yet')).toBe(2);
    expect(await reminders(traders.A, 'does not match yet')).toBe(2);
    expect(await reminders(montenegro, 'are awaited')).toBe(2);
    expect(await told(traders.LEAD, day)).toEqual([]);

    await submitBorderValues(montenegro, { day, schedule: scheduleWith(day, { 'export:B': 2 }) });
    const board = await getScheduleBoard(dispatcher, {});
    expect(board.parties.items.map(({ code, standing, openMwh }) => `${code} ${standing} ${openMwh}`)).toEqual([
      ...['C missing 0', 'PX missing 0', 'A mismatch 48', 'B mismatch 24', 'LEAD matched 0', 'MEMBER withLeader 0'],
    ]);
    expect(board).toMatchObject({
      day,
      mismatches: [
        { party: 'A', counterparty: 'B', mwh: '48' },
        { party: 'B', counterparty: 'ME', mwh: '24' },
      ],
      totals: {
        generation: { mwh: '240' },
        consumption: { mwh: '120' },
        netExport: { mwh: '48' },
        balance: { mwh: '72' },
      },
    });
    await closeGate(day);
    expect((await getScheduleBoard(dispatcher, { day })).totals).toEqual(board.totals);
  });
});
