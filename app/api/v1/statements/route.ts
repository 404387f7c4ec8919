import type { z } from 'zod';
import { otherMethod, tokenRoute } from '@/app/_lib/respond';
import { hrefOf } from '@/components/ui/address';
import { listStatements } from '@/lib/market/statements/list-statements';
import { authorise } from '@/lib/market/use-case/use-case';
import { readQuery, statementsQuery, type statementList } from '../schemas';
import { refuseFor } from '../strays';

export const GET = tokenRoute(async ({ caller, query }) => {
  authorise(caller.actor, listStatements);
  refuseFor(query);
  const { items, page, pageSize, total } = await listStatements(caller, readQuery(statementsQuery, query));
  return Response.json({
    items: items.map(({ id, month, account, party, kind, revision, totals }) => ({
      id,
      month,
      account,
      party: party.code,
      kind,
      revision,
      credit_eur: totals.credit,
      debit_eur: totals.debit,
      net_eur: totals.net,
    })),
    next: page * pageSize < total ? hrefOf({ path: '/api/v1/statements', query }, { page: String(page + 1) }) : null,
  } satisfies z.output<typeof statementList>);
});

export { otherMethod as DELETE, otherMethod as PATCH, otherMethod as POST, otherMethod as PUT };
