import { z } from 'zod';
import { FLOWS } from '@/lib/engine/capacity/terms';
import type { Grid } from '@/lib/engine/grid/model';
import { checkSettings } from '@/lib/engine/grid/study/check-settings';
import { listedByMethod, listElements } from '@/lib/engine/grid/study/elements';
import type { StudySettings } from '@/lib/engine/grid/study/study';
import { cap } from '@/lib/engine/rules/articles';
import { monthOf } from '@/lib/engine/time/days';
import { toDate, toJson } from '@/lib/platform/database/columns';
import { directionName, type Border } from '../borders/borders';
import { describeSpan, MAX_MW, placeOrRefuse } from '../capacity/capacity-fields';
import { CAPACITY_LOCK } from '../capacity/lock';
import { saveNtc, trmOn } from '../capacity/plan-ntc';
import { loadParameters } from '../rules/load-rules';
import { field } from '../use-case/fields';
import { conflict, found, refuseIfAny, type Reason } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { loadGrid, loadModel } from './read-models';
import { loadStudy, UNDER_WAY } from './read-studies';
import { STUDY_LIMITS, studyInput } from './study-fields';

const MAX_REASONS = 50;

type Input = z.output<typeof studyInput>;
type Model = Awaited<ReturnType<typeof loadModel>>;

/** CAP Annex 1, part 4: a month's NTC comes from that month's model, and a year's from its January's. */
function periodReasons({ month }: Model, { basis, ...days }: Input): Reason[] {
  const common = { values: { month: { month } }, article: cap('A1') };
  if (basis === 'yearly' && !month.endsWith('-01'))
    return [{ code: 'studies.refusal.notJanuary', field: 'basis', ...common }];
  return (['firstDay', 'lastDay'] as const)
    .filter((name) =>
      basis === 'yearly' ? days[name].slice(0, 4) !== month.slice(0, 4) : monthOf(days[name]) !== month,
    )
    .map((name) => ({
      code: basis === 'yearly' ? 'studies.refusal.otherYear' : 'studies.refusal.otherMonth',
      field: name,
      ...common,
    }));
}

/** Where zones are countries, sides the wrong way round would give each direction the other's capacity. */
function sideReasons({ format }: Model, { home, neighbour }: Border, { sides }: StudySettings): Reason[] {
  if (sides.some((zones) => zones.length === 0)) return [{ code: 'studies.refusal.emptySide', field: 'sides' }];
  return [home, neighbour]
    .filter(({ code }, side) => format === 'ucte' && !sides[side]!.includes(code))
    .map(({ code, name }) => ({ code: 'studies.refusal.wrongSide', field: 'sides', values: { code, name } }));
}

function settingsOf(grid: Grid, border: Border, trmMw: number, input: Input): StudySettings {
  const { method, minPu, maxPu, stepMw, baseExchangeMw, planned, setAside } = input;
  const sides = input.sides ?? [[border.home.code], [border.code]];
  const usual = listedByMethod(listElements(grid), sides.flat());
  return {
    ...{ sides, method, minPu, maxPu, stepMw, trmMw, baseExchangeMw, setAside, planned: [...new Set(planned)] },
    ...{ outages: [...new Set(input.outages ?? usual)], monitored: [...new Set(input.monitored ?? usual)] },
    costs: input.costs.flatMap(({ unit, cost }) => (cost === null ? [] : { unit, cost: Number(cost) })),
  };
}

export const startStudy = command({
  permission: 'studies.write',
  action: 'startStudy',
  lock: 'studies',
  input: studyInput,
  async run({ db, now, actor, actorName }, input) {
    const { modelId, basis, firstDay, lastDay, note } = input;
    const [model, grid, parameters] = [
      await loadModel(db, modelId),
      await loadGrid(db, modelId),
      await loadParameters(db),
    ];
    const { border } = await placeOrRefuse(db, input);
    const [first, last] = [trmOn(border, parameters, firstDay), trmOn(border, parameters, lastDay)];
    const settings = settingsOf(grid, border, input.trmMw ?? first, input);

    const reasons = [...periodReasons(model, input), ...sideReasons(model, border, settings)];
    if (input.trmMw === null && first !== last) {
      reasons.push({ code: 'capacity.refusal.trmChanges', field: 'trmMw', values: { first, last } });
    }
    for (const { code, setting, name } of checkSettings(grid, settings).slice(0, MAX_REASONS)) {
      reasons.push({ code: `studies.settings.${code}`, field: setting, values: { name } });
    }
    if ((await db.gridStudy.count({ where: UNDER_WAY })) >= STUDY_LIMITS.maxWaiting) {
      reasons.push({ code: 'studies.refusal.tooMany', values: { limit: String(STUDY_LIMITS.maxWaiting) } });
    }
    refuseIfAny(reasons);

    const { id, number } = await db.gridStudy.create({
      data: {
        ...{ modelId, borderId: border.id, basis, firstDay: toDate(firstDay), lastDay: toDate(lastDay), note },
        ...{ settings: toJson(settings), createdAt: now, createdByName: actorName },
        createdById: actor.kind === 'user' ? actor.id : null,
      },
      select: { id: true, number: true },
    });
    const details = {
      border: border.code,
      basis,
      from: firstDay,
      until: lastDay,
      limitsSetAside: settings.setAside.length,
    };
    return { result: { id, number }, audit: { subject: String(number), details } };
  },
});

/** The worker sees it at its next report, and ends the thread. */
export const cancelStudy = command({
  permission: 'studies.write',
  action: 'cancelStudy',
  input: z.object({ id: field.id }),
  async run({ db, now }, { id }) {
    const { number } = found(await db.gridStudy.findUnique({ where: { id }, select: { number: true } }));
    const { count } = await db.gridStudy.updateMany({
      where: { id, ...UNDER_WAY },
      data: { status: 'cancelled', finishedAt: now },
    });
    if (count === 0) throw conflict('studies.refusal.ended');
    return { result: undefined, audit: { subject: String(number) } };
  },
});

/** CAP 5(3): both directions go to the neighbour as OST's figures, and count once it has answered. */
export const proposeStudy = command({
  permission: 'capacity.write',
  action: 'proposeStudy',
  lock: CAPACITY_LOCK,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { result, number, basis, firstDay, lastDay, entries, ...study } = await loadStudy(context.db, id);
    if (result?.status !== 'secure') throw conflict('studies.refusal.noCapacity');
    if (entries.length > 0) throw conflict('studies.refusal.proposed');
    if (FLOWS.some((flow) => result[flow].limit.kind === 'searchBound' || result[flow].ttcMw > MAX_MW)) {
      throw conflict('studies.refusal.unbounded');
    }
    const { border, span } = await placeOrRefuse(context.db, { border: study.border.code, firstDay, lastDay });
    const planned = FLOWS.map((flow) => {
      const { ttcMw, trmMw, ntcMw } = result[flow];
      return { border, flow, basis, ...span, ttcMw: Math.max(0, ttcMw), trmMw, ntcMw, note: null, studyId: id };
    });
    const ids = await saveNtc(context, planned);
    const figures = Object.fromEntries(planned.map(({ flow, ntcMw }) => [directionName(border, flow), ntcMw]));
    return {
      result: { ids },
      audit: { subject: String(number), details: { basis, ...describeSpan(span), ...figures } },
    };
  },
});
