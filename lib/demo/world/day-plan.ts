import { hasPower, lineOf, type Lines } from '@/lib/engine/schedules/lines';
import { keyOf, type ScheduleKind } from '@/lib/engine/schedules/schedule';
import type { Day } from '@/lib/engine/time/days';
import { COMPANIES } from './companies';
import { hoursOf } from './hours';
import { simulateHour } from './simulate-hour';
import { EXCHANGE, TRADERS } from './trades';

const COUPLED_BORDER = 'XK';

/** Traders leave part of their rights unused, which the intraday auction then offers. */
const USED_SHARE = 0.8;

type HeldMw = (party: string, border: string, flow: 'import' | 'export', hour: number) => number;

/**
 * Each company's balanced schedule, from the trades of the simulated day. A trader takes across its border what its
 * rights allow, and the exchange's market coupling carries the rest.
 */
export function planDay(day: Day, heldMw: HeldMw): Map<string, Lines> {
  const hours = hoursOf(day).map(simulateHour);
  const plans = new Map(COMPANIES.map(({ code }) => [code, {} as Record<string, number[]>]));

  for (const [hour, { trades }] of hours.entries()) {
    const inflow = new Map<string, number>();
    /** A negative power goes the other way. */
    function put(party: string, [into, out]: [ScheduleKind, ScheduleKind], counterparty: string, kw: number): void {
      const key = keyOf({ kind: kw > 0 ? into : out, counterparty });
      const line = (plans.get(party)![key] ??= lineOf(hours.length * 4, () => 0));
      line.fill(line[hour * 4]! + Math.abs(kw), hour * 4, hour * 4 + 4);
      inflow.set(party, (inflow.get(party) ?? 0) + kw);
    }
    function sell(seller: string, buyer: string, kw: number): void {
      put(buyer, ['purchase', 'sale'], seller, kw);
      put(seller, ['purchase', 'sale'], buyer, -kw);
    }
    const shortfall = (party: string): number => -(inflow.get(party) ?? 0);

    for (const { seller, buyer, kwh } of trades) {
      const sides = [seller, buyer];
      const isTraders = TRADERS.some(({ party }) => sides.includes(party)) && sides.includes(EXCHANGE);
      if (!isTraders && sides.every((side) => plans.has(side))) sell(seller, buyer, kwh);
    }
    for (const { party, border } of TRADERS) {
      const { seller, kwh } = trades.find((trade) => [trade.seller, trade.buyer].includes(border))!;
      const flow = seller === border ? 'import' : 'export';
      const kw = Math.min(kwh, Math.floor(heldMw(party, border, flow, hour) * USED_SHARE) * 1000);
      put(party, ['import', 'export'], border, flow === 'import' ? kw : -kw);
      sell(EXCHANGE, party, shortfall(party));
    }
    put(EXCHANGE, ['import', 'export'], COUPLED_BORDER, shortfall(EXCHANGE));
    for (const { code } of COMPANIES) put(code, ['generation', 'consumption'], '', shortfall(code));
  }
  return new Map(
    [...plans].map(([party, lines]) => [
      party,
      Object.fromEntries(Object.entries(lines).filter(([, line]) => hasPower(line))),
    ]),
  );
}
