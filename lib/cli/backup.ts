import type { Command } from 'commander';
import { dataDirOption, jsonOption, MARKET_DATA_DIR, parseNonEmpty } from './start/options';

async function backup(file: string, { dataDir, json }: { dataDir: string; json?: true }): Promise<void> {
  const { reachDatabase } = await import('./start/with-portal');
  const { writeBackup } = await import('@/lib/platform/database/backup/write-backup');
  const database = await reachDatabase(dataDir);
  const stopped = new AbortController();
  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => stopped.abort());
  try {
    const { takenAt, rows, bytes } = await writeBackup(database.url, file, { signal: stopped.signal });
    console.log(
      json
        ? JSON.stringify({ file, taken_at: takenAt, rows, bytes })
        : `Wrote the market as of ${takenAt} to ${file}: ${rows} rows in ${bytes} bytes.`,
    );
  } finally {
    await database.stop?.();
  }
}

export function registerBackup(program: Command): void {
  program
    .command('backup')
    .description('write the whole market, as of one moment, to a file; the portal may be running')
    .argument('<file>', 'a new file, or an earlier backup to replace', parseNonEmpty)
    .addOption(dataDirOption(MARKET_DATA_DIR))
    .addOption(jsonOption())
    .action(backup);
}
