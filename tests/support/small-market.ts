import { expect } from 'vitest';
import { daysOf } from '@/lib/engine/time/days';
import { actorOfUser } from '@/lib/market/access/actors';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { publishRun } from '@/lib/market/settlement/publish-run';
import { getRun } from '@/lib/market/settlement/read-runs';
import { requestRun } from '@/lib/market/settlement/request-run';
import { requestSave } from '@/lib/market/uploads/decide-upload';
import { getUpload } from '@/lib/market/uploads/read-uploads';
import { receiveUpload } from '@/lib/market/uploads/receive-upload';
import { REGISTER_FILES, steadyFiles } from './small-market-files';

export * from './small-market-files';

/** Uploads a file and has it read. */
export async function check(caller, kind, content, source = kind === 'prices' ? 'HUPX' : null) {
  const { id } = await receiveUpload(caller, { kind, source, name: `${kind}.csv`, bytes: Buffer.from(content) });
  await runQueuedJobs(caller.portal);
  return getUpload(caller, { id });
}

export async function confirm(caller, { id }) {
  await requestSave(caller, { id });
  await runQueuedJobs(caller.portal);
  return getUpload(caller, { id });
}

export async function save(caller, kind, content, source = undefined) {
  const checked = await check(caller, kind, content, source);
  expect([...checked.preview.problems, ...checked.preview.reasons]).toEqual([]);
  const saved = await confirm(caller, checked);
  expect(saved.stage).toBe('saved');
  return saved;
}

export async function run(caller, month) {
  const { id } = await requestRun(caller, { month });
  await runQueuedJobs(caller.portal);
  return getRun(caller, { id });
}

/** A settlement officer who prepares nothing, and so may approve anything. */
export async function approver({ portal }) {
  const { db } = portal.database;
  const email = 'approver@example.test';
  const create = { email, name: 'Test approver', role: 'settlement' as const, createdAt: new Date(0) };
  const { id } = await db.user.upsert({ where: { email }, create, update: {} });
  return { portal, actor: await actorOfUser(db, id) };
}

export async function publish(caller, month) {
  const { id } = await run(caller, month);
  await publishRun(await approver(caller), { id });
  return getRun(caller, { id });
}

export async function setUpRegisters(caller) {
  for (const [kind, content] of Object.entries(REGISTER_FILES)) await save(caller, kind, content);
}

export async function setUpMonth(caller, month, changes = {}) {
  await setUpRegisters(caller);
  for (const [kind, content] of Object.entries({ ...steadyFiles(daysOf(month)), ...changes })) {
    if (content) await save(caller, kind, content);
  }
}
