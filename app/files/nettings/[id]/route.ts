import { browserRoute, download } from '@/app/_lib/respond';
import { downloadNetting } from '@/lib/market/billing/download-invoice';

export const GET = browserRoute<'id'>(async ({ caller, params: { id }, language: { locale } }) =>
  download(await downloadNetting(caller, { id, locale })),
);
