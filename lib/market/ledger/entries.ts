import { z } from 'zod';
import { addMonths, firstDayOf, monthOf, type Day } from '@/lib/engine/time/days';
import { toDay } from '@/lib/platform/database/columns';
import type { Prisma } from '@/lib/platform/database/generated/client';
import type { MessageKey } from '@/lib/platform/i18n/translator';
import { field } from '../use-case/fields';
import type { PostingKind } from './post';

const day = field.day.optional().catch(undefined);
export const periodFields = { from: day, to: day };

/** Left open, a period is the last twelve months. Its ends may come in either order. */
export function periodOf({ from, to }: { from?: Day; to?: Day }, today: Day): { from: Day; to: Day } {
  const last = to ?? today;
  const first = from ?? firstDayOf(addMonths(monthOf(last), -11));
  return first <= last ? { from: first, to: last } : { from: last, to: first };
}

export const accountField = z
  .string()
  .regex(/^[a-z-]{1,20}(:[\p{L}\d._-]{1,40})?$/u)
  .meta({ example: 'brp:ZANA' });

export const WITH_DOCUMENT = {
  invoice: { select: { id: true, kind: true } },
  netting: { select: { id: true } },
} satisfies Prisma.LedgerTransactionInclude;

export function headOf(transaction: Prisma.LedgerTransactionGetPayload<{ include: typeof WITH_DOCUMENT }>) {
  const { id, reference, invoice, netting } = transaction;
  const kind = transaction.kind as PostingKind;
  const label: MessageKey = invoice ? `billing.kind.${invoice.kind}` : `billing.posting.${kind}`;
  return {
    ...{ transaction: id, kind, label, day: toDay(transaction.day), reference },
    /** Of its document, below the reader's area. */
    path: invoice ? `/invoices/${invoice.id}` : netting && `/invoices/netting/${netting.id}`,
  };
}
