/** A checksum of every table's rows, by the table's name. */
export async function fingerprintOf({ sql }) {
  const { rows } = await sql.query(
    `SELECT tablename, query_to_xml(
       format('SELECT md5(string_agg(t::text, '','' ORDER BY t::text)) FROM %I t', tablename), false, true, ''
     )::text AS sum
     FROM pg_tables WHERE schemaname = 'public'`,
  );
  return Object.fromEntries(rows.map(({ tablename, sum }) => [tablename, sum]));
}

/** The tables that the work changed. */
export async function changedBy(market, work) {
  const before = await fingerprintOf(market);
  await work();
  const after = await fingerprintOf(market);
  return Object.keys(after)
    .filter((table) => after[table] !== before[table])
    .sort();
}
