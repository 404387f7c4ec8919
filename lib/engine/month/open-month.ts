import { deriveState } from '../balancing/derive-state';
import type { PricedPeriod } from '../imbalance/prices';
import type { Account } from '../imbalance/settle-accounts';
import { Decimal } from '../quantities/decimal';
import type { DayValues, SeriesKind } from '../series/series';
import type { Finding } from './findings';
import { formAccounts } from './form-accounts';
import { gridOf, type Grid } from './grid';
import { addOwnOrders } from './own-orders';
import { addOrders, addPositions, addReadings, closePartyBooks, openPartyBooks } from './party-books';
import type { MonthRegister } from './register';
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
  close(): AssembledMonth;
}

/** Turns a register and a stream of series, in any order, into what `settleAccounts` takes. */
export function openMonth(register: MonthRegister): MonthBook {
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
        addPositions(parties, subject, at, values);
        trades.add(subject, counterparty, at, values);
      } else if (kind === 'orders') addOrders(parties, subject, at, values);
      else {
        const name = kind === 'prices' ? (subject as keyof SystemDay) : kind;
        system[at.index]![name] = { ...values, channels: values.channels.map((channel) => channel.slice()) };
      }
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
      const closed = closePartyBooks(parties);
      const formed = formAccounts(register, grid, closed.books, periods);
      const findings = [...days, closed, formed, trades.close()].flatMap((part) => part.findings);
      return { grid, periods, accounts: formed.accounts, findings };
    },
  };
}
