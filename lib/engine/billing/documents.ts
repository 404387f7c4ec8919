import { centsText, Decimal, type DecimalText } from '../quantities/decimal';
import { mergeLegs, type Account, type Currency, type Leg } from './accounts';

/** IBR 13(4): whoever is to be paid issues the invoice, and later its notes. */
export type Seller = 'operator' | 'counterparty';

/** As the operator sees it. */
export type Direction = 'receivable' | 'payable';

/** One thing that is charged. Positive where the buyer pays the seller. */
export interface Charge {
  /** Names it from one run to the next. */
  item: string;
  eur: DecimalText;
  taxed: boolean;
  /** The other side of its posting. */
  account: Account;
}

/** `eur` is what is still to bill: `dueEur` for the whole month, less `beforeEur` on earlier documents. */
export type Difference<Item extends Charge> = Item & { dueEur: DecimalText; beforeEur: DecimalText };

export const sumOf = (amounts: readonly DecimalText[]): DecimalText =>
  centsText(amounts.reduce((sum, amount) => sum.plus(amount), new Decimal(0)));

export const negated = (amount: DecimalText): DecimalText => centsText(new Decimal(amount).neg());

export const isZero = (amount: DecimalText): boolean => new Decimal(amount).isZero();

/** What the month should come to, less what was billed. An item that is no longer due is taken back. */
export function differencesOf<Item extends Charge>(due: readonly Item[], billed: readonly Item[]): Difference<Item>[] {
  const latest = new Map([...billed, ...due].map((charge) => [charge.item, charge]));
  return [...latest.values()].flatMap((charge) => {
    const totalIn = (all: readonly Item[]) => sumOf(all.flatMap(({ item, eur }) => (item === charge.item ? eur : [])));
    const [dueEur, beforeEur] = [totalIn(due), totalIn(billed)];
    const eur = sumOf([dueEur, negated(beforeEur)]);
    return isZero(eur) ? [] : [{ ...charge, eur, dueEur, beforeEur }];
  });
}

export interface Amounts {
  net: DecimalText;
  vat: DecimalText;
}

/** IBR 11(4): the rounded EUR amount times the rate, rounded. VAT is taken of that, and rounded for each line. */
export function priceCharge({ eur, taxed }: Charge, rate: DecimalText, vatPercent: DecimalText): Amounts {
  const net = centsText(new Decimal(eur).times(rate));
  return { net, vat: centsText(new Decimal(net).times(taxed ? vatPercent : 0).div(100)) };
}

export function sumAmounts(lines: readonly Amounts[]): Amounts & { total: DecimalText } {
  const [net, vat] = [sumOf(lines.map((line) => line.net)), sumOf(lines.map((line) => line.vat))];
  return { net, vat, total: sumOf([net, vat]) };
}

/** `total` is positive where the buyer pays. */
export const directionOfTotal = (seller: Seller, total: DecimalText): Direction =>
  (seller === 'operator') === new Decimal(total).gt(0) ? 'receivable' : 'payable';

/** An amount of a document as it stands on its counterparty's account. */
export const asDebit = (direction: Direction, amount: DecimalText): DecimalText =>
  direction === 'receivable' ? centsText(new Decimal(amount)) : negated(amount);

export function legsOfDocument(
  { seller, account, currency }: { seller: Seller; account: Account; currency: Currency },
  lines: readonly (Amounts & { account: Account })[],
): Leg[] {
  const { vat, total } = sumAmounts(lines);
  const leg = (name: Account, amount: DecimalText): Leg => ({
    account: name,
    currency,
    amount: seller === 'operator' ? amount : negated(amount),
  });
  return mergeLegs([
    leg(account, total),
    ...lines.map((line) => leg(line.account, negated(line.net))),
    leg('vat', negated(vat)),
  ]);
}
