import { accountOn } from '@/lib/engine/month/form-accounts';
import type { MonthRegister } from '@/lib/engine/month/register';
import { parametersOn, type ParameterEntry } from '@/lib/engine/rules/parameters';
import { settlementCalendar } from '@/lib/engine/rules/settlement-calendar';
import { firstDayOf, isValidOn, type Day, type Month } from '@/lib/engine/time/days';
import { addWorkingDays, type SettlementCalendar } from '@/lib/engine/time/working-days';
import type { StatementParty, StatementRate } from '@/lib/formats/statement/statement-data';
import { toDate, toDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { loadHolidayDecisions, loadParameters } from '../rules/load-rules';

/** What a run's statements print besides the figures, as it stood when the run was made. */
export interface RunTerms {
  calendar: SettlementCalendar;
  rate: StatementRate | null;
  parameters: ParameterEntry[];
  parties: StatementParty[];
  /** The names of the groups that each account stood for. */
  groups: { account: string; name: string }[];
}

/** Gives any month's deadlines, by the rules and holidays as they now stand. */
export async function loadCalendar(db: Db): Promise<(month: Month) => SettlementCalendar> {
  const [decisions, parameters] = [await loadHolidayDecisions(db), await loadParameters(db)];
  return (month) => settlementCalendar(month, decisions, parameters);
}

/** IBR 11(4): the invoice day's rate. Until that is known, the latest one since the month began stands in. */
export async function rateFor(db: Db, month: Month, invoiceDay: Day): Promise<StatementRate | null> {
  const rate = await db.exchangeRate.findFirst({
    where: { day: { gte: toDate(firstDayOf(month)), lte: toDate(invoiceDay) } },
    orderBy: [{ day: 'desc' }, { id: 'desc' }],
  });
  return rate && { eurAll: rate.eurAll.toFixed(), day: toDay(rate.day), indicative: toDay(rate.day) !== invoiceDay };
}

export async function loadTerms(db: Db, register: MonthRegister): Promise<RunTerms> {
  const calendar = (await loadCalendar(db))(register.month);
  const names = new Map((await db.balancingGroup.findMany()).map(({ code, name }) => [code, name]));
  const led = register.memberships.filter(
    (each) =>
      each.leader && register.days.some((day) => isValidOn(each, day) && accountOn(register, each.party, day).account),
  );
  return {
    calendar,
    rate: await rateFor(db, register.month, calendar.invoice),
    parameters: register.parameters,
    parties: await db.party.findMany({
      where: { code: { in: register.parties.map(({ code }) => code) } },
      select: { code: true, name: true, nipt: true, eic: true, address: true },
      orderBy: { code: 'asc' },
    }),
    groups: led.map(({ party, group }) => ({ account: party, name: names.get(group) ?? group })),
  };
}

/** IBR 13(3): a statement that goes out late, or corrects another, still leaves its party the full time to dispute it. */
export async function termsAtPublication(db: Db, month: Month, terms: RunTerms, today: Day): Promise<RunTerms> {
  const calendar = (await loadCalendar(db))(month);
  if (today > calendar.report) {
    const days = Number(parametersOn(terms.parameters, firstDayOf(month)).text('dispute_working_days'));
    calendar.disputesUntil = addWorkingDays(today, days, await loadHolidayDecisions(db));
  }
  return { ...terms, calendar };
}
