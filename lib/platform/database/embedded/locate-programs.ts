import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import type { Owner } from './cluster-owner';
import { packagedPrograms } from './packaged-programs';

/** A data folder opens with any build of the major version that made it, and with no other. */
const MAJOR = 18;
const DEBIAN = `/usr/lib/postgresql/${MAJOR}/bin`;

const serves = (owner: Owner, folder: string): boolean =>
  ['initdb', 'postgres'].every((name) => {
    if (!existsSync(join(folder, name))) return false;
    const { stdout } = spawnSync(join(folder, name), ['--version'], { ...owner, encoding: 'utf8' });
    return stdout?.includes(`(PostgreSQL) ${MAJOR}.`);
  });

/** The folder of `initdb` and `postgres`. A build that the machine has comes before the one that npm brings. */
export function locatePrograms(owner: Owner, dataDir: string, env: Partial<NodeJS.ProcessEnv> = process.env): string {
  const chosen = env.POSTGRES_BIN;
  if (chosen === 'packaged') return packagedPrograms(owner, dataDir);
  if (chosen) {
    if (serves(owner, resolve(chosen))) return resolve(chosen);
    const who = owner.uid === undefined ? 'this user' : `user ${owner.uid}`;
    throw new Error(`POSTGRES_BIN is ${chosen}, which holds no PostgreSQL ${MAJOR} that ${who} can run.`);
  }
  const folders = [...(env.PATH ?? '').split(delimiter).filter(isAbsolute), DEBIAN];
  return folders.find((folder) => serves(owner, folder)) ?? packagedPrograms(owner, dataDir);
}
