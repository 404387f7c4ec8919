import { z } from 'zod';
import { sumEur, sumFees } from '@/lib/engine/capacity/fees';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { addMonths, monthOf, type Month } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { toDay } from '@/lib/platform/database/columns';
import { groupBy } from '@/lib/formats/group-by';
import { query, userOf, type Context } from '../use-case/use-case';
import { loadFeeLines, type FeeLine } from './fee-lines';

const yearInput = z.object({ year: z.coerce.number().int().min(2000).max(2099).optional().catch(undefined) });

const yearOf = (dayOrMonth: string): number => Number(dayOrMonth.slice(0, 4));
const monthsOf = (year: number): Month[] => Array.from({ length: 12 }, (_, index) => addMonths(`${year}-01`, index));

/** From the first right sold to the last, and always this year. */
async function yearsOf({ db, today }: Context): Promise<number[]> {
  const { _min, _max } = await db.capacityRight.aggregate({
    where: { imported: false },
    _min: { start: true },
    _max: { end: true },
  });
  const edges = [today, ...(_min.start && _max.end ? [dayAt(+_min.start), dayAt(+_max.end - 1)] : [])].map(yearOf);
  const first = Math.min(...edges);
  return Array.from({ length: Math.max(...edges) - first + 1 }, (_, index) => first + index);
}

/** No party can be read from these. */
const byMonthAndBorder = (lines: FeeLine[]) =>
  [...groupBy(lines, ({ month, border }) => `${month} ${border}`).values()]
    .map((group) => ({ month: group[0]!.month, border: group[0]!.border, ...sumFees(group) }))
    .toSorted((a, b) => a.month.localeCompare(b.month) || a.border.localeCompare(b.border));

/** CAP 3: a year's congestion income, what it was spent on, and what is still reserved for interconnections. */
export const getIncomeReport = query({
  permission: 'market.read',
  input: yearInput,
  async run(context, { year = yearOf(context.today) }) {
    const years = await yearsOf(context);
    const all = await loadFeeLines(context, years.filter((each) => each <= year).flatMap(monthsOf));
    const spent = (await context.db.incomeUse.findMany({ orderBy: [{ day: 'asc' }, { createdAt: 'asc' }] })).map(
      (use) => ({ ...use, day: toDay(use.day), amountEur: use.amountEur.toFixed(2) }),
    );
    const lines = all.filter(({ month }) => yearOf(month) === year);
    const uses = spent.filter(({ day }) => yearOf(day) === year);
    const minus = (amount: string) => new Decimal(amount).negated().toFixed();
    const totals = sumFees(lines);
    const usedEur = sumEur(uses.map(({ amountEur }) => amountEur));
    const openingEur = sumEur([
      ...all.filter(({ month }) => yearOf(month) < year).map(({ operatorEur }) => operatorEur),
      ...spent.filter(({ day }) => yearOf(day) < year).map(({ amountEur }) => minus(amountEur)),
    ]);
    const closingEur = sumEur([openingEur, totals.operatorEur, minus(usedEur)]);
    const months = byMonthAndBorder(lines);
    return {
      year,
      years,
      thisMonth: monthOf(context.today),
      lines,
      months,
      totals,
      uses,
      openingEur,
      usedEur,
      closingEur,
    };
  },
});

export type IncomeReport = Awaited<ReturnType<typeof getIncomeReport>>;

/** CAP 8: the income of the neighbour's own border, and its part of it. */
export const getBorderIncome = query({
  permission: 'neighbour.read',
  input: yearInput,
  async run(context, { year = yearOf(context.today) }) {
    const operatorId = userOf(context).operator?.id;
    const lines = operatorId ? await loadFeeLines(context, monthsOf(year), { operatorId }) : [];
    return { year, years: await yearsOf(context), months: byMonthAndBorder(lines), totals: sumFees(lines) };
  },
});
