import { download, otherMethod, tokenRoute } from '@/app/_lib/respond';
import { downloadBidFile } from '@/lib/market/auctions/bid-files';

export const GET = tokenRoute<'id'>(async ({ caller, params, query }) =>
  download(await downloadBidFile(caller, { ...params, for: query.for, document: 'allocation' })),
);

export { otherMethod as DELETE, otherMethod as PATCH, otherMethod as POST, otherMethod as PUT };
