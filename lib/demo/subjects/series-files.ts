import { scaledText } from '@/lib/engine/quantities/decimal';
import type { PriceSource } from '@/lib/engine/rules/catalogue';
import type { DemoFile } from '../story/upload-step';
import { COMPANIES } from '../world/companies';
import type { MarketHour } from '../world/simulate-hour';

const PARTIES = new Set(COMPANIES.map(({ code }) => code));

const mega = (kilo: number): string => (kilo === 0 ? '0' : scaledText(BigInt(kilo), 3));
const euros = (cents: number): string => scaledText(BigInt(cents), 2);

/** A signed energy as the two columns of a file. */
const pairOf = (kwh: number): string[] => [mega(Math.max(0, kwh)), mega(Math.max(0, -kwh))];

export const pricesFile = (label: string, hours: MarketHour[], source: PriceSource): DemoFile => ({
  kind: 'prices',
  source,
  name: `${source.toLowerCase()}-${label}.csv`,
  columns: ['start', 'minutes', 'eur_mwh'],
  rows: () => hours.map(({ start, dayAheadCents }) => [start, 60, euros(dayAheadCents[source])]),
});

export const aceFile = (label: string, hours: MarketHour[]): DemoFile => ({
  kind: 'ace',
  name: `ace-${label}.csv`,
  columns: ['start', 'minutes', 'ace_mw'],
  rows: () => hours.map(({ start, aceKw }) => [start, 60, mega(aceKw)]),
});

export const systemFile = (label: string, hours: MarketHour[]): DemoFile => ({
  kind: 'system',
  name: `gjendja-e-sistemit-${label}.csv`,
  columns: ['start', 'minutes', 'state', 'balancing_eur_mwh', 'average_eur_mwh'],
  rows: () =>
    hours.map(({ start, state, balancingCents, averageCents }) => {
      return [start, 60, state, euros(balancingCents), averageCents === null ? null : euros(averageCents)];
    }),
});

export const ordersFile = (label: string, hours: MarketHour[]): DemoFile => ({
  kind: 'orders',
  name: `urdhrat-${label}.csv`,
  columns: ['start', 'minutes', 'party', 'up_mwh', 'down_mwh'],
  rows: () =>
    hours.flatMap(({ start, orderedKwh }) => [...orderedKwh].map(([party, kwh]) => [start, 60, party, ...pairOf(kwh)])),
});

/** `read` gives what the meter reported of the true energy, or `null` where it reported nothing. */
export const meterFile = (
  label: string,
  hours: MarketHour[],
  read: (point: string, hour: MarketHour, kwh: number) => number | null,
): DemoFile => ({
  kind: 'meter',
  name: `matjet-${label}.csv`,
  columns: ['start', 'minutes', 'point', 'injection_mwh', 'withdrawal_mwh'],
  rows: () =>
    hours.flatMap((hour) =>
      [...hour.meteredKwh].flatMap(([point, kwh]) => {
        const reported = read(point, hour, kwh);
        return reported === null ? [] : [[hour.start, 60, point, ...pairOf(reported)]];
      }),
    ),
});

/** Each trade stands once for each side that is a party here; a border is not. */
export const positionsFile = (label: string, hours: MarketHour[]): DemoFile => ({
  kind: 'positions',
  name: `pozicionet-${label}.csv`,
  columns: ['start', 'minutes', 'party', 'counterparty', 'bought_mwh', 'sold_mwh'],
  rows: () =>
    hours.flatMap((hour) =>
      hour.trades
        .flatMap(({ seller, buyer, kwh }) => [
          { party: seller, counterparty: buyer, boughtKwh: -kwh },
          { party: buyer, counterparty: seller, boughtKwh: kwh },
        ])
        .filter(({ party }) => PARTIES.has(party))
        .map(({ party, counterparty, boughtKwh }) => [hour.start, 60, party, counterparty, ...pairOf(boughtKwh)]),
    ),
});
