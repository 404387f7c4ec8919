import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import copyStreams from 'pg-copy-streams';
import type { Database } from '@/lib/platform/database/database';
import { CLEAR_RESULTS, sqlFile, TOTALS } from './plain-sql';

const TABLES = ['party', 'metering_point', 'reading', 'trade', 'activation', 'system_period'];

/** A DuckDB in memory that holds plain SQL's tables. They pass through a file at `path`. */
export async function preloadDuckDb({ sql }: Database, path: string) {
  // Loaded here, so that the other benchmarks run where it has no build.
  const { DuckDBInstance, version } = await import('@duckdb/node-api');
  const instance = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' });
  const duck = await instance.connect();
  await duck.run(sqlFile('plain-tables.sql').replaceAll('timestamptz', 'timestamp'));
  const client = await sql.connect();
  try {
    for (const table of TABLES) {
      await pipeline(client.query(copyStreams.to(`COPY ${table} TO STDOUT (FORMAT csv)`)), createWriteStream(path));
      await duck.run(`COPY ${table} FROM '${path}' (FORMAT csv, HEADER false)`);
    }
  } finally {
    client.release();
  }
  await duck.run('ANALYZE');
  return {
    version: version(),
    clear: () => duck.run(CLEAR_RESULTS),
    settle: () => duck.run(sqlFile('duckdb-settlement.sql')),
    totals: async () => (await duck.runAndReadAll(TOTALS)).getRows().map(([line]) => String(line)),
    close() {
      duck.closeSync();
      instance.closeSync();
    },
  };
}
