import { imbalancesOf } from '../imbalance/position';
import type { PricedPeriod } from '../imbalance/prices';
import { settleAccounts, type Account } from '../imbalance/settle-accounts';
import { centsText, Decimal, type DecimalText } from '../quantities/decimal';
import { mwhText } from '../quantities/energy';
import { costsOf, costText, magnitude, spreadsOf, sumOf } from './cost';

/** One party's month in one account. Amounts are rounded once, to the cent. */
export interface MemberDigest {
  account: string;
  party: string;
  longMwh: DecimalText;
  shortMwh: DecimalText;
  /** The part of both that was on the system's own side, and so added to what OST had to balance. */
  withSystemMwh: DecimalText;
  /** Its share of the account. Positive is paid to the party. */
  netEur: DecimalText;
  /** Against the day-ahead price. Positive is a loss to the party. */
  costEur: DecimalText;
  /** The periods with an imbalance and no day-ahead price, which the cost leaves out. */
  unpriced: number;
  /** What it would have been settled at outside any group, and how much better its share is. */
  aloneEur: DecimalText;
  savingEur: DecimalText;
}

export function digestAccounts(periods: readonly PricedPeriod[], accounts: readonly Account[]): MemberDigest[] {
  const spreads = spreadsOf(periods);
  const states = periods.map(({ prices }) => prices?.state);
  const grouped = accounts.flatMap(({ members }) => (members.length > 1 ? members : []));
  const apart = settleAccounts(
    periods,
    grouped.map((member) => ({ account: member.party, members: [member] })),
  );
  const aloneOf = new Map(grouped.map(({ position }, index) => [position, apart[index]!.totals.net]));

  return settleAccounts(periods, accounts).flatMap(({ account, members, imbalancesWh: netted }) =>
    members.map(({ party, position, share }) => {
      const own = imbalancesOf(position);
      let [withSystemWh, unpriced] = [0n, 0];
      own.forEach((wh, index) => {
        if (states[index] === (wh < 0n ? 'shortage' : 'surplus')) withSystemWh += magnitude(wh);
        if (wh !== 0n && !spreads[index]) unpriced++;
      });
      const aloneEur = aloneOf.get(position) ?? share.net;
      return {
        account,
        party,
        longMwh: mwhText(share.longWh),
        shortMwh: mwhText(share.shortWh),
        withSystemMwh: mwhText(withSystemWh),
        netEur: share.net,
        costEur: costText(sumOf(costsOf(spreads, own, netted))),
        unpriced,
        aloneEur,
        savingEur: centsText(new Decimal(share.net).minus(aloneEur)),
      };
    }),
  );
}
