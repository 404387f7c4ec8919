import { z } from 'zod';
import type { Permission } from '@/lib/platform/access/roles';
import { BOOKS } from '../ledger/post';
import { because, field } from '../use-case/fields';
import { conflict, found, refuseIfAny } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { ownPartyId, visibleInvoices } from './visibility';

export const nivfField = field
  .text(60)
  .toLowerCase()
  .refine((text) => z.guid().safeParse(text).success, because('billing.refusal.nivf'));

/** A typing error is put right by a newer entry, which frees the old code. */
export async function addFiscalCode({ db, now, actorName }: Context, invoiceId: string, nivf: string): Promise<void> {
  const others = await db.invoice.findMany({
    where: { id: { not: invoiceId }, fiscalCodes: { some: { nivf } } },
    select: { fiscalCodes: { orderBy: { id: 'desc' }, take: 1 } },
  });
  if (others.some(({ fiscalCodes }) => fiscalCodes[0]?.nivf === nivf)) {
    refuseIfAny([{ code: 'billing.refusal.nivfTaken', field: 'nivf' }]);
  }
  await db.fiscalCode.create({ data: { invoiceId, nivf, createdAt: now, createdByName: actorName } });
}

const recording = (permission: Permission) =>
  command({
    action: 'recordNivf',
    permission,
    lock: BOOKS,
    input: z.object({ id: field.id, nivf: nivfField }),
    async run(context, { id, nivf }) {
      const invoice = found(await context.db.invoice.findFirst({ where: { id, ...visibleInvoices(context) } }));
      if (invoice.kind === 'internal' || (ownPartyId(context) && invoice.seller === 'operator')) {
        throw conflict('billing.refusal.notSeller');
      }
      await addFiscalCode(context, id, nivf);
      return { result: undefined, audit: { subject: invoice.number, details: { id, nivf } } };
    },
  });

/** The code that the tax administration returns once certified software has registered the document. */
export const recordNivf = recording('money.write');
export const recordOwnNivf = recording('money.claim');
