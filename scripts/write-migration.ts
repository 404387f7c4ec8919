import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { program } from 'commander';
import { migrationsFolder } from '@/lib/platform/database/migrate';
import { errorMessage } from '@/lib/platform/runtime/error-code';
import { diffSchema } from './diff-schema';

const folder = migrationsFolder();

/** Never before the last migration, whatever this machine's clock says. */
function nextTimestamp(): number {
  const now = Number(new Date().toISOString().replace(/\D/g, '').slice(0, 14));
  return Math.max(now, ...readdirSync(folder).map((name) => (parseInt(name, 10) || 0) + 1));
}

async function writeMigration(name: string | undefined, { print, empty }: { print?: true; empty?: true }) {
  if (!print && !/^[a-z][a-z0-9_]*$/.test(name ?? '')) throw new Error('Name the migration, as in add_invoices.');
  const sql = empty ? '' : await diffSchema(join(folder, '..', 'schema'), folder);
  if (!sql && !empty) return console.error('The migrations and the schema agree.');
  if (print) return console.log(sql);

  const target = join(folder, `${nextTimestamp()}_${name}`);
  mkdirSync(target);
  writeFileSync(join(target, 'migration.sql'), `${sql}\n`);
  console.log(join(target, 'migration.sql'));
}

await program
  .name('npm run migration --')
  .description('Write the difference between the migrations and the schema as a new migration.')
  .argument('[name]')
  .option('--print', 'print the SQL instead')
  .option('--empty', 'start an empty migration, for SQL that the schema cannot express')
  .action(writeMigration)
  .parseAsync()
  .catch((error: unknown) => program.error(errorMessage(error)));
