import { addDays, daysBetween, weekdayOf, type Day } from './days';

const FIXED_HOLIDAYS = [
  { date: '01-01', name: 'newYear' },
  { date: '01-02', name: 'newYear' },
  { date: '03-14', name: 'summerDay' },
  { date: '03-22', name: 'nowruz' },
  { date: '05-01', name: 'labourDay' },
  { date: '09-05', name: 'motherTeresa' },
  { date: '11-22', name: 'alphabetDay', since: 2024 },
  { date: '11-28', name: 'independenceDay' },
  { date: '11-29', name: 'liberationDay' },
  { date: '12-08', name: 'youthDay' },
  { date: '12-25', name: 'christmas' },
] as const;

export type HolidayName =
  (typeof FIXED_HOLIDAYS)[number]['name'] | 'catholicEaster' | 'orthodoxEaster' | 'eidAlFitr' | 'eidAlAdha';

export interface Holiday {
  day: Day;
  name: HolidayName;
  /** The Eids are decreed each year. Until then they are taken from the Islamic calendar. */
  estimated: boolean;
}

const DECREED_EIDS: readonly Day[] = ['2026-03-20', '2026-05-27'];

/** The Gregorian computus: the Sunday after the paschal full moon. */
function catholicEaster(year: number): Day {
  const century = Math.floor(year / 100);
  const golden = year % 19;
  const epact = (century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25) + 19 * golden + 15) % 30;
  const early = epact === 29 || (epact === 28 && golden > 10);
  return sundayAfter(addDays(`${year}-03-21`, early ? epact - 1 : epact));
}

/** The Julian computus, moved by the days that the two calendars are apart. */
function orthodoxEaster(year: number): Day {
  const drift = Math.floor(year / 100) - Math.floor(year / 400) - 2;
  return sundayAfter(addDays(`${year}-03-21`, ((19 * (year % 19) + 15) % 30) + drift));
}

const sundayAfter = (day: Day): Day => addDays(day, 7 - (weekdayOf(day) % 7));

function eids(year: number): Holiday[] {
  const hijri = new Intl.DateTimeFormat('en-US-u-ca-islamic-umalqura', {
    month: 'numeric',
    day: 'numeric',
    timeZone: 'UTC',
  });
  const names: Record<string, HolidayName> = { '10/1': 'eidAlFitr', '12/10': 'eidAlAdha' };
  return daysBetween(`${year}-01-01`, `${year}-12-31`).flatMap((day) => {
    const name = names[hijri.format(Date.parse(day))];
    return name ? [{ day, name, estimated: !DECREED_EIDS.includes(day) }] : [];
  });
}

const known = new Map<number, readonly Holiday[]>();

/** Albania's public holidays on their own dates, before any moves off a weekend. */
export function statutoryHolidays(year: number): readonly Holiday[] {
  let holidays = known.get(year);
  if (!holidays) {
    const fixed = FIXED_HOLIDAYS.filter((holiday) => !('since' in holiday) || year >= holiday.since);
    holidays = [
      ...fixed.map(({ date, name }) => ({ day: `${year}-${date}`, name, estimated: false })),
      { day: catholicEaster(year), name: 'catholicEaster' as const, estimated: false },
      { day: orthodoxEaster(year), name: 'orthodoxEaster' as const, estimated: false },
      ...eids(year),
    ].sort((a, b) => a.day.localeCompare(b.day));
    known.set(year, holidays);
  }
  return holidays;
}
