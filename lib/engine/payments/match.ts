import { centsText, Decimal, type DecimalText } from '../quantities/decimal';
import { compact, type BankLine } from './bank-line';

/** A number that a payer may quote, and the documents that it stands for: one, or those of a netting statement. */
export interface Quotable {
  number: string;
  /** From OST's own series. A party's own number, such as `12/2026`, can be another party's too. */
  unique: boolean;
  holder: string;
  holderIban: string | null;
  incoming: boolean;
  currency: string;
  open: DecimalText;
  documentIds: readonly string[];
}

export type Match =
  { holder: string; documentIds: string[] } | { doubt: 'noReference' | 'severalParties' | 'otherWay' };

/** Where a text quotes the number, however it is spaced or punctuated, and not as part of a longer one. Else −1. */
function placeOf(key: string, text: string): number {
  const words = text.split(/(\d+)/).map(compact);
  let end = 0;
  const insideDigits = words.flatMap((word) => {
    const start = end;
    end += word.length;
    return /^\d/.test(word) ? Array.from({ length: word.length - 1 }, (_, index) => start + index + 1) : [];
  });
  const joined = words.join('');
  let place = joined.indexOf(key);
  while (place >= 0 && (insideDigits.includes(place) || insideDigits.includes(place + key.length))) {
    place = joined.indexOf(key, place + 1);
  }
  return place;
}

/** Gives a function that finds whose a bank line is, by the numbers that it quotes. A doubt is never guessed away. */
export function createMatcher(quotables: readonly Quotable[]): (line: BankLine) => Match {
  const keyed = quotables.map((each) => ({ ...each, key: compact(each.number) })).filter(({ key }) => key !== '');
  return (line) => {
    const text = compact(line.reference);
    const isBorneOut = ({ holderIban, open }: Quotable) =>
      holderIban && line.iban ? compact(holderIban) === compact(line.iban) : new Decimal(open).eq(line.amount);
    const quoted = keyed
      .filter((each) => text.includes(each.key) && (each.unique || isBorneOut(each)))
      .map((each) => ({ ...each, place: placeOf(each.key, line.reference) }))
      .filter(({ place }) => place >= 0)
      .sort((a, b) => a.place - b.place);
    const sure = quoted.filter(({ unique }) => unique);
    const [holder, ...others] = new Set((sure.length > 0 ? sure : quoted).map((each) => each.holder));
    if (holder === undefined) return { doubt: 'noReference' };
    if (others.length > 0) return { doubt: 'severalParties' };
    const payable = quoted.filter(
      (each) => each.holder === holder && each.incoming === line.incoming && each.currency === line.currency,
    );
    if (payable.length === 0) return { doubt: 'otherWay' };
    return { holder, documentIds: [...new Set(payable.flatMap(({ documentIds }) => documentIds))] };
  };
}

/** Fills each in turn, as far as the amount goes. */
export function spread<Target extends { open: DecimalText }>(amount: DecimalText, targets: readonly Target[]) {
  let left = new Decimal(amount);
  const shares = targets.flatMap((target) => {
    const share = Decimal.min(left, target.open);
    if (share.lte(0)) return [];
    left = left.minus(share);
    return [{ target, amount: centsText(share) }];
  });
  return { shares, left: centsText(left) };
}
