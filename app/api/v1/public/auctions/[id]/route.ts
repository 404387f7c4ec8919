import { publicRoute } from '@/app/_lib/respond';
import { getAuction } from '@/lib/market/auctions/read-auctions';
import { auctionJson } from '../../../auctions/schemas';
import { validated } from '../../validators';

export const GET = publicRoute<'id'>(async ({ request, caller, params }) =>
  validated(request, { content: auctionJson((await getAuction(caller, params)).auction) }),
);
