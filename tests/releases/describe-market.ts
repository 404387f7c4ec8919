import { actorOfUser } from '@/lib/market/access/actors';
import { listStatements } from '@/lib/market/statements/list-statements';

/** What a stored release must still say after any migration, read as the portal reads it. */
export async function describeMarket(portal) {
  const { db, sql } = portal.database;
  const actor = await actorOfUser(db, (await db.user.findFirstOrThrow({ where: { role: 'regulator' } })).id);
  const statements = [];
  for (const revision of [1, 2]) {
    for (const { month, kind, party, totals } of (await listStatements({ portal, actor }, { revision })).items)
      statements.push(`${month}/${revision} ${kind} ${party.code}: ${totals.credit} ${totals.debit} ${totals.net}`);
  }
  const invoices = await db.invoice.findMany({ orderBy: { number: 'asc' } });
  const last = await db.auditEntry.findFirstOrThrow({ orderBy: { sequence: 'desc' } });
  const rows = {};
  const tables = await sql.query(`SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1`);
  for (const { tablename } of tables.rows.filter(({ tablename }) => !tablename.startsWith('_prisma'))) {
    // Through the client, which fails on a column or a value that the schema no longer knows.
    const model = db[tablename[0].toLowerCase() + tablename.slice(1)];
    const all = model ? await model.findMany() : (await sql.query(`SELECT FROM "${tablename}"`)).rows;
    if (all.length > 0) rows[tablename] = all.length;
  }
  return {
    statements,
    invoices: invoices.map(({ number, total, currency }) => `${number}: ${total.toFixed(2)} ${currency}`),
    lastAuditHash: last.hash,
    rows,
  };
}
