import { mkdirSync, writeFileSync } from 'node:fs';
import { startDemo } from './demo-server';

export default async function startSharedDemo() {
  // What `demo --json` printed: the tests then run against that server, such as `npm run dev`.
  if (process.env.OST_TEST_DEMO) return;
  const { url, accounts, dataDir, output, stop } = await startDemo();
  process.env.OST_TEST_DEMO = JSON.stringify({ url, accounts, dataDir });
  return () =>
    stop().finally(() => {
      mkdirSync('test-results', { recursive: true });
      writeFileSync('test-results/demo.log', output.stderr);
    });
}
