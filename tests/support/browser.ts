import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium, type LaunchOptions } from '@playwright/test';

const MODULES = join(import.meta.dirname, '..', '..', 'node_modules');
const PACKAGE = join(MODULES, '@sparticuz', 'chromium');
// The headless shell comes first: the full browser draws a window and its menus for every context.
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ARGS = ['--disable-gpu', '--disable-quic'];

/** A file of that name may be a stub that asks for a download, or lack its system libraries. */
const runs = (path: string) => existsSync(path) && spawnSync(path, ['--version'], { timeout: 20_000 }).status === 0;

/** The package's own unpacking uses the temporary folder, which users share, and adds the libraries only on AWS. */
function unpack(folder: string) {
  mkdirSync(join(folder, '..'), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  const inflate = (name: string) => brotliDecompressSync(readFileSync(join(PACKAGE, 'bin', `${name}.br`)));
  try {
    writeFileSync(join(draft, 'chromium'), inflate('chromium'), { mode: 0o755 });
    for (const name of ['swiftshader.tar', 'al2023.tar']) {
      execFileSync('tar', ['--extract', '--no-same-owner', '--file=-'], { cwd: draft, input: inflate(name) });
    }
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** The Chromium that npm installs, with the system libraries and the fonts that a bare Linux lacks. */
export function packagedBrowser(): LaunchOptions {
  const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
  const folder = join(MODULES, '.cache', `chromium-${version}`);
  if (!existsSync(folder)) unpack(folder);
  const fonts = join(MODULES, 'dejavu-fonts-ttf', 'ttf');
  writeFileSync(
    join(folder, 'fonts.conf'),
    `<fontconfig><dir>${fonts}</dir><cachedir>${join(folder, 'font-cache')}</cachedir></fontconfig>`,
  );
  return {
    executablePath: join(folder, 'chromium'),
    args: ARGS,
    env: { ...process.env, FONTCONFIG_PATH: folder, LD_LIBRARY_PATH: join(folder, 'lib') },
  };
}

/** CHROME_PATH, then a Chromium on PATH, then Playwright's own, then the packaged one. Nothing is downloaded. */
export function findBrowser(): LaunchOptions {
  const chosen = process.env.CHROME_PATH;
  if (chosen === 'packaged') return packagedBrowser();
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH is ${chosen}, which does not exist.`);
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const onMac = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  const executablePath = chosen || [...onPath, onMac, chromium.executablePath()].find(runs);
  if (executablePath) return { executablePath, args: ARGS };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedBrowser();
  throw new Error('No browser was found. Set CHROME_PATH, or run `npx playwright install chromium`.');
}
