import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const GENERATED_CLIENT = join('lib', 'platform', 'database', 'generated');

const SOURCE_FOLDERS = ['app', 'components', 'lib', join('prisma', 'schema'), 'public', 'scripts'];
const SOURCE_AT_ROOT = /^(package(-lock)?\.json|tsconfig.*\.json|(?!next-env|eslint|playwright|vitest).+\.[jt]s)$/;

/** A hash of the names and contents of all that the build reads. */
export function sourceHash(root: string): string {
  const inFolders = SOURCE_FOLDERS.filter((folder) => existsSync(join(root, folder))).flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const path of [...readdirSync(root).filter((name) => SOURCE_AT_ROOT.test(name)), ...inFolders].sort()) {
    if (path.startsWith(GENERATED_CLIENT) || !statSync(join(root, path)).isFile()) continue;
    hash.update(`${path}\0`).update(readFileSync(join(root, path)));
  }
  return hash.digest('hex');
}
