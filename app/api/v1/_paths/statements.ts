import type { ZodOpenApiPathsObject } from 'zod-openapi';
import { json } from '../responses';
import { statementList, statementsQuery } from '../schemas';

export const statementPaths: ZodOpenApiPathsObject = {
  '/api/v1/statements': {
    get: {
      summary: 'Imbalance statements',
      requestParams: { query: statementsQuery },
      responses: json('A participant’s own; everyone’s for staff and the regulator.', statementList),
    },
  },
};
