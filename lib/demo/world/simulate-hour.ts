import type { PriceSource } from '@/lib/engine/rules/catalogue';
import { EXEMPTION, PROVIDERS } from './companies';
import type { Hour } from './hours';
import { drift, noise } from './noise';
import { dayAheadCents, officialState, type OfficialState } from './prices';
import { FORECAST_ERROR, isLoad, USUAL, weather } from './shapes';
import { SITES, type Site } from './sites';
import { tradeHour, type Trade } from './trades';

/** One hour of the whole market. Shapes are drawn in floating point; what is kept is whole kilowatt-hours and cents. */
export interface MarketHour extends Hour, OfficialState {
  /** By metering point. Injection is positive. */
  meteredKwh: Map<string, number>;
  trades: Trade[];
  /** By provider. Upward is positive. */
  orderedKwh: Map<string, number>;
  aceKw: number;
  dayAheadCents: Record<PriceSource, number>;
}

/** Dispatchers leave a small imbalance alone, and cover most of a larger one. */
const TOLERATED_KWH = 6000;
const COVERED_SHARE = 0.7;

const sumOf = (values: Map<string, number>): number => [...values.values()].reduce((sum, value) => sum + value, 0);

function outputOf({ point, party, technology, mw }: Site, hour: Hour): { forecast: number; actual: number } {
  const share = USUAL[technology](hour) * weather(technology, hour) * (1 + 0.04 * drift(point, hour.index, 30));
  const miss = 0.75 * drift(`${party} ${technology}`, hour.index, 7) + 0.25 * noise(`${point} meter`, hour.index);
  const kwh = (part: number): number => Math.round(Math.min(1, part) * mw * 1000) * (isLoad(technology) ? -1 : 1);
  return { forecast: kwh(share), actual: kwh(share * (1 + FORECAST_ERROR[technology] * miss)) };
}

/** Parties trade their forecasts, reality differs, OST orders balancing energy, and what is left is the ACE. */
export function simulateHour(hour: Hour): MarketHour {
  const [forecastKwh, meteredKwh] = [new Map<string, number>(), new Map<string, number>()];
  for (const site of SITES) {
    const { forecast, actual } = outputOf(site, hour);
    const party = site.party === EXEMPTION.producer ? EXEMPTION.taker : site.party;
    forecastKwh.set(party, (forecastKwh.get(party) ?? 0) + forecast);
    meteredKwh.set(site.point, actual);
  }
  const { trades, exportKwh } = tradeHour(hour, forecastKwh);

  const surplusKwh = sumOf(meteredKwh) - exportKwh;
  const neededKwh = Math.abs(surplusKwh) > TOLERATED_KWH ? -surplusKwh * COVERED_SHARE : 0;
  const orderedKwh = new Map<string, number>();
  for (const { party, point, share } of PROVIDERS) {
    const ordered = Math.round((neededKwh * share) / 1000) * 1000;
    const delivered = Math.round(ordered * (1 + 0.05 * noise(`${party} delivery`, hour.index)));
    orderedKwh.set(party, ordered);
    meteredKwh.set(point, Math.max(0, meteredKwh.get(point)! + delivered));
  }

  const aceKw = sumOf(meteredKwh) - exportKwh;
  const prices = dayAheadCents(hour);
  const official = officialState(hour, aceKw - sumOf(orderedKwh), prices.HUPX);
  return { ...hour, ...official, meteredKwh, trades, orderedKwh, aceKw, dayAheadCents: prices };
}
