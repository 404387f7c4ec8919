import { z } from 'zod';
import type { ZodOpenApiPathsObject } from 'zod-openapi';
import { RECORD_SIDES } from '@/lib/market/balancing/sample-store';
import { field } from '@/lib/market/use-case/fields';
import { json, refused } from '../responses';

const record = { contract: z.string().meta({ description: 'The aFRR contract’s reference.' }), month: field.month };
const count = (description: string) => z.string().meta({ description, example: '0' });
const version = (whose: string) =>
  z
    .string()
    .optional()
    .meta({ description: `The version of ${whose} record; by default its latest. 0 leaves it out.` });

export const setPointReceipt = z.object({
  version: count('Of the caller’s record of the month. A file that changes nothing makes no new one.'),
  rows: count('Rows read.'),
  added: count('Samples given for the first time.'),
  changed: count('Samples given another value.'),
  missing: count('Samples that the record still lacks on the days that are over.'),
  notes: z.array(z.string()),
});

export const setPointPaths: ZodOpenApiPathsObject = {
  '/api/v1/set-points': {
    post: {
      summary: 'Deliver an operator’s own record of four-second aFRR set-points',
      requestParams: {
        query: z.object({
          ...record,
          name: z.string().optional().meta({ description: 'The file’s name, for the list of deliveries.' }),
          decimal_mark: z.enum(['.', ',']).optional(),
          date_order: z.enum(['dmy', 'mdy']).optional(),
          zone: z.enum(['market', 'utc']).optional().meta({ description: 'Of times that state none.' }),
        }),
      },
      requestBody: {
        description:
          'A table with the columns `time` and `mw`, upward positive: a month or any part of it, up to 64 MiB.',
        content: { 'text/csv': { schema: z.string() } },
      },
      responses: json('All of it was saved.', setPointReceipt),
    },
    get: {
      summary: 'The set-points that settle a contract, as CSV',
      requestParams: {
        query: z.object({
          ...record,
          day: field.day.optional(),
          basis: z
            .enum(RECORD_SIDES)
            .optional()
            .meta({ description: 'Whose record counts. The other fills its gaps.' }),
          home: version('OST’s'),
          neighbour: version('the neighbour’s'),
        }),
      },
      responses: { 200: { description: 'The file. A missing sample has an empty cell.' }, default: refused },
    },
  },
};
