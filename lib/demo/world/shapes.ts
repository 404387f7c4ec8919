import type { Hour, Season } from './hours';
import { drift } from './noise';

export const LOADS = ['households', 'business', 'industry', 'losses'] as const;
export type Technology = (typeof LOADS)[number] | 'reservoir' | 'river' | 'solar' | 'wind';

export const isLoad = (technology: Technology): boolean => LOADS.some((load) => load === technology);

const RADIANS = Math.PI / 180;
const [LATITUDE, LONGITUDE] = [41, 19.8];

/** 1 on the day of its peak, and −1 half a year away. */
export const yearly = ({ dayOfYear }: Season, peakDay: number): number =>
  Math.cos(((dayOfYear - peakDay) / 365) * 2 * Math.PI);

/** 1 at its hour on the clock, fading over `width` hours each way. */
export function peak({ clockHour }: Season, at: number, width: number): number {
  const away = Math.abs(clockHour - at);
  return Math.exp(-((Math.min(away, 24 - away) / width) ** 2));
}

/** The sine of the sun's height over Albania in the middle of the hour, and 0 at night. */
export function daylight(season: Season): number {
  const [latitude, declination] = [LATITUDE * RADIANS, 23.44 * RADIANS * yearly(season, 172)];
  const angle = ((season.utcHour + 0.5 - 12) * 15 + LONGITUDE) * RADIANS;
  const height =
    Math.sin(latitude) * Math.sin(declination) + Math.cos(latitude) * Math.cos(declination) * Math.cos(angle);
  return Math.max(0, height);
}

/** Heating in January, and a smaller peak of cooling in July. */
const climate = (season: Season): number => 0.8 + 0.2 * yearly(season, 15) ** 2 * (yearly(season, 15) > 0 ? 1 : 0.7);
const daytime = (season: Season): number => 0.3 * peak(season, 10, 3.5) + 0.5 * peak(season, 19, 3.2);
const OPEN = { working: 1, saturday: 0.6, holiday: 0.25 };

/** The usual share of a site's power, before any weather. */
export const USUAL: Record<Technology, (season: Season) => number> = {
  households: (season) => climate(season) * (0.47 + daytime(season)),
  business: (season) => climate(season) * (0.38 + 0.6 * OPEN[season.dayType] * peak(season, 12.5, 5)),
  industry: (season) => 0.68 + 0.22 * OPEN[season.dayType] * peak(season, 12, 8),
  losses: (season) => climate(season) * (0.5 + daytime(season) * 0.9),
  reservoir: (season) => (0.6 + 0.16 * yearly(season, 50)) * (0.55 + daytime(season) - 0.12 * daylight(season)),
  river: (season) => 0.45 + 0.27 * yearly(season, 75),
  solar: (season) => 0.88 * daylight(season) ** 0.85,
  wind: (season) => 0.34 + 0.08 * yearly(season, 20),
};

export const clearness = (hour: Hour): number =>
  Math.min(
    1,
    0.8 - 0.12 * yearly(hour, 355) + 0.38 * drift('clouds', hour.index, 26) + 0.08 * drift('haze', hour.index, 3),
  );

/** What the weather, as far as it was forecast, makes of the usual share. */
export function weather(technology: Technology, hour: Hour): number {
  if (technology === 'solar') return clearness(hour);
  if (technology === 'wind') return (1 + 0.6 * drift('wind', hour.index, 17)) ** 1.7;
  if (technology === 'river') return 1 + 0.3 * drift('rain', hour.index, 110);
  if (technology === 'reservoir') return 1 + 0.12 * drift('rain', hour.index, 110);
  return 1 + (technology === 'industry' ? 0.02 : 0.06) * drift('temperature', hour.index, 80);
}

/** The most by which a day-ahead forecast is out. */
export const FORECAST_ERROR: Record<Technology, number> = {
  households: 0.05,
  business: 0.06,
  industry: 0.07,
  losses: 0.09,
  reservoir: 0.015,
  river: 0.07,
  solar: 0.14,
  wind: 0.2,
};
