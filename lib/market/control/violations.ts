import type { MinuteDay } from '@/lib/engine/control/minutes';
import { endOf, findViolations, violationLimits, type Violation } from '@/lib/engine/control/quality';
import type { Targets } from '@/lib/engine/control/report';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { addDays, daysBetween, monthOf, type Day } from '@/lib/engine/time/days';
import { dayAt, endOfDay, startOfDay } from '@/lib/engine/time/market-time';
import type { Db } from '@/lib/platform/database/database';
import { loadParameters } from '../rules/load-rules';
import type { Context } from '../use-case/use-case';
import { scopesOf, tellOperators, type HomeBlock } from './home-block';
import { loadBlockMinutes } from './minute-store';

/** A day either side, so that a run across the first or the last midnight is seen whole. */
export const withMargin = (first: Day, last: Day): Day[] => daysBetween(addDays(first, -1), addDays(last, 1));

/** Those that touch the days from `first` to `last`. Each minute is tested against its own year's level. */
export async function violationsIn(db: Db, block: HomeBlock, series: MinuteDay[], first: Day, last: Day) {
  const rules = await loadParameters(db);
  const days = series.filter(({ day }) => day >= addDays(first, -1));
  const levels = new Map<string, Targets | null>();
  for (const year of new Set(days.map(({ day }) => day.slice(0, 4))))
    levels.set(year, (await scopesOf(db, block, Number(year), rules))[0]!.targets);
  return findViolations(days, (day) => violationLimits(levels.get(day.slice(0, 4))!, parametersOn(rules, day))).filter(
    (each) => each.start < endOfDay(last) && endOf(each) > startOfDay(first),
  );
}

/** A run that a later file lengthens is still the one that was told. */
export async function withNotices(db: Db, violations: Violation[]) {
  if (violations.length === 0) return [];
  const gte = new Date(startOfDay(addDays(dayAt(violations[0]!.start), -31)));
  const lt = new Date(violations.reduce((latest, each) => Math.max(latest, endOf(each)), 0));
  const rows = await db.frceNotice.findMany({ where: { start: { gte, lt } }, orderBy: { id: 'asc' } });
  const told = rows.map((row) => ({ ...row, start: row.start.getTime() }));
  return violations.map((each) => {
    const notice = told.find((old) => old.kind === each.kind && old.start < endOf(each) && each.start < endOf(old));
    return { ...each, toldAt: notice?.toldAt ?? null };
  });
}

/** RES 14.10: tells the block's operators, in one notice, of the violations that they have not heard of. */
export async function tellViolations(context: Context, block: HomeBlock, first: Day, last: Day): Promise<number> {
  const { db, now } = context;
  const [series] = await loadBlockMinutes(context, block, withMargin(first, last));
  const all = await withNotices(db, await violationsIn(db, block, series!, first, last));
  const fresh = all.filter(({ toldAt }) => !toldAt);
  const latest = fresh.at(-1);
  if (!latest) return 0;
  await db.frceNotice.createMany({
    data: fresh.map(({ kind, start, minutes }) => ({ kind, start: new Date(start), minutes, toldAt: now })),
  });
  await tellOperators(context, block.members, {
    title: 'control.notice.violations',
    values: {
      ...{ count: fresh.length, block: block.name, time: { instant: latest.start }, minutes: latest.minutes },
      kind: { message: `control.violations.${latest.kind}` },
    },
    path: `control?month=${monthOf(dayAt(latest.start))}`,
  });
  return fresh.length;
}
