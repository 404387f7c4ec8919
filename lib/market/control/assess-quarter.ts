import { QUARTER_MS } from '@/lib/engine/balancing/set-points';
import { minuteGaps } from '@/lib/engine/control/minutes';
import { countQuarters } from '@/lib/engine/control/quality';
import { monthsOfQuarter, type Quarter, type QuarterFigures, type ScopeFigures } from '@/lib/engine/control/report';
import { allowanceOf } from '@/lib/engine/control/targets';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { firstDayOf, lastDayOf, type Day } from '@/lib/engine/time/days';
import { endOfDay, startOfDay } from '@/lib/engine/time/market-time';
import { loadParameters } from '../rules/load-rules';
import type { Context } from '../use-case/use-case';
import { scopesOf, type HomeBlock } from './home-block';
import { loadBlockMinutes } from './minute-store';
import { violationsIn, withMargin } from './violations';

const MAX_LISTED_GAPS = 20;

/** A quarter's figures as the data stands now, and the series behind each scope. */
export async function assessQuarter(context: Context, block: HomeBlock, quarter: Quarter) {
  const { db, now } = context;
  const [year, months] = [Number(quarter.slice(0, 4)), monthsOfQuarter(quarter)];
  const [newYear, first, last] = [`${year}-01-01`, firstDayOf(months[0]!), lastDayOf(months[2]!)];
  const until = Math.min(endOfDay(last), Math.floor(now.getTime() / QUARTER_MS) * QUARTER_MS);
  const inYear = (endOfDay(`${year}-12-31`) - startOfDay(newYear)) / QUARTER_MS;
  const rules = await loadParameters(db);
  const parameters = parametersOn(rules, newYear);
  const series = await loadBlockMinutes(context, block, withMargin(newYear, last));

  const scopes = (await scopesOf(db, block, year, rules)).map((scope, index): ScopeFigures => {
    const between = (from: Day, to: Day) => series[index]!.filter(({ day }) => day >= from && day <= to);
    const count = (from: Day, to: Day) => countQuarters(between(from, to), scope.targets, until);
    const soFar = count(newYear, last);
    const allowance = (above: number, level: 1 | 2) =>
      allowanceOf(above, soFar.measured, inYear, parameters.text(`frce_level${level}_percent`));
    const gaps = minuteGaps(between(first, last), until).sort((a, b) => b.end - b.start - (a.end - a.start));
    return {
      ...scope,
      months: months.map((month) => ({ month, ...count(firstDayOf(month), lastDayOf(month)) })),
      quarter: count(first, last),
      year: soFar,
      allowances:
        soFar.above1 === null || soFar.above2 === null
          ? null
          : [allowance(soFar.above1, 1), allowance(soFar.above2, 2)],
      gapCount: gaps.length,
      gaps: gaps.slice(0, MAX_LISTED_GAPS).sort((a, b) => a.start - b.start),
    };
  });
  const violations = await violationsIn(db, block, series[0]!, first, last);
  const figures: QuarterFigures = { quarter, until, interim: until < endOfDay(last), scopes, violations };
  return { figures, series };
}
