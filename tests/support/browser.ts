import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const MODULES = join(import.meta.dirname, '..', '..', 'node_modules');
const PACKAGE = join(MODULES, '@sparticuz', 'chromium');
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ARGS = ['--disable-gpu', '--disable-quic'];

/** A file of that name may be a stub that asks for a download, or lack its system libraries. */
const runs = (path: string) => existsSync(path) && spawnSync(path, ['--version'], { timeout: 20_000 }).status === 0;

/** The package unpacks into the temporary folder, which users share; this gives it one inside the project. */
function unpack(folder: string) {
  mkdirSync(join(folder, '..'), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  const archives = ['chromium.br', 'swiftshader.tar.br', 'al2023.tar.br'].map((name) => join(PACKAGE, 'bin', name));
  const script = `import { inflate } from '@sparticuz/chromium'; await Promise.all(${JSON.stringify(archives)}.map(inflate));`;
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: MODULES,
    env: { ...process.env, TMPDIR: draft },
  });
  try {
    if (status !== 0) throw new Error(`The packaged Chromium did not unpack: ${stderr}`);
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
    env: { ...process.env, FONTCONFIG_PATH: folder, LD_LIBRARY_PATH: join(folder, 'al2023', 'lib') },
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
