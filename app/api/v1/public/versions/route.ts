import { publicRoute } from '@/app/_lib/respond';
import { getSeries } from '@/lib/market/publication/get-series';
import { readQuery } from '../../schemas';
import { editionJson, versionsQuery } from '../schemas';
import { validated } from '../validators';

export const GET = publicRoute(async ({ request, caller, query }) => {
  const { history } = await getSeries(caller, readQuery(versionsQuery, query));
  return validated(request, { content: { items: history.map(editionJson), next: null } });
});
