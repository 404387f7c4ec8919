import { z } from 'zod';
import type { ZodOpenApiPathsObject } from 'zod-openapi';
import { DOCUMENT_KINDS, DOCUMENT_STATES } from '@/lib/market/documents/read-documents';
import { field } from '@/lib/market/use-case/fields';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { json, refused } from '../responses';

export const documentsQuery = z.object({
  q: field.text(100).optional().meta({ description: 'Part of a name or an identification, a party, or a hash.' }),
  kind: z.enum(DOCUMENT_KINDS).optional(),
  status: z.enum(DOCUMENT_STATES).optional(),
  day: field.day.optional().meta({ description: 'Of delivery.' }),
  page: z.coerce.number().int().min(1).max(100_000).default(1),
});

export const documentList = z.object({
  items: z.array(
    z.object({
      id: z.uuid(),
      at: z.iso.datetime(),
      kind: z.enum(DOCUMENT_KINDS),
      status: z.enum(DOCUMENT_STATES),
      owner: z.string().nullable().meta({ description: 'A party’s code, or a neighbour’s area.' }),
      delivery_on: z.iso.date().nullable(),
      reference: z.string().nullable().meta({ description: 'The document’s own mRID.' }),
      revision: z.int().nullable(),
      name: z.string(),
      sha256: z.string(),
      answers: z.uuid().nullable().meta({ description: 'Of an acknowledgement: the document that it answers.' }),
    }),
  ),
  next: z.string().nullable().meta({ description: 'The next page’s path.' }),
});

const optionalText = (description: string) => z.string().optional().meta({ description });
const lang = z.enum(LOCALES).optional();
const XML = { 'application/xml': { schema: z.string() } };
const TABLES = {
  'text/csv': { schema: z.string() },
  'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet': {},
};

const submission = (summary: string, more: z.ZodRawShape = {}) => ({
  post: {
    summary,
    requestParams: {
      query: z.object({
        ...more,
        day: optionalText('A file of another day is refused. It also dates a table that has no date.'),
        name: optionalText('The file’s name in the archive.'),
        decimalMark: z.enum(['.', ',']).optional().meta({ description: 'For a table whose numbers read two ways.' }),
        sheet: optionalText('For a workbook with several schedules.'),
        lang,
      }),
    },
    requestBody: {
      required: true,
      description: 'A Schedule_MarketDocument 5.x, an ESS 2.3/3.x ScheduleMessage or a filled template, up to 8 MiB.',
      content: { ...XML, ...TABLES },
    },
    responses: {
      200: {
        description: 'An Acknowledgement_MarketDocument 8.1. Its first reason is A01 (accepted) or A02 (refused).',
        headers: z.object({ 'OST-Outcome': z.enum(['accepted', 'refused']) }),
        content: XML,
      },
      default: refused,
    },
  },
});

const archived = (summary: string) => ({
  get: {
    summary,
    requestParams: { path: z.object({ id: z.uuid() }) },
    responses: { 200: { description: 'The file, byte for byte.' }, default: refused },
  },
});

export const schedulePaths: ZodOpenApiPathsObject = {
  '/api/v1/schedules': submission('Nominate a party’s day', {
    for: optionalText('A file of another party is refused. It also names the party of a table that has none.'),
  }),
  '/api/v1/border-schedules': submission('Give a neighbouring operator’s values for its border'),
  '/api/v1/documents': {
    get: {
      summary: 'The archive of documents received and sent, newest first',
      requestParams: { query: documentsQuery },
      responses: json('A participant’s or a neighbour’s own; everyone’s for staff and the regulator.', documentList),
    },
  },
  '/api/v1/documents/{id}': archived('An archived document'),
  '/api/v1/documents/{id}/answer': archived('The acknowledgement that an archived document got'),
};
