import { z } from 'zod';
import type { InvoiceSides } from '@/lib/formats/invoices/invoice-data';
import { fromJson, toDay } from '@/lib/platform/database/columns';
import type { Netting } from '@/lib/platform/database/generated/client';
import { field } from '../use-case/fields';
import { listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { planNetting } from './netting';
import { ownPartyId } from './visibility';

const summaryOf = ({ id, number, sides, issuedOn, receivable, payable, createdAt, createdByName }: Netting) => ({
  ...{ id, number, createdAt, createdByName, sides: fromJson<InvoiceSides>(sides), issuedOn: toDay(issuedOn) },
  ...{ receivable: receivable.toFixed(2), payable: payable.toFixed(2), net: receivable.minus(payable).toFixed(2) },
});

/** The statements, newest first, and the requests that wait, each with what netting would give today. */
export const listNettings = query({
  permission: 'records.read',
  input: listInput('none'),
  async run(context, { page }) {
    const { db } = context;
    const where = { partyId: ownPartyId(context) };
    const rows = await db.netting.findMany({ where, orderBy: { transactionId: 'desc' }, ...pageWindow(page) });
    const waiting = await db.nettingRequest.findMany({
      where: { ...where, closedAt: null },
      include: { party: { select: { code: true, name: true } } },
      orderBy: { requestedAt: 'asc' },
    });
    const requests = [];
    for (const { id, partyId, party, requestedAt, requestedByName } of waiting) {
      const { receivable, payable, net, possible, awaited } = await planNetting(context, partyId);
      requests.push({ id, party, requestedAt, requestedByName, receivable, payable, net, possible, awaited });
    }
    return { ...pageOf(rows.map(summaryOf), page, await db.netting.count({ where })), requests };
  },
});

export const getNetting = query({
  permission: 'records.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const row = found(
      await context.db.netting.findFirst({
        where: { id, partyId: ownPartyId(context) },
        include: {
          lines: {
            include: { invoice: { select: { kind: true, direction: true } } },
            orderBy: [{ dueOn: 'asc' }, { invoice: { transactionId: 'asc' } }],
          },
        },
      }),
    );
    const lines = row.lines.map(({ invoiceId, invoice, number, issuedOn, dueOn, open, offset }) => ({
      ...{ id: invoiceId, ...invoice, number, issuedOn: toDay(issuedOn), dueOn: toDay(dueOn) },
      ...{ open: open.toFixed(2), left: open.minus(offset).toFixed(2) },
    }));
    return { ...summaryOf(row), lines, dueOn: lines.find(({ left }) => left !== '0.00')?.dueOn ?? null };
  },
});
