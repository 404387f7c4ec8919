import { Decimal, type DecimalText } from '@/lib/engine/quantities/decimal';
import { HOUR_MS, MINUTE_MS, stretchesOf, weekdayOf, type Day, type Month } from '@/lib/engine/time/days';
import { dayAt, marketOffsetMs, timeAt, type Instant } from '@/lib/engine/time/market-time';
import { formatNumber } from './format-number';
import type { Locale } from './locale';

// Chromium has no Albanian numbers or dates and falls back to English in silence, so nothing here uses Intl.
const CONVENTIONS = {
  en: {
    months: 'January February March April May June July August September October November December'.split(' '),
    weekdays: 'Mon Tue Wed Thu Fri Sat Sun'.split(' '),
  },
  sq: {
    months: 'janar shkurt mars prill maj qershor korrik gusht shtator tetor nëntor dhjetor'.split(' '),
    weekdays: 'Hën Mar Mër Enj Pre Sht Die'.split(' '),
  },
};

export type Format = ReturnType<typeof createFormat>;

export function createFormat(locale: Locale) {
  const { months, weekdays } = CONVENTIONS[locale];

  const number = (value: DecimalText | number, places?: number): string => formatNumber(locale, value, places);
  const monthName = (dayOrMonth: string): string => months[Number(dayOrMonth.slice(5, 7)) - 1] ?? '';
  const day = (value: Day): string => `${Number(value.slice(8))} ${monthName(value)} ${value.slice(0, 4)}`;

  /** `02:00–03:00`; the hour that autumn repeats also says which of the two it is. */
  function period(start: Instant, minutes: number): string {
    const repeated = [start - HOUR_MS, start + HOUR_MS].some((other) => timeAt(other) === timeAt(start));
    const zone = repeated ? (marketOffsetMs(start) === HOUR_MS ? ' CET' : ' CEST') : '';
    const end = new Date(start + marketOffsetMs(start) + minutes * MINUTE_MS).toISOString().slice(11, 16);
    return `${timeAt(start)}–${end === '00:00' ? '24:00' : end}${zone}`;
  }

  return {
    number,
    /** Every digit, and at least `places` of them after the point. */
    exact: (value: DecimalText, places = 2): string =>
      number(value, Math.max(places, new Decimal(value).decimalPlaces())),
    /** `1,234.50 EUR` */
    money: (value: DecimalText, currency: 'EUR' | 'ALL' = 'EUR'): string => `${number(value, 2)}\u00a0${currency}`,
    day,
    /** `1–15 October 2026` */
    days(first: Day, last: Day): string {
      if (first === last) return day(first);
      const sameMonth = first.slice(0, 7) === last.slice(0, 7);
      return sameMonth ? `${Number(first.slice(8))}–${day(last)}` : `${day(first)} – ${day(last)}`;
    },
    /** `1–3, 7, 20–21 October 2026`, of ascending days within one month. */
    dayList(all: readonly Day[]): string {
      const date = (value: Day): number => Number(value.slice(8));
      const parts = stretchesOf(all).map(({ first, last }) =>
        first === last ? date(first) : `${date(first)}–${date(last)}`,
      );
      return all[0] ? `${parts.join(', ')} ${monthName(all[0])} ${all[0].slice(0, 4)}` : '';
    },
    weekday: (value: Day): string => weekdays[weekdayOf(value) - 1] ?? '',
    /** A month of any year; 1 is January. */
    monthOfYear: (value: number): string => months[value - 1] ?? '',
    month: (value: Month): string => `${monthName(value)} ${value.slice(0, 4)}`,
    /** `24 October 2026, 14:05`, in market time. */
    instant: (value: Instant | Date): string => `${day(dayAt(Number(value)))}, ${timeAt(Number(value))}`,
    period,
  };
}
