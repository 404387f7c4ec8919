import { COMPANIES, GROUPS } from './companies';
import type { Hour } from './hours';
import { noise } from './noise';

export interface Trade {
  seller: string;
  buyer: string;
  kwh: number;
}

export const EXCHANGE = 'PAZARI';

/** Bilateral contracts, in MW: around the clock, and on top of that from 08:00 to 20:00 on working days. */
const CONTRACTS: [seller: string, buyer: string, base: number, peak: number][] = [
  ['ZANA', 'VITORJA', 210, 60],
  ['ZANA', 'RRJETA', 55, 0],
  ['ZANA', 'OST', 12, 0],
  ['KUCEDRA', 'KANDILI', 35, 20],
  ['PERRIA', 'QEROSI', 8, 0],
  ['DHELPRA', 'KANDILI', 15, 10],
  ['GRIFFIN', 'BALOZI', 50, 0],
];

/** Each takes its share of what the exchange has left over, or lacks, across one border. */
export const TRADERS = [
  { party: 'DHELPRA', border: 'ME', share: 0.4 },
  { party: 'QILIMI', border: 'XK', share: 0.25 },
  { party: 'GRIFFIN', border: 'GR', share: 0.35 },
];

const LEADER_OF = new Map(
  GROUPS.flatMap(({ leader, members }) => members.map((member): [string, string] => [member, leader])),
);

/** The trades that balance each party's forecast, and the country's net export. */
export function tradeHour(
  hour: Hour,
  forecastKwh: ReadonlyMap<string, number>,
): { trades: Trade[]; exportKwh: number } {
  const open = new Map(forecastKwh);
  const surplusOf = (party: string): number => open.get(party) ?? 0;
  const trades: Trade[] = [];
  function sell(seller: string, buyer: string, kwh: number): void {
    trades.push(kwh < 0 ? { seller: buyer, buyer: seller, kwh: -kwh } : { seller, buyer, kwh });
    open.set(seller, surplusOf(seller) - kwh).set(buyer, surplusOf(buyer) + kwh);
  }

  const isPeak = hour.dayType === 'working' && hour.clockHour >= 8 && hour.clockHour < 20;
  for (const [seller, buyer, base, peak] of CONTRACTS) sell(seller, buyer, (isPeak ? base + peak : base) * 1000);
  for (const [member, leader] of LEADER_OF) sell(member, leader, surplusOf(member));
  for (const { code, kind } of COMPANIES) {
    // The exchange deals in tenths of a megawatt.
    if (kind !== 'trader' && code !== EXCHANGE && !LEADER_OF.has(code))
      sell(code, EXCHANGE, Math.round(surplusOf(code) / 100) * 100);
  }

  let sharesLeft = 1;
  for (const { party, border, share } of TRADERS) {
    sell(EXCHANGE, party, Math.round((surplusOf(EXCHANGE) * share) / sharesLeft / 100) * 100);
    sharesLeft -= share;
    // A border takes whole megawatts, and now and then the neighbour confirms less than was asked.
    const confirmed = noise(`border ${border}`, hour.index) > 0.98 ? 0.85 : 1;
    sell(party, border, Math.round((surplusOf(party) * confirmed) / 1000) * 1000);
  }
  return { trades, exportKwh: TRADERS.reduce((sum, { border }) => sum + surplusOf(border), 0) };
}
