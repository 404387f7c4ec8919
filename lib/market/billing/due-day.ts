import { parametersOn } from '@/lib/engine/rules/parameters';
import { settlementCalendar } from '@/lib/engine/rules/settlement-calendar';
import { firstDayOf, type Day, type Month } from '@/lib/engine/time/days';
import { addWorkingDays } from '@/lib/engine/time/working-days';
import type { Db } from '@/lib/platform/database/database';
import { loadHolidayDecisions, loadParameters } from '../rules/load-rules';

/** IBR 13(4): the month's payment day. A document that comes after the invoice day still leaves the full time to pay. */
export async function dueDayOf(db: Db, month: Month, issuedOn: Day): Promise<Day> {
  const [decisions, entries] = [await loadHolidayDecisions(db), await loadParameters(db)];
  const calendar = settlementCalendar(month, decisions, entries);
  if (issuedOn <= calendar.invoice) return calendar.payment;
  const parameters = parametersOn(entries, firstDayOf(month));
  const days = parameters.decimal('payment_working_day').minus(parameters.decimal('invoice_working_day'));
  return addWorkingDays(issuedOn, Math.max(1, days.toNumber()), decisions);
}
