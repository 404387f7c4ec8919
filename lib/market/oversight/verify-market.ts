import { isDeepStrictEqual } from 'node:util';
import { POSITION_CHANNELS, type Position } from '@/lib/engine/imbalance/position';
import { settleAccounts } from '@/lib/engine/imbalance/settle-accounts';
import type { MonthRegister } from '@/lib/engine/month/register';
import { fromJson } from '@/lib/platform/database/columns';
import type { Connection } from '@/lib/platform/database/database';
import { verifyReserveRuns } from '../balancing/verify-runs';
import { verifyExchangeRuns } from '../interconnection/runs';
import { checkLedger } from '../ledger/check-ledger';
import { verifySignatures } from '../registrations/verify-signatures';
import { assembleMonth } from '../settlement/assemble-month';
import { readMembers, readPeriods, statementsOf, totalsOfStatement } from '../settlement/run-store';
import type { Portal } from '../use-case/caller';
import { verifyAuditChain } from './verify-audit-chain';
import { verifyStoredFiles } from './verify-stored-files';

const samePosition = (a: Position, b: Position): boolean =>
  Buffer.compare(a.marks, b.marks) === 0 && POSITION_CHANNELS.every((name) => isDeepStrictEqual(a[name], b[name]));

/** Settles a run again from the versions that it names, and says where the stored results differ. */
async function differencesOf(connection: Connection, runId: string): Promise<string[]> {
  const { db } = connection;
  const run = await db.run.findUniqueOrThrow({
    where: { id: runId },
    include: { statements: { include: { party: true } } },
  });
  const month = await assembleMonth(connection, fromJson<MonthRegister>(run.register), run.dataVersion ?? 0);
  const accounts = settleAccounts(month.periods, month.accounts);
  const differences: string[] = [];
  if (!isDeepStrictEqual(await readPeriods(db, runId), month.periods)) differences.push('the prices');

  for (const { account, members } of accounts) {
    const stored = await readMembers(db, runId, account);
    const agrees = members.every(({ party, position, share, services }) => {
      const kept = stored.find((each) => each.party === party);
      return (
        kept &&
        samePosition(kept.position, position) &&
        isDeepStrictEqual([kept.share, kept.services], [share, services])
      );
    });
    if (!agrees || stored.length !== members.length) differences.push(`the energies of account ${account}`);
  }

  const expected = statementsOf(accounts);
  for (const { account, party, totals } of expected) {
    const stored = run.statements.find((each) => each.account === account && each.party.code === party);
    if (!stored || !isDeepStrictEqual(totalsOfStatement(stored), totals)) differences.push(`the statement of ${party}`);
  }
  if (run.statements.length > expected.length) differences.push('the number of statements');
  return differences;
}

/** For whoever runs the server: checks the audit chain, the signed forms and the ledger, and recomputes every published run from its inputs. */
export async function verifyMarket({ database }: Portal) {
  const chain = await verifyAuditChain(database.db);
  const findings = chain.brokenAt === null ? [] : [`The audit trail is broken at entry ${chain.brokenAt}.`];
  const runs = await database.db.run.findMany({
    where: { status: 'published' },
    select: { id: true, month: true, revision: true },
    orderBy: [{ month: 'asc' }, { revision: 'asc' }],
  });
  for (const { id, month, revision } of runs) {
    for (const difference of await differencesOf(database, id)) {
      findings.push(`Run ${revision} of ${month} no longer follows from its inputs: ${difference}.`);
    }
  }
  findings.push(...(await verifyReserveRuns(database)));
  findings.push(...(await verifyExchangeRuns(database)));
  findings.push(...(await verifyStoredFiles(database)));
  const forms = await verifySignatures(database.db);
  findings.push(...forms.broken.map((reference) => `The form ${reference} no longer matches its signatures.`));
  const ledger = await database.transaction(checkLedger);
  findings.push(...ledger.findings);
  return {
    findings,
    transactions: ledger.transactions,
    forms: forms.checked,
    auditEntries: chain.entries,
    runs: runs.length,
  };
}
