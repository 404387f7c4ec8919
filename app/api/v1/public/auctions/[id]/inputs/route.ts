import { download, publicRoute } from '@/app/_lib/respond';
import { downloadAuctionInputs } from '@/lib/market/auctions/read-auctions';

export const GET = publicRoute<'id'>(async ({ caller, params }) =>
  download(await downloadAuctionInputs(caller, params)),
);
