import { browserRoute, download } from '@/app/_lib/respond';
import { downloadUnregistered } from '@/lib/market/billing/download-invoice';

export const GET = browserRoute(async ({ caller, query: { month = '' } }) =>
  download(await downloadUnregistered(caller, { month })),
);
