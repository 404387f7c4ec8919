import type { Command } from 'commander';
import { dataDirOption, jsonOption, MARKET_DATA_DIR } from './start/options';

async function printLink(email: string, { dataDir, json }: { dataDir: string; json?: true }): Promise<void> {
  const { withPortal } = await import('./start/with-portal');
  const { passwordLinkFor } = await import('@/lib/market/access/password-link');
  const path = await withPortal(dataDir, (portal) => passwordLinkFor(portal, email));
  console.log(json ? JSON.stringify({ path }) : `Open this path at the portal's address, once: ${path}`);
}

export function registerPasswordLink(program: Command): void {
  program
    .command('password-link')
    .description("print a one-time link that sets a user's password")
    .argument('<email>', "the user's e-mail address")
    .addOption(dataDirOption(MARKET_DATA_DIR))
    .addOption(jsonOption())
    .action(printLink);
}
