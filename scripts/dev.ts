import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { DEMO_DATA_DIR } from '@/lib/cli/start/options';
import { generateClient } from './run-tool';
import { GENERATED_CLIENT } from './source-hash';

if (!existsSync(GENERATED_CLIENT)) generateClient();

// Each data folder gets a build folder of its own, so several development servers and a build can run together.
const { values } = parseArgs({ options: { 'data-dir': { type: 'string' } }, strict: false });
const dataDir = resolve(String(values['data-dir'] ?? DEMO_DATA_DIR));
process.env.OST_DIST_DIR ||= `.next-dev/${createHash('sha256').update(dataDir).digest('hex').slice(0, 8)}`;

// The worker is started from the same entry point as the command.
process.argv.splice(1, 1, resolve('lib/cli/main.ts'), 'demo', '--dev');
await import('@/lib/cli/main');
