import { fromScaled } from '../quantities/decimal';
import { settlingAccount, type ExchangeInputs } from './month';
import { absolute, whOf } from './quarter';
import { quarterSettler, type Values } from './settle';

export const CHECKED = ['containment', 'ramping', 'unintended', 'price', 'amount'] as const;
export type Checked = (typeof CHECKED)[number];

/** A statement may give its energies to the kilowatt-hour. Prices and amounts must agree to the cent. */
const TOLERANCE_WH = 500n;

/** CCFR 3(12): the settlement centre's lines against our own. A line that either side lacks is a difference. */
export function checkStatement(inputs: ExchangeInputs, theirs: Record<Checked, Values>) {
  const given = CHECKED.filter((name) => theirs[name].some((value) => value !== null));
  if (given.length === 0) return null;
  const [settle, account] = [quarterSettler(inputs), settlingAccount(inputs)];
  const differences = [];
  for (let index = 0; index < inputs.count; index++) {
    const { start, lines } = settle(index);
    const line = lines.get(account);
    for (const name of given) {
      const money = name === 'price' || name === 'amount';
      const own = !line ? null : money ? line[name === 'price' ? 'priceCents' : 'cents'] : whOf(line[name]);
      const stated = theirs[name][index] ?? null;
      const gap = own === null || stated === null ? null : BigInt(stated) - own;
      if (gap !== null && absolute(gap) <= (money ? 0n : TOLERANCE_WH)) continue;
      const text = (value: bigint | number | null) =>
        value === null ? null : fromScaled(BigInt(value), money ? 2 : 6).toFixed();
      differences.push({ start, name, own: text(own), theirs: text(stated), difference: text(gap) });
    }
  }
  return { account, differences };
}
