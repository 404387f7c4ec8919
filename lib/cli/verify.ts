import type { Command } from 'commander';
import { dataDirOption, jsonOption, MARKET_DATA_DIR } from './start/options';

async function verify({ dataDir, json }: { dataDir: string; json?: true }): Promise<void> {
  const { withPortal } = await import('./start/with-portal');
  const { verifyMarket } = await import('@/lib/market/oversight/verify-market');
  const { findings, auditEntries, runs, forms, transactions } = await withPortal(dataDir, verifyMarket);

  const summary = `Audit entries checked: ${auditEntries}. Published runs checked: ${runs}. Signed forms checked: ${forms}. Ledger transactions checked: ${transactions}. Faults: ${findings.length}.`;
  console.log(
    json
      ? JSON.stringify({ findings, audit_entries: auditEntries, runs, forms, transactions })
      : [...findings, summary].join('\n'),
  );
  if (findings.length > 0) process.exitCode = 1;
}

export function registerVerify(program: Command): void {
  program
    .command('verify')
    .description('check the audit chain, the signed forms, the ledger and every published run')
    .addOption(dataDirOption(MARKET_DATA_DIR))
    .addOption(jsonOption())
    .action(verify);
}
