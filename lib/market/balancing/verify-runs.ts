import { isDeepStrictEqual } from 'node:util';
import { sumQuarters } from '@/lib/engine/balancing/set-points';
import { settleReserves } from '@/lib/engine/balancing/statements';
import type { Connection } from '@/lib/platform/database/database';
import { settlingSamples } from './agreed-record';
import { fingerprintOf, storedInputs, storedStatements } from './runs';

async function differencesOf(connection: Connection, run: { id: string; fingerprint: string }): Promise<string[]> {
  const inputs = await storedInputs(connection.db, run);
  const differences = fingerprintOf(inputs) === run.fingerprint ? [] : ['the inputs themselves'];
  for (const record of inputs.records) {
    const { reference, days } = inputs.contracts.find(({ id }) => id === record.contractId)!;
    const samples = await settlingSamples(connection, { ...record, month: inputs.month }, days);
    if (!samples.every(({ day, watts }) => isDeepStrictEqual(sumQuarters(watts), record.days[day])))
      differences.push(`the set-points of ${reference}`);
  }
  const [expected, stored] = [settleReserves(inputs), await storedStatements(connection.db, run)];
  for (const statement of expected) {
    if (
      !isDeepStrictEqual(
        stored.find(({ key }) => key === statement.key),
        statement,
      )
    )
      differences.push(`the statement of ${statement.provider.code} for ${statement.requester.code}`);
  }
  if (stored.length > expected.length) differences.push('the number of statements');
  return differences;
}

/** Settles every published month of reserves again, from its own inputs and down to the four-second samples. */
export async function verifyReserveRuns(connection: Connection): Promise<string[]> {
  const runs = await connection.db.reserveRun.findMany({
    omit: { inputs: true },
    orderBy: [{ month: 'asc' }, { revision: 'asc' }],
  });
  const findings: string[] = [];
  for (const run of runs) {
    for (const difference of await differencesOf(connection, run))
      findings.push(`Reserve run ${run.revision} of ${run.month} no longer follows from its inputs: ${difference}.`);
  }
  return findings;
}
