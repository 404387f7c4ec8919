import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { periodStarts } from '@/lib/engine/time/market-time';
import type { NamedDay } from '@/lib/market/series/series-store';
import { binary, copyIn } from '@/lib/platform/database/copy';
import type { Database } from '@/lib/platform/database/database';
import { PARTIES, POINTS, type seriesOn } from './make-market';

export const sqlFile = (name: string): string => readFileSync(join(import.meta.dirname, name), 'utf8');

const IDS = new Map([...PARTIES, ...POINTS, { code: 'EXCHANGE' }].map(({ code }, id) => [code, id]));
const EPOCH_MS = Date.UTC(2000, 0, 1);

function int64(value: bigint): Buffer {
  const bytes = Buffer.allocUnsafe(8);
  bytes.writeBigInt64BE(value);
  return bytes;
}

export async function createPlainTables({ sql }: Database): Promise<void> {
  await sql.query(sqlFile('plain-tables.sql'));
  const leaderOf = (group: string) => PARTIES.find((each) => each.leader && each.group === group)!.code;
  const rows = {
    party: PARTIES.map(({ code, group }) => ({
      id: IDS.get(code),
      code,
      account_id: IDS.get(group ? leaderOf(group) : code),
    })),
    metering_point: POINTS.map(({ code, party }) => ({ id: IDS.get(code), code, party_id: IDS.get(party) })),
  };
  for (const [table, records] of Object.entries(rows)) {
    await sql.query(`INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $1)`, [
      JSON.stringify(records),
    ]);
  }
}

function* rowsOf(days: NamedDay[]) {
  const starts = periodStarts(days[0]!.day, 15).map((start) => int64(BigInt(start - EPOCH_MS) * 1000n));
  for (const { subject, counterparty, channels } of days) {
    const ids = [subject, counterparty].filter(Boolean).map((code) => binary.int32(IDS.get(code)!));
    for (const [index, start] of starts.entries())
      yield [...ids, start, ...channels.map((values) => int64(values[index]!))];
  }
}

export async function loadPlainDay(
  database: Database,
  { meter, positions, orders, system }: ReturnType<typeof seriesOn>,
) {
  await copyIn(database, 'reading', ['point_id', 'start', 'injection_wh', 'withdrawal_wh'], rowsOf(meter));
  await copyIn(database, 'trade', ['party_id', 'counterparty_id', 'start', 'bought_wh', 'sold_wh'], rowsOf(positions));
  await copyIn(database, 'activation', ['party_id', 'start', 'up_wh', 'down_wh'], rowsOf(orders));
  await copyIn(database, 'system_period', ['start', 'state', 'balancing_cents', 'average_cents'], rowsOf(system));
}

export async function indexPlainTables({ sql }: Database): Promise<void> {
  await sql.query(`
    ALTER TABLE reading ADD PRIMARY KEY (point_id, start);
    ALTER TABLE trade ADD PRIMARY KEY (party_id, counterparty_id, start);
    ALTER TABLE activation ADD PRIMARY KEY (party_id, start)`);
}

export const CLEAR_RESULTS = 'DROP TABLE IF EXISTS account_period; DROP TABLE IF EXISTS account_total';
export const TOTALS = `
  SELECT concat_ws(' ', code, credit_eur, debit_eur, credit_eur - debit_eur, long_wh, short_wh) AS line
  FROM account_total JOIN party ON party.id = account_total.account_id ORDER BY code`;

export const clearPlainResults = ({ sql }: Database) => sql.query(CLEAR_RESULTS);

export const settlePlainly = ({ sql }: Database) => sql.query(sqlFile('plain-settlement.sql'));

export const plainTotals = async ({ sql }: Database): Promise<string[]> =>
  (await sql.query(TOTALS)).rows.map(({ line }) => line);
