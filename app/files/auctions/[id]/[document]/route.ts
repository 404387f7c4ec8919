import { browserRoute, download } from '@/app/_lib/respond';
import { downloadBidFile } from '@/lib/market/auctions/bid-files';

export const GET = browserRoute<'id' | 'document'>(async ({ caller, params, query, language: { locale } }) =>
  download(await downloadBidFile(caller, { ...params, for: query.for, locale })),
);
