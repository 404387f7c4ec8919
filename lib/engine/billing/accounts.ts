import { centsText, Decimal, type DecimalText } from '../quantities/decimal';

export const CURRENCIES = ['ALL', 'EUR'] as const;
export type Currency = (typeof CURRENCIES)[number];

/**
 * IBR 9: `balancing` is the common account, whose balance is the operator's result, and `losses` its own account as
 * a responsible party. `congestion` is its share of capacity fees, and `unmatched` money that has no owner yet.
 * `exchanges` is what the settlement between operators owes it.
 */
export const OWN_ACCOUNTS = [
  'balancing',
  'losses',
  'congestion',
  'interest',
  'vat',
  'bank',
  'unmatched',
  'exchanges',
] as const;
export type OwnAccount = (typeof OWN_ACCOUNTS)[number];

/** The balance of each of these equals what is open of its holder's documents. `tso` is a neighbouring operator's. */
export const DOCUMENT_ROLES = ['brp', 'bsp', 'capacity', 'tso'] as const;
export type DocumentRole = (typeof DOCUMENT_ROLES)[number];

/** `advance` holds what a party overpaid, and `tso-advance` a neighbour; `tso-share` a neighbour's share of fees. */
export const PARTY_ROLES = ['brp', 'bsp', 'capacity', 'advance'] as const;
export const OPERATOR_ROLES = ['tso', 'tso-advance', 'tso-share'] as const;
export type AccountRole = (typeof PARTY_ROLES | typeof OPERATOR_ROLES)[number];

/** A counterparty's account is named by its role and its holder's code, which never changes: `brp:ZANA`. */
export type Account = OwnAccount | `${AccountRole}:${string}`;

export const accountOf = (role: AccountRole, code: string): Account => `${role}:${code}`;

export function partsOfAccount(account: string): { role: AccountRole | OwnAccount; holder: string | null } {
  const [role, holder = null] = account.split(':');
  return { role: role as AccountRole | OwnAccount, holder };
}

/** A debit is positive: money into the bank, a cost, or more that a counterparty owes. */
export interface Leg {
  account: Account;
  currency: Currency;
  amount: DecimalText;
}

/** One leg for each account and currency, and none of zero. */
export function mergeLegs(legs: readonly Leg[]): Leg[] {
  const merged = new Map<string, Leg>();
  for (const leg of legs) {
    const key = `${leg.account} ${leg.currency}`;
    merged.set(key, { ...leg, amount: centsText(new Decimal(leg.amount).plus(merged.get(key)?.amount ?? 0)) });
  }
  return [...merged.values()].filter(({ amount }) => !new Decimal(amount).isZero());
}
