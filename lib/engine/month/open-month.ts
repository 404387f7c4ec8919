import { deriveState } from '../balancing/derive-state';
import type { PricedPeriod } from '../imbalance/prices';
import type { Account } from '../imbalance/settle-accounts';
import { Decimal } from '../quantities/decimal';
import type { DayValues, NarrowDay, SeriesKind } from '../series/series';
import type { Finding } from './findings';
import { formAccounts } from './form-accounts';
import { gridOf, type Grid } from './grid';
import { addOwnOrders } from './own-orders';
import { addOrders, addPositions, addReadings, addWholeReadings, closePartyBooks, openPartyBooks } from './party-books';
import type { MonthRegister } from './register';
import { wholeMonth, type Scope } from './split-month';
import { priceDay, type SystemDay } from './system-periods';
import { openTradeSides } from './trade-sides';

export interface AssembledMonth {
  grid: Grid;
  periods: PricedPeriod[];
  /** Periods that a gap touches are left out of these, so they can be settled as a preliminary figure. */
  accounts: Account[];
  findings: Finding[];
}

export interface MonthBook {
  /** `subject` is the exchange, point or party. `values` may be reused by the caller once this returns. */
  add(kind: SeriesKind, subject: string, values: DayValues, counterparty?: string): void;
  /** A quicker `add` for a point's readings. Where it gives `false`, the day is still to be added. */
  addNarrow(point: string, values: NarrowDay): boolean;
  close(): AssembledMonth;
}

/** Turns a register and a stream of series, in any order, into what `settleAccounts` takes. */
export const openMonth = (register: MonthRegister): MonthBook => openScope(wholeMonth(register));

/** The same for a part of the month, given the series that it reads. */
export function openScope({ register, covers }: Scope): MonthBook {
  const comparesTrades = covers(null);
  const grid = gridOf(register);
  const gridDays = new Map(grid.days.map((at) => [at.day, at]));
  const system = grid.days.map((): SystemDay => ({}));
  const parties = openPartyBooks(register, grid);
  const trades = openTradeSides(register, grid);

  return {
    add(kind, subject, values, counterparty = '') {
      const at = gridDays.get(values.day);
      if (!at) return;
      if (kind === 'meter') addReadings(parties, subject, at, values);
      else if (kind === 'positions') {
        if (covers(subject)) addPositions(parties, subject, at, values);
        if (comparesTrades) trades.add(subject, counterparty, at, values);
      } else if (kind === 'orders') addOrders(parties, subject, at, values);
      else {
        const name = kind === 'prices' ? (subject as keyof SystemDay) : kind;
        system[at.index]![name] = { ...values, channels: values.channels.map((channel) => channel.slice()) };
      }
    },

    addNarrow(point, values) {
      const at = gridDays.get(values.day);
      return at !== undefined && addWholeReadings(parties, point, at, values);
    },

    close() {
      const activatedIn = addOwnOrders(parties);
      const days = grid.days.map((at) =>
        priceDay(at, grid.minutes, system[at.index]!, register.parameters, (index) => {
          const [activated, threshold] = [activatedIn(at.offset + index), register.ordered?.thresholdMwh[at.day]];
          return activated && threshold ? deriveState(activated, new Decimal(threshold)) : null;
        }),
      );
      const periods = days.flatMap((day) => day.periods);
      const closed = closePartyBooks(parties, covers);
      const formed = formAccounts(register, grid, closed.books, periods);
      const findings = [...days, closed, formed]
        .flatMap((part) => part.findings)
        .filter(({ party }) => covers(party))
        .concat(trades.close().findings);
      return { grid, periods, accounts: formed.accounts, findings };
    },
  };
}
