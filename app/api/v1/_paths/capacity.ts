import { z } from 'zod';
import type { ZodOpenApiPathsObject } from 'zod-openapi';
import { HORIZONS } from '@/lib/engine/capacity/terms';
import { RIGHTS_FORMATS } from '@/lib/market/rights/rights-document';
import { field } from '@/lib/market/use-case/fields';
import { json } from '../responses';

const mw = (description: string) => z.string().meta({ description, example: '250' });
const area = z.string().meta({ description: 'An area’s code.', example: 'AL' });
const stretch = { from: area, to: area, horizon: z.enum(HORIZONS), start: z.iso.datetime(), end: z.iso.datetime() };
const wholeList = <Item extends z.ZodType>(item: Item) => z.object({ items: z.array(item), next: z.null() });

export const rightsQuery = z.object({
  day: field.day.optional().meta({ description: 'Give this or `month`.' }),
  month: field.month.optional(),
  party: field.code.optional().meta({ description: 'For staff and the regulator. The XML document needs one.' }),
  format: z.enum(['json', ...RIGHTS_FORMATS]).default('json'),
});

export const rightList = wholeList(
  z.object({
    ...{ party: z.string(), ...stretch, auction: z.string() },
    capacity_mw: mw('Held now, after transfers, returns, curtailment and release.'),
    price_eur_mwh: z.string(),
  }),
);

export const capacityPaths: ZodOpenApiPathsObject = {
  '/api/v1/rights': {
    get: {
      summary: 'Capacity rights; as XML, an ENTSO-E rights document',
      requestParams: { query: rightsQuery },
      responses: json('A participant’s own; everyone’s for staff and the regulator.', rightList),
    },
  },
};
