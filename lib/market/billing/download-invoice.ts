import { zipSync } from 'fflate';
import { z } from 'zod';
import { invoicePdf } from '@/lib/formats/invoices/invoice-pdf';
import { nettingPdf } from '@/lib/formats/invoices/netting-pdf';
import { writeUbl } from '@/lib/formats/invoices/write-ubl';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { isDemo } from '../installation/installation';
import { loadFile } from '../uploads/stored-files';
import { field } from '../use-case/fields';
import { denied, found } from '../use-case/refusal';
import { query, type Context } from '../use-case/use-case';
import { invoiceInWords } from './invoice-in-words';
import { getInvoice } from './read-invoices';
import { getNetting } from './read-netting';

const locale = z.enum(LOCALES);

export const demoStamp = async ({ db }: Context): Promise<string> => ((await isDemo(db)) ? 'DEMO' : '');

/** `original` is the file of the counterparty's own invoice. */
export const downloadInvoice = query({
  permission: 'documents.read',
  input: z.object({ id: field.id, document: z.string().max(20), locale }),
  async run(context, input): Promise<{ name: string; bytes: Uint8Array; format?: string }> {
    const invoice = await getInvoice(context, input);
    if (input.document === 'original') {
      const claim = await context.db.partyInvoice.findFirst({
        where: { invoiceId: invoice.id },
        include: { file: true },
        orderBy: { id: 'desc' },
      });
      return loadFile(context, found(claim).file);
    }
    const words = language(input.locale);
    const data = invoiceInWords(invoice, words);
    if (input.document === 'pdf') {
      return {
        name: `${data.number}.pdf`,
        format: 'pdf',
        bytes: await invoicePdf(data, await demoStamp(context), words),
      };
    }
    if (input.document !== 'ubl' || data.kind === 'internal') throw denied('notFound');
    return { name: `${data.number}.xml`, format: 'xml', bytes: writeUbl(data, words) };
  },
});

/** The operator's documents of a month that have no NIVF yet, for the software that registers them. */
export const downloadUnregistered = query({
  permission: 'desk.read',
  input: z.object({ month: field.month }),
  async run(context, { month }) {
    const rows = await context.db.invoice.findMany({
      where: { month, seller: 'operator', kind: { not: 'internal' }, fiscalCodes: { none: {} } },
      select: { id: true },
      orderBy: { number: 'asc' },
    });
    const files: Record<string, Uint8Array> = {};
    for (const { id } of rows) {
      const { name, bytes } = await downloadInvoice(context, { id, document: 'ubl', locale: 'sq' });
      files[name] = bytes;
    }
    return { name: `invoices-${month}-ubl.zip`, format: 'zip', bytes: zipSync(files) };
  },
});

export const downloadNetting = query({
  permission: 'records.read',
  input: z.object({ id: field.id, locale }),
  async run(context, input) {
    const netting = await getNetting(context, input);
    const bytes = await nettingPdf(netting, await demoStamp(context), language(input.locale));
    return { name: `${netting.number}.pdf`, format: 'pdf', bytes };
  },
});
