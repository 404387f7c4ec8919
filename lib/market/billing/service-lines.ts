import { isZero } from '@/lib/engine/billing/documents';
import { serviceLines } from '@/lib/engine/imbalance/services';
import type { Month } from '@/lib/engine/time/days';
import { fromJson } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { RunReview } from '../settlement/run-review';
import { readMembers, readPeriods } from '../settlement/run-store';

export const latestRunOf = (db: Db, month: Month) =>
  db.run.findFirst({
    where: { month, status: 'published' },
    orderBy: { revision: 'desc' },
    select: { id: true, revision: true, review: true },
  });

/** The balancing services of a month's latest published run, by statement, each with what staff decided on it. */
export async function loadServices(db: Db, month: Month) {
  const run = await latestRunOf(db, month);
  const providers = run ? fromJson<RunReview>(run.review).providers.map(({ party }) => party) : [];
  if (!run || providers.length === 0) return [];
  const periods = await readPeriods(db, run.id);
  const decisions = await db.serviceDecision.findMany({ where: { month }, orderBy: { id: 'asc' } });
  const statements = await db.statement.findMany({
    where: { runId: run.id, party: { code: { in: providers } } },
    select: { id: true, account: true, partyId: true, party: { select: { code: true, name: true } } },
    orderBy: [{ party: { code: 'asc' } }, { account: 'asc' }],
  });

  const services = [];
  for (const { id, account, partyId, party } of statements) {
    const member = (await readMembers(db, run.id, account)).find((each) => each.party === party.code);
    const lines = (member ? serviceLines(periods, member.position) : []).map((line) => {
      const { start, minutes } = line.period;
      const decision = decisions.findLast(
        (each) => each.party === party.code && each.start.getTime() === start && each.amountEur === line.amountEur,
      );
      const needsApproval = line.againstOrder && !isZero(line.amountEur);
      return { ...line, start, minutes, needsApproval, decision: decision ?? null };
    });
    services.push({ statementId: id, revision: run.revision ?? 1, partyId, party, lines });
  }
  return services;
}
