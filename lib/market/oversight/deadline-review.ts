import { timingOf, TIMINGS, type Timing } from '@/lib/engine/insight/deadlines';
import { choicesOf, rangeInput, rangeOf } from '../insight/range';
import { query } from '../use-case/use-case';
import { linesOf } from './audit-entries';
import { DUTIES, during, loadDuties, type Duty } from './duties';
import { interventionFilter } from './interventions';

const countOf = (duties: readonly { timing: Timing }[]) =>
  Object.fromEntries(TIMINGS.map((each) => [each, duties.filter(({ timing }) => timing === each).length])) as Record<
    Timing,
    number
  >;

const isMissed = ({ daysLate }: { daysLate: number }): number => Number(daysLate > 0);

/** Whether OST keeps its deadlines, the missed ones first, and every manual intervention in these months. */
export const getDeadlineReview = query({
  permission: 'audit.read',
  input: rangeInput,
  async run(context, input) {
    const { db, today } = context;
    const range = rangeOf(input, today);
    const duties = (await loadDuties(context, range))
      .map((duty) => ({ ...duty, ...timingOf(duty.due, duty.doneOn, today) }))
      .sort((a, b) => isMissed(b) - isMissed(a) || (b.due ?? b.month).localeCompare(a.due ?? a.month));
    const entries = await db.auditEntry.findMany({
      where: { AND: [await interventionFilter(db), { at: during(range) }] },
      orderBy: { sequence: 'desc' },
    });
    return {
      ...range,
      choices: (await choicesOf(context)).filter((month) => month <= today),
      totals: countOf(duties),
      kinds: (Object.keys(DUTIES) as Duty['kind'][]).map((kind) => ({
        kind,
        ...countOf(duties.filter((duty) => duty.kind === kind)),
      })),
      duties,
      interventions: await linesOf(db, entries),
    };
  },
});

export type DeadlineReview = Awaited<ReturnType<typeof getDeadlineReview>>;
