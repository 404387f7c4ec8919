import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder that holds the build and the migrations, whether this code runs from source or from the bundle. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'bin', 'ost-portal.js'))) {
    if (dirname(folder) === folder) throw new Error('The ost-portal package is incomplete. Install it again.');
    folder = dirname(folder);
  }
  return folder;
}
