import type { Command } from 'commander';
import { dataDirOption, jsonOption, MARKET_DATA_DIR, parseNonEmpty } from './start/options';
import { outsideDatabaseUrl } from './start/outside-database';

async function restore(file: string, { dataDir, json }: { dataDir: string; json?: true }): Promise<void> {
  const { checkBackup, restoreBackup } = await import('@/lib/platform/database/backup/restore-backup');
  const { startEmbeddedPostgres } = await import('@/lib/platform/database/embedded/start-embedded-postgres');
  const outside = outsideDatabaseUrl();
  const backup = await checkBackup(file);
  const database = outside ? { url: outside, stop: async () => {} } : await startEmbeddedPostgres(dataDir);
  const { rows, leftOut } = await restoreBackup(database.url, backup).finally(database.stop);

  const { takenAt } = backup.manifest;
  const migrations = backup.later.map(({ name }) => name);
  if (json) return console.log(JSON.stringify({ taken_at: takenAt, rows, migrations, left_out: leftOut }));
  console.log(`Restored the market as of ${takenAt}: ${rows} rows. Later migrations applied: ${migrations.length}.`);
  if (leftOut.length > 0) console.log(`Left out, as they are not the portal's: the tables ${leftOut.join(', ')}.`);
  console.log('Check it with "ost-portal verify".');
}

export function registerRestore(program: Command): void {
  program
    .command('restore')
    .description('fill an empty database from a backup, whole or not at all')
    .argument('<file>', 'a backup of this version or an earlier one', parseNonEmpty)
    .addOption(dataDirOption(MARKET_DATA_DIR))
    .addOption(jsonOption())
    .action(restore);
}
