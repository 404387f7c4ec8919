import { beforeAll, describe, expect, test } from 'vitest';
import { suspendParty } from '@/lib/market/company/suspend-party';
import { getScheduleDraft, saveScheduleDraft } from '@/lib/market/drafts/drafts';
import { draftJobs } from '@/lib/market/drafts/jobs';
import { listSchedulePreparations } from '@/lib/market/drafts/list-preparations';
import { setStandingSchedule, stopStandingSchedule } from '@/lib/market/drafts/standing';
import { submitStandingSchedule } from '@/lib/market/drafts/submit-standing';
import {
  getScheduleTemplate,
  listScheduleTemplates,
  removeScheduleTemplate,
  saveScheduleTemplate,
} from '@/lib/market/drafts/templates';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { getScheduleDay } from '@/lib/market/schedules/read-day';
import { submitSchedule } from '@/lib/market/schedules/submit-schedule';
import { toDate } from '@/lib/platform/database/columns';
import { refusalOf, useTestMarket } from '../../support/market';
import { setUpRegisters } from '../../support/small-market';

const market = useTestMarket('2026-10-22T06:00:00Z');
const DAY = '2026-10-23';
const WEEK = [1, 2, 3, 4, 5, 6, 7];
let hydro, colleague, solar, supply;

const byHour = Array.from({ length: 24 }, (_, hour) => `${hour}`);
const selling = (mw = byHour, counterparty = 'SUPPLY', generated = mw) => ({
  minutes: 60,
  series: [
    { kind: 'generation', counterparty: '', mw: generated },
    { kind: 'sale', counterparty, mw },
  ],
});
const flat = (mw) => Array(24).fill(mw);
const keep = (caller, name, schedule = selling(), more = {}) =>
  saveScheduleTemplate(caller, { name, day: DAY, schedule, ...more });
const kindOf = async (call) => (await refusalOf(call)).kind;

beforeAll(async () => {
  await setUpRegisters(market.admin);
  [hydro, colleague, solar, supply] = await Promise.all(
    ['HYDRO', 'HYDRO', 'SOLAR', 'SUPPLY'].map((code) => market.as('participant_trader', code)),
  );
});

describe('a draft', () => {
  const draft = { basedOn: 0, schedule: selling(flat('').with(3, '1,234?')) };

  test('keeps faulty cells for its own user alone, and nominates nothing', async () => {
    await saveScheduleDraft(hydro, { day: DAY, ...draft });
    expect((await getScheduleDraft(hydro, { day: DAY })).draft).toEqual(draft);
    expect((await getScheduleDraft(colleague, { day: DAY })).draft).toBeNull();
    expect((await getScheduleDraft(hydro, { day: DAY, for: 'SOLAR' })).draft).toBeNull();
    expect((await getScheduleDay(hydro, { day: DAY })).inForce).toBeNull();
    expect(await listSchedulePreparations(hydro, { first: DAY, last: DAY })).toMatchObject([{ drafted: true }]);
    await saveScheduleDraft(hydro, { day: DAY, basedOn: 0, schedule: null });
    expect((await getScheduleDraft(hydro, { day: DAY })).draft).toBeNull();
  });

  test('is refused to a stranger and to a group’s member, for a past day, and in another shape', async () => {
    expect(await kindOf(saveScheduleDraft(supply, { day: DAY, for: 'HYDRO', ...draft }))).toBe('notFound');
    expect(await kindOf(getScheduleDraft(supply, { day: DAY, for: 'HYDRO' }))).toBe('notFound');
    expect(await kindOf(listSchedulePreparations(supply, { first: DAY, last: DAY, for: 'HYDRO' }))).toBe('notFound');
    expect(await kindOf(saveScheduleDraft(solar, { day: DAY, ...draft }))).toBe('forbidden');
    for (const change of [{ day: '2026-10-21' }, { day: '2026-10-25' }, { schedule: selling(flat('\0')) }])
      expect(await kindOf(saveScheduleDraft(hydro, { day: DAY, ...draft, ...change }))).toBe('invalid');
  });
});

