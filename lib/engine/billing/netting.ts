import { centsText, Decimal, type DecimalText } from '../quantities/decimal';
import { negated, sumOf, type Direction } from './documents';

interface Claim {
  direction: Direction;
  open: DecimalText;
}

/**
 * IBR 13(5)–(6): the smaller side is set off against the larger, in the order given. The net, positive where the
 * operator receives it, stays open on the last documents of the larger side.
 */
export function netClaims<Item extends Claim>(claims: readonly Item[]) {
  const side = (wanted: Direction) =>
    sumOf(claims.flatMap(({ direction, open }) => (direction === wanted ? open : [])));
  const [receivable, payable] = [side('receivable'), side('payable')];
  const smaller = Decimal.min(receivable, payable);
  const left = { receivable: smaller, payable: smaller };
  const lines = claims.map((claim) => {
    const offset = Decimal.min(claim.open, left[claim.direction]);
    left[claim.direction] = left[claim.direction].minus(offset);
    return { ...claim, offset: centsText(offset) };
  });
  return { receivable, payable, net: sumOf([receivable, negated(payable)]), lines };
}
