import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { packageRoot } from '@/lib/platform/runtime/package-root';
import { generateClient, runTool } from './run-tool';
import { GENERATED_CLIENT, sourceHash } from './source-hash';

process.chdir(packageRoot());

const STAMP = join('dist', 'source-hash');
const BUILD_ID = join(process.env.OST_DIST_DIR || '.next', 'BUILD_ID');

const read = (path: string) => (existsSync(path) ? readFileSync(path, 'utf8') : '');
const hash = sourceHash('.');
const stamp = () => `${hash} ${read(BUILD_ID)}\n`;

// An install from git runs `prepare` twice, and `demo` and `test` ask again.
if (!process.argv.includes('--if-stale') || read(STAMP) !== stamp() || !existsSync(GENERATED_CLIENT)) {
  rmSync('dist', { recursive: true, force: true });
  generateClient();
  await build({
    entryPoints: ['lib/cli/main.ts'],
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
  });
  // A Turbopack build holds links into this checkout, so it could not be shipped.
  runTool('next', ['build', '--webpack'], { NODE_ENV: 'production' });
  writeFileSync(STAMP, stamp());
}