describe('a template', () => {
  test('is replaced only on request, and holds only valid values', async () => {
    const { id } = await keep(hydro, 'Plan');
    expect((await refusalOf(keep(colleague, 'Plan', selling(flat('x'))))).codes).toEqual([
      'nominate.refusal.nameTaken',
      'nominate.refusal.unreadable',
    ]);
    await keep(colleague, 'Plan', selling(flat('7')), { replace: true });
    expect((await getScheduleTemplate(hydro, { id })).schedule).toEqual(selling(flat('7')));
    await removeScheduleTemplate(hydro, { id });
    expect((await listScheduleTemplates(hydro, {})).items).toEqual([]);
  });

  test('is hidden from other parties, and a member only reads its own', async () => {
    const { id } = await keep(hydro, 'For the member', selling(), { for: 'SOLAR' });
    const calls = [removeScheduleTemplate, setStandingSchedule, stopStandingSchedule];
    const input = { id, weekdays: WEEK, validFrom: DAY };
    for (const call of [getScheduleTemplate, ...calls]) expect(await kindOf(call(supply, input))).toBe('notFound');
    for (const call of calls) expect(await kindOf(call(solar, input))).toBe('forbidden');
    expect(await kindOf(listScheduleTemplates(supply, { for: 'SOLAR' }))).toBe('notFound');
    expect(await kindOf(keep(supply, 'Theirs', selling(), { for: 'SOLAR' }))).toBe('notFound');
    expect((await listScheduleTemplates(solar, {})).items).toMatchObject([{ name: 'For the member' }]);
  });
});

