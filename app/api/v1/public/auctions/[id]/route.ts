import { publicRoute } from '@/app/_lib/respond';
import { getAuction } from '@/lib/market/auctions/read-auctions';
import { auctionJson } from '../../../auctions/schemas';

export const GET = publicRoute<'id'>(async ({ caller, params }) =>
  Response.json(auctionJson((await getAuction(caller, params)).auction)),
);
