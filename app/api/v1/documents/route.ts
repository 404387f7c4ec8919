import type { z } from 'zod';
import { otherMethod, tokenRoute } from '@/app/_lib/respond';
import { hrefOf } from '@/components/ui/address';
import { utcText } from '@/lib/engine/time/market-time';
import { listDocuments } from '@/lib/market/documents/read-documents';
import { authorise } from '@/lib/market/use-case/use-case';
import { documentsQuery, type documentList } from '../_paths/schedules';
import { readQuery } from '../schemas';
import { refuseFor } from '../strays';

export const GET = tokenRoute(async ({ caller, query }) => {
  authorise(caller.actor, listDocuments);
  refuseFor(query);
  const { items, page, pageSize, total } = await listDocuments(caller, readQuery(documentsQuery, query));
  return Response.json({
    items: items.map(({ id, at, kind, state, owner, day, reference, revision, name, sha256, answersId }) => ({
      id,
      at: utcText(at.getTime()),
      kind,
      status: state,
      owner: owner?.code ?? null,
      delivery_on: day,
      reference,
      revision,
      name,
      sha256,
      answers: answersId,
    })),
    next: page * pageSize < total ? hrefOf({ path: '/api/v1/documents', query }, { page: String(page + 1) }) : null,
  } satisfies z.output<typeof documentList>);
});

export { otherMethod as DELETE, otherMethod as PATCH, otherMethod as POST, otherMethod as PUT };
