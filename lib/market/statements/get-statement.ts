import { z } from 'zod';
import { imbalanceLines, sidesOf } from '@/lib/engine/imbalance/lines';
import { serviceLines } from '@/lib/engine/imbalance/services';
import { dayAt } from '@/lib/engine/time/market-time';
import type { StatementData, StatementMember } from '@/lib/formats/statement/statement-data';
import { fromJson } from '@/lib/platform/database/columns';
import { isDemo } from '../installation/installation';
import { readMembers, readPeriods, totalsOfStatement } from '../settlement/run-store';
import type { RunTerms } from '../settlement/run-terms';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query, type Context } from '../use-case/use-case';
import { visibleStatements } from './visibility';

export type StatementView = StatementData & { runId: string };

/** A share holds nothing of the other members but the side that the group was on, which its price shows anyway. */
export async function loadStatement(context: Context, id: string): Promise<StatementView> {
  const { db } = context;
  const statement = found(
    await db.statement.findFirst({
      where: { AND: [{ id }, visibleStatements(context)] },
      include: { party: { select: { code: true } }, run: { omit: { register: true, review: true } } },
    }),
  );
  const { run, kind, account } = statement;
  const { calendar, rate, parameters, parties, groups } = fromJson<RunTerms>(run.terms);
  const partyOf = (code: string) => found(parties.find((party) => party.code === code));
  const periods = await readPeriods(db, run.id);
  const all = await readMembers(db, run.id, account);

  const members = all
    .filter(({ party }) => kind === 'account' || party === statement.party.code)
    .sort((a, b) => Number(b.party === account) - Number(a.party === account))
    .map(({ party, position, share, services }): StatementMember => {
      const days = [...new Set(periods.filter((_, index) => position.marks[index]).map(({ start }) => dayAt(start)))];
      return {
        code: party,
        name: partyOf(party).name,
        days,
        position,
        share,
        services,
        serviceLines: serviceLines(periods, position),
      };
    });
  const groupSide = kind === 'share' ? sidesOf(all.map(({ position }) => position)) : undefined;
  const later = run.revision && (await db.run.count({ where: { month: run.month, revision: { gt: run.revision } } }));
  return {
    id,
    runId: run.id,
    kind,
    month: run.month,
    revision: run.revision,
    preliminary: run.preliminary,
    superseded: Boolean(later),
    calculatedAt: found(run.calculatedAt).getTime(),
    publishedAt: run.publishedAt?.getTime() ?? null,
    dataVersion: found(run.dataVersion),
    demo: await isDemo(db),
    party: partyOf(statement.party.code),
    account: { code: account, name: partyOf(account).name },
    groups: [...new Set(groups.filter((group) => group.account === account).map(({ name }) => name))],
    calendar,
    rate,
    parameters,
    periods,
    lines: imbalanceLines(
      periods,
      members.map(({ position }) => position),
      groupSide,
    ),
    totals: totalsOfStatement(statement),
    members,
  };
}

export const getStatement = query({
  permission: 'statements.read',
  input: z.object({ id: field.id }),
  run: (context, { id }) => loadStatement(context, id),
});
