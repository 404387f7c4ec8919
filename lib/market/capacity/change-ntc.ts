import { z } from 'zod';
import { directionName, loadBorders } from '../borders/borders';
import { notify } from '../notices/notify';
import { loadParameters } from '../rules/load-rules';
import { field } from '../use-case/fields';
import { denied, found, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, userOf, type Context } from '../use-case/use-case';
import { describeSpan, MAX_MW, noteField, optionalWhole, spanValues, wholeField } from './capacity-fields';
import { withSpan } from './columns';
import { CAPACITY_LOCK } from './lock';
import { ntcInput, planNtc, saveNtc } from './plan-ntc';

export const MAX_ANSWERS = 2000;

export const enterNtc = command({
  permission: 'capacity.write',
  action: 'enterNtc',
  lock: CAPACITY_LOCK,
  input: ntcInput,
  async run(context, input) {
    const { planned, reasons } = planNtc(await loadBorders(context.db), await loadParameters(context.db), input);
    refuseIfAny(reasons);
    const ids = await saveNtc(context, planned);
    const { border, basis, ttcMw, trmMw, ntcMw, note, ...span } = planned[0]!;
    const subject = planned.map(({ flow }) => directionName(border, flow)).join(', ');
    const after = { basis, ...describeSpan(span), ttcMw, trmMw, ntcMw };
    return { result: { ids, ntcMw }, audit: { subject, details: { after, reason: note } } };
  },
});

const answerFields = {
  ids: z.array(wholeField(1, 999_999_999)).min(1).max(MAX_ANSWERS),
  /** Left out, the neighbour agrees with each figure. */
  ntcMw: optionalWhole(0, MAX_MW),
};

interface Answer {
  ids: number[];
  ntcMw: number | null;
  note: string | null;
}

/** `operatorId` is the neighbour that answers, or `null` where staff record its answer. */
async function answer(context: Context, { ids, ntcMw, note }: Answer, operatorId: string | null) {
  const { db, now, actorName } = context;
  const borders = await loadBorders(db);
  const rows = await db.ntcEntry.findMany({
    where: { id: { in: ids }, border: { neighbourId: operatorId ?? undefined } },
    include: { answers: { orderBy: { id: 'asc' } } },
  });
  if (rows.length !== new Set(ids).size) throw denied('notFound');
  const entries = rows.map((row) => ({
    ...withSpan(row),
    border: found(borders.find(({ id }) => id === row.borderId)),
  }));
  const differing = entries.filter((entry) => ntcMw !== null && ntcMw !== entry.ntcMw);
  const reasons: Reason[] = [];
  if (differing.length > 0 && !note) reasons.push({ code: 'capacity.refusal.whyDiffers', field: 'note' });
  // The neighbour's own word is not for staff to replace.
  if (!operatorId && entries.some(({ answers }) => answers.some(({ byStaff }) => !byStaff))) {
    reasons.push({ code: 'capacity.refusal.answeredByNeighbour' });
  }
  refuseIfAny(reasons);

  await db.ntcAnswer.createMany({
    data: entries.map((entry) => ({
      ...{ entryId: entry.id, ntcMw: ntcMw ?? entry.ntcMw, note, byStaff: !operatorId },
      ...{ createdAt: now, createdByName: actorName },
    })),
  });
  const first = entries[0]!;
  const direction = directionName(first.border, first.flow);
  if (operatorId) {
    const operator = first.border.neighbour.name;
    const words =
      ntcMw !== null && differing.length > 0
        ? ({ title: 'capacity.notice.differs', body: 'capacity.notice.differsBody' } as const)
        : ({ title: 'capacity.notice.agreed' } as const);
    const values = {
      operator,
      direction,
      count: entries.length,
      ...spanValues(first),
      own: first.ntcMw,
      theirs: ntcMw ?? 0,
      reason: note ?? '',
    };
    await notify(
      context,
      { staff: 'capacity.write' },
      { topic: 'capacity', ...words, values, href: `/operator/capacity?border=${first.border.code}` },
    );
  }
  const subject = [...new Set(entries.map(({ border, flow }) => directionName(border, flow)))].join(', ');
  return { result: undefined, audit: { subject, details: { versions: ids, ntcMw, reason: note } } };
}

/** CAP 5(3): the neighbour agrees, or gives its own figure. It may change its answer later. */
export const answerNtc = command({
  permission: 'neighbour.write',
  action: 'answerNtc',
  lock: CAPACITY_LOCK,
  input: z.object({ ...answerFields, note: noteField }),
  run: (context, input) => answer(context, input, found(userOf(context).operator).id),
});

/** For a neighbour that answers by letter or mail. The note says where its answer is. */
export const recordNtcAnswer = command({
  permission: 'capacity.write',
  action: 'recordNtcAnswer',
  lock: CAPACITY_LOCK,
  input: z.object({ ...answerFields, note: field.text(500) }),
  run: (context, input) => answer(context, input, null),
});
