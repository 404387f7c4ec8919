import { emptyPosition, MARK, POSITION_CHANNELS, type Position } from '../imbalance/position';
import type { PricedPeriod } from '../imbalance/prices';
import type { Account, Member } from '../imbalance/settle-accounts';
import { isValidOn, type Day } from '../time/days';
import type { Finding } from './findings';
import type { Grid, GridDay } from './grid';
import type { PartyBook } from './party-books';
import type { MonthRegister } from './register';

/** IBR 5(2): who settles for a party on a day. Its group's leader, itself outside a group, nobody in a leaderless one. */
export function accountOn(
  { memberships, parties }: Pick<MonthRegister, 'memberships' | 'parties'>,
  party: string,
  day: Day,
): { account: string | null; group: string | null } {
  const own = memberships.find((each) => each.party === party && isValidOn(each, day));
  if (!own) return { account: party, group: null };
  const leader = memberships.find((each) => each.leader && each.group === own.group && isValidOn(each, day));
  const registered = parties.find((each) => each.code === leader?.party && isValidOn(each, day));
  return { account: registered?.code ?? null, group: own.group };
}

function onDays(whole: Position, days: GridDay[], grid: Grid): Position {
  const part = days.length === grid.days.length ? whole : emptyPosition(grid.periods);
  for (const { offset, periods } of days) {
    if (part !== whole) {
      for (const name of POSITION_CHANNELS) part[name].set(whole[name].subarray(offset, offset + periods), offset);
    }
    for (let i = offset; i < offset + periods; i++) part.marks[i] = whole.marks[i]! | MARK.settled;
  }
  return part;
}

/** A period that lacks its prices, or any member's input, is left out for the whole account. */
function leaveOutIncomplete(members: Member[], unpriced: readonly number[]): void {
  const incomplete = new Set(unpriced);
  for (const { position } of members) {
    const { marks } = position;
    for (let i = 0; i < marks.length; i++) if (marks[i]! & MARK.leftOut) incomplete.add(i);
  }
  for (const { position } of members) {
    for (const i of incomplete) {
      if (position.marks[i] !== 0) position.marks[i] = MARK.leftOut;
      for (const name of POSITION_CHANNELS) position[name][i] = 0n;
    }
  }
}

/** Sorts each party's days into the accounts that it was in, so that settlement follows membership day by day. */
export function formAccounts(
  register: MonthRegister,
  grid: Grid,
  books: readonly PartyBook[],
  periods: readonly PricedPeriod[],
): { accounts: Account[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const members = new Map<string, Member[]>();
  const parties = new Map(register.parties.map((party) => [party.code, party]));
  for (const { party, position } of books) {
    const groups = new Set(register.memberships.filter((each) => each.party === party.code).map(({ group }) => group));
    const memberships = register.memberships.filter(({ group }) => groups.has(group));
    const own = { memberships, parties: memberships.flatMap((each) => parties.get(each.party) ?? []) };
    const daysByAccount = new Map<string, GridDay[]>();
    for (const at of grid.days.filter(({ day }) => isValidOn(party, day))) {
      const { account, group } = accountOn(own, party.code, at.day);
      if (!account)
        findings.push({ kind: 'leader', day: at.day, party: party.code, subject: group, periods: at.periods });
      else if (daysByAccount.has(account)) daysByAccount.get(account)!.push(at);
      else daysByAccount.set(account, [at]);
    }
    for (const [account, days] of daysByAccount) {
      members.set(account, [
        ...(members.get(account) ?? []),
        { party: party.code, position: onDays(position, days, grid) },
      ]);
    }
  }
  const unpriced = periods.flatMap(({ prices }, index) => (prices ? [] : [index]));
  for (const each of members.values()) leaveOutIncomplete(each, unpriced);
  const accounts = [...members].map(([account, each]) => ({ account, members: each }));
  return { accounts: accounts.sort((a, b) => (a.account < b.account ? -1 : 1)), findings };
}
