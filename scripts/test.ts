import { existsSync, readdirSync } from 'node:fs';
import { runTool } from './run-tool';

const run = (dependency: string, ...args: string[]) => runTool(dependency, args, {}, 'inherit');
const hasPublic = (ending: string) => readdirSync('tests/public').some((name) => name.endsWith(ending));

if (!process.argv.includes('--public')) {
  runTool('tsx', ['scripts/build.ts', '--if-stale']);
  run('vitest', 'run', '--project=!public');
  run('@playwright/test', 'test');
} else if (!process.env.PUBLIC_DATA_DIR) {
  console.log('Skipped: set PUBLIC_DATA_DIR to the folder of public data to run these tests.');
} else if (!existsSync(process.env.PUBLIC_DATA_DIR)) {
  console.error(`PUBLIC_DATA_DIR is ${process.env.PUBLIC_DATA_DIR}, which does not exist.`);
  process.exitCode = 1;
} else {
  runTool('tsx', ['scripts/build.ts', '--if-stale']);
  if (hasPublic('.test.ts')) run('vitest', 'run', '--project=public');
  if (hasPublic('.spec.ts')) run('@playwright/test', 'test', '--config=playwright.public.config.ts');
}
