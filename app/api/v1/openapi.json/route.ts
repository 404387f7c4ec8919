import { z } from 'zod';
import { createDocument } from 'zod-openapi';
import { STATEMENT_DOCUMENTS, type StatementDocument } from '@/lib/market/statements/download-statement';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { auctionPaths } from '../_paths/auctions';
import { capacityPaths } from '../_paths/capacity';
import { ledgerPaths } from '../_paths/ledger';
import { publicPaths } from '../_paths/public';
import { registrationPaths } from '../_paths/registrations';
import { schedulePaths } from '../_paths/schedules';
import { setPointPaths } from '../_paths/set-points';
import { json, refused } from '../responses';
import { statementList, statementsQuery } from '../schemas';

const DOCUMENTS: Record<StatementDocument, string> = {
  pdf: 'The statement as a PDF',
  xlsx: 'The statement as a workbook whose formulas reproduce the totals',
  csv: 'The statement’s periods as CSV',
  inputs: 'A zip of the folder that `ost-portal calc imbalance` takes',
};

const documentPath = (document: StatementDocument) => ({
  get: {
    summary: DOCUMENTS[document],
    requestParams: { path: z.object({ id: z.uuid() }), query: z.object({ lang: z.enum(LOCALES).optional() }) },
    responses: { 200: { description: 'The file.' }, default: refused },
  },
});

export function GET(): Response {
  return Response.json(
    createDocument({
      openapi: '3.1.0',
      info: { title: 'OST market portal', version: '1' },
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
      security: [{ token: [] }],
      paths: {
        ...registrationPaths,
        ...schedulePaths,
        ...capacityPaths,
        ...auctionPaths,
        ...setPointPaths,
        ...ledgerPaths,
        ...publicPaths,
        '/api/v1/statements': {
          get: {
            summary: 'Imbalance statements',
            requestParams: { query: statementsQuery },
            responses: json('A participant’s own; everyone’s for staff and the regulator.', statementList),
          },
        },
        ...Object.fromEntries(
          STATEMENT_DOCUMENTS.map((each) => [`/api/v1/statements/{id}/${each}`, documentPath(each)]),
        ),
      },
    }),
  );
}
