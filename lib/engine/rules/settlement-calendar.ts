import { firstDayOf, type Month } from '../time/days';
import { cycleDeadlines, type HolidayDecision, type SettlementCalendar } from '../time/working-days';
import { DEFAULT_PARAMETERS, type ParameterName } from './catalogue';
import { parametersOn, type ParameterEntry } from './parameters';

/** IBR 13: a delivery month's deadlines, by the parameters in force on its first day. */
export function settlementCalendar(
  month: Month,
  decisions: readonly HolidayDecision[] = [],
  entries: readonly ParameterEntry[] = DEFAULT_PARAMETERS,
): SettlementCalendar {
  const parameters = parametersOn(entries, firstDayOf(month));
  const days = (name: ParameterName): number => Number(parameters.text(name));
  const cycle = {
    report: days('report_working_day'),
    dispute: days('dispute_working_days'),
    invoice: days('invoice_working_day'),
    netting: days('netting_working_day'),
    payment: days('payment_working_day'),
  };
  return cycleDeadlines(month, cycle, decisions);
}
