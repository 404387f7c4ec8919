import { z } from 'zod';
import { isDay } from '@/lib/engine/time/days';
import { previewText } from '@/lib/formats/bytes/preview-text';
import { sha256 } from '@/lib/platform/access/secrets';
import { AREA_OF_ROLE, may } from '@/lib/platform/access/roles';
import { fromJson, toDate, toOptionalDay } from '@/lib/platform/database/columns';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { DocumentDirection, DocumentKind } from '@/lib/platform/database/generated/enums';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found, type Reason } from '../use-case/refusal';
import { query, userOf, type Context } from '../use-case/use-case';
import type { DocumentReceipt } from './archive';

export const DOCUMENT_KINDS = Object.values(DocumentKind);
export const DOCUMENT_STATES = ['accepted', 'refused', 'sent'] as const;

const STATE_FILTERS = {
  accepted: { accepted: true },
  refused: { accepted: false },
  sent: { direction: DocumentDirection.sent },
};
const PREVIEW_BYTES = 6_000;
const named = { select: { code: true, name: true } };
const SUMMARY = { omit: { bytes: true }, include: { party: named, operator: named } } as const;

/** A participant sees its own and those that it sent for another; a neighbour its own; the rest all but the sealed. */
export function visibleDocuments(context: Pick<Context, 'actor'>): Prisma.MarketDocumentWhereInput {
  const { role, party, operator } = userOf(context);
  if (AREA_OF_ROLE[role] === 'participant') {
    const { id } = found(party);
    // A viewer acts for nobody, so what its company sent for another is not its to read.
    const acts = may(role, 'schedules.submit') || may(role, 'bids.submit');
    return acts ? { OR: [{ partyId: id }, { delegateId: id }] } : { partyId: id };
  }
  if (AREA_OF_ROLE[role] === 'neighbour') return { operatorId: { in: operator ? [operator.id] : [] } };
  return { seals: { none: {} } };
}

function summaryOf(row: Prisma.MarketDocumentGetPayload<typeof SUMMARY>) {
  const { id, at, direction, kind, byName, byApi, reference, revision, name, size, sha256, answersId } = row;
  return {
    ...{ id, at, direction, kind, byName, byApi, reference, revision, name, size, sha256, answersId },
    owner: row.party ?? row.operator,
    day: toOptionalDay(row.day),
    state: (row.accepted === null ? 'sent' : row.accepted ? 'accepted' : 'refused') as (typeof DOCUMENT_STATES)[number],
    reasons: fromJson<Reason[] | null>(row.reasons) ?? [],
    receipt: fromJson<DocumentReceipt | null>(row.receipt),
  };
}

export type DocumentSummary = ReturnType<typeof summaryOf>;

export const listDocuments = query({
  permission: 'documents.read',
  input: listInput('at', 'day').extend({
    kind: z.enum(DOCUMENT_KINDS).optional().catch(undefined),
    status: z.enum(DOCUMENT_STATES).optional().catch(undefined),
    day: field.day.optional().catch(undefined),
  }),
  async run(context, { q, sort, dir = 'desc', page, kind, status, day }) {
    const text = containing(q);
    const owner = { OR: [{ code: text }, { name: text }, { eic: q.toUpperCase() }] };
    const searched: Prisma.MarketDocumentWhereInput[] = [
      ...[{ name: text }, { reference: text }, { byName: text }, { party: owner }, { operator: owner }],
      ...(/^[\da-f]{8,64}$/i.test(q) ? [{ sha256: { startsWith: q.toLowerCase() } }] : []),
      ...(isDay(q) && q.startsWith('20') ? [{ day: toDate(q) }] : []),
    ];
    const where = {
      AND: [visibleDocuments(context), q ? { OR: searched } : {}, status ? STATE_FILTERS[status] : {}],
      kind,
      day: day ? toDate(day) : undefined,
    };
    const byDay = sort === 'day' ? [{ day: { sort: dir, nulls: 'last' as const } }] : [];
    const orderBy = [...byDay, { at: dir }, { sequence: dir }];
    const rows = await context.db.marketDocument.findMany({ where, ...SUMMARY, orderBy, ...pageWindow(page) });
    return pageOf(rows.map(summaryOf), page, await context.db.marketDocument.count({ where }));
  },
});

/** With the document that it answers or that answers it, and its other revisions. */
export const getDocument = query({
  permission: 'documents.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { marketDocument } = context.db;
    const among = (where: Prisma.MarketDocumentWhereInput) => ({
      where: { AND: [visibleDocuments(context), where] },
      ...SUMMARY,
    });
    const row = found(await marketDocument.findFirst(among({ id })));
    const { partyId, operatorId, kind, direction, reference, day } = row;
    const paired = await marketDocument.findFirst(among(row.answersId ? { id: row.answersId } : { answersId: id }));
    const others = among({ partyId, operatorId, kind, direction, reference, day, id: { not: id } });
    const revisions = reference
      ? await marketDocument.findMany({ ...others, orderBy: { sequence: 'desc' }, take: 20 })
      : [];
    const head = await context.sql.query<{ head: Buffer }>(
      'SELECT substring("bytes" FOR $2::int) AS head FROM "MarketDocument" WHERE "id" = $1',
      [id, PREVIEW_BYTES],
    );
    return {
      ...summaryOf(row),
      paired: paired && summaryOf(paired),
      revisions: revisions.map(summaryOf),
      preview: previewText(head.rows[0]!.head),
      previewIsWhole: row.size <= PREVIEW_BYTES,
    };
  },
});

/** With `answer`, the acknowledgement that the document got. */
export const downloadDocument = query({
  permission: 'documents.read',
  input: z.object({ id: field.id, answer: field.flag }),
  async run(context, { id, answer }) {
    const where = { AND: [visibleDocuments(context), answer ? { answersId: id } : { id }] };
    const row = found(await context.db.marketDocument.findFirst({ where }));
    if (sha256(row.bytes) !== row.sha256) throw new Error(`The document ${row.id} does not match its checksum`);
    return { name: row.name, bytes: row.bytes, format: row.direction === 'sent' ? 'xml' : undefined };
  },
});
