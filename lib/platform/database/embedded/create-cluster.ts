import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { giveTo, handOverCluster, inCluster, type Owner } from './cluster-owner';

const USER = 'ost_portal';
const DATABASE = 'ost_portal';
const PASSWORD_FILE = 'ost-portal.password';

const run = promisify(execFile);

/** Builds the cluster beside its place and moves it there, so that an interrupted first start leaves no half of one. */
export async function createCluster(clusterDir: string, programs: string, owner: Owner, durable: boolean) {
  const draft = `${clusterDir}.new`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { mode: 0o700 });
  handOverCluster(owner, draft);
  const options = inCluster(owner, draft);

  await run(
    join(programs, 'initdb'),
    [
      ...[`--username=${USER}`, '--auth-host=scram-sha-256', '--auth-local=reject'],
      // Without these, a machine with no LANG gets a SQL_ASCII database.
      ...['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
      ...(durable ? [] : ['--no-sync']),
    ],
    options,
  ).catch((cause: Error & { stderr?: string }) => {
    const reason = cause.stderr?.trim() || cause.message;
    throw new Error(`Cannot create the embedded database (${reason}). DATABASE_URL selects another server.`, { cause });
  });

  const password = randomBytes(24).toString('hex');
  const setUp = run(join(programs, 'postgres'), ['--single', '-c', 'exit_on_error=on', 'postgres'], options);
  setUp.child.stdin?.end(`ALTER ROLE ${USER} PASSWORD '${password}'\nCREATE DATABASE ${DATABASE}\n`);
  await setUp;
  writeFileSync(join(draft, PASSWORD_FILE), password, { mode: 0o600, flag: 'wx', flush: true });
  giveTo(owner, join(draft, PASSWORD_FILE));
  renameSync(draft, clusterDir);
}

export const clusterUrl = (clusterDir: string, port: number): string =>
  `postgresql://${USER}:${readFileSync(join(clusterDir, PASSWORD_FILE), 'utf8')}@127.0.0.1:${port}/${DATABASE}`;
