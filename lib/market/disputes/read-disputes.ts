import { z } from 'zod';
import { effectOfClaims } from '@/lib/engine/corrections/claims';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { loadStatement } from '../statements/get-statement';
import { loadFile } from '../uploads/stored-files';
import { field, optional } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { AWAITING_CORRECTION, DISPUTE_STATUSES, loadDispute, visibleDisputes, WITH_STATEMENT } from './dispute';
import { loadReviewPeriod } from './review-period';

const LISTED = {
  omit: { claims: true, reason: true, decision: true },
  include: { ...WITH_STATEMENT, messages: { select: { fromStaff: true }, orderBy: { id: 'desc' }, take: 1 } },
} satisfies Prisma.DisputeDefaultArgs;

function rowOf({ statement, messages, effectEur, ...dispute }: Prisma.DisputeGetPayload<typeof LISTED>) {
  const { kind, party, run } = statement;
  const waitsFor = dispute.status !== 'open' ? null : messages[0]?.fromStaff ? ('party' as const) : ('staff' as const);
  return { ...dispute, kind, party, revision: found(run.revision), effectEur: effectEur.toFixed(2), waitsFor };
}

export type DisputeRow = ReturnType<typeof rowOf>;

export const DISPUTE_FILTERS = [...DISPUTE_STATUSES, 'toCorrect'] as const;

const SORTS = {
  number: (dir: Prisma.SortOrder = 'desc') => ({ number: dir }),
  month: (dir: Prisma.SortOrder = 'desc') => ({ month: dir }),
  party: (dir: Prisma.SortOrder = 'asc') => ({ statement: { party: { name: dir } } }),
  effect: (dir: Prisma.SortOrder = 'desc') => ({ effectEur: dir }),
};

export const listDisputes = query({
  permission: 'statements.read',
  input: listInput('number', 'month', 'party', 'effect').extend({
    month: optional(field.month),
    status: optional(z.enum(DISPUTE_FILTERS)),
  }),
  async run(context, { q, sort, dir, page, month, status }) {
    const { db } = context;
    const visible = visibleDisputes(context);
    const where: Prisma.DisputeWhereInput = {
      ...visible,
      ...(status === 'toCorrect' ? AWAITING_CORRECTION : { status: status ?? undefined }),
      month: month ?? undefined,
      statement: q ? { party: { OR: [{ name: containing(q) }, { code: containing(q) }] } } : undefined,
    };
    const orderBy = [SORTS[sort](dir), SORTS.number()];
    const rows = await db.dispute.findMany({ where, ...LISTED, orderBy, ...pageWindow(page) });
    const months = await db.dispute.groupBy({ where: visible, by: ['month'], orderBy: { month: 'desc' } });
    return {
      ...pageOf(rows.map(rowOf), page, await db.dispute.count({ where })),
      months: months.map((each) => each.month),
    };
  },
});

/** Whether a statement can be disputed, and its party's disputes of that month. */
export const getStatementReview = query({
  permission: 'statements.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { review, statement } = await loadReviewPeriod(context, id);
    const where = { partyId: statement.partyId, month: statement.month };
    const disputes = await context.db.dispute.findMany({ where, ...LISTED, orderBy: SORTS.number() });
    return { ...review, corrects: statement.corrects, disputes: disputes.map(rowOf) };
  },
});

export const getDispute = query({
  permission: 'statements.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db } = context;
    const dispute = await loadDispute(context, id);
    const { month, partyId, account, correctedIn } = dispute;
    const { lines, kind } = await loadStatement(context, dispute.statementId);
    const files = await db.disputeFile.findMany({
      where: { disputeId: id },
      include: { file: true },
      orderBy: { file: { name: 'asc' } },
    });
    const filesOf = (messageId: number | null) =>
      files
        .filter((each) => each.messageId === messageId)
        .map((each) => ({ id: each.id, name: each.file.name, size: each.file.size }));
    const messages = await db.disputeMessage.findMany({ where: { disputeId: id }, orderBy: { id: 'asc' } });
    const corrected =
      correctedIn && correctedIn !== dispute.revision
        ? await db.statement.findFirst({ where: { partyId, account, run: { month, revision: correctedIn } } })
        : null;
    return {
      ...dispute,
      effect: effectOfClaims(lines, dispute.claims, kind),
      files: filesOf(null),
      messages: messages.map((message) => ({ ...message, files: filesOf(message.id) })),
      correctedStatementId: corrected?.id ?? null,
    };
  },
});

export type DisputeDetail = Awaited<ReturnType<typeof getDispute>>;

export const downloadDisputeFile = query({
  permission: 'statements.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const where = { id, dispute: visibleDisputes(context) };
    return loadFile(context, found(await context.db.disputeFile.findFirst({ where, include: { file: true } })).file);
  },
});
