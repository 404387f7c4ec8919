import { ibr } from '@/lib/engine/rules/articles';
import type { Day } from '@/lib/engine/time/days';
import { fromJson } from '@/lib/platform/database/columns';
import { latestRevision } from '../corrections/revisions';
import type { RunTerms } from '../settlement/run-terms';
import { visibleStatements } from '../statements/visibility';
import { found, type Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

export interface ReviewPeriod {
  until: Day;
  /** Why the statement cannot be disputed now; `null` while it can. */
  closed: Reason | null;
  /** The party's statement in the latest revision, where this one is replaced. */
  successorId: string | null;
}

/** IBR 13(3), 13(9): from a statement's publication to the end of the last day that it prints. */
export async function loadReviewPeriod(context: Context, id: string) {
  const { db, today } = context;
  const { run, ...statement } = found(
    await db.statement.findFirst({
      where: { AND: [{ id }, visibleStatements(context)] },
      include: { run: { select: { month: true, revision: true, preliminary: true, terms: true } } },
    }),
  );
  const { month, revision, preliminary } = run;
  const { report, disputesUntil: until } = fromJson<RunTerms>(run.terms).calendar;
  const latest = await latestRevision(db, month);
  const replacedBy = revision && latest && latest.id !== statement.runId ? latest : null;
  const later = replacedBy
    ? await db.statement.findMany({ where: { runId: replacedBy.id, partyId: statement.partyId } })
    : [];

  function whyClosed(): Reason | null {
    if (!revision) return { code: 'disputes.closed.notYet', values: { day: { day: report } }, article: ibr('13(2)') };
    if (replacedBy) return { code: 'disputes.closed.replaced', values: { revision: String(replacedBy.revision) } };
    if (today > until) return { code: 'disputes.closed.over', values: { day: { day: until } }, article: ibr('13(9)') };
    return null;
  }
  const successor = later.find(({ account }) => account === statement.account) ?? later[0];
  const review: ReviewPeriod = { until, closed: whyClosed(), successorId: successor?.id ?? null };
  const corrects = !preliminary && (revision ? revision > 1 : latest !== null);
  return { review, statement: { ...statement, month, corrects } };
}
