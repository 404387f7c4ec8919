import type { Command } from 'commander';
import { dataDirOption, jsonOption, MARKET_DATA_DIR, parseNonEmpty, parsePublicUrl, portOption } from './start/options';
import type { PortalOptions } from './start/run-portal';

async function serve({ json, ...options }: PortalOptions & { json?: true }): Promise<void> {
  const { runPortal } = await import('./start/run-portal');
  const { firstAdministratorPath } = await import('@/lib/market/installation/first-administrator-path');
  await runPortal('real', options, async (portal, { url, localUrl }) => {
    const path = await firstAdministratorPath(portal);
    const link = path === null ? null : new URL(path, url).href;
    if (json) return JSON.stringify({ url, local_url: localUrl, first_administrator_url: link });
    const ready = `The market is ready at ${url}${url === localUrl ? '' : `, listening on ${localUrl}`}`;
    return link ? `${ready}\nCreate its first administrator with this link, which works once:\n  ${link}` : ready;
  });
}

export function registerServe(program: Command): void {
  program
    .command('serve')
    .description('start a real market: migrate, then run the pages and the jobs')
    .addOption(portOption())
    .addOption(dataDirOption(MARKET_DATA_DIR))
    .option('--host <address>', 'the address to listen on; 0.0.0.0 for all', parseNonEmpty, '127.0.0.1')
    .option('--url <address>', 'the public address, when behind a TLS proxy', parsePublicUrl)
    .option('--trust-proxy', 'take the client’s address from the last hop of X-Forwarded-For')
    .option('--no-worker', 'leave the jobs to separate workers; needs DATABASE_URL')
    .addOption(jsonOption())
    .action(serve);
}
