import { z } from 'zod';
import { isZero, sumOf } from '@/lib/engine/billing/documents';
import type { Day } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import type { InvoiceSides } from '@/lib/formats/invoices/invoice-data';
import { fromJson, toDay } from '@/lib/platform/database/columns';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import type { InvoiceLine } from './billable';
import { loadOpenDocuments, standingOf, WITH_STANDING, type DocumentStanding } from './open-documents';
import { sourceLabel, sourceNames } from './source-label';
import { visibleInvoices } from './visibility';

export const INVOICE_FILTERS = ['open', 'overdue', 'awaited', 'settled', 'unregistered'] as const;

const isOverdue = ({ open, dueOn }: DocumentStanding, today: Day) => !isZero(open) && dueOn !== null && dueOn < today;

function statusOf(document: DocumentStanding, today: Day) {
  if (document.kind === 'internal') return 'internal';
  if (isOverdue(document, today)) return 'overdue';
  if (document.awaited) return 'awaited';
  return isZero(document.open) ? 'settled' : document.open === document.total ? 'open' : 'partly';
}

const itemOf = (document: DocumentStanding, today: Day) =>
  ({ ...document, label: sourceLabel(document.source), status: statusOf(document, today) }) as const;

export type InvoiceItem = ReturnType<typeof itemOf>;

const AWAITED = { seller: 'counterparty', kind: { not: 'internal' }, claims: { none: {} } } as const;

function withStatus(status: (typeof INVOICE_FILTERS)[number], open: DocumentStanding[], today: Day) {
  const ids = (documents: DocumentStanding[]) => documents.map(({ id }) => id);
  return {
    open: { id: { in: ids(open) } },
    overdue: { id: { in: ids(open.filter((document) => isOverdue(document, today))) } },
    awaited: AWAITED,
    settled: { id: { notIn: ids(open) }, kind: { not: 'internal' as const } },
    unregistered: { seller: 'operator' as const, kind: { not: 'internal' as const }, fiscalCodes: { none: {} } },
  }[status];
}

/** A neutrality figure names the operator's losses as a source of their own. */
const withSource = (source: string): Prisma.InvoiceWhereInput =>
  source === 'losses' ? { kind: 'internal' } : { source };

const lenient = <Schema extends z.ZodType>(schema: Schema) => schema.optional().catch(undefined);

/** The newest first, with what is open in each currency and direction. */
export const listInvoices = query({
  permission: 'documents.read',
  input: listInput('transactionId', 'number', 'month', 'total').extend({
    month: lenient(field.month),
    source: lenient(field.code),
    party: lenient(field.code),
    status: lenient(z.enum(INVOICE_FILTERS)),
  }),
  async run(context, { q, sort, dir, page, month, source, party, status }) {
    const { db, today } = context;
    const visible = visibleInvoices(context);
    const open = await loadOpenDocuments(context, visible);
    const text = containing(q);
    const named = { OR: [{ code: text }, { name: text }] };
    const matches = [{ number: text }, { party: named }, { operator: named }, { claims: { some: { number: text } } }];
    const where: Prisma.InvoiceWhereInput = {
      AND: [
        ...[visible, { month }, q ? { OR: matches } : {}, source ? withSource(source) : {}],
        party ? { OR: [{ party: { code: party } }, { operator: { code: party } }] } : {},
        status ? withStatus(status, open, today) : {},
      ],
    };
    const rows = await db.invoice.findMany({
      where,
      include: WITH_STANDING,
      orderBy: [{ [sort]: dir ?? (sort === 'transactionId' ? 'desc' : 'asc') }, { id: 'asc' }],
      ...pageWindow(page),
    });
    const months = await db.invoice.groupBy({ by: ['month'], where: visible, orderBy: { month: 'desc' } });
    const items = rows.map((row) => itemOf(standingOf(row), today));
    return {
      ...pageOf(items, page, await db.invoice.count({ where })),
      months: months.map((each) => each.month),
      sources: sourceNames().map((name) => ({ name, label: sourceLabel(name) })),
      balances: [...groupBy(open, ({ currency, direction }) => `${currency} ${direction}`)]
        .toSorted(([a], [b]) => a.localeCompare(b))
        .map(([, documents]) => ({
          ...{ currency: documents[0].currency, direction: documents[0].direction, count: documents.length },
          open: sumOf(documents.map((document) => document.open)),
        })),
    };
  },
});

/** The documents for which the reader, or for staff anyone, has yet to send its own invoice. */
export const listAwaitedInvoices = query({
  permission: 'documents.read',
  input: z.object({}),
  async run(context) {
    const rows = await context.db.invoice.findMany({
      where: { ...visibleInvoices(context), ...AWAITED },
      include: WITH_STANDING,
      orderBy: { transactionId: 'asc' },
    });
    return rows.map((row) => ({ ...standingOf(row), late: toDay(row.issuedOn) < context.today }));
  },
});

export const getInvoice = query({
  permission: 'documents.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db, today } = context;
    const row = found(
      await db.invoice.findFirst({
        where: { id, ...visibleInvoices(context) },
        include: {
          ...WITH_STANDING,
          claims: { orderBy: { id: 'desc' }, include: { file: { select: { name: true } } } },
          fiscalCodes: { orderBy: { id: 'desc' }, take: 1 },
          preceding: { include: WITH_STANDING },
          following: { include: WITH_STANDING, orderBy: { transactionId: 'asc' } },
          nettingLines: { select: { netting: { select: { id: true, number: true } } } },
          batch: { select: { proposedByName: true } },
        },
      }),
    );
    const [claim] = row.claims;
    return {
      ...itemOf(standingOf(row), today),
      sides: fromJson<InvoiceSides>(row.sides),
      lines: fromJson<InvoiceLine[]>(row.lines),
      ...{ eurAll: row.eurAll?.toFixed() ?? null, vatPercent: row.vatPercent.toFixed(), vat: row.vat.toFixed(2) },
      /** As it was set on issue, for an invoice sent that same day. */
      firstDueOn: toDay(row.dueOn),
      ...{ createdAt: row.createdAt, createdByName: row.createdByName, transactionId: row.transactionId },
      proposedByName: row.batch?.proposedByName ?? null,
      nivf: row.fiscalCodes[0]?.nivf ?? null,
      received: claim ? { fileName: claim.file.name, at: claim.createdAt, byName: claim.createdByName } : null,
      preceding: row.preceding && itemOf(standingOf(row.preceding), today),
      following: row.following.map((each) => itemOf(standingOf(each), today)),
      nettings: row.nettingLines.map(({ netting }) => netting),
      today,
    };
  },
});

export type InvoiceDetail = Awaited<ReturnType<typeof getInvoice>>;
