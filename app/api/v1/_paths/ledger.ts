import { z } from 'zod';
import type { ZodOpenApiPathsObject } from 'zod-openapi';
import { CURRENCIES } from '@/lib/engine/billing/accounts';
import { POSTING_KINDS } from '@/lib/market/ledger/post';
import { ledgerFeedInput } from '@/lib/market/ledger/read-ledger';
import { json } from '../responses';

export const ledgerList = z.object({
  items: z.array(
    z.object({
      transaction: z.string().meta({ description: 'Its number. All its legs are on one page.', example: '412' }),
      account: z.string().meta({ example: 'brp:ZANA' }),
      currency: z.enum(CURRENCIES),
      amount: z.string().meta({ description: 'A debit is positive.', example: '-1234.50' }),
      posted_on: z.iso.date(),
      kind: z.enum(POSTING_KINDS),
      reference: z.string().meta({ example: 'FT-2026-000012' }),
    }),
  ),
  next: z.string().nullable().meta({ description: 'The next page’s path.' }),
});

export const ledgerPaths: ZodOpenApiPathsObject = {
  '/api/v1/ledger': {
    get: {
      summary: 'The ledger’s legs, oldest first',
      requestParams: { query: ledgerFeedInput },
      responses: json('For staff and the regulator. A transaction sums to zero in each currency.', ledgerList),
    },
  },
};
