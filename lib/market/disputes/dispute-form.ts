import { z } from 'zod';
import { targetKey, type ClaimTarget } from '@/lib/engine/corrections/claims';
import { hasMark, MARK } from '@/lib/engine/imbalance/position';
import { isValidOn } from '@/lib/engine/time/days';
import type { Db } from '@/lib/platform/database/database';
import { loadStatement, type StatementView } from '../statements/get-statement';
import { loadInputs } from '../statements/load-inputs';
import { field } from '../use-case/fields';
import { query } from '../use-case/use-case';
import { statedValues } from './check-claims';
import { DISPUTE_LIMITS } from './limits';
import { loadReviewPeriod } from './review-period';

/** All that a statement's party can give a value of its own for. */
async function targetsOf(db: Db, statement: StatementView): Promise<(ClaimTarget & { name: string })[]> {
  const { members, lines } = statement;
  const { register } = await loadInputs(db, statement, []);
  const assigned = register.points.filter((point) =>
    members.some(({ code, days }) => code === point.party && days.some((day) => isValidOn(point, day))),
  );
  const points = await db.meteringPoint.findMany({
    where: { code: { in: assigned.map(({ point }) => point) } },
    orderBy: { code: 'asc' },
  });
  const readings = points.flatMap(({ code, name }) => {
    const generates = assigned.some(({ point, direction }) => point === code && direction === 'generation');
    const items = ['injection', 'withdrawal'] as const;
    return (generates ? items : items.toReversed()).map((item) => ({ item, subject: code, name }));
  });
  const ofParties = members.flatMap(({ code, name, position }) => {
    if (!lines.some(({ index }) => hasMark(position, index, MARK.settled))) return [];
    const provides = register.parties.some((party) => party.code === code && party.providerFrom);
    const items = ['bought', 'sold', 'up', 'down'] as const;
    return items.slice(0, provides ? 4 : 2).map((item) => ({ item, subject: code, name }));
  });
  return [...readings, ...ofParties, { item: 'price', subject: '', name: '' }];
}

/** The form's choices, and what the statement says for the chosen `periods` (by place in the month) and `targets`. */
export const getDisputeForm = query({
  permission: 'party.read',
  input: z.object({
    id: field.id,
    periods: z.array(z.number().int()).max(DISPUTE_LIMITS.claims).default([]),
    targets: z.array(z.string().max(60)).max(DISPUTE_LIMITS.targets).default([]),
  }),
  async run(context, { id, periods, targets: keys }) {
    const { db } = context;
    const { review } = await loadReviewPeriod(context, id);
    const statement = await loadStatement(context, id);
    const all = statement.lines.map(({ index, period: { start, minutes } }) => ({ index, start, minutes }));
    const chosen = new Set(periods);
    const rows = all.filter(({ index }) => chosen.has(index));
    const targets = await targetsOf(db, statement);
    const columns = [];
    for (const target of [...new Set(keys)].flatMap((key) => targets.find((each) => targetKey(each) === key) ?? [])) {
      const places = rows.map(({ start }) => ({ ...target, start }));
      columns.push({ ...target, stated: await statedValues(db, statement, places) });
    }
    const { kind, month, account } = statement;
    return { id, kind, month, account, review, periods: all, targets, rows, columns };
  },
});

export type DisputeFormData = Awaited<ReturnType<typeof getDisputeForm>>;
