import { browserRoute, download } from '@/app/_lib/respond';
import { downloadRights } from '@/lib/market/rights/rights-document';

export const GET = browserRoute(async ({ caller, query }) =>
  download(await downloadRights(caller, query as Parameters<typeof downloadRights>[1])),
);
