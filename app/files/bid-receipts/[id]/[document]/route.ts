import { browserRoute, download } from '@/app/_lib/respond';
import { downloadBidReceipt } from '@/lib/market/auctions/bid-files';

export const GET = browserRoute<'id' | 'document'>(async ({ caller, params, language: { locale } }) =>
  download(await downloadBidReceipt(caller, { ...params, locale })),
);
