import { z } from 'zod';
import { REGULATIONS } from '@/lib/engine/reserves/contract';
import { afrrNeedMw, contractedMw } from '@/lib/engine/reserves/dimensioning';
import { res } from '@/lib/engine/rules/articles';
import { addMonths, daysOf } from '@/lib/engine/time/days';
import type { Db } from '@/lib/platform/database/database';
import { optionalWhole, wholeField } from '../capacity/capacity-fields';
import { field, optional } from '../use-case/fields';
import { Refusal, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, query } from '../use-case/use-case';
import { inForce, loadContracts } from './load-contracts';
import { parametersOfDay } from './providers';
import { reserveMw, RESERVES_LOCK } from './reserve-fields';

const requirementOf = (db: Db, operatorId: string, year: number) =>
  db.reserveRequirement.findFirst({ where: { operatorId, year }, orderBy: { id: 'desc' } });

/** Without `afrrMw`, the least that the formula and last year's amount allow. */
export const setRequirement = command({
  permission: 'reserves.manage',
  action: 'setRequirement',
  lock: RESERVES_LOCK,
  input: z.object({
    operator: field.code,
    year: wholeField(2000, 2099),
    fcrMw: reserveMw,
    kFactorMwHz: wholeField(0, 100_000),
    peakLoadMw: wholeField(1, 100_000),
    afrrMw: optionalWhole(0, 5000),
    mfrrUpMw: reserveMw,
    mfrrDownMw: reserveMw,
    note: optional(field.text(500)),
  }),
  async run({ db, now, actorName }, { operator: code, ...input }) {
    const operator = await db.operator.findUnique({ where: { code } });
    if (!operator) throw new Refusal('invalid', [{ code: 'common.refusal.invalid', field: 'operator' }]);
    const formulaMw = afrrNeedMw(input.peakLoadMw, await parametersOfDay(db, `${input.year}-01-01`));
    const lastMw = (await requirementOf(db, operator.id, input.year - 1))?.afrrMw ?? 0;
    const nextMw = (await requirementOf(db, operator.id, input.year + 1))?.afrrMw ?? Infinity;
    const afrrMw = input.afrrMw ?? Math.max(formulaMw, lastMw);
    const reason = (code: Reason['code'], mw: number, part: string): Reason[] => [
      { code, field: 'afrrMw', values: { mw: String(mw) }, article: res(part) },
    ];
    refuseIfAny([
      ...(afrrMw < formulaMw ? reason('reserves.refusal.belowFormula', formulaMw, 'A1') : []),
      ...(afrrMw < lastMw ? reason('reserves.refusal.belowLastYear', lastMw, '6.14') : []),
      ...(afrrMw > nextMw ? reason('reserves.refusal.aboveNextYear', nextMw, '6.14') : []),
    ]);
    const after = { ...input, afrrMw };
    await db.reserveRequirement.create({
      data: { ...after, operatorId: operator.id, createdAt: now, createdByName: actorName },
    });
    return { result: { afrrMw }, audit: { subject: `${code} ${input.year}`, details: { after } } };
  },
});

/** Each area's needs, against the least that is contracted on any day of each month. */
export const getDimensioning = query({
  permission: 'market.read',
  input: z.object({ year: z.coerce.number().int().min(2000).max(2099).optional().catch(undefined) }),
  async run({ db, today }, input) {
    const thisYear = Number(today.slice(0, 4));
    const year = input.year ?? thisYear;
    const months = Array.from({ length: 12 }, (_, index) => addMonths(`${year}-01`, index));
    const contracts = await loadContracts(db, inForce(`${year}-01-01`, `${year}-12-31`));
    const parameters = await parametersOfDay(db, `${year}-01-01`);
    const operators = await db.operator.findMany({ orderBy: [{ home: 'desc' }, { code: 'asc' }] });
    const areas = [];
    for (const { id: operatorId, code, name, home } of operators) {
      const set = await requirementOf(db, operatorId, year);
      if (!set && !home && !contracts.some(({ requester }) => requester.id === operatorId)) continue;
      const rows = (['fcr', 'afrr', 'mfrr'] as const).flatMap((product) =>
        REGULATIONS.map((direction) => {
          const needMw =
            set &&
            { fcr: set.fcrMw, afrr: set.afrrMw, mfrr: direction === 'up' ? set.mfrrUpMw : set.mfrrDownMw }[product];
          const least = (month: string) =>
            Math.min(...daysOf(month).map((day) => contractedMw(contracts, { operatorId, product, direction }, day)));
          return { product, direction, needMw, contractedMw: months.map(least) };
        }),
      );
      areas.push({
        code,
        name,
        rows,
        requirement: set && { ...set, formulaMw: afrrNeedMw(set.peakLoadMw, parameters) },
      });
    }
    return {
      ...{ year, thisYear, today, months, areas, operators: operators.map(({ code, name }) => ({ code, name })) },
      formula: { a: parameters.text('afrr_formula_a'), b: parameters.text('afrr_formula_b') },
    };
  },
});
