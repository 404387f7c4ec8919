import type { z } from 'zod';
import { otherMethod, tokenRoute } from '@/app/_lib/respond';
import { hrefOf } from '@/components/ui/address';
import { listRegistrations } from '@/lib/market/registrations/read-registrations';
import { authorise } from '@/lib/market/use-case/use-case';
import { registrationsQuery, type registrationList } from '../_paths/registrations';
import { readQuery } from '../schemas';
import { refuseFor } from '../strays';

export const GET = tokenRoute(async ({ caller, query }) => {
  authorise(caller.actor, listRegistrations);
  refuseFor(query);
  const asked = readQuery(registrationsQuery, query);
  const { items, page, pageSize, total } = await listRegistrations(caller, { ...asked, dir: 'asc' });
  return Response.json({
    items: items.map(({ id, annex, status, reference, subject, ...item }) => ({
      id,
      annex,
      status,
      operator_signed_on: item.operatorSignedOn,
      effective_on: item.effectiveOn,
      reference,
      subject,
      content_sha256: item.contentHash,
    })),
    next: page * pageSize < total ? hrefOf({ path: '/api/v1/registrations', query }, { page: String(page + 1) }) : null,
  } satisfies z.output<typeof registrationList>);
});

export { otherMethod as DELETE, otherMethod as PATCH, otherMethod as POST, otherMethod as PUT };
