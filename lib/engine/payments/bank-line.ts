import type { Currency } from '../billing/accounts';
import type { DecimalText } from '../quantities/decimal';
import type { Day } from '../time/days';

/** One movement on an account of OST. A text that the bank does not give is empty. */
export interface BankLine {
  paidOn: Day;
  /** OST received it; otherwise OST paid it. */
  incoming: boolean;
  currency: Currency;
  /** Positive, with its cents. */
  amount: DecimalText;
  /** What the payer wrote. */
  reference: string;
  /** Of the other side. */
  name: string;
  iban: string;
  /** The bank's own id of the movement. */
  bankId: string;
  /** OST's account. */
  account: string;
}

/** Letters and digits alone: banks wrap lines, drop punctuation and change case. */
export const compact = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toUpperCase();
