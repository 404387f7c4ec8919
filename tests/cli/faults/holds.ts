import pg from 'pg';
import { expect } from 'vitest';

export const PATIENT = { timeout: 40_000, interval: 50 };

/** A write near the end of each piece of work, when its results are written and not yet committed. */
const POINTS = {
  import: `UPDATE ON "Upload" FOR EACH ROW WHEN (NEW."status" = 'saved')`,
  gate: `INSERT ON "Confirmation" FOR EACH ROW`,
  clearing: `UPDATE ON "Auction" FOR EACH ROW WHEN (NEW."status" = 'cleared')`,
  settlement: `UPDATE ON "Run" FOR EACH ROW WHEN (NEW."status" = 'calculated' AND NOT NEW."preliminary")`,
  invoicing: `UPDATE ON "InvoiceBatch" FOR EACH ROW WHEN (NEW."status" = 'issued')`,
};
const keyOf = (work) => Object.keys(POINTS).indexOf(work) + 1;

/** Makes each point pass through a lock of its own, which is free unless a test holds it. */
export async function installHolds(sql) {
  await sql.query(`CREATE FUNCTION pass_hold() RETURNS trigger LANGUAGE plpgsql AS
    'BEGIN PERFORM pg_advisory_xact_lock_shared(0, TG_ARGV[0]::int); RETURN NULL; END'`);
  for (const [work, point] of Object.entries(POINTS))
    await sql.query(`CREATE TRIGGER hold_${work} AFTER ${point} EXECUTE FUNCTION pass_hold(${keyOf(work)})`);
}

const WAITING = `
  SELECT backend_xid::text AS id FROM pg_locks JOIN pg_stat_activity USING (pid)
  WHERE locktype = 'advisory' AND NOT granted AND (classid, objid, objsubid) = (0, $1, 2)`;

export async function holdWork({ databaseUrl, sql }, works) {
  const holder = new pg.Client(databaseUrl).on('error', () => {});
  await holder.connect();
  for (const work of works) await holder.query('SELECT pg_advisory_lock(0, $1)', [keyOf(work)]);
  const transactions = {};
  return {
    /** Waits until the work stands at its point, and notes its transaction. */
    async reached(work) {
      const waiting = async () => (await sql.query(WAITING, [keyOf(work)])).rows;
      await expect.poll(waiting, { ...PATIENT, message: `The ${work} is under way` }).toHaveLength(1);
      transactions[work] = (await waiting())[0].id;
    },
    release: () => holder.end(),
    /** What PostgreSQL says became of each: `in progress`, `aborted` or `committed`. */
    async fates() {
      const fates = {};
      for (const [work, id] of Object.entries(transactions))
        fates[work] = (await sql.query('SELECT pg_xact_status($1::xid8) AS fate', [id])).rows[0].fate;
      return fates;
    },
  };
}
