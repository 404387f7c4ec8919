import { causesOf } from '@/lib/engine/corrections/causes';
import { figuresOf } from '@/lib/engine/corrections/claims';
import { changedLines } from '@/lib/engine/corrections/differences';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { loadStatement } from '../statements/get-statement';
import { loadInputs } from '../statements/load-inputs';
import { field } from '../use-case/fields';
import { listInput, slicePage } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { revisionBefore } from './revisions';

/** A corrected statement against the one that it replaces: each period that differs, with the inputs behind it. */
export const compareStatement = query({
  permission: 'statements.read',
  input: listInput('period').extend({ id: field.id }),
  async run(context, { id, page }) {
    const { db } = context;
    const statement = await loadStatement(context, id);
    const { kind, month, revision, party, account } = statement;
    const replaced = found(statement.preliminary ? null : await revisionBefore(db, statement));
    const counterpart = await db.statement.findFirst({
      where: { runId: replaced.id, account: account.code, party: { code: party.code } },
    });
    const earlier = counterpart && (await loadStatement(context, counterpart.id));

    const changed = slicePage(changedLines(earlier?.lines ?? [], statement.lines), page);
    const starts = changed.items.map(({ start }) => start);
    const [old, fresh] = [earlier && (await loadInputs(db, earlier, starts)), await loadInputs(db, statement, starts)];
    const items = changed.items.map((pair) => {
      const { start, before, after } = pair;
      return {
        start,
        minutes: (after ?? found(before)).period.minutes,
        before: before ? { index: before.index, ...figuresOf(before) } : null,
        after: after ? { index: after.index, ...figuresOf(after) } : null,
        differenceEur: new Decimal(after?.amountEur ?? 0).minus(before?.amountEur ?? 0).toFixed(),
        causes: causesOf({ party: party.code, kind }, old, fresh, pair),
      };
    });
    const versions = new Set(items.flatMap(({ causes }) => causes.flatMap(({ version }) => version ?? [])));
    const [netBefore, netAfter] = [earlier?.totals.net ?? '0.00', statement.totals.net];
    return {
      ...{ id, kind, month, revision, netBefore, netAfter, runId: statement.runId },
      party: { code: party.code, name: party.name },
      earlier: { id: earlier?.id ?? null, revision: found(replaced.revision) },
      differenceEur: centsText(new Decimal(netAfter).minus(netBefore)),
      periods: { ...changed, items },
      sources: await db.upload.findMany({
        where: { version: { in: [...versions] } },
        select: { id: true, version: true, savedAt: true },
      }),
    };
  },
});

export type StatementComparison = Awaited<ReturnType<typeof compareStatement>>;
