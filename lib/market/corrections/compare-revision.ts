import { z } from 'zod';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { may } from '@/lib/platform/access/roles';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query, userOf } from '../use-case/use-case';
import { revisionBefore } from './revisions';

/** Changes in different periods can cancel in the totals, so the members' energies are compared too. */
const OTHER_ENERGIES = `
  SELECT "account", "party" FROM (SELECT * FROM "RunMember" WHERE "runId" = $1) old
  FULL JOIN (SELECT * FROM "RunMember" WHERE "runId" = $2) fresh USING ("account", "party")
  WHERE old."energies" IS DISTINCT FROM fresh."energies" OR old."marks" IS DISTINCT FROM fresh."marks"`;

/** A run against the revision that it replaces, by statement; `null` for a month's first. The largest changes lead. */
export const compareRevision = query({
  permission: 'market.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db, sql } = context;
    const status = may(userOf(context).role, 'desk.read') ? { not: 'queued' as const } : 'published';
    const run = found(
      await db.run.findFirst({ where: { id, preliminary: false, status }, select: { month: true, revision: true } }),
    );
    const replaced = await revisionBefore(db, run);
    if (!replaced) return null;

    const statements = await db.statement.findMany({
      where: { runId: { in: [replaced.id, id] } },
      include: { party: { select: { code: true, name: true } } },
      orderBy: [{ account: 'asc' }, { kind: 'asc' }, { party: { code: 'asc' } }],
    });
    const keyOf = ({ account, partyId }: { account: string; partyId: string }): string => `${account} ${partyId}`;
    const of = (runId: string) =>
      new Map(statements.filter((each) => each.runId === runId).map((each) => [keyOf(each), each]));
    const [old, fresh] = [of(replaced.id), of(id)];
    const moved = (await sql.query<{ account: string; party: string }>(OTHER_ENERGIES, [replaced.id, id])).rows;

    const all = [...new Map([...old, ...fresh])].map(([key, { kind, account, party }]) => {
      const [was, is] = [old.get(key), fresh.get(key)];
      const differs =
        !was ||
        !is ||
        !was.creditEur.eq(is.creditEur) ||
        !was.debitEur.eq(is.debitEur) ||
        moved.some((each) => each.account === account && (kind === 'account' || each.party === party.code));
      const [before, after] = [was, is].map((each) => (each ? { id: each.id, net: each.netEur.toFixed(2) } : null));
      const differenceEur = centsText(new Decimal(after?.net ?? 0).minus(before?.net ?? 0));
      return { kind, account, party, before: before ?? null, after: after ?? null, differenceEur, differs };
    });
    const changed = all
      .filter(({ differs }) => differs)
      .sort((a, b) => new Decimal(b.differenceEur).abs().comparedTo(new Decimal(a.differenceEur).abs()));
    const accounts = changed.filter(({ kind }) => kind === 'account');
    return {
      ...run,
      earlierRevision: found(replaced.revision),
      changed,
      unchanged: all.length - changed.length,
      /** Of the accounts alone: a share is part of its account. */
      differenceEur: centsText(Decimal.sum(0, ...accounts.map(({ differenceEur }) => differenceEur))),
    };
  },
});

export type RevisionComparison = NonNullable<Awaited<ReturnType<typeof compareRevision>>>;
