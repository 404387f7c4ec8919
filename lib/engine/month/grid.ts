import { parametersOn } from '../rules/parameters';
import { firstDayOf, type Day } from '../time/days';
import { periodCount, type PeriodMinutes } from '../time/market-time';
import type { MonthRegister } from './register';

export interface GridDay {
  day: Day;
  /** Its place among the days, and the place of its first period among the periods. */
  index: number;
  offset: number;
  periods: number;
}

/** The settlement periods of a month, numbered from its first midnight. */
export interface Grid {
  minutes: PeriodMinutes;
  periods: number;
  days: GridDay[];
}

export function gridOf({ month, days, parameters }: Pick<MonthRegister, 'month' | 'days' | 'parameters'>): Grid {
  const minutes = parametersOn(parameters, firstDayOf(month)).text('period_minutes') === '15' ? 15 : 60;
  const grid: Grid = { minutes, periods: 0, days: [] };
  for (const [index, day] of days.entries()) {
    const periods = periodCount(day, minutes);
    grid.days.push({ day, index, offset: grid.periods, periods });
    grid.periods += periods;
  }
  return grid;
}
