import type { z } from 'zod';
import { download, otherMethod, tokenRoute } from '@/app/_lib/respond';
import { downloadRights, listRights } from '@/lib/market/rights/rights-document';
import { authorise } from '@/lib/market/use-case/use-case';
import { rightsQuery, type rightList } from '../_paths/capacity';
import { readQuery } from '../schemas';
import { refuseFor } from '../strays';

export const GET = tokenRoute(async ({ caller, query }) => {
  authorise(caller.actor, listRights);
  refuseFor(query);
  const { format, ...wanted } = readQuery(rightsQuery, query);
  if (format !== 'json') return download(await downloadRights(caller, { ...wanted, format }));
  return Response.json({ items: await listRights(caller, wanted), next: null } satisfies z.output<typeof rightList>);
});

export { otherMethod as DELETE, otherMethod as PATCH, otherMethod as POST, otherMethod as PUT };
