// Installs the package in another folder, as a user would, and fetches a statement from its demo.
// Usage: tsx tests/package/check-install.ts tarball|git
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startDemo } from '../support/demo-server';

const root = join(import.meta.dirname, '..', '..');
const folder = mkdtempSync(join(tmpdir(), 'ost-portal-install-'));
const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, stdio: ['ignore', 'inherit', 'inherit'] });

const SOURCES = {
  tarball() {
    npm(root, 'pack', '--loglevel=warn', '--pack-destination', folder);
    return join(folder, readdirSync(folder)[0]);
  },
  git: () => `git+${pathToFileURL(root)}`,
};

async function fetchStatement({ url, accounts }) {
  const { token } = accounts.find(({ role }) => role === 'participant');
  const get = async (path) => {
    const response = await fetch(url + path, { headers: { authorization: `Bearer ${token}` } });
    assert.equal(response.status, 200, `${path} answered ${response.status}`);
    return response;
  };
  const [stylesheet] = (await (await get('/')).text()).match(/\/_next\/static\/[^"]+\.css/);
  await get(stylesheet);
  const { items } = await (await get('/api/v1/statements')).json();
  const pdf = Buffer.from(await (await get(`/api/v1/statements/${items[0].id}/pdf`)).arrayBuffer());
  assert.match(pdf.toString('latin1'), /^%PDF-.*%%EOF\s*$/s);
  console.log(`Fetched the statement of ${items[0].month}: a PDF of ${pdf.length} bytes.`);
}

try {
  assert.ok(Object.hasOwn(SOURCES, process.argv[2]), 'Name the source: tarball or git.');
  const source = SOURCES[process.argv[2]]();
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  npm(folder, 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  const demo = await startDemo({ installedIn: folder });
  try {
    await fetchStatement(demo);
  } finally {
    const { code, stderr } = await demo.stop();
    process.stderr.write(stderr);
    assert.equal(code, 0);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
