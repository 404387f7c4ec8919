import { z } from 'zod';
import { Decimal } from '@/lib/engine/quantities/decimal';
import type { Day } from '@/lib/engine/time/days';
import { ATTACHMENT_LIMITS, examineAttachment } from '@/lib/formats/annex/attachment-type';
import { numberUnder } from '@/lib/formats/cells/read-number';
import type { Permission } from '@/lib/platform/access/roles';
import { toDate } from '@/lib/platform/database/columns';
import { BOOKS } from '../ledger/post';
import { notify } from '../notices/notify';
import { attachmentTooLarge, fileFields } from '../registrations/attachments';
import { storeFile } from '../uploads/stored-files';
import { field, optional } from '../use-case/fields';
import { conflict, found, Refusal, type Reason } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { dueDayOf } from './due-day';
import { addFiscalCode, nivfField } from './fiscal-code';
import { standingOf, WITH_STANDING, type DocumentStanding } from './open-documents';
import { visibleInvoices } from './visibility';

/** A stored file is never deleted. */
const MAX_VERSIONS = 10;

/** People copy a total as it is printed. In either language, and with its thousands separators. */
function withoutGrouping(written: string): string {
  const readings = new Set([numberUnder('.', written), numberUnder(',', written)].filter((each) => each !== null));
  // With three digits after its one separator, `1,200` has too many for cents, and so is the larger reading.
  return readings.size > 0 ? Decimal.max(...readings).toFixed() : written;
}

const input = z.object({
  id: field.id,
  number: field.text(60),
  issuedOn: field.day,
  /** With VAT. */
  total: z
    .string()
    .max(40)
    .transform(withoutGrouping)
    .pipe(field.decimal(2, '0', '999999999999999')),
  nivf: optional(nivfField),
  ...fileFields,
});

/** Sellers start their numbers again each year. */
async function isNumberTaken({ db }: Context, document: DocumentStanding, number: string, day: Day): Promise<boolean> {
  const { id, partyId, operatorId } = document;
  const latest = await db.partyInvoice.findMany({
    where: { invoice: { id: { not: id }, partyId, operatorId } },
    distinct: ['invoiceId'],
    orderBy: { id: 'desc' },
  });
  const year = Number(day.slice(0, 4));
  return latest.some(
    (each) => each.number.toLowerCase() === number.toLowerCase() && each.issuedOn.getUTCFullYear() === year,
  );
}

async function faultsOf(context: Context, document: DocumentStanding, sent: z.output<typeof input>) {
  const reasons: Reason[] = [];
  const difference = new Decimal(sent.total).minus(document.total).abs();
  if (!difference.isZero()) {
    const values = { total: { number: document.total }, difference: { number: difference.toFixed(2) } };
    const code = new Decimal(sent.total).eq(document.net) ? 'billing.refusal.withoutVat' : 'billing.refusal.amount';
    reasons.push({ code, field: 'total', values: { ...values, currency: document.currency } });
  }
  if (sent.issuedOn < document.issuedOn || sent.issuedOn > context.today) {
    reasons.push({ code: 'billing.refusal.date', field: 'issuedOn', values: { day: { day: document.issuedOn } } });
  }
  if (await isNumberTaken(context, document, sent.number, sent.issuedOn)) {
    reasons.push({ code: 'billing.refusal.numberTaken', field: 'number' });
  }
  return reasons;
}

const receiving = (permission: Permission) =>
  command({
    action: 'submitPartyInvoice',
    permission,
    lock: BOOKS,
    input,
    async run(context, sent) {
      const { db, now, today, actorName } = context;
      const { id, number, issuedOn, nivf, name, bytes } = sent;
      const row = found(
        await db.invoice.findFirst({ where: { id, ...visibleInvoices(context) }, include: WITH_STANDING }),
      );
      const document = standingOf(row);
      if (document.seller === 'operator' || document.kind === 'internal') throw conflict('billing.refusal.notSeller');
      if (!document.awaited && document.open !== document.total) throw conflict('billing.refusal.beingPaid');
      if ((await db.partyInvoice.count({ where: { invoiceId: id } })) >= MAX_VERSIONS) {
        throw conflict('billing.refusal.tooManyVersions', { limit: String(MAX_VERSIONS) });
      }
      if (bytes.length > ATTACHMENT_LIMITS.bytes) throw attachmentTooLarge();
      const reasons = await faultsOf(context, document, sent);
      const examined = examineAttachment(name, bytes);
      if ('fault' in examined) {
        reasons.push({ code: `applications.files.${examined.fault}`, field: 'file', values: { name } });
      }
      if ('fault' in examined || reasons.length > 0) throw new Refusal('invalid', reasons);

      // A party cannot put off what it owes by sending its credit note late, nor a due day by sending a new copy.
      const dueOn = document.dueOn ?? (await dueDayOf(db, document.month, today));
      const file = await storeFile(context, { name: examined.name, bytes });
      await db.partyInvoice.create({
        data: {
          ...{ invoiceId: id, number, issuedOn: toDate(issuedOn), dueOn: toDate(dueOn), fileId: file.id },
          ...{ createdAt: now, createdByName: actorName },
        },
      });
      if (nivf) await addFiscalCode(context, id, nivf);
      if (permission !== 'money.write') {
        await notify(
          context,
          { staff: 'money.write' },
          {
            topic: 'money',
            title: 'billing.notice.received',
            values: { party: document.name, number, day: { day: dueOn } },
            href: `/operator/invoices/${id}`,
          },
        );
      }
      const details = { id, number, issuedOn, nivf, sha256: file.sha256 };
      return { result: { dueOn }, audit: { subject: document.number, details } };
    },
  });

/** IBR 13(4)(b): whoever the operator owes sends its own invoice, which must come to the prepared amount. */
export const submitPartyInvoice = receiving('money.claim');
export const submitNeighbourInvoice = receiving('neighbour.write');
/** For one that came on paper or by mail. */
export const recordPartyInvoice = receiving('money.write');
