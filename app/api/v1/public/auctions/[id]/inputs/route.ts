import { download, publicRoute } from '@/app/_lib/respond';
import { downloadAuctionInputs } from '@/lib/market/auctions/read-auctions';
import { validated } from '../../../validators';

export const GET = publicRoute<'id'>(async ({ request, caller, params }) => {
  const file = await downloadAuctionInputs(caller, params);
  // A cleared auction's bids and result never change, so its id stands for them.
  return validated(request, { content: ['inputs', params.id] }, () => download(file));
});
