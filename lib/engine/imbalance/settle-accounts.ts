import { fromScaled, toScaled } from '../quantities/decimal';
import { MWH_PLACES } from '../quantities/energy';
import { FACTOR_PLACES } from '../rules/catalogue';
import { addInto } from '../series/resample';
import { imbalancesOf, type Position } from './position';
import type { Price, PricedPeriod } from './prices';
import { serviceLines } from './services';
import { scaledPricesOf, sumAmounts, type ScaledPrices } from './sum-amounts';
import { roundedTotals, totalsOf, type Totals } from './totals';

const PRICE_PLACES = FACTOR_PLACES + 2;
const AMOUNT_PLACES = PRICE_PLACES + MWH_PLACES;

export interface Member {
  party: string;
  position: Position;
}

/** A group, named after its leader, or a party outside any. */
export interface Account {
  account: string;
  members: Member[];
}

export interface ImbalanceTotals extends Totals {
  /** Both without a sign. */
  longWh: bigint;
  shortWh: bigint;
}

export interface SettledMember extends Member {
  /** Its own imbalance at the price that the account got. Before rounding, the shares add up to the account. */
  share: ImbalanceTotals;
  /** `null` where it had no order under `interim`. */
  services: Totals | null;
  /** The periods in which its service went against the order. */
  againstOrder: number[];
}

export interface SettledAccount extends Account {
  members: SettledMember[];
  totals: ImbalanceTotals;
  /** Netted, period by period. */
  imbalancesWh: BigInt64Array;
}

/** A settled account without its periods. */
export interface AccountTotals extends Pick<SettledAccount, 'account' | 'totals'> {
  members: Omit<SettledMember, 'position'>[];
}

/** In scaled integers. A property test proves it equal to `imbalanceLines`. */
function totalsAt(own: BigInt64Array, netted: BigInt64Array, prices: ScaledPrices): ImbalanceTotals {
  const { credit, debit, longWh, shortWh } = sumAmounts(own, netted, prices);
  return { ...roundedTotals(fromScaled(credit, AMOUNT_PLACES), fromScaled(debit, AMOUNT_PLACES)), longWh, shortWh };
}

/** IBR 8(7) and 12: every account's month. A period without prices must hold no energy. */
export const settleAccounts = (periods: readonly PricedPeriod[], accounts: readonly Account[]): SettledAccount[] =>
  accounts.map(settlerAt(periods));

/** The same, an account at a time. */
export function settlerAt(periods: readonly PricedPeriod[]): (account: Account) => SettledAccount {
  const scaled = (price?: Price): bigint => (price ? toScaled(price.eurPerMwh, PRICE_PLACES) : 0n);
  const prices = scaledPricesOf(
    periods.flatMap((period) => [scaled(period.prices?.long), scaled(period.prices?.short)]),
  );
  const paysServices = periods.some((period) => period.prices?.service);

  return ({ account, members }) => {
    const own = members.map((member) => ({ member, imbalancesWh: imbalancesOf(member.position) }));
    const alone = own.length === 1;
    const imbalancesWh = alone ? own[0]!.imbalancesWh : new BigInt64Array(periods.length);
    if (!alone) for (const each of own) addInto(imbalancesWh, 0, each.imbalancesWh);
    const totals = totalsAt(imbalancesWh, imbalancesWh, prices);

    const settled = own.map((each): SettledMember => {
      const services = paysServices ? serviceLines(periods, each.member.position) : [];
      return {
        ...each.member,
        share: alone ? totals : totalsAt(each.imbalancesWh, imbalancesWh, prices),
        services: services.length > 0 ? totalsOf(services.map((line) => line.amountEur)) : null,
        againstOrder: services.filter((line) => line.againstOrder).map((line) => line.index),
      };
    });
    return { account, members: settled, totals, imbalancesWh };
  };
}