describe('a standing schedule', () => {
  let standing;

  async function tick(instant) {
    market.setClock(instant);
    const moment = { ...market.system, now: new Date(instant), today: instant.slice(0, 10) };
    await market.portal.database.transaction((connection) => draftJobs.queueDue({ ...connection, ...moment }));
    await runQueuedJobs(market.portal);
  }
  const inForce = async (day, caller = hydro) => (await getScheduleDay(caller, { day })).inForce;
  const noticesOf = async (day, caller = hydro) =>
    (
      await market.db.notice.findMany({
        where: { userId: caller.actor.id, key: { startsWith: 'standing', endsWith: day } },
      })
    ).map(({ wording }) => wording.title);
  const refusalOn = async (day, caller = hydro) =>
    (await listSchedulePreparations(caller, { first: day, last: day }))[0].refused?.reasons.map(({ code }) => code);

  test('must balance, and cannot share a day with another', async () => {
    standing = await keep(hydro, 'Base');
    await setStandingSchedule(hydro, { id: standing.id, weekdays: [1, 2, 4, 5, 6, 7], validFrom: DAY });
    const lopsided = selling(flat('1'), 'SUPPLY', flat('2'));
    const { id } = await keep(hydro, 'Lopsided', lopsided);
    const { codes } = await refusalOf(setStandingSchedule(hydro, { id, weekdays: [3, 4], validFrom: '2026-10-22' }));
    expect(codes).toEqual(['fromTomorrow', 'overlap', 'unbalanced'].map((name) => `nominate.refusal.${name}`));
    expect((await refusalOf(keep(hydro, 'Base', lopsided, { replace: true }))).codes).toEqual([
      'nominate.refusal.unbalanced',
    ]);

    const { partyId, ...terms } = await market.db.standingSchedule.findFirstOrThrow();
    await expect(market.db.standingSchedule.create({ data: { ...terms, partyId, templateId: id } })).rejects.toThrow(
      /one_a_day/,
    );
  });

  test('is submitted at the opening and not before, once however often its job runs', async () => {
    await tick('2026-10-22T08:36:59.999Z');
    expect(await inForce(DAY)).toBeNull();
    await tick('2026-10-22T08:37:00Z');
    await Promise.all([1, 2].map(() => submitStandingSchedule(market.system, { party: 'HYDRO', day: DAY })));
    expect(await inForce(DAY)).toMatchObject({ version: 1, channel: 'standing', schedule: selling() });
    expect(await noticesOf(DAY)).toEqual(['nominate.notice.submitted.title']);
  });

  test('never replaces the party’s own submission', async () => {
    market.setClock('2026-10-23T08:37:01Z');
    await submitSchedule(hydro, { day: '2026-10-24', schedule: selling(flat('3')) });
    await tick('2026-10-23T08:37:05Z');
    expect(await inForce('2026-10-24')).toMatchObject({ version: 1, channel: 'grid' });
    expect(await noticesOf('2026-10-24')).toEqual([]);
  });

  test('fills the day of 25 hours by the clock', async () => {
    await tick('2026-10-24T09:00:00Z');
    expect((await inForce('2026-10-25')).schedule).toEqual(selling(byHour.toSpliced(2, 0, '2')));
  });

  test('tells the party why it was refused', async () => {
    await keep(hydro, 'Base', selling(flat('1'), 'GONE'), { replace: true });
    await tick('2026-10-25T10:00:00Z');
    expect(await inForce('2026-10-26')).toBeNull();
    expect(await noticesOf('2026-10-26')).toEqual(['nominate.notice.refused.title']);
    expect(await refusalOn('2026-10-26')).toEqual(['schedules.refusal.unknownCounterparty']);
  });

  test('is not sent intraday after downtime, nor on a weekday that was left out', async () => {
    await keep(hydro, 'Base', selling(), { replace: true });
    await tick('2026-10-27T10:00:00Z');
    expect([await inForce('2026-10-27'), await inForce('2026-10-28')]).toEqual([null, null]);
    expect(await refusalOn('2026-10-27')).toEqual(['nominate.refusal.missed']);
    expect(await refusalOn('2026-10-28')).toBeUndefined();
  });

  test('ends when it is stopped', async () => {
    await stopStandingSchedule(colleague, standing);
    await tick('2026-10-28T10:00:00Z');
    expect(await inForce('2026-10-29')).toBeNull();
  });

  test('of a delegate lasts only as long as the delegation', async () => {
    const [grantorId, granteeId] = [supply, hydro].map(({ actor }) => actor.party.id);
    const today = toDate('2026-10-28');
    await market.db.delegation.create({
      data: { grantorId, granteeId, mandate: 'nominate', validFrom: today, validTo: today },
    });
    const { id } = await keep(hydro, 'For a client', selling(byHour, 'HYDRO'), { for: 'SUPPLY' });
    await setStandingSchedule(hydro, { id, weekdays: WEEK, validFrom: '2026-10-29' });
    await tick('2026-10-28T10:01:00Z');
    expect(await inForce('2026-10-29', supply)).toMatchObject({ channel: 'standing' });
    await tick('2026-10-29T10:00:00Z');
    expect(await refusalOn('2026-10-30', supply)).toEqual(['nominate.refusal.notEntitled']);
    expect([await noticesOf('2026-10-30', supply), await noticesOf('2026-10-30')]).toEqual([
      ['nominate.notice.refused.title'],
      [],
    ]);
  });

  test('of a delegate is not sent while that delegate is suspended', async () => {
    const [grantorId, granteeId] = [supply, hydro].map(({ actor }) => actor.party.id);
    const today = toDate('2026-10-30');
    await market.db.delegation.create({
      data: { grantorId, granteeId, mandate: 'nominate', validFrom: today, validTo: today },
    });
    await suspendParty(market.admin, { id: granteeId, reason: 'Unpaid invoices' });
    await tick('2026-10-30T10:00:00Z');
    expect(await refusalOn('2026-10-31', supply)).toEqual(['nominate.refusal.notEntitled']);
  });
});
