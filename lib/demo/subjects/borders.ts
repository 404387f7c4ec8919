import type { Horizon } from '@/lib/engine/capacity/terms';
import { HOUR_MS } from '@/lib/engine/time/days';
import { addBorder, addHomeOperator } from '@/lib/market/borders/change-borders';
import { callerOf, type Step } from '../story/steps';
import type { Timeline } from '../story/timeline';
import { STAFF } from './people';

const WITHOUT_WEEKLY: Horizon[] = ['yearly', 'monthly', 'daily', 'intraday'];

/** The operators and their codes are real. The terms are made up. */
const HOME = { code: 'AL', name: 'OST', eic: '10XAL-KESH-----J', areaEic: '10YAL-KESH-----5' };
const BORDERS = [
  {
    ...{ code: 'ME', name: 'CGES', eic: '10XCS-CG-TSO---5', areaEic: '10YCS-CG-TSO---S' },
    ...{ horizons: [...WITHOUT_WEEKLY, 'weekly' as const], tieLines: 2, yearlyPercent: '50' },
  },
  {
    ...{ code: 'XK', name: 'KOSTT', eic: '10XRKS-KOSTT-007', areaEic: '10Y1001C--00100H' },
    ...{ horizons: WITHOUT_WEEKLY, tieLines: 2, agreedTrmMw: 100, yearlyPercent: '50', coupled: true },
  },
  {
    ...{ code: 'GR', name: 'IPTO', eic: '10XGR-HTSO-----B', areaEic: '10YGR-HTSO-----Y' },
    ...{ horizons: WITHOUT_WEEKLY, tieLines: 1, yearlyPercent: '60', office: 'SEE CAO' },
  },
];

export const borderSteps = ({ opening, firstDay }: Timeline): Step[] => [
  {
    at: opening + HOUR_MS,
    async run(stage) {
      const staff = await callerOf(stage, STAFF.marketOperator);
      const validFrom = `${Number(firstDay.slice(0, 4)) - 1}-01-01`;
      await addHomeOperator(staff, HOME);
      for (const border of BORDERS) await addBorder(staff, { ...border, validFrom });
    },
  },
];
