import { browserRoute, download } from '@/app/_lib/respond';
import { getLineDocument } from '@/lib/market/dispatch/virtual-lines';

export const GET = browserRoute<'id'>(async ({ caller, params, query }) =>
  download(await getLineDocument(caller, { ...params, day: query.day ?? '' })),
);
