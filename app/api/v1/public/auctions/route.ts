import type { z } from 'zod';
import { publicRoute } from '@/app/_lib/respond';
import { hrefOf } from '@/components/ui/address';
import { listAuctions } from '@/lib/market/auctions/read-auctions';
import { rangeOf } from '@/lib/market/publication/series-input';
import { YEAR_DAYS } from '@/lib/market/publication/source';
import { auctionJson, auctionsQuery, type auctionList } from '../../auctions/schemas';
import { readQuery } from '../../schemas';
import { validated } from '../validators';

export const GET = publicRoute(async ({ request, caller, query }) => {
  const wanted = readQuery(auctionsQuery, query);
  const range = rangeOf(wanted, YEAR_DAYS);
  const { items, page, pageSize, total } = await listAuctions(caller, {
    ...wanted,
    day: range?.first,
    lastDay: range?.last,
  });
  const next = hrefOf({ path: '/api/v1/public/auctions', query }, { page: String(page + 1) });
  const content: z.output<typeof auctionList> = {
    items: items.map(auctionJson),
    next: page * pageSize < total ? next : null,
  };
  return validated(request, { content });
});
