import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { writeBackup } from '@/lib/platform/database/backup/write-backup';
import { verifyMarket } from '@/lib/market/oversight/verify-market';
import { openTestMarket } from '../support/market';
import { createDatabaseOn, startTestServer } from '../support/postgres-server';
import { describeMarket } from './describe-market';
import { fillMarket, OPENING } from './fill-market';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const name = `tests/fixtures/releases/${version}`;
if (existsSync(`${name}.backup`)) throw new Error(`${name}.backup exists. A release is stored once, and then kept.`);

const server = await startTestServer();
try {
  const market = await openTestMarket(OPENING, await createDatabaseOn(server.url));
  await fillMarket(market);
  const { findings } = await verifyMarket(market.portal);
  if (findings.length > 0) throw new Error(findings.join('\n'));
  const facts = await describeMarket(market.portal);
  writeFileSync(`${name}.json`, `${JSON.stringify(facts, null, 2)}\n`);
  const { rows, bytes } = await writeBackup(market.url, `${name}.backup`, { level: 9 });
  console.log(`${name}.backup: ${rows} rows of ${Object.keys(facts.rows).length} tables in ${bytes} bytes`);
  await market.close();
} finally {
  await server.stop();
}
