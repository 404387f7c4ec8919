import { Decimal, type DecimalText } from '../quantities/decimal';
import type { ImbalanceLine } from './lines';

export interface LinesSum {
  imbalanceWh: bigint;
  longWh: bigint;
  shortWh: bigint;
  /** Exact, and both without a sign. */
  credit: DecimalText;
  debit: DecimalText;
  net: DecimalText;
}

/** A day's or an hour's part of a statement. Nothing is rounded: only a month's totals are. */
export function sumLines(lines: readonly ImbalanceLine[]): LinesSum {
  let [longWh, shortWh, credit, debit] = [0n, 0n, new Decimal(0), new Decimal(0)];
  for (const { imbalanceWh, amountEur } of lines) {
    if (imbalanceWh < 0n) shortWh -= imbalanceWh;
    else longWh += imbalanceWh;
    if (amountEur.startsWith('-')) debit = debit.minus(amountEur);
    else credit = credit.plus(amountEur);
  }
  const net = credit.minus(debit).toFixed();
  return { imbalanceWh: longWh - shortWh, longWh, shortWh, credit: credit.toFixed(), debit: debit.toFixed(), net };
}
