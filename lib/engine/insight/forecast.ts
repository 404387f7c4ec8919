import { energiesAt, hasMark, imbalanceOf, MARK, type Position } from '../imbalance/position';
import type { PricedPeriod } from '../imbalance/prices';
import type { DecimalText } from '../quantities/decimal';
import { mwhText } from '../quantities/energy';
import { hourAt } from '../time/market-time';
import { costText, magnitude } from './cost';
import { percent, ratio } from './ratios';

export interface ForecastMonth<Source> {
  /** Given back with each hour's worst period, so that it can be opened. */
  source: Source;
  periods: readonly PricedPeriod[];
  /** Netted before their error is taken. */
  positions: readonly Position[];
  costs: readonly bigint[];
}

export interface HourError<Source> {
  /** On the market's clock, 0 to 23. Autumn's repeated hour counts twice in hour 2. */
  hour: number;
  /** The mean imbalance, positive for long, and the mean of its size. */
  biasMw: DecimalText | null;
  errorMw: DecimalText | null;
  /** Of the energy metered, injection and withdrawal together. */
  errorPercent: DecimalText | null;
  costEur: DecimalText;
  worst: { source: Source; index: number; start: number; mwh: DecimalText } | null;
}

/** A party's imbalance is what it failed to foresee: the metered energy less the nominated and the ordered. */
export function errorsByHour<Source>(months: readonly ForecastMonth<Source>[]): HourError<Source>[] {
  const hours = Array.from({ length: 24 }, () => ({
    ...{ minutes: 0, netWh: 0n, errorWh: 0n, meteredWh: 0n, cost: 0n, worstWh: 0n },
    worst: null as HourError<Source>['worst'],
  }));
  for (const { source, periods, positions, costs } of months) {
    periods.forEach(({ start, minutes }, index) => {
      if (!positions.some((position) => hasMark(position, index, MARK.settled))) return;
      const energies = energiesAt(positions, index);
      const wh = imbalanceOf(energies);
      const sum = hours[hourAt(start)]!;
      sum.minutes += minutes;
      sum.netWh += wh;
      sum.errorWh += magnitude(wh);
      sum.meteredWh += energies.injection + energies.withdrawal;
      sum.cost += costs[index]!;
      if (magnitude(wh) <= sum.worstWh) return;
      sum.worstWh = magnitude(wh);
      sum.worst = { source, index, start, mwh: mwhText(wh) };
    });
  }
  return hours.map(({ minutes, netWh, errorWh, meteredWh, cost, worst }, hour) => ({
    hour,
    biasMw: ratio(mwhText(netWh * 60n), minutes, 3),
    errorMw: ratio(mwhText(errorWh * 60n), minutes, 3),
    errorPercent: percent(mwhText(errorWh), mwhText(meteredWh)),
    costEur: costText(cost),
    worst,
  }));
}
