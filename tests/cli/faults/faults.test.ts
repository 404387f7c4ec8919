import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createAuction } from '@/lib/market/auctions/create-auction';
import { verifyMarket } from '@/lib/market/oversight/verify-market';
import { buying, selling } from '../../market/schedules/desk';
import { killAll, survivors } from '../../support/processes';
import { scheduleWith } from '../../support/schedules';
import { startSmtp } from '../../support/smtp';
import { useDeployment } from './deployment';
import { holdWork, PATIENT } from './holds';
import { clearing, expectConfirmed, gate, importing, invoicing, settlement, setUpMarket } from './journeys';

vi.setConfig({ testTimeout: 180_000, hookTimeout: 180_000 });

// One market, whose days pass from test to test.
const market = useDeployment('2021-04-05', '08:00');
beforeAll(() => setUpMarket(market));

const healths = () => Promise.all(market.nodes.map(async ({ url }) => (await fetch(`${url}/api/health`)).status));
const templateOf = (name, series, day = '2021-04-30') => ({ name, day, schedule: scheduleWith(day, series) });

describe('two web processes and two workers', () => {
  test('start together on an empty database, and share its users, sign-ins and clock', async () => {
    const { one, other, chief } = market;
    expect(other.accounts).toEqual(one.accounts);
    await chief.submit(one, 'moveClock', { day: '2021-04-06', time: '09:00' });
    expect(await chief.send(other, 'moveClock', { day: '2021-04-06', time: '08:00' })).toMatch(
      /after the present market time/,
    );
  });

  test('share the count of requests and the idempotency keys', async () => {
    const template = templateOf('Once', selling('SUPPLY', 1));
    const answers = await Promise.all(
      market.nodes.map((node) =>
        market.hydro.request(node, 'POST', '/schedule-templates', template, { 'idempotency-key': 'once' }),
      ),
    );
    const headers = (name) => answers.map((answer) => answer.headers.get(name)).sort();
    expect(headers('idempotent-replayed')).toEqual([null, 'true']);
    expect(headers('ratelimit-remaining')).toEqual(['2998', '2999']);
    expect(await answers[1].json()).toEqual(await answers[0].json());
  });

  test('clear, settle, import, match and invoice', async () => {
    const [today, month] = ['2021-04-06', '2020-12'];
    async function walk(...journeys) {
      await Promise.all(journeys.map((journey) => journey.begin()));
      for (const journey of journeys) await journey.check();
    }
    await walk(await clearing(market, today), settlement(market, month));
    await market.setClock(today, '11:00');
    await walk(await importing(market, today), await gate(market, today), await invoicing(market, month, today));

    const [{ id }] = (await market.supply.get(market.one, '/statements')).items;
    const csvs = await Promise.all(
      market.nodes.map(async (node) => (await market.supply.request(node, 'GET', `/statements/${id}/csv`)).text()),
    );
    expect(csvs[0].split('\n').length).toBeGreaterThan(744);
    expect(csvs[1]).toBe(csvs[0]);
    const pdf = await market.clerk.request(market.one, `/files/statements/${id}/pdf`);
    expect(await pdf.text()).toMatch(/^%PDF-/);
  });
});

/** Each kills with SIGKILL, and gives the step that brings back what does not come back by itself. */
const KILLS = {
  async 'the web processes'() {
    const workers = market.workers();
    await market.stop('SIGKILL');
    await expect.poll(() => survivors(workers), PATIENT).toEqual([]);
    return market.start;
  },
  async 'the workers'() {
    await killAll(market.workers());
    expect(await healths()).toEqual([200, 200]);
    return async () => {};
  },
  async PostgreSQL() {
    await market.postgres.kill();
    expect(await healths()).toEqual([503, 503]);
    return market.postgres.restart;
  },
};

