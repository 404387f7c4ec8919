import type { DayValues } from '../series/series';
import type { Day } from '../time/days';
import { periodCount } from '../time/market-time';
import { twoSided } from './differences';
import { hasPower, minutesOf, WH_PER_KW_QUARTER, type Lines } from './lines';
import { isInflow, nameOf } from './schedule';

/**
 * IBR 8(2): a confirmed day as the energy bought from and sold to each counterparty, imports and exports included.
 * Generation and consumption are settled as metered. A day with no trade is one series of zeros, since missing is not zero.
 */
export function positionsOf(day: Day, confirmed: Lines): (DayValues & { counterparty: string })[] {
  const traded = Object.entries(twoSided(confirmed)).filter(([, line]) => hasPower(line));
  const minutes = minutesOf(traded.map(([, line]) => line));
  const zeros = () => [0, 1].map(() => new BigInt64Array(periodCount(day, minutes)));
  const byCounterparty = new Map<string, BigInt64Array[]>(traded.length > 0 ? [] : [['', zeros()]]);
  for (const [key, line] of traded) {
    const { kind, counterparty } = nameOf(key);
    const channels = byCounterparty.get(counterparty) ?? zeros();
    byCounterparty.set(counterparty, channels);
    const wh = channels[isInflow(kind) ? 0 : 1]!;
    line.forEach((kw, quarter) => (wh[Math.floor((quarter * 15) / minutes)]! += BigInt(kw) * WH_PER_KW_QUARTER));
  }
  return [...byCounterparty].map(([counterparty, channels]) => ({ counterparty, day, minutes, channels }));
}
