import { POSITION_CHANNELS, type Position } from '@/lib/engine/imbalance/position';
import type { PricedPeriod } from '@/lib/engine/imbalance/prices';
import type {
  Account,
  AccountTotals,
  ImbalanceTotals,
  SettledAccount,
  SettledMember,
} from '@/lib/engine/imbalance/settle-accounts';
import type { Totals } from '@/lib/engine/imbalance/totals';
import type { AssembledMonth } from '@/lib/engine/month/open-month';
import { packValues, unpackValues } from '@/lib/formats/packed-values';
import { fromJson } from '@/lib/platform/database/columns';
import { binary, copyIn } from '@/lib/platform/database/copy';
import type { Connection, Db } from '@/lib/platform/database/database';
import type { Statement } from '@/lib/platform/database/generated/client';

/** `RunMember.totals`. JSON has no 64-bit numbers, so watt-hours are text. */
interface MemberTotals {
  share: Totals & { longWh: string; shortWh: string };
  services: Totals | null;
}

export type StoredMember = Omit<SettledMember, 'againstOrder'> & { account: string };

/** The leader's statement is the account's. Each other member gets one of its own share. */
export function statementsOf(accounts: readonly AccountTotals[]) {
  return accounts.flatMap(({ account, totals, members }) => [
    { kind: 'account' as const, account, party: account, totals },
    ...members
      .filter(({ party }) => party !== account)
      .map(({ party, share }) => ({ kind: 'share' as const, account, party, totals: share })),
  ]);
}

export const totalsOfStatement = (statement: Statement): ImbalanceTotals => ({
  credit: statement.creditEur.toFixed(2),
  debit: statement.debitEur.toFixed(2),
  net: statement.netEur.toFixed(2),
  longWh: statement.longWh,
  shortWh: statement.shortWh,
});

/** One statement, sent at once, so that the database can work on it while the caller calculates. */
export async function writePeriods({ sql }: Connection, runId: string, { grid, periods }: AssembledMonth) {
  const days = grid.days.map(({ day, offset, periods: count }) => [
    day,
    JSON.stringify(periods.slice(offset, offset + count)),
  ]);
  const rows = days.map((_, index) => `($1, $${2 * index + 2}, $${2 * index + 3})`);
  await sql.query(`INSERT INTO "RunDay" ("runId", "day", "periods") VALUES ${rows.join()}`, [runId, ...days.flat()]);
}

/**
 * Settles the accounts and stores each member's energies, so that the database writes one while the next is settled.
 * Any period's amount is their product with its prices.
 */
export async function writeMembers(
  connection: Connection,
  runId: string,
  accounts: readonly Account[],
  settle: (account: Account) => SettledAccount,
): Promise<AccountTotals[]> {
  const run = binary.uuid(runId);
  const settled: AccountTotals[] = [];
  function* members() {
    for (const each of accounts) {
      const { account, members: all, totals } = settle(each);
      settled.push({ account, totals, members: all.map(({ position: _, ...member }) => member) });
      for (const { party, position, share, services } of all) {
        const own: MemberTotals = {
          share: { ...share, longWh: `${share.longWh}`, shortWh: `${share.shortWh}` },
          services,
        };
        const energies = packValues(POSITION_CHANNELS.map((channel) => position[channel]));
        yield [run, binary.text(account), binary.text(party), energies, position.marks, binary.json(own)];
      }
    }
  }
  await copyIn(connection, 'RunMember', ['runId', 'account', 'party', 'energies', 'marks', 'totals'], members());
  return settled;
}

export async function writeStatements(connection: Connection, runId: string, accounts: readonly AccountTotals[]) {
  const statements = statementsOf(accounts).map(({ totals, ...statement }) => ({
    ...statement,
    ...totals,
    longWh: `${totals.longWh}`,
    shortWh: `${totals.shortWh}`,
  }));
  await connection.sql.query(
    `INSERT INTO "Statement"
       ("id", "runId", "kind", "partyId", "account", "creditEur", "debitEur", "netEur", "longWh", "shortWh")
     SELECT gen_random_uuid(), $1, s."kind", party."id", s."account", s."credit", s."debit", s."net", s."longWh", s."shortWh"
     FROM json_to_recordset($2) AS s("kind" "StatementKind", "account" text, "party" text,
       "credit" numeric, "debit" numeric, "net" numeric, "longWh" bigint, "shortWh" bigint)
     JOIN "Party" party ON party."code" = s."party"`,
    [runId, JSON.stringify(statements)],
  );
}

export async function readPeriods(db: Db, runId: string): Promise<PricedPeriod[]> {
  const days = await db.runDay.findMany({ where: { runId }, orderBy: { day: 'asc' } });
  return days.flatMap(({ periods }) => fromJson<PricedPeriod[]>(periods));
}

export async function readMembers(db: Db, runId: string, account: string): Promise<StoredMember[]> {
  const rows = await db.runMember.findMany({ where: { runId, account }, orderBy: { party: 'asc' } });
  return rows.map(({ party, energies, marks, totals }) => {
    const channels = unpackValues(energies);
    const named = Object.fromEntries(POSITION_CHANNELS.map((name, index) => [name, channels[index]]));
    const { share, services } = fromJson<MemberTotals>(totals);
    return {
      account,
      party,
      position: { ...named, marks } as Position,
      share: { ...share, longWh: BigInt(share.longWh), shortWh: BigInt(share.shortWh) },
      services,
    };
  });
}
