import { z } from 'zod';
import { MAX_SET_POINT_MW } from '@/lib/engine/balancing/set-points';
import { isCoarse } from '@/lib/engine/control/minutes';
import { monthsOfQuarter, quarterOf } from '@/lib/engine/control/report';
import { addDays, firstDayOf, lastDayOf, MINUTE_MS } from '@/lib/engine/time/days';
import { startOfDay } from '@/lib/engine/time/market-time';
import { FRCE_LIMITS, readFrce } from '@/lib/formats/control/read-frce';
import { sha256 } from '@/lib/platform/access/secrets';
import { lock } from '@/lib/platform/database/database';
import { wholeField } from '../capacity/capacity-fields';
import { fileReasons } from '../documents/file-reasons';
import { field, optional } from '../use-case/fields';
import { conflict, denied, found, Refusal, refuseIfAny } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { CONTROL_LOCK, homeBlock, scopeIdOf } from './home-block';
import { appendMinutes, loadMinutes } from './minute-store';
import { tellViolations } from './violations';

/** RES 4.1: lays a file over an area's FRCE, or without `area` the block's. All of it is saved, or none. */
export const importFrce = command({
  action: 'importFrce',
  permission: 'control.write',
  input: z.object({
    area: optional(field.code),
    name: field.text(255),
    bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
    decimalMark: optional(z.enum(['.', ','])),
    dateOrder: optional(z.enum(['dmy', 'mdy'])),
    zone: optional(z.enum(['market', 'utc'])),
  }),
  async run(context, { area, name, bytes, ...reading }) {
    const { db, now, actorName } = context;
    const block = found(await homeBlock(context));
    if (block.neighbour && area === null) throw denied('forbidden');
    const scopeId = scopeIdOf(block, area);
    const mapping = Object.fromEntries(Object.entries(reading).filter(([, value]) => value !== null));
    const { days: given, seconds, incomplete, ...read } = await readFrce({ name, bytes }, mapping);
    if (read.problemCount > 0) throw new Refusal('invalid', fileReasons(read));
    const filled = given.filter(({ sums }) => sums.some((sum) => !Number.isNaN(sum)));
    if (filled.length === 0) throw conflict('control.refusal.noMinutes');
    const coarse = filled.find(({ sums }) => isCoarse(sums));
    if (coarse) throw conflict('control.refusal.coarse', { day: { day: coarse.day } });
    const [first, last] = [filled[0]!, filled.at(-1)!];
    const latest = startOfDay(last.day) + last.sums.findLastIndex((sum) => !Number.isNaN(sum)) * MINUTE_MS;
    if (latest + MINUTE_MS > now.getTime()) throw conflict('control.refusal.future', { time: { instant: latest } });
    if (last.day >= addDays(first.day, FRCE_LIMITS.maxDays))
      throw conflict('files.problems.tooManyDays', { limit: String(FRCE_LIMITS.maxDays) });

    await lock(context, CONTROL_LOCK);
    const stored = await loadMinutes(
      context,
      scopeId,
      filled.map(({ day }) => day),
    );
    let [added, changed] = [0, 0];
    const days = stored.filter(({ sums }, index) => {
      const [fresh, before] = [filled[index]!.sums, added + changed];
      for (let i = 0; i < sums.length; i++) {
        if (Number.isNaN(fresh[i]) || fresh[i] === sums[i]) continue;
        if (Number.isNaN(sums[i])) added++;
        else changed++;
        sums[i] = fresh[i]!;
      }
      return added + changed > before;
    });
    const result = { added, changed, seconds, incomplete, first: first.day, last: last.day, notes: read.notes };
    if (days.length === 0) return { result: { ...result, violations: 0 }, audit: null };
    const details = { fileName: name, sha256: sha256(bytes), seconds, added, changed };
    const { id } = await db.frceImport.create({
      data: { ...details, scopeId, createdAt: now, createdByName: actorName },
    });
    await appendMinutes(context, scopeId, id, days);
    const violations = await tellViolations(context, block, first.day, last.day);
    return { result: { ...result, violations }, audit: { subject: area ?? block.code, details } };
  },
});

const level = optional(field.decimal(3, '0.001', String(MAX_SET_POINT_MW)));

/** RES 14.4: published levels for a year. Without levels, the calculated ones hold again. */
export const setFrceTargets = command({
  action: 'setFrceTargets',
  permission: 'exchanges.write',
  lock: CONTROL_LOCK,
  input: z.object({
    area: optional(field.code),
    year: wholeField(2000, 2099),
    level1Mw: level,
    level2Mw: level,
    source: field.text(200),
  }),
  async run(context, { area, ...after }) {
    const block = found(await homeBlock(context));
    const { year, level1Mw, level2Mw } = after;
    if ((level1Mw === null) !== (level2Mw === null))
      refuseIfAny([{ code: 'common.refusal.required', field: level1Mw === null ? 'level1Mw' : 'level2Mw' }]);
    if (Number(level2Mw) < Number(level1Mw)) refuseIfAny([{ code: 'control.refusal.levels', field: 'level2Mw' }]);
    const made = { createdAt: context.now, createdByName: context.actorName };
    await context.db.frceTarget.create({ data: { ...after, ...made, scopeId: scopeIdOf(block, area) } });
    if (area === null) await tellViolations(context, block, `${year}-01-01`, `${year}-12-31`);
    return { result: null, audit: { subject: `${area ?? block.code} ${year}`, details: { after } } };
  },
});

/** For violations in the month's quarter that came to light through a change of K-factors or parameters. */
export const announceViolations = command({
  action: 'announceViolations',
  permission: 'exchanges.write',
  lock: CONTROL_LOCK,
  input: z.object({ month: field.month }),
  async run(context, { month }) {
    const [quarter, block] = [quarterOf(month), found(await homeBlock(context))];
    const months = monthsOfQuarter(quarter);
    const count = await tellViolations(context, block, firstDayOf(months[0]!), lastDayOf(months[2]!));
    return { result: { count }, audit: count > 0 ? { subject: quarter, details: { count } } : null };
  },
});
