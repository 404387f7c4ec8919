import type { z } from 'zod';
import { publicRoute } from '@/app/_lib/respond';
import { hrefOf } from '@/components/ui/address';
import { listAuctions } from '@/lib/market/auctions/read-auctions';
import { auctionJson, auctionsQuery, type auctionList } from '../../auctions/schemas';
import { readQuery } from '../../schemas';

export const GET = publicRoute(async ({ caller, query }) => {
  const { items, page, pageSize, total } = await listAuctions(caller, readQuery(auctionsQuery, query));
  return Response.json({
    items: items.map(auctionJson),
    next:
      page * pageSize < total ? hrefOf({ path: '/api/v1/public/auctions', query }, { page: String(page + 1) }) : null,
  } satisfies z.output<typeof auctionList>);
});
