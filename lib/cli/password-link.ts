import type { Command } from 'commander';
import { dataDirOption, jsonOption, MARKET_DATA_DIR } from './start/options';

interface Options {
  dataDir: string;
  json?: true;
  resetSecondFactor?: true;
}

async function printLink(email: string, { dataDir, json, ...options }: Options): Promise<void> {
  const { withPortal } = await import('./start/with-portal');
  const { passwordLinkFor } = await import('@/lib/market/access/password-link');
  const path = await withPortal(dataDir, (portal) => passwordLinkFor(portal, email, options));
  console.log(json ? JSON.stringify({ path }) : `Open this path at the portal's address, once: ${path}`);
}

export function registerPasswordLink(program: Command): void {
  program
    .command('password-link')
    .description("print a one-time link that sets a user's password")
    .argument('<email>', "the user's e-mail address")
    .option(
      '--reset-second-factor',
      'also remove the authenticator app and recovery codes, for a user who has lost both',
    )
    .addOption(dataDirOption(MARKET_DATA_DIR))
    .addOption(jsonOption())
    .action(printLink);
}
