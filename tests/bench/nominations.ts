// The last minute before the day-ahead gate, over HTTP on loopback, against the built command with its worker.
// Fewer parties take less of the minute, at the same rate.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { addDays, type Day } from '@/lib/engine/time/days';
import { periodCount } from '@/lib/engine/time/market-time';
import { actorOfUser } from '@/lib/market/access/actors';
import { createToken } from '@/lib/market/access/create-token';
import { addHomeOperator } from '@/lib/market/borders/change-borders';
import { describeMarket, moveClock } from '@/lib/market/installation/installation';
import { closePortal, openPortal, type Portal } from '@/lib/market/installation/open-portal';
import { gatesOn } from '@/lib/market/schedules/gates';
import { loadConfirmed } from '@/lib/market/schedules/store';
import { SYSTEM } from '@/lib/market/use-case/caller';
import { toDate } from '@/lib/platform/database/columns';
import { startThrowawayPostgres } from '@/lib/platform/database/embedded/start-throwaway-postgres';
import { startDemo } from '../support/demo-server';
import { codeOf, documentOf, HOME, linesOfParty, REACH } from './nominations-market';

export const MAX_P95_MS = 500;
const FULL_PARTIES = 200;

/** The last request leaves a second before the gate. */
const RUSH_MS = 59_000;

/** A server has been answering for hours by then, so this many parties send a first revision earlier, untimed. */
const EARLY_PARTIES = 10;

export interface NominationFigures {
  parties: number;
  /** Answered with a positive acknowledgement. */
  accepted: number;
  /** Parties whose confirmed day is not exactly what the lower-value rule gives for what all of them sent. */
  lost: number;
  medianMs: number;
  p95Ms: number;
  maxMs: number;
  documentBytes: number;
}

async function registerTraders(portal: Portal, parties: number, today: Day): Promise<string[]> {
  const { db } = portal.database;
  await addHomeOperator({ portal, actor: SYSTEM }, HOME);
  const tokens: string[] = [];
  for (let party = 0; party < parties; party++) {
    const code = codeOf(party);
    const { id: partyId } = await db.party.create({
      data: { code, name: code, kind: 'trader', validFrom: toDate(today) },
    });
    const person = { email: `${code.toLowerCase()}@bench.example`, name: code, role: 'participant_trader' as const };
    const { id } = await db.user.create({ data: { ...person, partyId, createdAt: new Date() } });
    const caller = { portal, actor: await actorOfUser(db, id) };
    tokens.push((await createToken(caller, { name: 'Benchmark', scopes: ['write'], expiry: '30' })).secret);
  }
  return tokens;
}

async function post(url: string, token: string, body: Uint8Array): Promise<boolean> {
  const response = await fetch(`${url}/api/v1/schedules`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/xml' },
    body: Buffer.from(body),
    signal: AbortSignal.timeout(60_000),
  });
  await response.arrayBuffer();
  return response.headers.get('ost-outcome') === 'accepted';
}

/** Scattered, and the same in every run, so that some requests bunch up as real ones do. */
const fractionOf = (party: number): number =>
  createHash('sha256').update(codeOf(party)).digest().readUInt32BE() / 2 ** 32;

async function until(what: string, isDone: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + 120_000;
  while (!(await isDone())) {
    assert(Date.now() < deadline, `${what} took more than two minutes`);
    await sleep(250);
  }
}

async function rush(portal: Portal, url: string, parties: number): Promise<NominationFigures> {
  const { db } = portal.database;
  const system = { portal, actor: SYSTEM };
  const { today } = await describeMarket(system, {});
  const day = [2, 3].map((count) => addDays(today, count)).find((each) => periodCount(each, 15) === 96)!;
  const moveTo = (time: string) => moveClock(system, { day: addDays(day, -1), time });
  const tokens = await registerTraders(portal, parties, today);
  const documents = tokens.map((_, party) => documentOf(party, parties, day, 2));

  await moveTo('13:45');
  for (let party = 0; party < EARLY_PARTIES; party++) {
    assert(await post(url, tokens[party]!, documentOf(party, parties, day, 1)), 'An early schedule was refused');
  }
  await until(
    'The reminder',
    async () => (await db.job.count({ where: { kind: 'remindOfGate', status: 'done' } })) > 0,
  );

  await moveTo('13:59');
  const start = performance.now();
  const answers = await Promise.all(
    documents.map(async (body, party) => {
      // Timed from when it was due, so that a slow client cannot hide a slow server.
      const due = start + (fractionOf(party) * RUSH_MS * parties) / FULL_PARTIES;
      await sleep(due - performance.now());
      return { accepted: await post(url, tokens[party]!, body), ms: performance.now() - due };
    }),
  );
  if (parties < FULL_PARTIES) await moveTo('14:01');
  await until('Matching', async () => (await gatesOn(db, day)).matched);

  const confirmed = await loadConfirmed(portal.database, day);
  const isWhole = (party: number) =>
    isDeepStrictEqual(confirmed.get(codeOf(party))?.lines, linesOfParty(party, parties, 'confirmed'));
  assert.equal(await db.schedule.count({ where: { revision: 2 } }), answers.filter(({ accepted }) => accepted).length);
  const times = answers.map(({ ms }) => ms).sort((a, b) => a - b);
  const percentile = (share: number) => Math.round(times[Math.ceil(share * times.length) - 1]!);
  return {
    parties,
    accepted: answers.filter(({ accepted }) => accepted).length,
    lost: tokens.filter((_, party) => !isWhole(party)).length,
    medianMs: percentile(0.5),
    p95Ms: percentile(0.95),
    maxMs: percentile(1),
    documentBytes: documents[0]!.length,
  };
}

export async function benchNominations(parties = FULL_PARTIES): Promise<NominationFigures> {
  assert(parties > 2 * REACH && parties <= FULL_PARTIES, `It takes from ${2 * REACH + 1} to ${FULL_PARTIES} parties`);
  // Commits are flushed to disk as in production.
  const postgres = await startThrowawayPostgres({ durable: true });
  try {
    const server = await startDemo({ empty: true, env: { DATABASE_URL: postgres.url } });
    try {
      const portal = await openPortal(postgres.url);
      return await rush(portal, server.url, parties).finally(() => closePortal(portal));
    } finally {
      await server.stop();
    }
  } finally {
    await postgres.stop();
  }
}

export function checkNominations({ parties, accepted, lost, p95Ms }: NominationFigures): void {
  assert.deepEqual({ accepted, lost }, { accepted: parties, lost: 0 }, 'A schedule was refused or lost');
  assert(p95Ms < MAX_P95_MS, `One submission in twenty took ${MAX_P95_MS} ms or more`);
}