describe.each([
  ['PostgreSQL', '2021-04-07', '2021-01'],
  ['the workers', '2021-04-08', '2021-02'],
  ['the web processes', '2021-04-09', '2021-03'],
])('killing %s', (victim, today, month) => {
  /** Brings each journey to its hold, has one more change acknowledged, and kills. */
  async function interrupt(journeys) {
    await market.drain();
    const works = Object.keys(journeys);
    const hold = await holdWork(market, works);
    onTestFinished(hold.release);
    const answers = {};
    for (const work of works) {
      answers[work] = journeys[work].begin().catch(() => 'no answer');
      await hold.reached(work);
      if (work !== 'invoicing') expect(await answers[work]).not.toBe('no answer');
    }
    const template = templateOf(`${today} ${works[0]}`, selling('SUPPLY', 1));
    const { id } = await market.hydro.call(market.one, 'POST', '/schedule-templates', template);
    const workers = market.workers();
    expect(Object.values(await hold.fates())).toEqual(works.map(() => 'in progress'));

    const restart = await KILLS[victim]();
    await hold.release();
    await restart();

    // Invoicing is the web process's own work, and needs no worker.
    const survives = (work) => work === 'invoicing' && victim === 'the workers';
    const fates = Object.fromEntries(works.map((work) => [work, survives(work) ? 'committed' : 'aborted']));
    await expect.poll(hold.fates, PATIENT).toEqual(fates);
    if (journeys.invoicing) {
      expect((await answers.invoicing) === 'done').toBe(survives('invoicing'));
      if (!survives('invoicing')) expect(await journeys.invoicing.begin()).toBe('done');
    }
    for (const work of works) await journeys[work].check();
    expect(await market.hydro.get(market.other, `/schedule-templates/${id}`)).toMatchObject({ name: template.name });
    if (victim === 'PostgreSQL') expect(market.workers()).toEqual(workers);
  }

  test('during a settlement and a clearing', async () => {
    await market.setClock(today, '09:00');
    await interrupt({ settlement: settlement(market, month), clearing: await clearing(market, today) });
  });

  test('during an import, a gate and invoicing', async () => {
    await market.setClock(today, '13:50');
    await interrupt({
      import: await importing(market, today),
      gate: await gate(market, today),
      invoicing: await invoicing(market, month, today),
    });
  });
});

test('a mail server that is lost in the middle of a mail holds up no gate, and gets each mail once', async () => {
  const { db, smtp } = market;
  await market.setClock('2021-04-10', '11:00');
  await market.drain();
  const { _max } = await db.mail.aggregate({ _max: { sequence: true } });
  const where = { sequence: { gt: _max.sequence } };
  const stalled = smtp.stall();
  const journey = await gate(market, '2021-04-10');
  await expect.poll(() => stalled.length, PATIENT).toBeGreaterThan(0);
  await smtp.stop();

  await journey.begin();
  await journey.check();
  await market.idle();
  const cut = () => db.mail.findUniqueOrThrow({ where: { id: stalled[0].messageId.slice(1, 37) } });
  await expect.poll(cut, PATIENT).toMatchObject({ status: 'waiting', lastError: expect.any(String) });

  market.smtp = await startSmtp(new URL(smtp.url).port);
  // In place of the minute's pause. A mail that a worker has just taken has a longer one, and is left to it.
  async function unsent() {
    const paused = { status: 'waiting', nextAttemptAt: { lt: new Date(Date.now() + 130_000) } };
    await db.mail.updateMany({ where: paused, data: { nextAttemptAt: new Date() } });
    return db.mail.count({ where: { ...where, status: { not: 'sent' } } });
  }
  await expect.poll(unsent, PATIENT).toBe(0);
  const received = market.smtp.received.map(({ messageId }) => messageId.slice(1, 37));
  const mails = await db.mail.findMany({ where });
  expect(mails.length).toBeGreaterThan(2);
  expect(mails.map(({ id }) => received.filter((each) => each === id).length)).toEqual(mails.map(() => 1));
  await expect.poll(cut, PATIENT).toMatchObject({ status: 'sent' });
});

test('after being down across two gates and an auction, the workers do all that they missed, in order', async () => {
  const { hydro, supply, one } = market;
  const day = '2021-04-13';
  await market.setClock('2021-04-11', '11:00');
  const nominated = await gate(market, '2021-04-11');
  const terms = { direction: 'AL-ME', horizon: 'daily', firstDay: day, closesAt: '2021-04-12T09:30' };
  const auction = await createAuction(market.admin, terms);
  const bids = [{ start: '2021-04-12T22:00:00Z', mw: '5', eur_mwh: '1' }];
  await hydro.call(one, 'PUT', `/auctions/${auction.id}/bids`, { bids });
  // HYDRO's standing schedule needs the rights that it has bid for.
  for (const [api, series] of [
    [hydro, { 'generation:': { all: 7, 0: 12 }, 'sale:SUPPLY': 7, 'export:ME': { 0: 5 } }],
    [supply, buying('HYDRO', 7)],
  ]) {
    const { id } = await api.call(one, 'POST', '/schedule-templates', templateOf('Standing', series));
    await api.call(one, 'PUT', `/schedule-templates/${id}/standing`, { weekdays: ['2'], valid_from: day });
  }

  expect((await market.stop()).map(({ code }) => code)).toEqual([0, 0]);
  await market.setClock('2021-04-12', '15:00');
  expect(await market.db.gateClosure.count({ where: { day: { gte: new Date('2021-04-12') } } })).toBe(0);
  await market.start();

  await nominated.check();
  await expectConfirmed(market, day, '7');
  expect((await hydro.get(market.one, `/schedules/${day}/versions`)).versions).toMatchObject([
    { channel: 'standing', process: 'dayAhead', received_at: '2021-04-12T12:00:00Z' },
  ]);
});

test('all this leaves no job undone, and the audit chain, the ledger and the runs verify', async () => {
  await market.drain();
  expect(await verifyMarket(market.portal)).toMatchObject({ findings: [], runs: 4 });
});
