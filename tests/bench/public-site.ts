// Opens a year of quarter-hour prices as a phone would. docs/performance.md has the method.
import assert from 'node:assert/strict';
import { chromium, type Browser } from '@playwright/test';
import { monthsIn } from '@/lib/engine/publication/range';
import { daysBetween } from '@/lib/engine/time/days';
import { claimInstallation } from '@/lib/market/installation/claim-installation';
import { closePortal, openPortal } from '@/lib/market/installation/open-portal';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { setParameter } from '@/lib/market/rules/set-parameter';
import { publishRun } from '@/lib/market/settlement/publish-run';
import { requestRun } from '@/lib/market/settlement/request-run';
import { requestSave } from '@/lib/market/uploads/decide-upload';
import { receiveUpload } from '@/lib/market/uploads/receive-upload';
import { SYSTEM, type Caller } from '@/lib/market/use-case/caller';
import { clockAt } from '@/lib/platform/clock';
import { startThrowawayPostgres } from '@/lib/platform/database/embedded/start-throwaway-postgres';
import { migrate } from '@/lib/platform/database/migrate';
import { findBrowser } from '../support/browser';
import { startServe } from '../support/demo-server';
import { METER, POSITIONS, table } from '../support/small-market-files';
import { machine, markdown } from './report';

/** A leap year under the interim rules, whose prices need only the exchange's and the ACE. */
const YEAR = { first: '2020-01-01', last: '2020-12-31' };
const QUARTERS = 366 * 96;
const PEAK = { start: '2020-07-14T19:15', reference: '4000', short: '6,000.00' };
const [ROUNDS, CPU_SLOWDOWN, MAX_TASK_MS] = [5, 4, 500];
const PAGES = {
  'A day, 96 prices': '/prices?day=2020-07-14',
  'A year, 35,136 prices': `/prices?from=${YEAR.first}&to=${YEAR.last}`,
};

interface Visit {
  serverMs: number;
  longestTaskMs: number;
  htmlBytes: number;
  scriptBytes: number;
}

export type SiteFigures = Record<string, Visit & { firstServerMs: number }>;

async function settleYear(caller: Caller): Promise<void> {
  const days = daysBetween(YEAR.first, YEAR.last);
  let quarter = 0;
  const priceAt = (start: string) =>
    start.startsWith(PEAK.start) ? PEAK.reference : (60 + 70 * Math.sin(quarter++ / 15.3)).toFixed(2);
  const files = {
    parties: `code,name,kind,valid_from\nA,Made-up,generator,${YEAR.first}\nB,Made-up,trader,${YEAR.first}`,
    points: `point,direction,party,valid_from\nP,generation,A,${YEAR.first}`,
    prices: table('eur_mwh', days, (start: string) => [priceAt(start)], 15),
    ace: table('ace_mw', days, (start: string) => [start.slice(11, 13) < '12' ? '5' : '-5'], 15),
    meter: table(METER, days, () => ['P,1,0'], 15),
    positions: table(POSITIONS, days, () => ['A,B,0,4', 'B,A,4,0']),
    rates: `day,eur_all\n${days.map((day) => `${day},123.45`).join('\n')}`,
  };
  await setParameter(caller, { name: 'period_minutes', value: '15', validFrom: YEAR.first, basis: 'Benchmark' });
  for (const kind of Object.keys(files) as (keyof typeof files)[]) {
    const source = kind === 'prices' ? 'HUPX' : null;
    const { id } = await receiveUpload(caller, { kind, source, name: `${kind}.csv`, bytes: Buffer.from(files[kind]) });
    await runQueuedJobs(caller.portal);
    await requestSave(caller, { id });
    await runQueuedJobs(caller.portal);
  }
  for (const month of monthsIn(YEAR)) {
    const { id } = await requestRun(caller, { month });
    await runQueuedJobs(caller.portal);
    await publishRun(caller, { id });
  }
}

async function visit(browser: Browser, address: string): Promise<Visit> {
  const page = await browser.newPage({ viewport: { width: 375, height: 740 }, locale: 'en' });
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  await page.addInitScript(`globalThis.tasks = [0];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: 'longtask' });`);
  await page.goto(address, { waitUntil: 'networkidle' });
  const figures = await page.evaluate<Visit>(`(() => {
    const [document] = performance.getEntriesByType('navigation');
    const scripts = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js'));
    return {
      serverMs: document.responseEnd - document.requestStart,
      longestTaskMs: Math.max(...tasks),
      htmlBytes: document.encodedBodySize,
      scriptBytes: scripts.reduce((sum, script) => sum + script.encodedBodySize, 0),
    };
  })()`);
  assert((await page.content()).includes(PEAK.short), 'The chart has lost its peak');
  await page.close();
  return figures;
}

export async function benchPublicSite(): Promise<SiteFigures> {
  const postgres = await startThrowawayPostgres();
  const undo: (() => Promise<unknown>)[] = [() => postgres.stop()];
  try {
    await migrate(postgres.url);
    const portal = { ...(await openPortal(postgres.url)), clock: clockAt('2021-01-08T09:00Z') };
    undo.push(() => closePortal(portal));
    await claimInstallation(portal, 'real');
    await settleYear({ portal, actor: SYSTEM });
    const server = await startServe({ env: { DATABASE_URL: postgres.url } });
    undo.push(() => server.stop());
    const browser = await chromium.launch(findBrowser());
    undo.push(() => browser.close());

    const figures: SiteFigures = {};
    for (const [name, path] of Object.entries(PAGES)) {
      const visits: Visit[] = [];
      for (let round = 0; round <= ROUNDS; round++) visits.push(await visit(browser, server.localUrl + path));
      const median = (key: keyof Visit) =>
        visits
          .slice(1)
          .map((each) => each[key])
          .sort((a, b) => a - b)[Math.floor(ROUNDS / 2)]!;
      figures[name] = {
        ...visits[0]!,
        firstServerMs: visits[0]!.serverMs,
        serverMs: median('serverMs'),
        longestTaskMs: median('longestTaskMs'),
      };
    }
    const answer = await fetch(
      `${server.localUrl}/api/v1/public/imbalance-prices?from=${YEAR.first}&to=${YEAR.last}&format=csv`,
    );
    assert.equal((await answer.text()).trim().split('\n').length - 1, QUARTERS);
    return figures;
  } finally {
    for (const step of undo.reverse()) await step();
  }
}

export const describePublicSite = (figures: SiteFigures) =>
  markdown([
    '| | Answer | First answer | Longest task | HTML | JavaScript |',
    '| --- | --: | --: | --: | --: | --: |',
    ...Object.entries(figures).map(([name, each]) => {
      const times = [each.serverMs, each.firstServerMs, each.longestTaskMs].map((ms) => `${Math.round(ms)} ms`);
      const sizes = [each.htmlBytes, each.scriptBytes].map((bytes) => `${Math.round(bytes / 1000)} kB`);
      return `| ${[name, ...times, ...sizes].join(' | ')} |`;
    }),
    '',
    `${machine()}.`,
  ]);

export function checkPublicSite(figures: SiteFigures): void {
  for (const [name, { longestTaskMs }] of Object.entries(figures))
    assert(longestTaskMs < MAX_TASK_MS, `${name}: the page is frozen for ${longestTaskMs} ms`);
}
