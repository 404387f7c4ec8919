import { z } from 'zod';
import { missingIn, NO_SAMPLE, noSamples, SAMPLE_MS, type SampleDay } from '@/lib/engine/balancing/set-points';
import { neighbourOf, type Contract } from '@/lib/engine/reserves/contract';
import { addDays, type Day, type Month } from '@/lib/engine/time/days';
import { dayAt, startOfDay } from '@/lib/engine/time/market-time';
import { readSetPoints, SET_POINT_LIMITS } from '@/lib/formats/balancing/read-set-points';
import { MIB } from '@/lib/formats/limits';
import { sha256 } from '@/lib/platform/access/secrets';
import { lock } from '@/lib/platform/database/database';
import { fileReasons } from '../documents/file-reasons';
import { notify } from '../notices/notify';
import { field, optional } from '../use-case/fields';
import { conflict, found, Refusal } from '../use-case/refusal';
import { command, MARKET_DATA, type Context } from '../use-case/use-case';
import { daysInForce, loadAgreement } from './agreed-record';
import { appendSamples, loadQuarters, loadSamples } from './sample-store';
import { findAutomaticContract, sideOfActor } from './visibility';

export const contractMonth = { contract: field.text(100), month: field.month };

export const setPointFileTooLarge = (): Refusal =>
  new Refusal('tooLarge', [
    { code: 'files.problems.fileTooLarge', values: { limit: String(SET_POINT_LIMITS.maxFileBytes / MIB) } },
  ]);

function openDays({ today }: Context, contract: Contract, month: Month): Day[] {
  const days = daysInForce(contract, month, addDays(today, 1));
  if (days.length === 0) throw conflict('balancing.refusal.noDays', { month: { month } });
  return days;
}

/** Tells the other operator, where the contract has one. */
export async function tellOtherSide(context: Context, contract: Contract, month: Month, about: 'delivered' | 'signed') {
  const neighbour = neighbourOf(contract);
  if (!neighbour) return;
  const fromHome = sideOfActor(context.actor) === 'home';
  const sender = [contract.requester, contract.connecting].find(({ home }) => home === fromHome)!;
  await notify(context, fromHome ? { operatorId: neighbour.id } : { staff: 'settlement.write' }, {
    topic: 'reserves',
    title: `balancing.notice.${about}`,
    values: { operator: sender.name, contract: contract.reference, month: { month } },
    href: `/${fromHome ? 'neighbour' : 'operator'}/set-points/${contract.id}?month=${month}`,
  });
}

interface Origin {
  fileName?: string;
  sha256?: string;
  reason?: string;
}

/** Lays samples over the caller's own record, as a new version. What changes nothing makes none, so a retry is harmless. */
async function deliver(context: Context, contract: Contract, month: Month, given: SampleDay[], origin: Origin) {
  await lock(context, MARKET_DATA);
  // It may have been voided while the file was read.
  found(await context.db.reserveContract.findUnique({ where: { id: contract.id, voidedAt: null } }));
  const side = sideOfActor(context.actor);
  const { versions, signatures } = await loadAgreement(context.db, contract, month);
  const before = { contractId: contract.id, month, side, version: versions[side] };
  const stored = await loadSamples(
    context,
    before,
    given.map(({ day }) => day),
  );
  const onlyGaps = origin.reason !== undefined;
  let [added, changed] = [0, 0];
  const days = given.flatMap(({ day, watts: fresh }) => {
    const watts = stored.get(day) ?? noSamples(day);
    const counted = added + changed;
    for (let i = 0; i < fresh.length; i++) {
      if (fresh[i] === NO_SAMPLE || fresh[i] === watts[i]) continue;
      if (watts[i] === NO_SAMPLE) added++;
      else if (onlyGaps) continue;
      else changed++;
      watts[i] = fresh[i]!;
    }
    return added + changed > counted ? [{ day, watts }] : [];
  });

  const record = { ...before, version: before.version + Number(days.length > 0) };
  if (days.length > 0) {
    const made = { createdAt: context.now, createdByName: context.actorName };
    await context.db.setPointDelivery.create({ data: { ...record, ...origin, added, changed, ...made } });
    await appendSamples(context, record, days);
    if (before.version === 0 || signatures.length > 0) await tellOtherSide(context, contract, month, 'delivered');
  }
  const over = daysInForce(contract, month, context.today);
  const quarters = await loadQuarters(context, record, over);
  const missing = over.reduce(
    (sum, day) => sum + (quarters.has(day) ? missingIn(quarters.get(day)!) : noSamples(day).length),
    0,
  );
  const result = { version: record.version, added, changed, missing };
  const audit = { subject: `${contract.reference} ${month}`, details: { side, ...origin, ...result } };
  return { result, audit: days.length > 0 ? audit : null };
}

/** RES 12.1, Annex 1: an operator's own record of a month, whole or in part. All of the file is saved, or none. */
export const importSetPoints = command({
  action: 'importSetPoints',
  permission: 'setPoints.write',
  input: z.object({
    ...contractMonth,
    name: field.text(255),
    bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
    decimalMark: optional(z.enum(['.', ','])),
    dateOrder: optional(z.enum(['dmy', 'mdy'])),
    zone: optional(z.enum(['market', 'utc'])),
  }),
  async run(context, { contract: reference, month, name, bytes, ...reading }) {
    const contract = await findAutomaticContract(context, reference);
    const days = openDays(context, contract, month);
    const mapping = Object.fromEntries(Object.entries(reading).filter(([, value]) => value !== null));
    const read = await readSetPoints({ name, bytes }, mapping, { first: days[0]!, last: days.at(-1)! });
    if (read.problemCount > 0) throw new Refusal('invalid', fileReasons(read));
    const origin = { fileName: name, sha256: sha256(bytes) };
    const { result, audit } = await deliver(context, contract, month, read.days, origin);
    return { result: { ...result, rows: read.rowCount, notes: read.notes }, audit };
  },
});

const instant = z.iso.datetime({ offset: true }).transform(Date.parse);

/** Missing is not zero. Where the controller really sent nothing, an operator says so for its own record, with a reason. */
export const declareIdle = command({
  action: 'declareIdle',
  permission: 'setPoints.write',
  input: z.object({ ...contractMonth, start: instant, end: instant, reason: field.text(500) }),
  async run(context, { contract: reference, month, start, end, reason }) {
    const contract = await findAutomaticContract(context, reference);
    if (end > context.now.getTime()) throw conflict('balancing.refusal.notPast');
    const zeros = openDays(context, contract, month)
      .filter((day) => start < end && dayAt(start) <= day && startOfDay(day) < end)
      .map((day) => {
        const indexOf = (at: number) => Math.max(0, Math.ceil((at - startOfDay(day)) / SAMPLE_MS));
        return { day, watts: noSamples(day).fill(0, indexOf(start), indexOf(end)) };
      });
    const outcome = await deliver(context, contract, month, zeros, { reason });
    if (!outcome.audit) throw conflict('balancing.refusal.nothingMissing');
    const stretch = { start: new Date(start), end: new Date(end) };
    return { ...outcome, audit: { ...outcome.audit, details: { ...outcome.audit.details, ...stretch } } };
  },
});
