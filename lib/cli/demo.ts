import { Option, type Command } from 'commander';
import type { DemoAccount } from '@/lib/demo/prepare-demo';
import { dataDirOption, DEMO_DATA_DIR, jsonOption, portOption } from './start/options';

interface DemoOptions {
  port: number;
  dataDir: string;
  empty?: true;
  json?: true;
  dev?: true;
}

function describeDemo(url: string, accounts: readonly DemoAccount[]): string {
  const rows = [
    ['Email', 'Password', 'Role'],
    ...accounts.map(({ email, password, role, staffRole, party }) => {
      const detail = staffRole ?? party;
      return [email, password, detail ? `${role} (${detail})` : role];
    }),
  ];
  const width = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const table = rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(width(column))).join('  ')}`.trimEnd());
  return ['', `The demo market is ready at ${url}`, '', ...table, '', 'Press Ctrl-C to stop.'].join('\n');
}

async function runDemo({ port, dataDir, empty, json, dev }: DemoOptions): Promise<void> {
  const { runPortal } = await import('./start/run-portal');
  const { prepareDemo } = await import('@/lib/demo/prepare-demo');
  // Its passwords are known, so the demo is never offered beyond this machine.
  await runPortal('demo', { host: '127.0.0.1', port, dataDir, dev }, async (portal, { url }) => {
    if (!json) console.error('Preparing the demo market. The first start takes up to a minute.');
    const accounts = await prepareDemo(portal, { empty: empty ?? false });
    return json ? JSON.stringify({ url, accounts }) : describeDemo(url, accounts);
  });
}

export function registerDemo(program: Command): void {
  program
    .command('demo')
    .description('start a made-up market with known sign-ins, on this machine only')
    .addOption(portOption())
    .addOption(dataDirOption(DEMO_DATA_DIR))
    .option('--empty', 'create only the staff and the movable clock')
    .addOption(jsonOption())
    .addOption(new Option('--dev', 'compile pages from source').hideHelp())
    .action(runDemo);
}
