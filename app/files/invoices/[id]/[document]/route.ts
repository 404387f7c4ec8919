import { browserRoute, download } from '@/app/_lib/respond';
import { downloadInvoice } from '@/lib/market/billing/download-invoice';

export const GET = browserRoute<'id' | 'document'>(async ({ caller, params, language: { locale } }) =>
  download(await downloadInvoice(caller, { ...params, locale })),
);
