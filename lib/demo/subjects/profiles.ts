import { DAY_TYPES } from '@/lib/engine/month/profiles';
import { HOUR_MS } from '@/lib/engine/time/days';
import { marketOffsetMs } from '@/lib/engine/time/market-time';
import { HOURS, MONTH_NUMBERS } from '@/lib/market/registers/register-fields';
import type { DemoFile } from '../story/upload-step';
import { dayOfYear } from '../world/hours';
import { USUAL, type Technology } from '../world/shapes';

interface StandardProfile {
  code: string;
  name: string;
  byMonth: boolean;
  byDayType: boolean;
  /** The share of the usual shape that average weather leaves. */
  scale?: number;
}

/** Water and wind follow no profile, so a reading that such a plant lacks is a gap. */
export const PROFILES: Partial<Record<Technology, StandardProfile>> = {
  households: { code: 'FAMILJE', name: 'Konsumatorë familjarë', byMonth: true, byDayType: false },
  business: { code: 'BIZNES', name: 'Tregti dhe shërbime', byMonth: true, byDayType: true },
  industry: { code: 'INDUSTRI', name: 'Industri me tri turne', byMonth: false, byDayType: true },
  losses: { code: 'HUMBJE', name: 'Humbje në rrjet', byMonth: true, byDayType: false },
  solar: { code: 'DIELLOR', name: 'Prodhim diellor', byMonth: true, byDayType: false, scale: 0.8 },
};

function rowsOf(technology: Technology, { code, name, byMonth, byDayType, scale = 1 }: StandardProfile) {
  return (byMonth ? MONTH_NUMBERS : [null]).flatMap((month) => {
    const middle = `2025-${String(month ?? 4).padStart(2, '0')}-15`;
    const offsetHours = marketOffsetMs(Date.parse(middle)) / HOUR_MS;
    return (byDayType ? DAY_TYPES : [null]).flatMap((dayType) =>
      HOURS.map((clockHour) => {
        const season = { dayOfYear: dayOfYear(middle), clockHour, utcHour: clockHour - offsetHours };
        const factor = USUAL[technology]({ ...season, dayType: dayType ?? 'working' }) * scale;
        return [code, name, month, dayType, clockHour + 1, factor.toFixed(4)];
      }),
    );
  });
}

export const PROFILES_FILE: DemoFile = {
  kind: 'profiles',
  name: 'profilet-standarde.csv',
  columns: ['profile', 'profile_name', 'month', 'day_type', 'hour', 'factor'],
  rows: () => Object.entries(PROFILES).flatMap(([technology, profile]) => rowsOf(technology as Technology, profile)),
};
