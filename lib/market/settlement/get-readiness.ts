import { z } from 'zod';
import { isGap, summariseFindings, type Finding, type FindingKind } from '@/lib/engine/month/findings';
import { parametersOn } from '@/lib/engine/rules/parameters';
import type { RuleSet } from '@/lib/engine/rules/catalogue';
import { daysOf, isValidOn, lastDayOf, type Day } from '@/lib/engine/time/days';
import { currentVersion } from '../series/series-store';
import { field } from '../use-case/fields';
import { query } from '../use-case/use-case';
import { assembleMonth } from './assemble-month';
import { loadRegister } from './load-register';
import { loadCalendar, rateFor } from './run-terms';

export type DayReadiness = 'complete' | 'standIn' | 'gap' | 'notNeeded';

const SYSTEM_INPUTS = {
  prices: ['reference', 'fallbackPrice'],
  ace: ['ace'],
  system: ['system', 'systemVaries', 'derived'],
} satisfies Record<string, FindingKind[]>;

function readinessOf(days: Day[], findings: Finding[], needed: (day: Day) => boolean) {
  const gaps = new Set(findings.filter(isGap).map(({ day }) => day));
  const standIns = new Set(findings.map(({ day }) => day));
  return days.map((day): DayReadiness => {
    if (gaps.has(day)) return 'gap';
    if (standIns.has(day)) return 'standIn';
    return needed(day) ? 'complete' : 'notNeeded';
  });
}

/** What a month still lacks, by day and party: the very checks of a run, on the days that are over. */
export const getReadiness = query({
  permission: 'desk.read',
  input: z.object({ month: field.month }),
  async run(context, { month }) {
    const { db, today } = context;
    const register = await loadRegister(context, month, today);
    const { grid, findings } = await assembleMonth(context, register, await currentVersion(db));
    const names = new Map(
      (await db.party.findMany({ select: { code: true, name: true } })).map(({ code, name }) => [code, name]),
    );
    const calendar = (await loadCalendar(db))(month);
    const days = daysOf(month);
    const rulesOn = new Map(days.map((day) => [day, parametersOn(register.parameters, day).text('rules') as RuleSet]));

    const inputs = (['prices', 'ace', 'system'] as const).flatMap((kind) => {
      const used = (day: Day): boolean => (rulesOn.get(day) === 'interim') === (kind !== 'system');
      const own = findings.filter((finding) => SYSTEM_INPUTS[kind].some((each) => each === finding.kind));
      return days.some(used) ? [{ kind, days: readinessOf(days, own, (day) => day < today && used(day)) }] : [];
    });
    const parties = register.parties.map((party) => {
      const own = findings.filter((finding) => finding.party === party.code);
      const needed = (day: Day): boolean => day < today && isValidOn(party, day);
      return { code: party.code, name: names.get(party.code) ?? party.code, days: readinessOf(days, own, needed) };
    });
    return {
      month,
      days,
      over: today > lastDayOf(month),
      minutes: grid.minutes,
      rules: [...new Set(rulesOn.values())],
      calendar,
      rate: await rateFor(db, month, calendar.invoice),
      inputs,
      parties,
      findings: summariseFindings(findings),
    };
  },
});

export type Readiness = Awaited<ReturnType<typeof getReadiness>>;
