import type { z } from 'zod';
import { otherMethod, tokenRoute } from '@/app/_lib/respond';
import { hrefOf } from '@/components/ui/address';
import { readLedgerFeed } from '@/lib/market/ledger/read-ledger';
import type { ledgerList } from '../_paths/ledger';

export const GET = tokenRoute(async ({ caller, query }) => {
  const { transactions, nextAfter } = await readLedgerFeed(caller, query);
  return Response.json({
    items: transactions.flatMap(({ transaction, legs, day, kind, reference }) =>
      legs.map((leg) => ({ transaction: String(transaction), ...leg, posted_on: day, kind, reference })),
    ),
    next: nextAfter === null ? null : hrefOf({ path: '/api/v1/ledger', query }, { after: String(nextAfter) }),
  } satisfies z.output<typeof ledgerList>);
});

export { otherMethod as DELETE, otherMethod as PATCH, otherMethod as POST, otherMethod as PUT };
